package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Opens and closes stations of a line. The jobs of a closed one go to its neighbours; the kernel
 * does the rest.
 */
final class Resize {
  private Resize() {}

  /**
   * Changes the count at the end of the line, or at random places where stations may close
   * anywhere.
   */
  static Line to(CompiledProblem problem, Line line, int count, SplittableRandom random) {
    if (count == line.open.length) {
      return line;
    }
    if (!problem.staffing.gaps) {
      return Recut.nearest(problem, line.station, IntStream.rangeClosed(1, count).toArray());
    }
    BitSet open = setOf(line);
    while (open.cardinality() > count) {
      open.clear(line.open[random.nextInt(line.open.length)]);
    }
    while (open.cardinality() < count) {
      open.set(closedStation(problem, open, random));
    }
    return Recut.nearest(problem, line.station, open.stream().toArray());
  }

  /** Closes one station and opens another. Those between may slide along, each keeping its jobs. */
  static Line exchange(CompiledProblem problem, Line line, SplittableRandom random) {
    if (line.open.length >= problem.highest) {
      return line;
    }
    BitSet open = setOf(line);
    int opened = closedStation(problem, open, random);
    int insertion = -Arrays.binarySearch(line.open, opened) - 1;
    int near = Math.max(0, Math.min(line.open.length - 1, insertion + random.nextInt(-2, 2)));
    open.set(opened);
    open.clear(line.open[random.nextBoolean() ? near : random.nextInt(line.open.length)]);
    int[] numbers = open.stream().toArray();
    int[] wish =
        random.nextBoolean()
            ? line.station
            : Arrays.stream(line.station)
                .map(station -> numbers[Arrays.binarySearch(line.open, station)])
                .toArray();
    return Recut.nearest(problem, wish, numbers);
  }

  /** Opens or closes one given station, unless it is the only one. */
  static Line toggle(CompiledProblem problem, Line line, int station, boolean opened) {
    BitSet open = setOf(line);
    open.set(station, opened);
    return open.isEmpty() ? line : Recut.nearest(problem, line.station, open.stream().toArray());
  }

  /** Picks a gap in the line or a station just past its end; there must be one. */
  static int closedStation(CompiledProblem problem, BitSet open, SplittableRandom random) {
    int reach = Math.min(problem.highest, open.length() + random.nextInt(4) / 3);
    int[] closed =
        IntStream.rangeClosed(1, Math.max(1, reach))
            .filter(station -> !open.get(station))
            .toArray();
    return closed[random.nextInt(closed.length)];
  }

  static BitSet setOf(Line line) {
    BitSet open = new BitSet();
    Arrays.stream(line.open).forEach(open::set);
    return open;
  }
}
