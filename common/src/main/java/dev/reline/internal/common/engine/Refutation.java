package dev.reline.internal.common.engine;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Problem;
import dev.reline.result.Reason;
import java.util.List;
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

  /** Returns the proof with its period's own name. */
  public String describe(Problem problem) {
    return period.isPresent() ? Phrases.period(problem, period.getAsInt()) + ": " + why() : why();
  }

  Reason reason(Problem problem) {
    String text = describe(problem);
    return new Reason(
        Reason.Kind.INFEASIBLE, period.stream().map(t -> t + 1).findAny(), text, List.of(), text);
  }

  @Override
  public String toString() {
    return period.isPresent() ? "period " + (period.getAsInt() + 1) + ": " + why() : why();
  }

  private String why() {
    return cause.isEmpty() ? "no assignment of tasks to stations meets all the rules" : cause;
  }
}
