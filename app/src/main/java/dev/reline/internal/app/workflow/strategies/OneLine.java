package dev.reline.internal.app.workflow.strategies;

import dev.reline.internal.app.workflow.series.SolveSeries;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The strategy of a single line for all periods. */
final class OneLine {
  private static final String NONE = "no single line keeps the rules in every period";

  private OneLine() {}

  static Attempt plan(Problem problem, SolveSeries solves, Budget budget) {
    CompiledProblem compiled = new CompiledProblem(problem);
    if (problem.tasks().stream().anyMatch(task -> task.time().values().size() > 1)) {
      return frozen(problem, solves, budget);
    }
    long low = Arrays.stream(compiled.low).max().orElseThrow();
    long high = Arrays.stream(compiled.high).min().orElseThrow();
    if (low > high) {
      return Attempt.failed("no load lies within the window of every period", Parts.one(true));
    }
    Problem merged = merged(problem, compiled.ticks.decimal(low), compiled.ticks.decimal(high));
    Attempt line = Attempt.of(solves.solve(merged, budget, Optional.empty()), NONE);
    return line.plan()
        .map(plan -> Attempt.found(held(plan, compiled.periods), line.parts()))
        .orElse(line);
  }

  /** Returns one period with the loads that all periods allow, and the wages of them all. */
  private static Problem merged(Problem problem, BigDecimal low, BigDecimal high) {
    // Over a power of ten as the cycle time, both ends are exact shares.
    int digits = Math.max(0, high.precision() - high.scale());
    LoadWindow window =
        new LoadWindow(
            high.movePointLeft(digits), BigDecimal.ZERO, high.subtract(low).movePointLeft(digits));
    BigDecimal periods = BigDecimal.valueOf(problem.periods().size());
    Series wages =
        new Series(problem.costs().wage().values().stream().map(periods::multiply).toList());
    return problem
        .withPeriods(
            List.of(
                problem.periods().get(0).withCycleTime(CycleTime.of(BigDecimal.TEN.pow(digits)))))
        .withLoad(window)
        .withCosts(problem.costs().withWage(wages));
  }

  /** Where times change, loads differ by period, so all periods stay and nothing may move. */
  private static Attempt frozen(Problem problem, SolveSeries solves, Budget budget) {
    List<Period> periods = new ArrayList<>(problem.periods());
    periods.subList(1, periods.size()).replaceAll(period -> period.withMaxMoves(0));
    Result result = solves.solve(problem.withPeriods(periods), budget, Optional.empty());
    if (result.plan().isEmpty()) {
      return Attempt.of(result, NONE);
    }
    // That solve may still open and close empty stations; its proof holds only if this gains
    // nothing.
    Plan plan = held(result.plan().get(), periods.size());
    BigDecimal cost = new Checker(problem).check(plan).cost().total();
    return Attempt.found(
        plan,
        Parts.one(result.lowerBound().filter(bound -> bound.compareTo(cost) == 0).isPresent()));
  }

  private static Plan held(Plan plan, int periods) {
    return new Plan(Collections.nCopies(periods, plan.periods().get(0)));
  }
}
