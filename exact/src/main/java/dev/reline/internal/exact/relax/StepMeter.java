package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Budget;

/** Counts the steps of inner loops, each about a nanosecond, and books them as work. */
final class StepMeter {
  static final long STEPS_PER_SECOND = 1_000_000_000;

  private static final long STEPS_PER_UNIT = STEPS_PER_SECOND / Budget.WORK_PER_SECOND;

  private final Budget budget;
  private long steps;
  private long booked;

  StepMeter(Budget budget) {
    this.budget = budget;
  }

  void add(long more) {
    steps += more;
  }

  long steps() {
    return steps;
  }

  /** Returns the steps that the rest of the budget is worth. */
  double remaining() {
    return budget.remainingSeconds() * STEPS_PER_SECOND;
  }

  /** Books the steps so far, and tells whether the budget has ended. */
  boolean exhausted() {
    long units = steps / STEPS_PER_UNIT;
    budget.spend(units - booked);
    booked = units;
    return budget.exhausted();
  }
}
