package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.compiled.JobGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Adds to each time the idle time that any station with that job must have. No line is lost. */
final class Lifting {
  private static final int MOST_JOBS = 400;
  private static final int MOST_TICKS = 50_000;

  private Lifting() {}

  /** Returns the lifted times; the given ones if there are too many jobs or ticks. */
  static long[] lift(JobGraph graph, long[] given, long capacity) {
    if (given.length > MOST_JOBS || capacity > MOST_TICKS) {
      return given;
    }
    long[] time = given.clone();
    List<Integer> longestFirst =
        IntStream.range(0, time.length)
            .boxed()
            .sorted(Comparator.comparingLong(job -> -given[job]))
            .toList();
    for (int job : longestFirst) {
      int room = (int) (capacity - time[job]);
      long[] path = paths(graph, time, job);
      // Bit r is set if some other jobs leave r ticks of the room.
      BitSet left = new BitSet();
      left.set(room);
      for (int other = 0; other < time.length && !left.get(0); other++) {
        if (other != job && Math.max(path[other], time[other]) <= room) {
          left.or(left.get((int) time[other], room + 1));
        }
      }
      time[job] += left.nextSetBit(0);
    }
    return time;
  }

  /** Returns the longest path from the job to each other, or back, without the job; else -1. */
  private static long[] paths(JobGraph graph, long[] time, int job) {
    long[] path = new long[time.length];
    Arrays.fill(path, -1);
    path[job] = 0;
    for (int at = job; at < time.length; at++) {
      extend(path, time, at, graph.successors[at]);
    }
    for (int at = job; at >= 0; at--) {
      extend(path, time, at, graph.predecessors[at]);
    }
    return path;
  }

  private static void extend(long[] path, long[] time, int at, int[] arcs) {
    for (int i = 0; i < arcs.length && path[at] >= 0; i++) {
      path[arcs[i]] = Math.max(path[arcs[i]], path[at] + time[arcs[i]]);
    }
  }
}
