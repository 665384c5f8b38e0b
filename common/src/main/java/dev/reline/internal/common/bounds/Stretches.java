package dev.reline.internal.common.bounds;

import java.util.Arrays;

/** LM7: the jobs that precedence confines to a stretch of stations must fit there. */
final class Stretches {
  private Stretches() {}

  /**
   * Returns the least count that no stretch refutes. Jobs with at least e stations up to them and q
   * from them on need e + q - 2 stations beside their own. Within the steps given, only every so
   * many first stations of a stretch are tried.
   */
  static int lm7(long[] time, int[] earliest, int[] tail, long capacity, long steps) {
    int deepest = 0;
    int longest = 0;
    long best = 0;
    for (int job = 0; job < time.length; job++) {
      deepest = Math.max(deepest, earliest[job]);
      longest = Math.max(longest, tail[job]);
      best = Math.max(best, earliest[job] + tail[job] - 1);
    }
    int[] firstAt = new int[deepest + 1];
    Arrays.fill(firstAt, -1);
    int[] next = new int[time.length];
    for (int job = 0; job < time.length; job++) {
      next[job] = firstAt[earliest[job]];
      firstAt[earliest[job]] = job;
    }
    long stride = 1 + (long) deepest * longest / (2 * steps);
    long[] byTail = new long[longest + 1];
    int top = 0;
    for (int e = deepest; e >= 1; e--) {
      for (int job = firstAt[e]; job >= 0; job = next[job]) {
        byTail[tail[job]] += time[job];
        top = Math.max(top, tail[job]);
      }
      if ((e - 1) % stride == 0) {
        best = Math.max(best, e - 1 + Packing.ceil(span(byTail, top, capacity), capacity));
      }
    }
    return (int) best;
  }

  /** Returns the most ticks, idle ones included, from the stretch's start to the line's end. */
  private static long span(long[] byTail, int top, long capacity) {
    long sum = 0;
    long span = 0;
    for (int q = top; q >= 1; q--) {
      sum += byTail[q];
      span = Math.max(span, sum + (q - 1) * capacity);
    }
    return span;
  }
}
