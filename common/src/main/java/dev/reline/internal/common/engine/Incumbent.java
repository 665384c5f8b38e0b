package dev.reline.internal.common.engine;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best lower bound of a solve, shared by its threads. It takes a plan only
 * from the checker's hands, and ends the budget on proof. Claims that contradict a checked plan
 * throw {@link IllegalStateException}: they are internal errors, never results.
 */
public final class Incumbent {
  /** The cost while there is no plan. */
  public static final long NO_PLAN = Long.MAX_VALUE;

  /** The bound while there is none. */
  public static final long NO_BOUND = Long.MIN_VALUE;

  /** A checked plan, its cost in whole units, and when that cost was reached. */
  public record Best(Schedule schedule, long cost, Evaluation evaluation, Duration found) {}

  private final CompiledProblem problem;
  private final Checker checker;
  private final Budget budget;
  private final Consumer<Progress> listener;
  private final @Nullable Incumbent stricter;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Map<String, OperatorUse> operators = new LinkedHashMap<>();
  private volatile @Nullable Best best;
  private volatile long bound = NO_BOUND;
  private volatile @Nullable Refutation refutation;
  private @Nullable Duration firstPlan;
  private volatile @Nullable Duration proof;

  /** The listener is called on the thread of each improvement, one call at a time. */
  public Incumbent(CompiledProblem problem, Budget budget, Consumer<Progress> listener) {
    this(problem, budget, listener, null);
  }

  private Incumbent(
      CompiledProblem problem,
      Budget budget,
      Consumer<Progress> listener,
      @Nullable Incumbent stricter) {
    this.problem = problem;
    this.checker = new Checker(problem.source, problem.plantRules);
    this.stricter = stricter;
    this.budget = budget;
    this.listener = listener;
  }

  /**
   * Returns the incumbent of a relaxation. It begins with this one's plan, and passes on its
   * bounds, refutation and warnings, and any plan that it is offered.
   */
  Incumbent relaxed(CompiledProblem relaxation, Budget within) {
    Incumbent relaxed = new Incumbent(relaxation, within, progress -> {}, this);
    schedule().ifPresent(known -> relaxed.offer(known, "start"));
    return relaxed;
  }

  /**
   * Takes a valid schedule if it is better than the best, and tells whether it was. Of equal costs,
   * fewer tasks away from their agreed station are better, then fewer moves, and then fewer
   * stations of several workers. The check takes time in proportion to the plan, so engines offer
   * their best now and then. One that breaks only rules of the plant is turned down, since not
   * every engine sees them. One that has no paces gets the cheapest for its lines, and is turned
   * down if none fit.
   */
  public boolean offer(Schedule offered, String source) {
    Schedule schedule = problem.paced(offered);
    if (problem.has(Shape.PACE) && schedule.paces().isEmpty()) {
      return PacePath.best(problem, schedule.lines())
          .filter(paced -> offer(paced, source))
          .isPresent();
    }
    if (stricter != null) {
      stricter.offer(schedule, source);
    }
    long compiled = problem.cost(schedule);
    if (!improves(schedule, compiled)) {
      return false;
    }
    Evaluation evaluation = checker.check(problem.decode(schedule));
    requireSound(schedule, compiled, evaluation, source);
    if (!evaluation.valid()) {
      return false;
    }
    long cost = problem.money.whole(evaluation.cost().total());
    synchronized (this) {
      if (!improves(schedule, cost)) {
        return false;
      }
      requireConsistent(cost, bound, refutation, source);
      Best tied = best;
      if (tied != null && tied.cost() == cost) {
        best = new Best(schedule, cost, evaluation, tied.found());
        return true;
      }
      Duration now = budget.elapsed();
      best = new Best(schedule, cost, evaluation, now);
      firstPlan = firstPlan == null ? now : firstPlan;
      changed(source);
      return true;
    }
  }

  /** Records that no plan costs less than this, in whole units. */
  public synchronized void raiseBound(long value, String source) {
    if (value > bound) {
      requireConsistent(cost(), value, refutation, source);
      bound = value;
      changed(source);
      if (stricter != null) {
        stricter.raiseBound(value, source);
      }
    }
  }

  /** Records that there is no plan. */
  public synchronized void refute(Refutation proven, String source) {
    requireConsistent(cost(), bound, proven, source);
    if (refutation == null) {
      refutation = proven;
      changed(source);
      if (stricter != null) {
        stricter.refute(proven, source);
      }
    }
  }

  /** Passes a remark on to the user, once. */
  public synchronized void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(kind, text));
    if (stricter != null) {
      stricter.warn(kind, text);
    }
  }

  public synchronized List<String> warnings() {
    return warnings.stream().map(Warning::text).toList();
  }

  /** Adds what the operators of a search have done to what earlier searches did. */
  public synchronized void count(List<OperatorUse> uses) {
    uses.forEach(use -> operators.merge(use.name(), use, OperatorUse::plus));
    if (stricter != null) {
      stricter.count(uses);
    }
  }

  public synchronized List<OperatorUse> operators() {
    return List.copyOf(operators.values());
  }

  public Optional<Best> best() {
    return Optional.ofNullable(best);
  }

  public Optional<Schedule> schedule() {
    return best().map(Best::schedule);
  }

  public long cost() {
    Best current = best;
    return current == null ? NO_PLAN : current.cost();
  }

  public long bound() {
    return bound;
  }

  public Optional<Refutation> refutation() {
    return Optional.ofNullable(refutation);
  }

  /** Tells whether optimality or infeasibility is proven. */
  public boolean settled() {
    return proof != null;
  }

  public synchronized Status status() {
    if (best == null) {
      return refutation == null ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    return bound == cost() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Returns the state as a result. */
  public synchronized Result result(String engine, long seed, boolean cancelled) {
    Run run =
        new Run(
            engine,
            seed,
            budget.elapsed(),
            Optional.ofNullable(firstPlan),
            best().map(Best::found),
            Optional.ofNullable(proof),
            cancelled);
    return new Result(
        problem.source,
        status(),
        best().map(Best::evaluation),
        lowerBound(),
        Optional.of(run),
        refutation().map(proven -> proven.reason(problem.source)),
        List.copyOf(warnings));
  }

  private void requireSound(
      Schedule schedule, long compiled, Evaluation evaluation, String source) {
    for (Violation violation : evaluation.violations()) {
      if (violation.rule() != Violation.Rule.PLANT_RULE) {
        throw new IllegalStateException(source + " made an invalid plan: " + violation);
      }
    }
    CostBreakdown checked = evaluation.cost();
    long cost = compiled - problem.stationFunction.cost(schedule);
    if (checked.total().subtract(checked.rules()).compareTo(problem.money.decimal(cost)) != 0) {
      throw new IllegalStateException("the checker's cost differs from the compiled cost " + cost);
    }
  }

  private boolean improves(Schedule schedule, long cost) {
    Best current = best;
    if (current == null || cost != current.cost()) {
      return cost < cost();
    }
    long nearer =
        problem.placementCosts.away(current.schedule().lines())
            - problem.placementCosts.away(schedule.lines());
    if (nearer != 0) {
      return nearer > 0;
    }
    long fewer = current.schedule().moves(problem.moveCosts) - schedule.moves(problem.moveCosts);
    return fewer > 0
        || (fewer == 0 && schedule.parallelStations() < current.schedule().parallelStations());
  }

  private Optional<BigDecimal> lowerBound() {
    return bound == NO_BOUND || refutation != null
        ? Optional.empty()
        : Optional.of(problem.money.decimal(bound));
  }

  private void changed(String source) {
    if (proof == null && (refutation != null || (best != null && bound == cost()))) {
      proof = budget.elapsed();
      budget.cancel();
    }
    listener.accept(
        new Progress(
            budget.elapsed(),
            best().map(plan -> problem.money.decimal(plan.cost())),
            lowerBound(),
            source));
  }

  private static void requireConsistent(
      long cost, long bound, @Nullable Refutation refutation, String source) {
    if (cost != NO_PLAN && refutation != null) {
      throw new IllegalStateException(
          source + ": a checked plan exists, against the claim \"" + refutation + '"');
    }
    if (bound > cost) {
      throw new IllegalStateException(
          source + ": the bound " + bound + " lies above a checked plan of " + cost);
    }
  }
}
