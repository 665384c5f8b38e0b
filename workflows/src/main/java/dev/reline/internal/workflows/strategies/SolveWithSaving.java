package dev.reline.internal.workflows.strategies;

import dev.reline.Reline;
import dev.reline.Solving;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solve, followed within its own time by simpler strategies, so that a report can state the
 * saving. The plan comes first: the myopic search gets what a proof leaves, and time is kept back
 * for it only where a small share is enough. Where paces are chosen, a share is always kept for
 * rebalancing alone. Any thread may use this, as it would a {@link Solving}.
 */
public final class SolveWithSaving {
  /** The most that is kept back from the plan's search. */
  private static final double MOST_SHARE = 0.1;

  /** The share that is kept back for rebalancing alone. */
  private static final double REBALANCING_SHARE = 0.15;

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
  private volatile List<Alternative> alternatives = List.of();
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
    boolean paced = wanted && Pacing.isChosen(problem) && options.frozenPeriods() == 0;
    Duration forMyopic =
        time.filter(all -> compared && fairTime().toMillis() <= MOST_SHARE * all.toMillis())
            .map(all -> fairTime())
            .orElse(Duration.ZERO);
    solver =
        new Solver(
            problem,
            time.map(all -> all.minus(forMyopic).minus(paced ? rebalancing(all) : Duration.ZERO))
                .map(options::withTime)
                .orElse(options));
    outcome =
        CompletableFuture.supplyAsync(
            () -> {
              Result result = solver.run();
              result = paced ? besideOneLever(result, forMyopic) : result;
              return compared ? compare(result) : result;
            },
            SolveWithSaving::onOwnThread);
  }

  /** Starts the solve. Unless the saving is {@code wanted}, it is an ordinary one. */
  public static SolveWithSaving start(Problem problem, SolveOptions options, boolean wanted) {
    return new SolveWithSaving(problem, options, wanted);
  }

  /** Asks all searches to stop. */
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

  /** Returns what {@link Solver#operators} does, for the plan's own search. */
  public List<String> operators() {
    return solver.operators();
  }

  public CompletableFuture<Result> result() {
    return outcome.copy();
  }

  /** Returns the myopic plan's cost, once that plan is known and only if it was searched fairly. */
  public Optional<MyopicCost> myopic() {
    return myopic;
  }

  /** Returns the context with all that the plan is set against. */
  public ReportContext addTo(ReportContext context) {
    return context.withMyopic(myopic).withAlternatives(alternatives);
  }

  /** Returns why there is no plan, with the changed problems that have one. */
  public Optional<Explanation> explanation() {
    return solver.explanation();
  }

  private static Duration rebalancing(Duration all) {
    return Duration.ofMillis((long) (REBALANCING_SHARE * all.toMillis()));
  }

  private Result besideOneLever(Result result, Duration keptBack) {
    solved = result;
    if (result.plan().isEmpty()) {
      return result;
    }
    SolveOptions own = fresh().withRules(options.rules());
    if (time.isPresent()) {
      // What a proof has left is used too, since the saving is then worth proving.
      Duration left = time.get().minusNanos(System.nanoTime() - begin).minus(keptBack);
      own = own.withTime(Collections.max(List.of(left, rebalancing(time.get()).dividedBy(2))));
    }
    if (options.work().isPresent()) {
      own = own.withWork(1 + (long) (REBALANCING_SHARE * options.work().getAsLong()));
    }
    SolveSeries series = new SolveSeries(own, Duration.ZERO);
    periods = series;
    if (cancelled) {
      return result;
    }
    Attempt kept = OneLever.keepTheLine(problem);
    Result best =
        beside(result, "Rebalance only", OneLever.rebalanceOnly(problem, series, series.budget()));
    return Horizon.today(problem).isPresent() ? beside(best, "Keep the line", kept) : best;
  }

  /** Notes an alternative, and returns the result, or the alternative's plan if that is cheaper. */
  private Result beside(Result result, String name, Attempt attempt) {
    Optional<Evaluation> plan =
        attempt
            .plan()
            .map(found -> Reline.check(problem, found, options.rules()))
            .filter(Evaluation::valid);
    // The best paces are found without the plant's rules, which may forbid them or charge for them.
    boolean proven =
        attempt.parts().allProven() && (options.rules().isEmpty() || attempt.plan().isEmpty());
    Alternative way =
        new Alternative(
            name,
            plan.map(found -> found.cost().total()),
            plan.map(PlanFacts::moves).orElse(0),
            proven);
    alternatives = Stream.concat(alternatives.stream(), Stream.of(way)).toList();
    return plan.map(found -> adopt(result, found)).orElse(result);
  }

  /** An engine that was asked for by name answers for itself. */
  private Result adopt(Result result, Evaluation other) {
    Result best = options.engine() == EngineKind.AUTO ? cheaper(result, other) : result;
    solved = best;
    return best;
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
    return adopt(result, plan.get());
  }

  /** The strategies always have the best engine, whichever made the plan. */
  private SolveOptions fresh() {
    return SolveOptions.defaults()
        .withSeed(options.seed())
        .withThreads(options.threads())
        .withNativeCode(options.nativeCode());
  }

  private SolveOptions myopicOptions(Duration given) {
    SolveOptions fresh = fresh();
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
      throw new IllegalStateException("a strategy's plan undercuts the solve's lower bound");
    }
    return new Result(
        result.problem(),
        order == 0 ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(other),
        result.lowerBound(),
        result.run(),
        result.typedReason(),
        result.typedWarnings());
  }

  private static void onOwnThread(Runnable task) {
    Thread thread = new Thread(null, task, "reline-solve", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
