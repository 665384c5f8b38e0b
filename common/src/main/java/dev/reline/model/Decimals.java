package dev.reline.model;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.util.Map;

/** One spelling for each number, so that records of decimals compare by value. */
final class Decimals {
  private Decimals() {}

  /** Drops trailing zeros after the point. A figure past the limits stays unexpanded. */
  static BigDecimal plain(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (value.scale() == 0 || value.scale() < -Limits.DIGITS) {
      return value;
    }
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  static boolean withinLimits(BigDecimal value) {
    return value.scale() <= Limits.DIGITS
        && (long) value.precision() - value.scale() <= Limits.DIGITS;
  }

  static Map<String, BigDecimal> plain(Map<String, BigDecimal> values) {
    return Maps.ordered(values, Decimals::plain);
  }
}
