package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.JobGraph;
import java.util.Arrays;

/** The work that precedence puts ahead of each job, from one end of the line. */
final class Heads {
  private final int[][] before;
  private final boolean forward;
  private final long[] time;

  /** Ticks of all direct and indirect predecessors, or zeros if these are not summed. */
  private final long[] ahead;

  /** Without {@code closure}, which costs {@link #closureWork}, only single paths count. */
  Heads(JobGraph graph, long[] time, boolean forward, boolean closure) {
    this.before = forward ? graph.predecessors : graph.successors;
    this.forward = forward;
    this.time = time;
    ahead = new long[time.length];
    if (closure) {
      long[] reached = new long[time.length];
      long[] sums = new long[8 * 256];
      for (int first = 0; first < time.length; first += Long.SIZE) {
        addBlock(first, reached, sums);
      }
    }
  }

  /** Returns about how many steps it takes to sum over all predecessors. */
  static long closureWork(JobGraph graph) {
    long steps = 0;
    for (int[] arcs : graph.predecessors) {
      steps += arcs.length + 8;
    }
    return steps * (graph.predecessors.length / Long.SIZE + 1) / 2;
  }

  /** Returns the job's time and that of what precedence puts ahead of it, or of some of that. */
  long upTo(int job) {
    return ahead[job] + time[job];
  }

  /** Returns the stations needed up to and including each job. */
  int[] stations(long capacity) {
    long[] finish = new long[time.length];
    int[] stations = new int[time.length];
    for (int rank = 0; rank < time.length; rank++) {
      int job = job(rank);
      long start = ahead[job];
      for (int other : before[job]) {
        start = Math.max(start, finish[other]);
      }
      long own = Math.min(time[job], capacity);
      long full = start / capacity;
      if (start - full * capacity + own > capacity) {
        start = ++full * capacity;
      }
      finish[job] = start + own;
      long needed = finish[job] > full * capacity ? full + 1 : full;
      stations[job] = (int) Math.max(1, Math.min(needed, time.length));
    }
    return stations;
  }

  /** Adds the times of 64 jobs to all that follow them; sums are looked up by the byte. */
  private void addBlock(int first, long[] reached, long[] sums) {
    int size = Math.min(Long.SIZE, time.length - first);
    for (int bit = 0; bit < size; bit++) {
      int table = (bit >> 3) << 8;
      int mask = 1 << (bit & 7);
      for (int lower = 0; lower < mask; lower++) {
        sums[table + mask + lower] = sums[table + lower] + time[job(first + bit)];
      }
    }
    Arrays.fill(reached, 0);
    long lastSet = 0;
    long lastSum = 0;
    for (int rank = first; rank < time.length; rank++) {
      int job = job(rank);
      long set = 0;
      for (int other : before[job]) {
        set |= reached[other];
      }
      reached[job] = rank < first + size ? set | 1L << (rank - first) : set;
      if (set != lastSet) {
        lastSet = set;
        lastSum = 0;
        for (int table = 0; set != 0; table += 256, set >>>= 8) {
          lastSum += sums[table + (int) (set & 255)];
        }
      }
      ahead[job] += lastSum;
    }
  }

  private int job(int rank) {
    return forward ? rank : time.length - 1 - rank;
  }
}
