package dev.reline.internal.common.shapes;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What a station capacity measures, for messages and exported models.
 *
 * @param name in a planner's words, such as "load", "load of model Lux" or "strain"
 * @param steps the whole units that make one of the user's
 */
public record Measure(String name, BigDecimal steps) {
  /** Returns whole units in the user's; a fraction is rounded to 16 digits. */
  public BigDecimal figure(long units) {
    return BigDecimal.valueOf(units).divide(steps, MathContext.DECIMAL64);
  }
}
