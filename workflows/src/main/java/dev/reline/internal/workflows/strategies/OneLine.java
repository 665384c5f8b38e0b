package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.CommonLoads;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The strategy of a single line, with the same workers, for all periods. */
final class OneLine {
  private static final String NONE = "no single line keeps the rules in every period";
  private static final String UNSETTLED =
      "the line that was found needs other workers in some period, and no other was ruled out";

  private OneLine() {}

  /** Solves a problem that admits every single line at its cost, and holds a line of its plan. */
  static Attempt plan(Problem problem, SolveSeries solves, Budget budget) {
    Optional<Problem> relaxed =
        samePeriods(problem) ? merged(problem) : Optional.of(frozen(problem));
    if (relaxed.isEmpty()) {
      return Attempt.failed("no load lies within the window of every period", Parts.one(true));
    }
    Result result = solves.solve(relaxed.get(), budget, Optional.empty());
    if (result.plan().isEmpty()) {
      return Attempt.of(result, NONE);
    }
    return candidates(result.plan().get())
        .map(line -> new Plan(Collections.nCopies(problem.periods().size(), line)))
        .flatMap(held -> Pacing.best(problem, held).stream())
        .min(Comparator.comparing(held -> held.cost().total()))
        .map(held -> Attempt.found(held.plan(), Parts.one(meetsBound(held, result))))
        .orElse(Attempt.failed(UNSETTLED, Parts.one(false)));
  }

  private static boolean meetsBound(Evaluation held, Result relaxed) {
    return relaxed
        .lowerBound()
        .filter(bound -> bound.compareTo(held.cost().total()) == 0)
        .isPresent();
  }

  /**
   * Tells whether a line has the same loads and costs in every period, and one cycle time in each.
   */
  private static boolean samePeriods(Problem problem) {
    return !Pacing.isChosen(problem)
        && problem.costs().deviation().isZero()
        && problem.periods().stream().map(OneLine::shares).distinct().count() == 1
        && problem.tasks().stream()
            .flatMap(
                task -> Stream.concat(Stream.of(task.time()), task.modelTimes().values().stream()))
            .allMatch(time -> time.values().size() == 1);
  }

  private static Map<String, BigDecimal> shares(Period period) {
    BigDecimal all = period.mix().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    Map<String, BigDecimal> shares = new HashMap<>(period.mix());
    shares.replaceAll(
        (model, weight) -> weight.divide(all, MathContext.DECIMAL128).stripTrailingZeros());
    return shares;
  }

  /**
   * Returns one period with the loads that all periods allow, if there are any, and the pay of them
   * all.
   */
  private static Optional<Problem> merged(Problem problem) {
    List<CycleTime> cycles = problem.periods().stream().map(Period::cycleTime).toList();
    CycleTime shortest = Collections.min(cycles, Cycles.BY_LENGTH);
    Optional<LoadWindow> load =
        CommonLoads.of(problem.load(), shortest, Collections.max(cycles, Cycles.BY_LENGTH));
    if (load.isEmpty()) {
      return Optional.empty();
    }
    Costs costs = problem.costs();
    BigDecimal periods = BigDecimal.valueOf(cycles.size());
    Map<String, Equipment> equipment = new LinkedHashMap<>(problem.equipment());
    equipment.replaceAll(
        (name, kind) ->
            new Equipment(
                kind.purchase(),
                kind.install(),
                kind.running().multiply(periods),
                kind.spare(),
                kind.max()));
    return Optional.of(
        problem.toBuilder()
            .periods(List.of(problem.periods().get(0).withCycleTime(shortest)))
            .load(load.get())
            .equipment(equipment)
            .costs(
                costs
                    .withWage(times(costs.wage(), cycles.size()))
                    .withParallel(times(costs.parallel(), cycles.size())))
            .build());
  }

  private static Series times(Series pay, int periods) {
    return new Series(pay.values().stream().map(BigDecimal.valueOf(periods)::multiply).toList());
  }

  /** Where periods differ, all periods stay and no task may move. Workers still may. */
  private static Problem frozen(Problem problem) {
    List<Period> periods = new ArrayList<>(problem.periods());
    periods.subList(1, periods.size()).replaceAll(period -> period.withMaxMoves(0));
    return problem.withPeriods(periods);
  }

  /** Returns each line of the plan, and its first with the most workers that each station has. */
  private static Stream<Plan.Layout> candidates(Plan plan) {
    Map<Integer, Integer> most = new HashMap<>();
    plan.periods().stream()
        .flatMap(line -> line.stations().stream())
        .forEach(station -> most.merge(station.number(), station.workers(), Math::max));
    List<Plan.Station> peak =
        plan.periods().get(0).stations().stream()
            .map(
                station ->
                    new Plan.Station(
                        station.number(), station.tasks(), most.getOrDefault(station.number(), 1)))
            .toList();
    return Stream.concat(plan.periods().stream().map(Plan.Layout::stations), Stream.of(peak))
        .distinct()
        .map(Plan.Layout::new);
  }
}
