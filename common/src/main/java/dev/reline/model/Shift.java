package dev.reline.model;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * A shift pattern, such as a day shift, overtime or two shifts. Each period works one.
 *
 * @param name unique within the problem
 * @param time a factor above 0 on the period's working time
 * @param wage a factor on {@link Costs#wage}
 * @param cost paid in each period that works it
 * @param startCost paid when the period before, or today, worked another
 * @param today whether it is worked today; if none is, the first
 */
public record Shift(
    String name,
    BigDecimal time,
    BigDecimal wage,
    BigDecimal cost,
    BigDecimal startCost,
    boolean today) {
  /** Drops trailing zeros. The problem that takes the pattern checks its values. */
  public Shift {
    Objects.requireNonNull(name, "name");
    time = Decimals.plain(time);
    wage = Decimals.plain(wage);
    cost = Decimals.plain(cost);
    startCost = Decimals.plain(startCost);
  }

  /** Returns a pattern with these factors on time and wages, and no other cost. */
  public static Shift of(String name, double time, double wage) {
    return new Shift(
        name,
        BigDecimal.valueOf(time),
        BigDecimal.valueOf(wage),
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        false);
  }

  /** Returns this pattern with another cost for each period. */
  public Shift withCost(BigDecimal cost) {
    return new Shift(name, time, wage, cost, startCost, today);
  }

  /** Returns this pattern with another cost of starting it. */
  public Shift withStartCost(BigDecimal startCost) {
    return new Shift(name, time, wage, cost, startCost, today);
  }

  /** Returns this pattern marked as today's, or not. */
  public Shift withToday(boolean today) {
    return new Shift(name, time, wage, cost, startCost, today);
  }
}
