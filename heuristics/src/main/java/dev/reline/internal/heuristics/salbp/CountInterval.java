package dev.reline.internal.heuristics.salbp;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The fewest stations reached and the fewest not ruled out, shared by the searches of one problem.
 */
final class CountInterval {
  private final Consumer<int[]> onLine;
  private final IntConsumer onBound;
  private volatile int reached;
  private volatile int least;

  /** Only lines of at most {@code most} stations count. */
  CountInterval(int least, int most, Consumer<int[]> onLine, IntConsumer onBound) {
    this.least = least;
    this.reached = most + 1;
    this.onLine = onLine;
    this.onBound = onBound;
  }

  /** Returns the most stations of a line that is still worth finding. */
  int target() {
    return reached - 1;
  }

  int least() {
    return least;
  }

  boolean settled() {
    return least >= reached;
  }

  /** Takes a line as its states after each station, last first, counted from one end. */
  synchronized void offer(Direction line, List<long[]> states) {
    int count = states.size();
    if (count < reached) {
      int[] station = new int[line.jobs];
      long[] load = new long[Bits.words(line.jobs)];
      for (int i = 0; i < count; i++) {
        for (int word = 0; word < load.length; word++) {
          load[word] = states.get(i)[word] & ~(i + 1 < count ? states.get(i + 1)[word] : 0);
        }
        for (int job : Bits.members(load)) {
          station[job] = line.forward ? count - i : i + 1;
        }
      }
      offer(station, count);
    }
  }

  /** Takes a line as the station of each job. */
  synchronized void offer(int[] station, int count) {
    if (count < reached) {
      reached = count;
      onLine.accept(station);
    }
  }

  synchronized void raise(int count) {
    if (count > least) {
      least = count;
      onBound.accept(count);
    }
  }
}
