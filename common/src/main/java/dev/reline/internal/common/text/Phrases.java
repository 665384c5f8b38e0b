package dev.reline.internal.common.text;

import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** The parts that messages share. */
public final class Phrases {
  /** A name that is a number already, with or without a label after it. */
  private static final Pattern NUMBERED = Pattern.compile("\\d+( \\(.*\\))?", Pattern.DOTALL);

  private static final int DIGITS = 5;
  private static final int LEAST_DECIMALS = 2;

  private Phrases() {}

  /** Returns "period 5", or "period 5 (May)", for a period counted from 0. */
  public static String period(Problem problem, int index) {
    return "period " + label(problem, index);
  }

  /**
   * Returns "5" or "5 (May)". A period given this as its name keeps it in any slice of the problem.
   */
  public static String label(Problem problem, int index) {
    String name = problem.periods().get(index).name();
    return NUMBERED.matcher(name).matches()
        ? name
        : (index + 1) + (name.isBlank() ? "" : " (" + name + ")");
  }

  /** Rounds a figure to five digits, but to no fewer than two decimals. */
  public static String figure(BigDecimal value) {
    return text(rounded(value, 0));
  }

  /** Rounds likewise, but keeps as many digits as tell the figure from the one beside it. */
  public static String figure(BigDecimal value, BigDecimal beside) {
    int more = 0;
    while (value.compareTo(beside) != 0
        && rounded(value, more).compareTo(rounded(beside, more)) == 0) {
      more++;
    }
    return text(rounded(value, more));
  }

  /** Returns "1 worker" or "2 workers". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static BigDecimal rounded(BigDecimal value, int more) {
    int decimals = Math.max(LEAST_DECIMALS, DIGITS - value.precision() + value.scale());
    return value.setScale(decimals + more, RoundingMode.HALF_UP);
  }

  private static String text(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
