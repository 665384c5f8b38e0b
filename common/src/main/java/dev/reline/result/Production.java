package dev.reline.result;

import dev.reline.model.Pace;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * How a period is worked, and what it builds.
 *
 * @param pace its shift pattern, stock and shortage
 * @param shiftBefore the pattern of the period before, or today's
 * @param demand the units asked for; empty if the period has only a cycle time
 * @param built the units that it builds, likewise
 */
public record Production(
    Pace pace,
    Optional<String> shiftBefore,
    Optional<BigDecimal> demand,
    Optional<BigDecimal> built) {
  /** That of a period with only a cycle time, and no shift patterns. */
  public static final Production NONE =
      new Production(Pace.NONE, Optional.empty(), Optional.empty(), Optional.empty());

  /** Tells whether the period before, or today, worked another pattern. */
  public boolean startsShift() {
    return !pace.shift().equals(shiftBefore);
  }
}
