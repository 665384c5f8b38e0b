package dev.reline.internal.formats.problem.source;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;

/** The limits on single numbers. */
public final class FigureLimits {
  /** The longest spelling of a number that is worth parsing. */
  public static final int LONGEST = 4 * Limits.DIGITS;

  public static final String TOO_MANY_DIGITS =
      "the number is over the limit of " + Limits.DIGITS + " digits on either side of the point";

  private FigureLimits() {}

  /** Parses a plain or scientific number; empty if it is none, or is over the limit of digits. */
  public static Optional<BigDecimal> parse(String text) {
    try {
      return text.length() > LONGEST ? Optional.empty() : withinLimits(new BigDecimal(text));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static Optional<BigDecimal> withinLimits(BigDecimal value) {
    if (value.signum() == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    if ((long) value.precision() - value.scale() > Limits.DIGITS) {
      return Optional.empty();
    }
    BigDecimal trimmed = value.scale() > Limits.DIGITS ? value.stripTrailingZeros() : value;
    return trimmed.scale() > Limits.DIGITS ? Optional.empty() : Optional.of(trimmed);
  }

  /** Returns a count or station number; one that cannot be is reported, and 1 stands in for it. */
  public static int whole(BigDecimal value, Consumer<String> fault) {
    if (value.stripTrailingZeros().scale() > 0) {
      fault.accept("expected a whole number, found " + value.toPlainString());
    } else if (value.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
      fault.accept(
          value.toPlainString()
              + " is over the limit; counts and station numbers go up to "
              + Limits.STATION_NUMBER);
    } else {
      return value.intValue();
    }
    return 1;
  }
}
