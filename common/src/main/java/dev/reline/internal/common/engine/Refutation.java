package dev.reline.internal.common.engine;

import java.util.OptionalInt;

/**
 * A proof that a problem has no plan.
 *
 * @param period a period, from 0, that has no line; empty if the proof does not single one out
 * @param cause why, in a planner's words and without the period; empty if a solver proved it
 *     blindly
 */
public record Refutation(OptionalInt period, String cause) {
  public static Refutation inPeriod(int period, String cause) {
    return new Refutation(OptionalInt.of(period), cause);
  }

  public static Refutation overall(String cause) {
    return new Refutation(OptionalInt.empty(), cause);
  }

  @Override
  public String toString() {
    String why = cause.isEmpty() ? "no assignment of tasks to stations meets all the rules" : cause;
    return period.isPresent() ? "period " + (period.getAsInt() + 1) + ": " + why : why;
  }
}
