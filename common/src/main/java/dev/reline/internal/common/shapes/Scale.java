package dev.reline.internal.common.shapes;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A power of ten that turns a family of decimal figures into whole numbers, without loss. */
public record Scale(int decimals) {
  /** Returns the coarsest scale on which all these figures are whole. */
  public static Scale of(List<Series> family) {
    int decimals = 0;
    for (Series series : family) {
      for (BigDecimal value : series.values()) {
        decimals = Math.max(decimals, value.scale());
      }
    }
    return new Scale(decimals);
  }

  public long whole(BigDecimal value) {
    return value.movePointRight(decimals).longValueExact();
  }

  /** Returns the whole units that make 1. */
  public BigDecimal steps() {
    return BigDecimal.TEN.pow(decimals);
  }

  public BigDecimal decimal(long whole) {
    return BigDecimal.valueOf(whole, decimals);
  }

  /** Refuses a family whose largest possible sum would not be exact. */
  public void requireExact(BigDecimal largestSum, String place, String what) {
    if (largestSum.movePointRight(decimals).compareTo(BigDecimal.valueOf(Limits.EXACT_SUM)) > 0) {
      String fix = decimals > 2 ? "round them to fewer decimals" : "use a larger unit";
      throw new InvalidInputException(
          "",
          place,
          "the "
              + what
              + " are too large or too fine for exact arithmetic: they can add up to "
              + largestSum.setScale(0, RoundingMode.CEILING).toPlainString()
              + " and have "
              + decimals
              + " decimals, over the limit of 2^53 steps; "
              + fix);
    }
  }
}
