package dev.reline.internal.page.solve;

import dev.reline.internal.page.work.Refusals;
import java.time.Duration;

/**
 * The settings of a solve on the page.
 *
 * @param seconds its time limit
 * @param fromPlan whether it begins from the current plan; with frozen periods it always does
 * @param noNative whether it does without native code
 */
public record SolveRequest(double seconds, boolean fromPlan, boolean noNative) {
  private static final double MOST_SECONDS = 7 * 24 * 3600;

  /** Returns the time limit, or refuses one that makes no sense. */
  public Duration time() {
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw Refusals.of("the time of a solve must be above 0, and at most a week");
    }
    return Duration.ofMillis(Math.round(Math.ceil(seconds * 1e3)));
  }
}
