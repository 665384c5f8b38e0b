package dev.reline.internal.workflows.strategies;

import dev.reline.model.Plan;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.util.Optional;

/** A plan for some periods, not yet priced, or the reason why there is none. */
record Attempt(Optional<Plan> plan, Parts parts, String reason) {
  static final String OUT_OF_TIME = "none was found in the time, and none was ruled out";

  static Attempt found(Plan plan, Parts parts) {
    return new Attempt(Optional.of(plan), parts, "");
  }

  static Attempt failed(String reason, Parts parts) {
    return new Attempt(Optional.empty(), parts, reason);
  }

  /**
   * The solve's own reason would speak of a derived problem, so the caller words the refutation.
   */
  static Attempt of(Result result, String refuted) {
    return result
        .plan()
        .map(plan -> found(plan, Parts.of(result)))
        .orElseGet(
            () ->
                failed(
                    result.status() == Status.INFEASIBLE ? refuted : OUT_OF_TIME,
                    Parts.of(result)));
  }

  Attempt after(Parts earlier) {
    return new Attempt(plan, earlier.plus(parts), reason);
  }
}
