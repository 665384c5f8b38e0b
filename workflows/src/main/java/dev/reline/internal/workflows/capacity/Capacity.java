package dev.reline.internal.workflows.capacity;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.balance.Balance;
import dev.reline.internal.workflows.balance.BalanceRequest;
import dev.reline.internal.workflows.balance.CycleGrid;
import dev.reline.internal.workflows.balance.CycleSearch;
import dev.reline.internal.workflows.balance.SizeInterval;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a line can make at each of a range of sizes. It runs once. */
public final class Capacity {
  private static final double PLANS_SHARE = 0.25;

  private static final double MOST_PLAN_SECONDS = 10;

  private final Problem problem;
  private final Question question;
  private final String periodLabel;
  private final int highest;
  private final SolveSeries solves;
  private final CycleSearch search;
  private int plansLeft;

  /** Starts the clock. The limit in the options is for all sizes together. */
  public Capacity(Problem whole, Question question, SolveOptions options) {
    this.question = question;
    solves = new SolveSeries(options, defaultTime(whole));
    problem = Salbp.period(whole, question.period());
    periodLabel = Phrases.label(whole, question.period() - 1);
    // Where a line may skip numbers, a further number would change the answer for every size.
    highest =
        Salbp.gapsMatter(problem)
            ? problem.highestStation()
            : Math.max(question.most(), problem.highestStation());
    search =
        new CycleSearch(Salbp.of(problem, highest), question.fewest(), question.most(), solves);
  }

  /** Returns the time for a search that was given no limit. */
  public static Duration defaultTime(Problem problem) {
    return Solver.defaultTime(Horizon.slice(problem, 0, 1)).multipliedBy(3);
  }

  /** Asks the search to stop; {@link #run} then returns what it has. */
  public void cancel() {
    solves.cancel();
  }

  public CapacityTable run() {
    return run(0);
  }

  /** Keeps some of the limit for so many calls of {@link #plan}. */
  public CapacityTable run(int plans) {
    plansLeft = plans;
    search.run(solves.budget().part(plans == 0 ? 1 : 1 - PLANS_SHARE));
    return new CapacityTable(
        problem.name(),
        question.period(),
        periodLabel,
        availableTime(),
        !problem.stations().maxWorkers().equals(Series.ONE),
        Salbp.gapsMatter(problem) ? OptionalInt.of(highest) : OptionalInt.empty(),
        search.sizes.stream().map(this::rate).toList());
  }

  /** Returns a row's line as a plan from today's line, as even and with as few moves as found. */
  public Balance.Balanced plan(int workplaces) {
    Problem allowed = problem.withStations(problem.stations().withMax(highest));
    BalanceRequest request =
        new BalanceRequest(
            OptionalInt.of(workplaces),
            OptionalInt.of(problem.tasks().size()),
            1,
            Optional.of(availableTime()));
    return new Balance(allowed, request, List.of(), solves)
        .run(
            search.size(workplaces),
            solves.budget().part(1.0 / Math.max(1, plansLeft--), MOST_PLAN_SECONDS));
  }

  private BigDecimal availableTime() {
    return question.availableTime().orElseGet(() -> Salbp.availableTime(problem));
  }

  private Rate rate(SizeInterval size) {
    if (size.line().isEmpty() && size.settled()) {
      return new Rate(size.workplaces, Status.INFEASIBLE, Optional.empty(), Optional.empty());
    }
    CycleGrid grid = search.grid;
    Optional<BigDecimal> bound = Optional.of(grid.decimal(size.bound(), RoundingMode.FLOOR));
    if (size.line().isEmpty()) {
      return new Rate(size.workplaces, Status.UNKNOWN, Optional.empty(), bound);
    }
    Evaluation line = size.line().get();
    CycleTime cycle = size.best();
    return new Rate(
        size.workplaces,
        size.settled() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(
            new Rate.Line(
                line.plan().periods().get(0),
                line.periods().get(0).greatestLoad(),
                grid.decimal(cycle, RoundingMode.CEILING),
                Salbp.output(availableTime(), cycle),
                grid.work() / (size.workplaces * cycle.value().doubleValue()))),
        bound);
  }
}
