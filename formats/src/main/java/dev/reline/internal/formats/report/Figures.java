package dev.reline.internal.formats.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Figures as people read them, the same in every locale. */
public final class Figures {
  private static final int TIME_DIGITS = 4;
  private static final int EXACT_DECIMALS = 3;

  private Figures() {}

  /** Returns the exact figure with no exponent and no trailing zeros. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Returns the exact amount; unless it is whole, with at least two decimals. */
  public static String money(BigDecimal value) {
    return value.setScale(moneyDecimals(value), RoundingMode.UNNECESSARY).toPlainString();
  }

  /** Returns the decimals that {@link #money} shows, so that a column can share the most. */
  public static int moneyDecimals(BigDecimal value) {
    int scale = value.stripTrailingZeros().scale();
    return scale <= 0 ? 0 : Math.max(2, scale);
  }

  /**
   * Returns a time of up to three decimals as it is, and any other rounded to two, or to four
   * digits if that shows more.
   */
  public static String time(BigDecimal value) {
    if (value.stripTrailingZeros().scale() <= EXACT_DECIMALS) {
      return plain(value);
    }
    int wholeDigits = value.precision() - value.scale();
    return plain(value.setScale(Math.max(2, TIME_DIGITS - wholeDigits), RoundingMode.HALF_UP));
  }

  /** Returns by how much a cost lies above another, over the larger of the two, signs aside. */
  public static double share(BigDecimal cost, BigDecimal other) {
    return cost.compareTo(other) == 0
        ? 0
        : cost.subtract(other).doubleValue() / cost.abs().max(other.abs()).doubleValue();
  }

  /** Returns a share as a percentage with one decimal. */
  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).setScale(1, RoundingMode.HALF_UP) + "%";
  }

  /** Returns a gap as a percentage, rounded up, so that only a closed gap reads as 0. */
  public static String gap(double share) {
    BigDecimal percent = new BigDecimal(share, new MathContext(12)).movePointRight(2);
    return percent.setScale(2, RoundingMode.UP) + "%";
  }

  /** Returns a count with its noun, such as "1 move" or "3 moves". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
