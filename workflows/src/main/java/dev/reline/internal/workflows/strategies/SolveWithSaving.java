package dev.reline.internal.workflows.strategies;

import dev.reline.Reline;
import dev.reline.Solving;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.solver.explain.Explanation;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A solve, followed within its own time by the myopic strategy, so that a report can state the
 * saving. The plan comes first: the myopic search gets what a proof leaves, and time is kept back
 * for it only where a small share is enough. Any thread may use this, as it would a {@link
 * Solving}.
 */
public final class SolveWithSaving {
  /** The most that is kept back from the plan's search. */
  private static final double MOST_SHARE = 0.1;

  /** A period's search counts as fair from this long, and from 1 ms for each task. */
  private static final long LEAST_PERIOD_MILLIS = 60;

  /** Time that a proof leaves is used up to this many fair searches, to prove the periods too. */
  private static final int MOST_EFFORT = 4;

  /** Searches recurse to the depth of the line. */
  private static final long STACK_BYTES = 256L << 20;

  private final Problem problem;
  private final SolveOptions options;
  private final long begin = System.nanoTime();
  private final Optional<Duration> time;
  private final Solver solver;
  private final CompletableFuture<Result> outcome;
  private volatile @Nullable Result solved;
  private volatile @Nullable SolveSeries periods;
  private volatile Optional<MyopicCost> myopic = Optional.empty();
  private volatile boolean cancelled;

  private SolveWithSaving(Problem problem, SolveOptions options, boolean wanted) {
    this.problem = problem;
    this.options = options;
    time =
        options.work().isPresent()
            ? options.time()
            : Optional.of(options.time().orElse(Solver.defaultTime(problem)));
    // One period has nothing to look ahead to. The myopic strategy knows no frozen past, and no
    // rule of the plant, which may span periods.
    boolean compared =
        wanted
            && problem.periods().size() > 1
            && options.frozenPeriods() == 0
            && options.rules().isEmpty();
    solver =
        new Solver(
            problem,
            time.filter(all -> compared && fairTime().toMillis() <= MOST_SHARE * all.toMillis())
                .map(all -> options.withTime(all.minus(fairTime())))
                .orElse(options));
    outcome =
        CompletableFuture.supplyAsync(
            () -> compared ? compare(solver.run()) : solver.run(), SolveWithSaving::onOwnThread);
  }

  /** Starts the solve. Unless the saving is {@code wanted}, it is an ordinary one. */
  public static SolveWithSaving start(Problem problem, SolveOptions options, boolean wanted) {
    return new SolveWithSaving(problem, options, wanted);
  }

  /** Asks both searches to stop. */
  public void cancel() {
    cancelled = true;
    solver.cancel();
    SolveSeries running = periods;
    if (running != null) {
      running.cancel();
    }
  }

  /** Returns the best plan and bound so far, without waiting. */
  public Result best() {
    Result whole = solved;
    return whole == null ? solver.snapshot() : whole;
  }

  public CompletableFuture<Result> result() {
    return outcome.copy();
  }

  /** Returns the myopic plan's cost, once that plan is known and only if it was searched fairly. */
  public Optional<MyopicCost> myopic() {
    return myopic;
  }

  /** Returns why there is no plan, with the changed problems that have one. */
  public Optional<Explanation> explanation() {
    return solver.explanation();
  }

  private Result compare(Result result) {
    solved = result;
    Duration effort = fairTime().multipliedBy(MOST_EFFORT);
    Duration given =
        time.map(all -> all.minusNanos(System.nanoTime() - begin))
            .map(left -> Collections.min(List.of(left, effort)))
            .orElse(effort);
    // Stopping the plan's engines takes a little of what was kept back.
    if (result.plan().isEmpty() || given.compareTo(fairTime().dividedBy(2)) < 0) {
      return result;
    }
    SolveSeries series = new SolveSeries(myopicOptions(given), given);
    periods = series;
    if (cancelled) {
      return result;
    }
    Attempt attempt;
    try {
      attempt = new Stepwise(series).rolling(problem, 1, series.budget());
    } catch (RuntimeException failure) {
      // The plan stands without the comparison.
      return result.withWarning("the saving is left out, since its search failed: " + failure);
    }
    Optional<Evaluation> plan =
        attempt
            .plan()
            .filter(found -> !cancelled)
            .map(found -> Reline.check(problem, found))
            .filter(Evaluation::valid);
    if (plan.isEmpty()) {
      return result;
    }
    myopic =
        Optional.of(
            new MyopicCost(
                plan.get().cost().total(),
                PlanFacts.moves(plan.get()),
                attempt.parts().allProven()));
    // An engine that was asked for by name answers for itself.
    Result best = options.engine() == EngineKind.AUTO ? cheaper(result, plan.get()) : result;
    solved = best;
    return best;
  }

  /** The myopic strategy always has the best engine, whichever made the plan. */
  private SolveOptions myopicOptions(Duration given) {
    SolveOptions fresh =
        SolveOptions.defaults()
            .withSeed(options.seed())
            .withThreads(options.threads())
            .withNativeCode(options.nativeCode());
    if (options.work().isEmpty()) {
      return fresh.withTime(given);
    }
    return (time.isPresent() ? fresh.withTime(given) : fresh)
        .withWork(fairTime().toMillis() * Budget.WORK_PER_SECOND / 1000);
  }

  private Duration fairTime() {
    return Duration.ofMillis(Math.max(LEAST_PERIOD_MILLIS, problem.tasks().size()))
        .multipliedBy(problem.periods().size());
  }

  private static Result cheaper(Result result, Evaluation other) {
    BigDecimal cost = other.cost().total();
    if (cost.compareTo(result.cost().orElseThrow()) >= 0) {
      return result;
    }
    int order = result.lowerBound().map(cost::compareTo).orElse(1);
    if (order < 0) {
      throw new IllegalStateException("the myopic plan undercuts the solve's lower bound");
    }
    return new Result(
        result.problem(),
        order == 0 ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(other),
        result.lowerBound(),
        result.reason(),
        result.warnings(),
        result.run());
  }

  private static void onOwnThread(Runnable task) {
    Thread thread = new Thread(null, task, "reline-solve", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
