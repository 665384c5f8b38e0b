package dev.reline.model;

import java.math.BigDecimal;

/**
 * The loads that an open station may carry, as shares of the cycle time, ends included.
 *
 * @param target the load aimed at
 * @param maxExcess how far a station may lie above it
 * @param maxSlack how far a station may lie below it
 */
public record LoadWindow(BigDecimal target, BigDecimal maxExcess, BigDecimal maxSlack) {
  /** Any load from nothing to the cycle time. */
  public static final LoadWindow DEFAULT = of(1, 0, 1);

  /** Drops trailing zeros, so that equal figures are equal. */
  public LoadWindow {
    target = Decimals.plain(target);
    maxExcess = Decimals.plain(maxExcess);
    maxSlack = Decimals.plain(maxSlack);
  }

  /** Returns the window of these shares, each taken as it prints. */
  public static LoadWindow of(double target, double maxExcess, double maxSlack) {
    return new LoadWindow(
        BigDecimal.valueOf(target), BigDecimal.valueOf(maxExcess), BigDecimal.valueOf(maxSlack));
  }

  /** Returns the least share. */
  public BigDecimal low() {
    return target.subtract(maxSlack);
  }

  /** Returns the greatest share. */
  public BigDecimal high() {
    return target.add(maxExcess);
  }
}
