package dev.reline.result;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The state of a solve at one moment.
 *
 * @param elapsed time since the solve began
 * @param cost the cost of the best plan so far
 * @param lowerBound a cost that no plan undercuts
 * @param source the part of the search that made the latest change
 */
public record Progress(
    Duration elapsed, Optional<BigDecimal> cost, Optional<BigDecimal> lowerBound, String source) {
  /** Returns the gap as {@link Result#gap} defines it. */
  public OptionalDouble gap() {
    return Result.gap(cost, lowerBound);
  }
}
