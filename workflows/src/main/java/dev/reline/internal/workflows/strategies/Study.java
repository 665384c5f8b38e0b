package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans one problem by every strategy, and prices all plans alike. It runs once. */
public final class Study {
  /** Kept from the baselines for {@code lookahead}, which also gets what they leave. */
  private static final double LOOKAHEAD_SHARE = 0.2;

  /** In the order in which they run: those that end soonest first, to pass their time on. */
  private static final List<Strategy> BASELINES =
      List.of(
          Strategy.KEEP_THE_LINE,
          Strategy.ONE_LINE,
          Strategy.MYOPIC,
          Strategy.FEWEST_STATIONS,
          Strategy.FEWEST_THEN_SMOOTH,
          Strategy.ROLLING,
          Strategy.REBALANCE_ONLY,
          Strategy.NO_DEPRECIATION);

  private final Problem problem;
  private final int window;
  private final List<Strategy> baselines;
  private final SolveSeries solves;
  private final Stepwise stepwise;

  /** Starts the clock. The limit in the options is for all strategies together. */
  public Study(Problem problem, int window, SolveOptions options) {
    if (window < 1) {
      throw new InvalidInputException("", "window", "must be at least 1 period");
    }
    this.problem = problem;
    this.window = window;
    baselines =
        BASELINES.stream().filter(way -> Pacing.isChosen(problem) || !way.needsPaces()).toList();
    solves = new SolveSeries(options, defaultTime(problem));
    stepwise = new Stepwise(solves);
  }

  /** Returns the time for a study that was given no limit. */
  public static Duration defaultTime(Problem problem) {
    return Solver.defaultTime(problem).multipliedBy(6);
  }

  /** Asks the searches to stop; {@link #run} then returns the strategies that have a plan. */
  public void cancel() {
    solves.cancel();
  }

  public StrategyComparison run() {
    List<StrategyOutcome> outcomes = baselines(solves.budget().part(1 - LOOKAHEAD_SHARE));
    Optional<Result> cheapest =
        cheapest(outcomes.stream().flatMap(outcome -> outcome.result().stream()));
    Result solved = solves.solve(problem, solves.budget(), cheapest.flatMap(Result::plan));
    Optional<Result> best =
        cheapest(Stream.concat(Stream.of(solved), cheapest.stream()))
            .map(plan -> bounded(plan, solved));
    Status status = best.map(Result::status).orElse(solved.status());
    outcomes.replaceAll(
        outcome ->
            new StrategyOutcome(
                outcome.strategy(),
                outcome.result().map(plan -> bounded(plan, solved)),
                outcome.parts(),
                outcome.reason()));
    outcomes.add(
        new StrategyOutcome(
            Strategy.LOOKAHEAD,
            best,
            Parts.one(status == Status.OPTIMAL || status == Status.INFEASIBLE),
            best.isPresent() ? "" : solved.reason().orElse(Attempt.OUT_OF_TIME)));
    outcomes.sort(Comparator.comparing(StrategyOutcome::strategy));
    return new StrategyComparison(
        problem, window, status, List.copyOf(outcomes), solved.warnings());
  }

  private List<StrategyOutcome> baselines(Budget budget) {
    List<StrategyOutcome> outcomes = new ArrayList<>();
    for (Strategy strategy : baselines) {
      outcomes.add(
          outcome(strategy, budget.part(1.0 / (baselines.size() - outcomes.size())), outcomes));
    }
    // Where proofs came early and left most of the time, the unproven get a longer second try.
    List<StrategyOutcome> unproven =
        outcomes.stream().filter(outcome -> !outcome.parts().allProven()).toList();
    for (int i = 0;
        i < unproven.size() && (1 - budget.used()) / (unproven.size() - i) > 2.0 / baselines.size();
        i++) {
      StrategyOutcome first = unproven.get(i);
      StrategyOutcome second =
          outcome(first.strategy(), budget.part(1.0 / (unproven.size() - i)), outcomes);
      if (second.parts().allProven() || (first.result().isEmpty() && second.result().isPresent())) {
        outcomes.set(baselines.indexOf(first.strategy()), second);
      }
    }
    return outcomes;
  }

  private StrategyOutcome outcome(Strategy strategy, Budget budget, List<StrategyOutcome> earlier) {
    Attempt attempt =
        budget.exhausted()
            ? Attempt.failed(Attempt.OUT_OF_TIME, Parts.one(false))
            : attempt(strategy, budget, earlier);
    return new StrategyOutcome(
        strategy, attempt.plan().map(this::price), attempt.parts(), attempt.reason());
  }

  private Attempt attempt(Strategy strategy, Budget budget, List<StrategyOutcome> earlier) {
    return switch (strategy) {
      case NO_DEPRECIATION -> withoutDepreciation(budget, earlier);
      case MYOPIC -> stepwise.rolling(problem, 1, budget);
      case ROLLING -> stepwise.rolling(problem, window, budget);
      case FEWEST_STATIONS -> stepwise.fewestStations(problem, false, budget);
      case FEWEST_THEN_SMOOTH -> stepwise.fewestStations(problem, true, budget);
      case ONE_LINE -> OneLine.plan(problem, solves, budget);
      case REBALANCE_ONLY -> OneLever.rebalanceOnly(problem, solves, budget);
      case KEEP_THE_LINE -> OneLever.keepTheLine(problem);
      case LOOKAHEAD -> throw new IllegalArgumentException("lookahead is no baseline");
    };
  }

  /** Closing refunds the cost of opening, and the price of a station becomes a deposit. */
  private Attempt withoutDepreciation(Budget budget, List<StrategyOutcome> earlier) {
    Costs costs = problem.costs();
    Series deposit =
        new Series(costs.recoverable().values().stream().map(costs.purchase().at(1)::add).toList());
    Problem believed =
        problem.withCosts(
            costs
                .withClosingRefund(costs.opening())
                .withPurchase(Series.ZERO)
                .withRecoverable(deposit));
    // It gets the same head start as lookahead, judged by its own costs.
    Checker checker = new Checker(believed);
    Optional<Result> start =
        cheapest(
            earlier.stream()
                .flatMap(outcome -> outcome.evaluation().stream())
                .map(checked -> Result.of(believed, checker.check(checked.plan()))));
    return Attempt.of(
        solves.solve(believed, budget, start.flatMap(Result::plan)), "the problem has no plan");
  }

  private Result price(Plan plan) {
    Evaluation checked = new Checker(problem).check(plan);
    if (!checked.valid()) {
      throw new IllegalStateException(
          "a strategy made an invalid plan: " + checked.violations().get(0));
    }
    return Result.of(problem, checked);
  }

  private static Optional<Result> cheapest(Stream<Result> results) {
    return results
        .filter(result -> result.cost().isPresent())
        .min(Comparator.comparing(result -> result.cost().orElseThrow()));
  }

  /** Only the solve at the true costs gives a bound on the true cost. */
  private Result bounded(Result plan, Result solved) {
    int order = solved.lowerBound().map(plan.cost().orElseThrow()::compareTo).orElse(1);
    if (order < 0 || solved.status() == Status.INFEASIBLE) {
      throw new IllegalStateException(
          "a checked plan contradicts what the whole horizon's solve proved");
    }
    return new Result(
        problem,
        order == 0 ? Status.OPTIMAL : Status.FEASIBLE,
        plan.evaluation(),
        solved.lowerBound(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }
}
