package dev.reline.internal.app.workflow.capacity;

import dev.reline.internal.app.solve.Solver;
import dev.reline.internal.app.workflow.series.Salbp;
import dev.reline.internal.app.workflow.series.SolveSeries;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * SALBP-2 for a range of line sizes, by bisection over SALBP-1 solves. Every solve informs every
 * size: its line serves all sizes from its own up, and its bound refutes all below. It runs once.
 */
public final class Capacity {
  private static final BigDecimal HOUR = BigDecimal.valueOf(3600);

  /** Extra decimals for a cycle time that is no finite decimal. */
  private static final int FINE = 6;

  /** So many sizes get a first line even if no time is left. */
  private static final int ALWAYS_CUT = 16;

  private final Problem problem;
  private final int period;
  private final BigDecimal availableTime;
  private final SolveSeries solves;
  private final List<Size> sizes = new ArrayList<>();

  /** Loads here count steps: the greatest common divisor of the task times. */
  private final BigDecimal step;

  private final long work;
  private final long longest;

  /** What is known of one number of stations. */
  private final class Size {
    final int stations;

    /** No line has a smaller greatest load. */
    long bound;

    /** Below this, the search has failed, with or without a proof. */
    long floor;

    /** The greatest load of the best line; above all the work while there is none. */
    long best = work + 1;

    Plan.@Nullable Layout line;

    Size(int stations) {
      this.stations = stations;
      bound = Math.max(longest, (work + stations - 1) / stations);
      floor = bound;
    }

    /** Without rules, an even share plus the longest task always has a line. */
    long nextLoad() {
      long easy = work / stations + longest;
      return line != null ? (floor + best - 1) / 2 : floor <= easy ? Math.min(work, easy) : work;
    }

    int probesLeft() {
      return floor >= best
          ? 0
          : Long.SIZE - Long.numberOfLeadingZeros(Math.min(best - floor, 2 * longest));
    }
  }

  /** Starts the clock. The limit in the options is for all sizes together. */
  public Capacity(Problem whole, Question question, SolveOptions options) {
    period = question.period();
    require(
        period >= 1 && period <= whole.periods().size(),
        "period",
        "must be from 1 to " + whole.periods().size());

    require(whole.load().high().signum() > 0, "load", "the window allows no work at all");
    solves = new SolveSeries(options, defaultTime(whole));
    problem = Horizon.slice(whole, period - 1, period);

    CycleTime cycle = problem.periods().get(0).cycleTime();
    availableTime =
        question.availableTime().orElse(cycle.demand().isPresent() ? cycle.time() : HOUR);
    CompiledProblem compiled = new CompiledProblem(problem);
    long[] ticks = compiled.time[0];
    long divisor =
        Arrays.stream(ticks)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValueExact();
    require(divisor > 0, "tasks", "all times are 0, so any cycle time will do");
    step = compiled.ticks.decimal(divisor);
    work = compiled.totalTime[0] / divisor;
    longest = Arrays.stream(ticks).max().orElseThrow() / divisor;
    IntStream.rangeClosed(question.fewest(), question.most())
        .forEach(stations -> sizes.add(new Size(stations)));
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
    while (!budget.exhausted() && sizes.stream().anyMatch(size -> size.bound < size.best)) {
      if (probesLeft() == 0) {
        // What is left of the budget goes to the loads that were given up without a proof.
        sizes.forEach(size -> size.floor = Math.max(size.bound, size.best - 1));
      }
      for (Size size : sizes) {
        if (size.probesLeft() > 0 && !budget.exhausted()) {
          probe(size, budget.part(1.0 / probesLeft()));
        }
      }
    }
    return new CapacityTable(
        problem.name(), period, availableTime, sizes.stream().map(this::rate).toList());
  }

  /** Gives each size a line before any solve, where the rules allow a plain cut. */
  private void cutFirstLines(Budget budget) {
    CompiledProblem compiled = new CompiledProblem(salbp(work));
    Checker checker = new Checker(compiled.source);
    for (int i = 0; i < sizes.size() && (i < ALWAYS_CUT || !budget.exhausted()); i++) {
      Size size = sizes.get(i);
      if (size.best > size.bound) {
        Evaluation cut =
            checker.check(
                compiled.decode(
                    new Schedule(List.of(OrderCut.of(compiled.time[0], size.stations)))));
        if (cut.valid()) {
          keep(cut);
        }
      }
    }
  }

  private Problem salbp(long load) {
    int most = sizes.get(sizes.size() - 1).stations;
    return Salbp.of(
        problem,
        CycleTime.of(time(load)),
        LoadWindow.DEFAULT,
        Math.max(most, problem.highestStation()));
  }

  private int probesLeft() {
    return sizes.stream().mapToInt(Size::probesLeft).sum();
  }

  private void probe(Size asked, Budget budget) {
    long load = asked.nextLoad();

    Result result =
        solves.solve(
            salbp(load),
            budget,
            Optional.empty(),
            progress ->
                progress.cost().filter(count -> count.intValue() <= asked.stations).isPresent()
                    || progress
                        .lowerBound()
                        .filter(count -> count.intValue() > asked.stations)
                        .isPresent());
    int needed =
        result.status() == Status.INFEASIBLE
            ? Integer.MAX_VALUE
            : result.lowerBound().map(BigDecimal::intValue).orElse(0);
    result.evaluation().ifPresent(this::keep);
    for (Size size : sizes) {
      if (size.stations < needed) {
        size.bound = Math.max(size.bound, load + 1);
      }
      boolean failed = size.stations <= asked.stations && asked.best > load;
      size.floor = Math.max(size.floor, failed ? load + 1 : size.bound);
    }
  }

  private void keep(Evaluation found) {
    PeriodReport line = found.periods().get(0);
    long greatest = line.greatestLoad().divide(step, 0, RoundingMode.UNNECESSARY).longValueExact();
    for (Size size : sizes) {
      if (size.stations >= line.stations().size() && greatest < size.best) {
        size.best = greatest;
        size.line = found.plan().periods().get(0);
      }
    }
  }

  private Rate rate(Size size) {
    if (size.bound > size.best) {
      throw new IllegalStateException(
          "a bound lies above a checked line of " + size.stations + " stations");
    }
    if (size.bound > work) {
      return new Rate(size.stations, Status.INFEASIBLE, Optional.empty(), Optional.empty());
    }
    Optional<BigDecimal> bound = Optional.of(cycleTime(size.bound, RoundingMode.FLOOR));
    if (size.line == null) {
      return new Rate(size.stations, Status.UNKNOWN, Optional.empty(), bound);
    }
    BigDecimal cycle = cycleTime(size.best, RoundingMode.CEILING);
    BigDecimal output =
        availableTime
            .multiply(problem.load().high())
            .divide(time(size.best), 0, RoundingMode.FLOOR);
    double efficiency = time(work).doubleValue() / (size.stations * cycle.doubleValue());
    return new Rate(
        size.stations,
        size.bound == size.best ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(new Rate.Line(size.line, time(size.best), cycle, output, efficiency)),
        bound);
  }

  private BigDecimal time(long steps) {
    return step.multiply(BigDecimal.valueOf(steps));
  }

  private BigDecimal cycleTime(long load, RoundingMode rounding) {
    return time(load)
        .divide(problem.load().high(), step.scale() + FINE, rounding)
        .stripTrailingZeros();
  }

  private static void require(boolean condition, String place, String cause) {
    if (!condition) {
      throw new InvalidInputException("", place, cause);
    }
  }
}
