package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.formats.report.BalanceSummary;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.options.SolveOptions;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Evens out today's line on so many workplaces, under every rule but the load window. The plan is
 * one of a single period, at the shortest cycle time that its line keeps. It runs once.
 */
public final class Balance {
  /**
   * What a balance came to.
   *
   * @param result says nothing of the cost being least, since cost is not the aim
   * @param summary the line before and after; empty without a plan
   */
  public record Balanced(Result result, Optional<BalanceSummary> summary) {}

  private final Problem period;
  private final int workplaces;
  private final BigDecimal availableTime;
  private final List<PlantRule> rules;
  private final SolveSeries solves;
  private final BalanceSearch search;

  /** Starts the clock. */
  public Balance(Problem whole, BalanceRequest request, SolveOptions options) {
    this(
        whole,
        request,
        options.rules(),
        new SolveSeries(options.withRules(List.of()), defaultTime(whole)));
  }

  /** Makes a balance within a series of solves, which must have no rule of the plant. */
  public Balance(Problem whole, BalanceRequest request, List<PlantRule> rules, SolveSeries solves) {
    this.rules = rules;
    this.solves = solves;
    Problem asked = Salbp.period(whole, request.period());
    Period only = asked.periods().get(0);
    period =
        request.maxMoves().isPresent()
            ? asked.withPeriods(List.of(only.withMaxMoves(request.maxMoves().getAsInt())))
            : asked;
    workplaces = request.workplaces().orElse(PlanFacts.workersToday(period));
    if (workplaces == 0) {
      throw new InvalidInputException(
          "", "stations", "no task has a station today, so give their number with --stations");
    }
    availableTime = request.availableTime().orElseGet(() -> Salbp.availableTime(period));
    Problem fixed = Pacing.fixed(period);
    Problem free = Salbp.atCycle(fixed, fixed.periods().get(0).cycleTime());
    search =
        new BalanceSearch(
            new CompiledProblem(free, PlantRules.of(free, rules)),
            workplaces,
            Optional.empty(),
            (line, cycle) -> check(line, cycle).evaluation().orElseThrow().valid(),
            solves);
  }

  /** Returns the time for a balance that was given no limit. */
  public static Duration defaultTime(Problem problem) {
    return Solver.defaultTime(Horizon.slice(problem, 0, 1));
  }

  /** Asks the search to stop; {@link #run} then returns what it has. */
  public void cancel() {
    solves.cancel();
  }

  public Balanced run() {
    return run(Optional.empty(), solves.budget());
  }

  /** Goes on from what is known of the shortest cycle time for this size. */
  public Balanced run(SizeInterval known, Budget budget) {
    search.raise(known.bound());
    return run(known.line().map(found -> found.plan().periods().get(0)), budget);
  }

  private Balanced run(Optional<Plan.Layout> start, Budget budget) {
    search.run(start, budget);
    return search.best.get().map(this::balanced).orElseGet(this::noLine);
  }

  /** The pattern stays for its wages; the cycle time already holds its hours. */
  private Result check(Plan.Layout line, CycleTime cycle) {
    List<Shift> patterns =
        period.shifts().stream()
            .map(
                shift ->
                    new Shift(
                        shift.name(),
                        BigDecimal.ONE,
                        shift.wage(),
                        shift.cost(),
                        shift.startCost(),
                        shift.today()))
            .toList();
    Problem running =
        Salbp.atCycle(
            period.toBuilder().shifts(patterns).stock(Optional.empty()).build(),
            CycleTime.of(search.grid().decimal(cycle, RoundingMode.CEILING)));
    Plan plan = new Plan(List.of(line.withPace(Pacing.usual(period).withStock(BigDecimal.ZERO))));
    return Result.of(running, new Checker(running, rules).check(plan));
  }

  private Balanced balanced(BestLine.Rated best) {
    Result result = check(search.best.layout(best.line()), best.cycle());
    PeriodReport line = result.evaluation().orElseThrow().periods().get(0);
    return new Balanced(
        result,
        Optional.of(
            new BalanceSummary(
                today(),
                spread(line, best.cycle()),
                best.moves(),
                moveLimit(),
                availableTime,
                search.grid().decimal(search.bound(), RoundingMode.FLOOR),
                search.proof())));
  }

  /** Measures today's line, if every task has a station on it. It may break any rule. */
  private Optional<BalanceSummary.Spread> today() {
    Problem unbound = Salbp.fromToday(period).withTogether(List.of());
    return Horizon.today(period)
        .map(line -> new Plan(List.of(line)))
        .map(
            plan ->
                spread(
                    new Checker(unbound).check(plan).periods().get(0),
                    new CycleGrid(unbound).of(plan)));
  }

  private BalanceSummary.Spread spread(PeriodReport line, CycleTime cycle) {
    return new BalanceSummary.Spread(
        line.workers(),
        line.leastLoad(),
        line.greatestLoad(),
        line.smoothness(),
        search.grid().decimal(cycle, RoundingMode.CEILING),
        Salbp.output(availableTime, cycle));
  }

  private Balanced noLine() {
    boolean proven = search.proof().covers(Proof.CYCLE);
    return new Balanced(
        new Result(
            period,
            proven ? Status.INFEASIBLE : Status.UNKNOWN,
            Optional.empty(),
            Optional.empty(),
            proven ? Optional.of(reason()) : Optional.empty(),
            List.of(),
            Optional.empty()),
        Optional.empty());
  }

  /** Returns the limit on moves, if it can bind. */
  private OptionalInt moveLimit() {
    return period.periods().get(0).maxMoves().stream()
        .filter(limit -> limit < period.tasks().size())
        .findAny();
  }

  private String reason() {
    int most = new CompiledProblem(period).workerLimits.mostWorkplaces;
    if (most < workplaces) {
      return "The stations up to the highest, which is "
          + period.highestStation()
          + ", hold only "
          + Figures.count(most, "workplace")
          + "; --max-stations and --max-workers change that.";
    }
    OptionalInt limit = moveLimit();
    return "No line of "
        + Figures.count(workplaces, "workplace")
        + " keeps the rules"
        + (limit.isPresent() ? " with at most " + Figures.count(limit.getAsInt(), "move") : "")
        + ", at any cycle time.";
  }
}
