package dev.reline.internal.workflows.capacity;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * SALBP-2 for a range of line sizes, by probing cycle times with SALBP-1 solves. Every solve
 * informs every size: its line serves all sizes from its own up, and its bound refutes all below.
 * The sizes take turns, in rounds of ever longer probes, so that a hard one starves no other. It
 * runs once.
 */
public final class Capacity {
  private static final BigDecimal HOUR = BigDecimal.valueOf(3600);

  /** Extra decimals for a cycle time that is no finite decimal. */
  private static final int FINE = 6;

  /** So many sizes get a first line even if no time is left. */
  private static final int ALWAYS_CUT = 16;

  /** A probe of the first round gets this share of a size's even part of the budget. */
  private static final double FIRST_PROBE = 1.0 / 24;

  private static final double GROWTH = 2;

  private final Problem problem;
  private final int period;
  private final String periodLabel;
  private final int highest;
  private final BigDecimal availableTime;
  private final SolveSeries solves;
  private final CycleGrid grid;
  private final List<SizeInterval> sizes = new ArrayList<>();

  /** Starts the clock. The limit in the options is for all sizes together. */
  public Capacity(Problem whole, Question question, SolveOptions options) {
    period = question.period();
    require(
        period >= 1 && period <= whole.periods().size(),
        "period",
        "must be from 1 to " + whole.periods().size());
    require(
        whole.load().high().signum() > 0
            && whole.load().maxModel().filter(share -> share.signum() == 0).isEmpty(),
        "load",
        "the window allows no work at all");
    solves = new SolveSeries(options, defaultTime(whole));
    problem = Horizon.slice(whole, period - 1, period);
    periodLabel = Phrases.label(whole, period - 1);
    CycleTime cycle = problem.periods().get(0).cycleTime();
    availableTime =
        question.availableTime().orElse(cycle.demand().isPresent() ? cycle.time() : HOUR);
    // Where a line may skip numbers, a further number would change the answer for every size.
    highest =
        Salbp.gapsMatter(problem)
            ? problem.highestStation()
            : Math.max(question.most(), problem.highestStation());
    grid = new CycleGrid(salbp(cycle));
    IntStream.rangeClosed(question.fewest(), question.most())
        .forEach(workplaces -> sizes.add(new SizeInterval(grid, workplaces)));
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
    Budget budget = solves.budget();
    cutFirstLines(budget);
    double seconds = FIRST_PROBE * budget.remainingSeconds() / Math.max(1, unsettled());
    for (int round = 0; !budget.exhausted() && unsettled() > 0; round++) {
      while (!budget.exhausted() && sizes.stream().anyMatch(SizeInterval::open)) {
        for (SizeInterval size : sizes) {
          if (size.open() && !budget.exhausted()) {
            long open = sizes.stream().filter(SizeInterval::open).count();
            probe(size, budget.part(1.0 / open, seconds), round);
          }
        }
      }
      sizes.forEach(SizeInterval::beginRound);
      seconds *= GROWTH;
      // One long round proves more than a shorter one and the scrap that it would leave.
      if (GROWTH * seconds * unsettled() > budget.remainingSeconds()) {
        seconds = budget.remainingSeconds();
      }
    }
    return new CapacityTable(
        problem.name(),
        period,
        periodLabel,
        availableTime,
        !problem.stations().maxWorkers().equals(Series.ONE),
        Salbp.gapsMatter(problem) ? OptionalInt.of(highest) : OptionalInt.empty(),
        sizes.stream().map(this::rate).toList());
  }

  private long unsettled() {
    return sizes.stream().filter(size -> !size.settled()).count();
  }

  /** Gives each size a line before any solve, where the rules allow a plain cut. */
  private void cutFirstLines(Budget budget) {
    CompiledProblem compiled = new CompiledProblem(salbp(grid.longest()));
    Checker checker = new Checker(compiled.source);
    for (int i = 0; i < sizes.size() && (i < ALWAYS_CUT || !budget.exhausted()); i++) {
      SizeInterval size = sizes.get(i);
      if (!size.settled()) {
        Line line = OrderCut.of(compiled.time[0], size.workplaces);
        Evaluation cut = checker.check(compiled.decode(new Schedule(List.of(line))));
        if (cut.valid()) {
          keep(cut);
        }
      }
    }
  }

  private Problem salbp(CycleTime cycle) {
    BigDecimal high = problem.load().high();
    return Salbp.of(
        problem, cycle, problem.load().withShares(high, BigDecimal.ZERO, high), highest);
  }

  private void probe(SizeInterval asked, Budget budget, int round) {
    CycleTime cycle = asked.nextProbe();
    Result result =
        solves.solve(
            salbp(cycle),
            budget,
            Optional.empty(),
            round,
            progress -> decides(progress, asked.workplaces));
    int needed =
        result.status() == Status.INFEASIBLE
            ? Integer.MAX_VALUE
            : result.lowerBound().map(BigDecimal::intValue).orElse(0);
    result.evaluation().ifPresent(this::keep);
    CycleTime above = grid.above(cycle);
    sizes.stream().filter(size -> size.workplaces < needed).forEach(size -> size.raise(above));
    asked.probed(cycle);
  }

  /** Progress with neither figure is a refutation, which needs no explaining here. */
  private static boolean decides(Progress progress, int workplaces) {
    return (progress.cost().isEmpty() && progress.lowerBound().isEmpty())
        || progress.cost().filter(count -> count.intValue() <= workplaces).isPresent()
        || progress.lowerBound().filter(count -> count.intValue() > workplaces).isPresent();
  }

  private void keep(Evaluation found) {
    CycleTime cycle = grid.of(found.plan());
    int workplaces = found.periods().get(0).workers();
    sizes.stream()
        .filter(size -> size.workplaces >= workplaces)
        .forEach(size -> size.offer(found, cycle));
  }

  private Rate rate(SizeInterval size) {
    if (size.line().isEmpty() && size.settled()) {
      return new Rate(size.workplaces, Status.INFEASIBLE, Optional.empty(), Optional.empty());
    }
    if (CycleGrid.less(size.best(), size.bound())) {
      throw new IllegalStateException(
          "a bound lies above a checked line of " + size.workplaces + " workplaces");
    }
    Optional<BigDecimal> bound = Optional.of(decimal(size.bound(), RoundingMode.FLOOR));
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
                decimal(cycle, RoundingMode.CEILING),
                availableTime.multiply(cycle.divisor()).divide(cycle.time(), 0, RoundingMode.FLOOR),
                grid.work() / (size.workplaces * cycle.value().doubleValue()))),
        bound);
  }

  private BigDecimal decimal(CycleTime cycle, RoundingMode rounding) {
    return cycle
        .time()
        .divide(cycle.divisor(), grid.decimals() + FINE, rounding)
        .stripTrailingZeros();
  }

  private static void require(boolean condition, String place, String cause) {
    if (!condition) {
      throw new InvalidInputException("", place, cause);
    }
  }
}
