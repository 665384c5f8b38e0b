package dev.reline.model;

import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * A kind of equipment. A station has one unit for each of its workers if any of its tasks needs it.
 *
 * @param purchase paid for each unit beyond those owned so far
 * @param install paid for each unit that a station has more than before
 * @param running paid each period for each unit in use
 * @param spare units owned today but not in use
 * @param max the most units in use at once
 */
public record Equipment(
    BigDecimal purchase, BigDecimal install, BigDecimal running, int spare, OptionalInt max) {
  /** A kind with no cost and no limit. */
  public static final Equipment FREE = of(0, 0, 0);

  /** Drops trailing zeros. The problem that takes the kind checks its values. */
  public Equipment {
    purchase = Decimals.plain(purchase);
    install = Decimals.plain(install);
    running = Decimals.plain(running);
  }

  /** Returns a kind with these prices, no spare unit and no limit. */
  public static Equipment of(double purchase, double install, double running) {
    return new Equipment(
        BigDecimal.valueOf(purchase),
        BigDecimal.valueOf(install),
        BigDecimal.valueOf(running),
        0,
        OptionalInt.empty());
  }

  /** Returns this kind with so many spare units. */
  public Equipment withSpare(int spare) {
    return new Equipment(purchase, install, running, spare, max);
  }

  /** Returns this kind with a limit on the units in use. */
  public Equipment withMax(int units) {
    return new Equipment(purchase, install, running, spare, OptionalInt.of(units));
  }
}
