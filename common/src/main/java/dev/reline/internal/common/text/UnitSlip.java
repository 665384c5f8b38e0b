package dev.reline.internal.common.text;

import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Task times and cycle times that seem to be in different units of the clock. */
public final class UnitSlip {
  private static final int MINUTE = 60;
  private static final int HOUR = 3600;

  // The longest task of an ordinary line takes this share of the cycle time, at least and at most.
  private static final double SHORTEST = 0.1;
  private static final double LONGEST = 2;

  /** By this factor a task must exceed a station, or the cycle time all the work. */
  private static final double FAR_OFF = 4;

  private final Problem problem;
  private final List<BigDecimal> times;
  private final int factor;
  private final boolean cycleTooShort;

  /** The periods that look so, from 0. */
  private final List<Integer> periods;

  private UnitSlip(Problem problem, List<BigDecimal> times, int factor, boolean cycleTooShort) {
    this.problem = problem;
    this.times = times;
    this.factor = factor;
    this.cycleTooShort = cycleTooShort;
    double longest = Collections.max(times).doubleValue();
    double work = work().doubleValue();
    double workers = Collections.max(problem.stations().maxWorkers().values()).doubleValue();
    periods =
        IntStream.range(0, problem.periods().size())
            .filter(
                t -> {
                  double cycle = cycle(t).doubleValue();
                  double share =
                      cycleTooShort ? longest / cycle / factor : longest / cycle * factor;
                  return share >= SHORTEST
                      && share <= LONGEST
                      && (cycleTooShort
                          ? longest > FAR_OFF * workers * cycle
                          : work * FAR_OFF < cycle);
                })
            .boxed()
            .toList();
  }

  /** Returns the slip that explains the most periods. A few slow periods are just a low demand. */
  public static Optional<UnitSlip> find(Problem problem) {
    List<BigDecimal> times =
        problem.tasks().stream()
            .map(
                task ->
                    task.modelTimes().values().stream()
                        .map(time -> time.at(1))
                        .reduce(task.time().at(1), BigDecimal::max))
            .toList();
    return Stream.of(MINUTE, HOUR)
        .flatMap(
            factor ->
                Stream.of(true, false)
                    .map(tooShort -> new UnitSlip(problem, times, factor, tooShort)))
        .filter(
            slip -> slip.periods.size() > (slip.cycleTooShort ? 0 : problem.periods().size() / 2))
        .max(Comparator.comparingInt(slip -> slip.periods.size()));
  }

  public String warning() {
    String cycle =
        ", but the cycle time" + where() + " is " + rounded(cycle(periods.get(periods.size() / 2)));
    return cycleTooShort
        ? "check the units: the longest task takes "
            + rounded(Collections.max(times))
            + cycle
            + ". The tasks would fit if "
            + slip("the cycle time or the available time is", "they are")
        : "check the units: all tasks together take "
            + rounded(work())
            + cycle
            + ". They would fill a line if "
            + slip("they are", "the cycle time is");
  }

  /** Words the change that {@link #corrected} makes. */
  public String advice() {
    return (cycleTooShort ? "multiply" : "divide")
        + " the cycle time or the available time"
        + where()
        + " by "
        + factor;
  }

  /** Returns the problem with its periods in the unit of the task times. */
  public Problem corrected() {
    List<Period> changed = new ArrayList<>(problem.periods());
    BigDecimal by = BigDecimal.valueOf(factor);
    for (int t = 0; t < changed.size(); t++) {
      if (throughout() || periods.contains(t)) {
        CycleTime cycle = changed.get(t).cycleTime();
        BigDecimal time =
            cycleTooShort
                ? cycle.time().multiply(by)
                : cycle.time().divide(by, MathContext.DECIMAL32);
        changed.set(t, changed.get(t).withCycleTime(new CycleTime(time, cycle.demand())));
      }
    }
    return problem.withPeriods(changed);
  }

  /** Tells whether the slip is the whole forecast's, and not a typing error in a few periods. */
  private boolean throughout() {
    return 2 * periods.size() > problem.periods().size();
  }

  private String where() {
    return throughout()
        ? ""
        : " of " + Phrases.list(periods.stream().map(t -> Phrases.period(problem, t)).toList());
  }

  private String slip(String coarse, String fine) {
    return coarse
        + " in "
        + (factor == MINUTE ? "minutes" : "hours")
        + " and "
        + fine
        + " in seconds, a factor of "
        + factor
        + ". Write both in one unit, or name the units in the headers, as in \"Time (s)\"";
  }

  private BigDecimal cycle(int period) {
    return problem.periods().get(period).cycleTime().value();
  }

  private BigDecimal work() {
    return times.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String rounded(BigDecimal value) {
    return Phrases.exact(
        value.round(new MathContext(Math.max(3, value.precision() - value.scale()))));
  }
}
