package dev.reline.internal.heuristics.timefold;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Periods {@code first} to {@code last}, both included. */
record PeriodRun(int first, int last) {
  /** Returns the run around a period in which a condition holds, now and then cut short at it. */
  static PeriodRun around(int t, int periods, SplittableRandom random, IntPredicate holds) {
    int first = t;
    int last = t;
    boolean back = random.nextInt(4) > 0;
    boolean on = random.nextInt(4) > 0;
    while (back && first > 0 && holds.test(first - 1)) {
      first--;
    }
    while (on && last + 1 < periods && holds.test(last + 1)) {
      last++;
    }
    return new PeriodRun(first, last);
  }
}
