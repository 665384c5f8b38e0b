package dev.reline.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How one period of a plan is worked. With the stock before it, this fixes its cycle time.
 *
 * @param shift the name of its shift pattern; empty where the problem has none
 * @param stock the units in stock at its end
 * @param shortage the units of its demand that are not met
 */
public record Pace(Optional<String> shift, BigDecimal stock, BigDecimal shortage) {
  /** The pace of a problem with neither shift patterns nor stock. */
  public static final Pace NONE = new Pace(Optional.empty(), BigDecimal.ZERO, BigDecimal.ZERO);

  /** Drops trailing zeros, so that equal paces are equal. */
  public Pace {
    stock = Decimals.plain(stock);
    shortage = Decimals.plain(shortage);
  }

  /** Returns this pace with another shift pattern. */
  public Pace withShift(String name) {
    return new Pace(Optional.of(name), stock, shortage);
  }

  /** Returns this pace with other units in stock. */
  public Pace withStock(BigDecimal stock) {
    return new Pace(shift, stock, shortage);
  }

  /** Returns this pace with other units short. */
  public Pace withShortage(BigDecimal shortage) {
    return new Pace(shift, stock, shortage);
  }
}
