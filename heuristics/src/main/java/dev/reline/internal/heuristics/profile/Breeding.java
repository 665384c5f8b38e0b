package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The loop's operators and its use of the kernel, for another engine. Threads may share it. */
public final class Breeding {
  private static final SearchParameters PARAMETERS = SearchParameters.DEFAULT;
  private static final int WIDTH = 3;

  private final CountEstimates estimates;
  private final PenaltyScale scale = new PenaltyScale(PARAMETERS.stiffening());
  private final Operator replan = new Replan();
  private final List<Operator> mutations;

  public Breeding(CountEstimates estimates) {
    this.estimates = estimates;
    mutations =
        Operator.all().stream()
            .filter(operator -> operator.supports(estimates.problem))
            .filter(operator -> operator.scope() == Operator.Scope.CHANGED)
            .toList();
  }

  /** Returns a plan that owes nothing to the given one, unless the budget ends. */
  public Schedule fresh(Schedule fallback, SplittableRandom random, Budget budget) {
    return apply(replan, fallback, random, budget);
  }

  /** Returns a plan after one operator, for the kernel to mend. */
  public Schedule mutate(Schedule plan, SplittableRandom random, Budget budget) {
    return apply(mutations.get(random.nextInt(mutations.size())), plan, random, budget);
  }

  /** Anneals a plan for about so many moves for each job and stage, and splices the result. */
  public AnnealingOutcome improve(
      Schedule plan, double sweeps, List<Line> spares, SplittableRandom random, Budget budget) {
    Improver improver =
        new Improver(estimates.at(plan.paces()), PARAMETERS, WorkerPool.alone(), random);
    Stages stages = improver.stages(plan, random.nextDouble() >= PARAMETERS.unmerged());
    long work = (long) (sweeps * estimates.problem.jobs * stages.count());
    AnnealingOutcome outcome =
        improver.improve(
            plan,
            stages,
            improver.annealing(scale.factor(), 1, PARAMETERS.spread()),
            spares,
            Double.POSITIVE_INFINITY,
            budget.ofWorkWithin(work, 0.7),
            budget);
    scale.learn(outcome);
    return outcome;
  }

  private Schedule apply(Operator operator, Schedule plan, SplittableRandom random, Budget budget) {
    Supplier<MoveGuess> guess = () -> MoveGuess.usual(estimates).vary(2, random);
    return operator
        .apply(
            new Operator.Input(
                plan,
                estimates.at(plan.paces()),
                guess,
                random.nextDouble(1, 8) < scale.factor(),
                WIDTH,
                random,
                budget))
        .orElse(plan);
  }
}
