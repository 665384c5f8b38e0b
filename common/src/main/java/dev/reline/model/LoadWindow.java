package dev.reline.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The loads that an open station may carry for each worker, as shares of the cycle time, ends
 * included.
 *
 * @param target the load aimed at
 * @param maxExcess how far a station may lie above it
 * @param maxSlack how far a station may lie below it
 * @param maxModel the greatest load that any one model may bring; it may exceed 1
 */
public record LoadWindow(
    BigDecimal target, BigDecimal maxExcess, BigDecimal maxSlack, Optional<BigDecimal> maxModel) {
  /** Any load from nothing to the cycle time. */
  public static final LoadWindow DEFAULT = of(1, 0, 1);

  /** Drops trailing zeros, so that equal figures are equal. */
  public LoadWindow {
    target = Decimals.plain(target);
    maxExcess = Decimals.plain(maxExcess);
    maxSlack = Decimals.plain(maxSlack);
    maxModel = maxModel.map(Decimals::plain);
  }

  /** Makes a window that holds for the mix alone. */
  public LoadWindow(BigDecimal target, BigDecimal maxExcess, BigDecimal maxSlack) {
    this(target, maxExcess, maxSlack, Optional.empty());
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

  /** Returns this window with another target and other ends. */
  public LoadWindow withShares(BigDecimal target, BigDecimal maxExcess, BigDecimal maxSlack) {
    return new LoadWindow(target, maxExcess, maxSlack, maxModel);
  }

  /** Returns this window with a greatest load for any one model. */
  public LoadWindow withMaxModel(BigDecimal share) {
    return new LoadWindow(target, maxExcess, maxSlack, Optional.of(share));
  }
}
