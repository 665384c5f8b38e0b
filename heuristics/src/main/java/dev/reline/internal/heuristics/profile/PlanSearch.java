package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Improves the incumbent, or finds a first plan, until the budget ends. Profiles race each other. A
 * long line needs long runs, so there a few go on to a second round, and all threads then anneal
 * the winner together.
 */
public final class PlanSearch implements Engine {
  private static final double SWEEPS = 400;

  // Shares of what is left of the budget, on a long line.
  private static final double FIRST_ROUND = 0.22;
  private static final double SECOND_ROUND = 0.4;
  private static final double FINAL = 0.88;

  private final BooleanSupplier coreLent;

  public PlanSearch() {
    this(() -> false);
  }

  /** Takes a signal on which the search leaves one of its cores to another engine. */
  public PlanSearch(BooleanSupplier coreLent) {
    this.coreLent = coreLent;
  }

  @Override
  public Set<Shape> shapes() {
    return Annealer.shapes();
  }

  @Override
  public void solve(Search search) {
    Budget budget = search.budget();
    if (budget.exhausted()) {
      return;
    }
    CountEstimates estimates = new CountEstimates(search.problem());
    Incumbent incumbent = search.incumbent();
    Schedule start = Construction.start(estimates, search);
    double repair = incumbent.best().isPresent() ? 0 : estimates.moveCost;
    List<Elite.Entry> first =
        List.of(new Elite.Entry(Profile.of(start), start, 0, repair, 0, MoveGuess.USUAL));
    SplittableRandom random = new SplittableRandom(search.seed());
    RandomisedConstruction constructions = new RandomisedConstruction(estimates);
    double sweeps = SWEEPS * Improver.patience(search);
    try (WorkerPool pool = new WorkerPool(search.threads(), coreLent)) {
      if (!estimates.isLong()) {
        new Race(estimates, constructions, incumbent, new Race.Pace(sweeps, 5, 0.3))
            .run(first, pool, random, budget);
        return;
      }
      Race opening =
          new Race(estimates, constructions, incumbent, new Race.Pace(sweeps / 2, 2, 0.7));
      opening.run(first, pool, random, budget.part(FIRST_ROUND));
      Budget share = budget.part(SECOND_ROUND);
      double affordable =
          share.remainingSeconds()
              * Budget.WORK_PER_SECOND
              / search.problem().jobs
              / opening.elite.entries().get(0).profile().runs().size();
      int turns = (int) Math.max(1, Math.sqrt(affordable / 1500));
      Race second =
          new Race(
              estimates, constructions, incumbent, new Race.Pace(affordable / turns / 2, 1, 0));
      second.run(opening.elite.distinct(Math.max(2, turns * pool.size())), pool, random, share);
      finish(second, new Improver(estimates, second.penaltyScale, pool, random), budget);
    }
  }

  /** One long run on the leader; whatever time its mending leaves goes to stiffer, cooler runs. */
  private static void finish(Race race, Improver improver, Budget budget) {
    AnnealingParameters parameters =
        improver.parameters(
            0.33, 0.9 * StrictMath.pow(1.6, Math.min(3, race.elite.entries().get(0).failures())));
    for (double share = FINAL;
        !budget.exhausted();
        share = budget.remainingSeconds() > 0.3 ? 0.8 : 1) {
      Elite.Entry leader = race.elite.entries().get(0);
      Stages stages = improver.stages(leader.schedule(), true);
      race.file(
          improver.improve(
              leader.schedule(),
              stages,
              parameters,
              race.bestLines(),
              budget.part(share),
              budget.part(0.98)),
          leader.guess());
      parameters = improver.parameters(0.1, 5);
    }
  }
}
