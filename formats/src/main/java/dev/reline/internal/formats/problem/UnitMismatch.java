package dev.reline.internal.formats.problem;

import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Notices task times and cycle times that seem to be in different units. */
final class UnitMismatch {
  /** The longest task of an ordinary line takes this share of the cycle time, at least and most. */
  private static final double SHORTEST = 0.1;

  private static final double LONGEST = 2;

  /** By this factor a task must exceed the cycle time, or the cycle time all the work. */
  private static final double FAR_OFF = 4;

  private UnitMismatch() {}

  static Optional<String> of(Problem problem) {
    List<BigDecimal> cycles =
        problem.periods().stream().map(period -> period.cycleTime().value()).sorted().toList();
    BigDecimal cycle = cycles.get(cycles.size() / 2);
    List<BigDecimal> times =
        problem.tasks().stream()
            .map(
                task ->
                    task.modelTimes().values().stream()
                        .map(time -> time.at(1))
                        .reduce(task.time().at(1), BigDecimal::max))
            .toList();
    BigDecimal longest = Collections.max(times);
    BigDecimal work = times.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    double share = longest.doubleValue() / cycle.doubleValue();
    double workers = Collections.max(problem.stations().maxWorkers().values()).doubleValue();
    for (int factor : new int[] {60, 3600}) {
      if (share > FAR_OFF * workers && isOrdinary(share / factor)) {
        return Optional.of(
            "check the units: the longest task takes "
                + rounded(longest)
                + ", but the cycle time is "
                + rounded(cycle)
                + ". The tasks would fit if "
                + slip("the cycle time or the available time is", "they are", factor));
      }
      if (work.doubleValue() * FAR_OFF < cycle.doubleValue() && isOrdinary(share * factor)) {
        return Optional.of(
            "check the units: all tasks together take "
                + rounded(work)
                + ", but the cycle time is "
                + rounded(cycle)
                + ". They would fill a line if "
                + slip("they are", "the cycle time is", factor));
      }
    }
    return Optional.empty();
  }

  private static boolean isOrdinary(double share) {
    return share >= SHORTEST && share <= LONGEST;
  }

  private static String slip(String coarse, String fine, int factor) {
    return coarse
        + " in "
        + (factor == 60 ? "minutes" : "hours")
        + " and "
        + fine
        + " in seconds, a factor of "
        + factor
        + ". Write both in one unit, or name the units in the headers, as in \"Time (s)\"";
  }

  private static String rounded(BigDecimal value) {
    return value
        .round(new MathContext(Math.max(3, value.precision() - value.scale())))
        .stripTrailingZeros()
        .toPlainString();
  }
}
