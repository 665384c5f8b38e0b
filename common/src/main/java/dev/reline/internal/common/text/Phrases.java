package dev.reline.internal.common.text;

import dev.reline.model.Problem;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The parts that messages share. */
public final class Phrases {
  /** A name that is a number already, with or without a label after it. */
  private static final Pattern NUMBERED = Pattern.compile("\\d+( \\(.*\\))?", Pattern.DOTALL);

  private static final int MOST_NAMED = 6;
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
    return exact(rounded(value, 0));
  }

  /** Rounds likewise, but keeps as many digits as tell the figure from the one beside it. */
  public static String figure(BigDecimal value, BigDecimal beside) {
    int more = 0;
    while (value.compareTo(beside) != 0
        && rounded(value, more).compareTo(rounded(beside, more)) == 0) {
      more++;
    }
    return exact(rounded(value, more));
  }

  /** Rounds likewise, in one direction: a limit inward, and what breaks it outward. */
  public static String figure(BigDecimal value, RoundingMode direction) {
    return exact(value.setScale(decimals(value), direction));
  }

  /** Returns "a", "a and b", "a, b and c", or the first few and how many more. */
  public static String list(List<?> items) {
    List<String> names =
        new ArrayList<>(items.stream().limit(MOST_NAMED).map(Object::toString).toList());
    if (items.size() > MOST_NAMED) {
      names.add(items.size() - MOST_NAMED + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  /** Returns a share as "87.5 %", with all its digits. */
  public static String percent(BigDecimal share) {
    return exact(share.movePointRight(2)) + " %";
  }

  /** Returns "1 worker" or "2 workers". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static BigDecimal rounded(BigDecimal value, int more) {
    return value.setScale(decimals(value) + more, RoundingMode.HALF_UP);
  }

  private static int decimals(BigDecimal value) {
    return Math.max(LEAST_DECIMALS, DIGITS - value.precision() + value.scale());
  }

  /** Returns a figure with all its digits. */
  public static String exact(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Returns a time to a tenth of a second, or to a hundredth if it is shorter than one. */
  public static String seconds(Duration time) {
    long millis = time.toMillis();
    return exact(
            BigDecimal.valueOf(millis, 3).setScale(millis < 1000 ? 2 : 1, RoundingMode.HALF_UP))
        + " s";
  }

  /** Returns a broken rule with its period's own name. */
  public static String violation(Problem problem, Violation broken) {
    return broken.period() < 1 || broken.period() > problem.periods().size()
        ? broken.toString()
        : period(problem, broken.period() - 1) + ": " + broken.message();
  }
}
