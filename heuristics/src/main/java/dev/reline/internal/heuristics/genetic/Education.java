package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.construct.PaceChanges;
import dev.reline.internal.heuristics.profile.AnnealingOutcome;
import dev.reline.internal.heuristics.profile.Breeding;
import dev.reline.internal.heuristics.profile.CountEstimates;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes individuals, has the kernel raise them, and offers the valid ones to the incumbent. For one
 * thread.
 */
final class Education {
  private static final String SOURCE = "genetic";
  private static final double MUTATION = 0.5;
  private static final double PACE_MUTATION = 0.3;
  private static final int MOST_MUTATIONS = 3;

  private final CompiledProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Breeding breeding;
  private final SplittableRandom random;
  private final double sweeps;
  private final double stationCost;

  /** The share of children built afresh: a small problem's population soon has no variety left. */
  private final double immigration;

  /** Takes the moves for each job and stage that the first children get; later ones get more. */
  Education(
      Search search,
      CountEstimates estimates,
      Breeding breeding,
      double sweeps,
      SplittableRandom random) {
    problem = search.problem();
    incumbent = search.incumbent();
    budget = search.budget();
    this.breeding = breeding;
    this.sweeps = sweeps;
    stationCost = estimates.stationCost;
    immigration = Math.min(0.3, 3.0 / problem.jobs);
    this.random = random;
  }

  /** Returns an individual with no parents; {@code fallback} serves if the budget ends first. */
  Individual found(Schedule fallback) {
    return raise(breeding.fresh(fallback, random, budget));
  }

  Individual breed(Individual mother, Individual father) {
    if (random.nextDouble() < immigration) {
      return found(mother.schedule());
    }
    Schedule child =
        random.nextBoolean()
            ? Crossover.periods(problem, mother.schedule(), father.schedule(), random)
            : Crossover.stations(problem, mother.schedule(), father.schedule(), random);
    while (problem.has(Shape.PACE) && random.nextDouble() < PACE_MUTATION) {
      child = PaceChanges.random(problem, child, random);
    }
    for (int i = 0; i < MOST_MUTATIONS && random.nextDouble() < MUTATION; i++) {
      child = breeding.mutate(child, random, budget);
    }
    return raise(child);
  }

  private Individual raise(Schedule child) {
    List<Line> spares = incumbent.schedule().map(Schedule::lines).orElse(List.of());
    AnnealingOutcome outcome =
        breeding.improve(child, sweeps * (1 + 4 * budget.used()), spares, random, budget);
    outcome.valid().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
    double doubt = outcome.repair() == 0 ? 0 : Math.max(2 * outcome.repair(), stationCost);
    double fitness = problem.cost(outcome.reached()) + doubt;
    // Cheap plans that cannot be mended would otherwise crowd out all valid ones.
    boolean undercuts = doubt > 0 && incumbent.best().isPresent() && fitness < incumbent.cost();
    return new Individual(
        outcome.reached(), undercuts ? incumbent.cost() + outcome.repair() : fitness);
  }
}
