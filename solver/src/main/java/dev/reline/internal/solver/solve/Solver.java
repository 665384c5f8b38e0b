package dev.reline.internal.solver.solve;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.OperatorUse;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.plant.RuleWatch;
import dev.reline.internal.solver.explain.Explainer;
import dev.reline.internal.solver.explain.Explanation;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Reason;
import dev.reline.result.Result;
import dev.reline.result.Warning;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One solve. It runs once, on the caller's thread; any thread may cancel it or read its state. */
public final class Solver {
  private static final PortfolioParameters TUNED = PortfolioParameters.DEFAULT;
  private static final double EXPLAINING_SECONDS = 5;

  /** The longest search for fewer moves that follows a proof. */
  private static final double TIE_SECONDS = 2;

  private final SolveOptions options;
  private final @Nullable FrozenPeriods frozen;
  private final Search search;
  private final Budget whole;
  private volatile boolean cancelled;
  private volatile Optional<Explanation> explanation = Optional.empty();

  /** Starts the clock and compiles the problem. */
  public Solver(Problem problem, SolveOptions options) {
    Optional<Duration> time =
        options.work().isPresent()
            ? options.time()
            : options.time().or(() -> Optional.of(defaultTime(problem)));
    whole =
        Budget.of(
            System::nanoTime,
            time.map(TimeUnit.NANOSECONDS::convert).orElse(Budget.ENDLESS),
            options.work().orElse(Budget.ENDLESS));
    frozen = options.frozenPeriods() == 0 ? null : new FrozenPeriods(problem, options);
    this.options = frozen == null ? options : frozen.forRest(options);
    CompiledProblem compiled =
        frozen == null
            ? new CompiledProblem(problem, PlantRules.of(problem, options.rules()))
            : new CompiledProblem(frozen.rest(), frozen.rules());
    // A proof ends this budget, and leaves the whole for explaining it.
    Budget budget = whole.part(1);
    int threads = budget.limitsWork() ? 1 : options.threads();
    search =
        new Search(
            compiled,
            budget,
            options.seed(),
            threads,
            new Incumbent(compiled, budget, this.options.listener()));
  }

  public static Result solve(Problem problem, SolveOptions options) {
    return new Solver(problem, options).run();
  }

  /** Returns the time for a solve that was given no limit. */
  public static Duration defaultTime(Problem problem) {
    long size = (long) problem.tasks().size() * problem.periods().size();
    return Duration.ofSeconds(size <= 20_000 ? 10 : size <= 200_000 ? 30 : 120);
  }

  /** Returns the work done so far. */
  public long work() {
    return whole.spent();
  }

  /** Returns a line for each operator of the search for plans: its uses, work and gain. */
  public List<String> operators() {
    List<OperatorUse> uses = search.incumbent().operators();
    double all = Math.max(1, uses.stream().mapToLong(OperatorUse::work).sum());
    return uses.stream()
        .map(
            use ->
                String.format(
                    Locale.ROOT,
                    "operator %-8s %,7d uses, %3.0f %% of the work, gained %s",
                    use.name(),
                    use.uses(),
                    100 * use.work() / all,
                    search.problem().money.decimal(use.gain()).toPlainString()))
        .toList();
  }

  public Result run() {
    if (frozen == null || !frozen.leavesNothing()) {
      if (options.rules().isEmpty()) {
        plan();
      } else {
        planUnderWatch();
      }
    }
    explanation =
        search
            .incumbent()
            .refutation()
            .map(
                refutation ->
                    Explainer.explain(
                        search.problem(),
                        refutation,
                        frozen == null ? search.problem() : frozen.whole(),
                        frozen == null ? UnaryOperator.identity() : frozen::restOf,
                        whole.part(0.9, EXPLAINING_SECONDS),
                        this::decide));
    return snapshot();
  }

  /** A rule of the plant may never return, or ask for an attribute that no task has. */
  private void planUnderWatch() {
    try {
      RuleWatch.over(
              () -> {
                plan();
                return search.problem().plantRules.warnings();
              },
              RuleWatch.PATIENCE,
              () -> !cancelled && whole.exhausted())
          .forEach(text -> search.incumbent().warn(Warning.Kind.PLANT_RULE, text));
    } catch (RuntimeException failure) {
      whole.cancel();
      throw failure;
    }
  }

  private void plan() {
    CompiledProblem problem = search.problem();
    boolean free =
        problem.moveCosts.free()
            && (problem.periods > 1
                || Arrays.stream(problem.moveCosts.home)
                    .anyMatch(home -> home != MoveCosts.NOWHERE));
    boolean searches = options.engine() != EngineKind.CONSTRUCT;
    Portfolio portfolio = new Portfolio(TUNED, options, problem);
    Lineup.share(free && searches ? 1 - TUNED.freeMovesShare() : 1, portfolio).solve(search);
    if (searches && search.incumbent().best().isEmpty() && free && !search.budget().exhausted()) {
      portfolio.solve(search.withSeed(search.seed() + 1));
    } else if (searches) {
      long sweeps = free ? TUNED.freeTieSweeps() : TUNED.tieSweeps();
      double seconds = (double) sweeps * problem.jobs * problem.periods / Budget.WORK_PER_SECOND;
      boolean proven = search.incumbent().settled();
      // The proof has ended the search's own budget.
      new TieBreak()
          .solve(
              search.withBudget(
                  proven
                      ? whole.part(1, Math.min(seconds, TIE_SECONDS))
                      : whole.part(1, free ? Double.MAX_VALUE : seconds)));
    }
    if (free
        && search
            .incumbent()
            .schedule()
            .filter(plan -> plan.moves(problem.moveCosts) > 0)
            .isPresent()) {
      search
          .incumbent()
          .warn(
              Warning.Kind.FREE_MOVES,
              "moves cost nothing here, so they count only between plans of equal cost; a column of move costs or --move-cost gives them a price");
    }
  }

  /**
   * Solves a variant of the problem only as far as a first plan, or the proof that there is none.
   */
  private Result decide(Problem variant, Budget budget) {
    Search trial = Search.of(variant, budget.part(1), options.seed()).withThreads(search.threads());
    new Portfolio(TUNED, options, trial.problem()).decide(trial);
    return trial.incumbent().result(options.engine().toString(), options.seed(), false);
  }

  /** Returns why the problem has no plan, once {@link #run} has proven it. */
  public Optional<Explanation> explanation() {
    return snapshot()
        .typedReason()
        .map(why -> new Explanation(why.period(), why.cause(), why.remedies()));
  }

  /** Solves a problem, and returns why it has no plan if that is proven. */
  public static Optional<Explanation> explain(Problem problem, SolveOptions options) {
    Solver solver = new Solver(problem, options);
    solver.run();
    return solver.explanation();
  }

  private Reason reason(Explanation found) {
    boolean aside = !options.rules().isEmpty() && !found.remedies().isEmpty();
    return new Reason(
        Reason.Kind.INFEASIBLE,
        found.period(),
        found.cause(),
        found.remedies(),
        found + (aside ? "\nThe plant's own rules were left aside in these solves." : ""));
  }

  /** Asks the engines to stop; {@link #run} then returns the best plan so far. */
  public void cancel() {
    cancelled = true;
    whole.cancel();
  }

  /** Returns the best so far, without waiting for any engine. */
  public Result snapshot() {
    Result result =
        search.incumbent().result(options.engine().toString(), options.seed(), cancelled);
    result = explanation.map(this::reason).map(result::withReason).orElse(result);
    return frozen == null ? result : frozen.join(result);
  }
}
