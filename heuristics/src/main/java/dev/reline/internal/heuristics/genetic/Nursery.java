package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.Crew;
import dev.reline.internal.heuristics.profile.Drafts;
import dev.reline.internal.heuristics.profile.Firmness;
import dev.reline.internal.heuristics.profile.Improver;
import dev.reline.internal.heuristics.profile.Kicks;
import dev.reline.internal.heuristics.profile.Landscape;
import dev.reline.internal.heuristics.profile.Outcome;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes individuals, has the kernel raise them, and offers the valid ones to the incumbent. For one
 * thread.
 */
final class Nursery {
  private static final String SOURCE = "genetic";
  private static final double MUTATION = 0.5;

  private final CompiledProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Drafts drafts;
  private final SplittableRandom random;
  private final Kicks kicks;
  private final Improver improver;
  private final double sweeps;
  private final double stationCost;

  /** Takes the moves for each job and stage that the first children get; later ones get more. */
  Nursery(
      Search search,
      Landscape landscape,
      Drafts drafts,
      Firmness firmness,
      double sweeps,
      SplittableRandom random) {
    problem = search.problem();
    incumbent = search.incumbent();
    budget = search.budget();
    this.drafts = drafts;
    this.sweeps = sweeps;
    stationCost = landscape.stationCost;
    this.random = random;
    kicks = new Kicks(landscape, random);
    improver = new Improver(landscape, firmness, Crew.alone(), random);
  }

  /** Returns an individual with no parents; {@code fallback} serves if the budget ends first. */
  Individual found(Schedule fallback) {
    return raise(drafts.any(random, budget).orElse(fallback));
  }

  Individual breed(Individual mother, Individual father) {
    Schedule child =
        random.nextBoolean()
            ? Crossover.periods(mother.schedule(), father.schedule(), random)
            : Crossover.stations(problem, mother.schedule(), father.schedule(), random);
    return raise(random.nextDouble() < MUTATION ? kicks.kick(child, budget).orElse(child) : child);
  }

  private Individual raise(Schedule child) {
    List<Line> spares = incumbent.schedule().map(Schedule::lines).orElse(List.of());
    Outcome outcome = improver.improve(child, sweeps * (1 + 4 * budget.used()), 1, spares, budget);
    outcome.valid().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
    double doubt = outcome.repair() == 0 ? 0 : Math.max(2 * outcome.repair(), stationCost);
    return new Individual(outcome.reached(), problem.cost(outcome.reached()) + doubt);
  }
}
