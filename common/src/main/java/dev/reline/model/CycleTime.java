package dev.reline.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A cycle time, given outright or as the exact fraction of available time over demand.
 *
 * @param time the cycle time itself, or the available time if there is a demand
 * @param demand units to make in that time
 */
public record CycleTime(BigDecimal time, Optional<BigDecimal> demand) {
  /** Drops trailing zeros, so that equal figures are equal. */
  public CycleTime {
    time = Decimals.plain(time);
    demand = demand.map(Decimals::plain);
  }

  /** Returns a cycle time given outright. */
  public static CycleTime of(BigDecimal time) {
    return new CycleTime(time, Optional.empty());
  }

  /** Returns the cycle time that makes {@code demand} units in {@code availableTime}. */
  public static CycleTime ofDemand(BigDecimal availableTime, BigDecimal demand) {
    return new CycleTime(availableTime, Optional.of(demand));
  }

  /** Returns what {@link #time} is divided by: the demand, or 1. */
  public BigDecimal divisor() {
    return demand.orElse(BigDecimal.ONE);
  }

  /** Returns the cycle time for display; a fraction is rounded to 16 digits. */
  public BigDecimal value() {
    return share(BigDecimal.ONE);
  }

  /** Returns a share of the cycle time for display; a fraction is rounded to 16 digits. */
  public BigDecimal share(BigDecimal share) {
    BigDecimal product = time.multiply(share);
    return Decimals.plain(
        demand.map(units -> product.divide(units, MathContext.DECIMAL64)).orElse(product));
  }
}
