package dev.reline.internal.app.explain;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Task times and cycle times that seem to be in different units of the clock.
 *
 * @param factor 60 or 3,600
 * @param cycleTooShort whether the cycle times are the smaller figures
 * @param periods those that look so, from 0
 */
record UnitSlip(Problem problem, int factor, boolean cycleTooShort, List<Integer> periods) {
  private static final List<Integer> FACTORS = List.of(60, 3600);

  // In the right unit, the work of one worker lies between these shares of the cycle time.
  private static final double LEAST_SHARE = 0.1;
  private static final double MOST_SHARE = 2;

  static Optional<UnitSlip> find(CompiledProblem problem) {
    for (int factor : FACTORS) {
      for (boolean tooShort : List.of(true, false)) {
        List<Integer> periods =
            IntStream.range(0, problem.periods)
                .filter(t -> slipped(problem, t, tooShort ? factor : 1.0 / factor))
                .boxed()
                .toList();
        if (!periods.isEmpty()) {
          return Optional.of(new UnitSlip(problem.source, factor, tooShort, periods));
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether a period plainly has no line, and looks ordinary with its cycle time scaled. */
  private static boolean slipped(CompiledProblem problem, int t, double scale) {
    StationCapacity load = problem.capacities.load(t);
    boolean hopeless =
        scale > 1
            ? !StationBounds.of(problem).hasCount(t)
                || load.weights.greatest() > load.highAnywhere(problem.staffing.mostWorkers)
            : load.weights.total < load.low(1);
    int workers = problem.stationCosts.today.workplaces;
    long work = Math.max(load.weights.greatest(), workers == 0 ? 0 : load.weights.total / workers);
    double cycle = problem.source.periods().get(t).cycleTime().value().doubleValue();
    double share = load.measure.figure(work).doubleValue() / (cycle * scale);
    return hopeless && share >= LEAST_SHARE && share <= MOST_SHARE;
  }

  String warning() {
    return "Check the units first: a station's work is about "
        + (cycleTooShort ? "" : "1/")
        + factor
        + (cycleTooShort ? " times" : " of")
        + " the cycle time"
        + where()
        + ", as if the "
        + (cycleTooShort ? "task times" : "cycle or available time")
        + " were in seconds and the "
        + (cycleTooShort ? "cycle or available time" : "task times")
        + " in "
        + (factor == FACTORS.get(0) ? "minutes." : "hours.");
  }

  /** Returns the problem with those periods in the unit of the task times. */
  Remedy remedy() {
    List<Period> changed = new ArrayList<>(problem.periods());
    periods.forEach(
        t -> changed.set(t, changed.get(t).withCycleTime(scaled(changed.get(t).cycleTime()))));
    return new Remedy(
        (cycleTooShort ? "multiply" : "divide")
            + " the cycle or available time"
            + where()
            + " by "
            + factor,
        problem.withPeriods(changed));
  }

  private CycleTime scaled(CycleTime cycle) {
    BigDecimal by = BigDecimal.valueOf(factor);
    BigDecimal time =
        cycleTooShort ? cycle.time().multiply(by) : cycle.time().divide(by, MathContext.DECIMAL32);
    return new CycleTime(time, cycle.demand());
  }

  private String where() {
    return periods.size() == problem.periods().size()
        ? ""
        : " of " + Phrases.list(periods.stream().map(t -> Phrases.period(problem, t)).toList());
  }
}
