package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.AnnealingParameters;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Rounds of ever longer runs on ever fewer profiles, and then one run on all threads. Each round
 * ends in valid plans, so a search that is stopped early has those of the round before. With little
 * time, the likeliest profile gets it all.
 */
final class Rounds {
  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  /** The share of a round's budget at which it aims to end. */
  private static final double AIM = 0.6;

  /** The share of the time for choosing that each round leaves to those before it. */
  private static final double EARLIER = 0.55;

  /** The shortest first round that is worth splitting off, in seconds for each job. */
  private static final double SHORTEST = 0.0022;

  /** The least time kept for mending the last run, in seconds for each job and stage. */
  private static final double MENDING = 0.00003;

  private final CountEstimates estimates;
  private final RandomisedConstruction constructions;
  private final Incumbent incumbent;
  private final PenaltyScale penaltyScale = new PenaltyScale(PenaltyScale.MOST);
  private final WorkerPool pool;
  private final SplittableRandom random;

  Rounds(CountEstimates estimates, Search search, WorkerPool pool) {
    this.estimates = estimates;
    this.pool = pool;
    constructions = new RandomisedConstruction(estimates);
    incumbent = search.incumbent();
    random = new SplittableRandom(search.seed());
  }

  Race run(List<Elite.Entry> entrants, Race.Pace pace, Budget budget) {
    Race race = new Race(estimates, constructions, incumbent, penaltyScale, pace);
    race.run(entrants, pool, random, budget);
    return race;
  }

  void runAll(Elite.Entry start, Budget budget) {
    Race race =
        new Race(estimates, constructions, incumbent, penaltyScale, new Race.Pace(0, 1, 0, 1));
    race.elite.add(start.schedule(), start.repair(), start.guess());
    Optional<Elite.Entry> likeliest =
        isShort(budget) ? tryLikeliest(start, race, budget) : Optional.empty();
    if (likeliest.isEmpty()) {
      race = choose(race.elite.entries(), budget);
    }
    finish(race, likeliest.orElse(race.elite.entries().get(0)), budget);
  }

  /** A few short runs rank profiles worse than the usual guess does, where that sees all rules. */
  private boolean isShort(Budget budget) {
    return budget.remainingSeconds() < TUNED.choosingSeconds() * estimates.problem.jobs
        && Stream.of(Shape.WORKERS, Shape.GAPS, Shape.DOMAIN, Shape.CHANGE_LIMIT)
            .noneMatch(estimates.problem::has);
  }

  /**
   * Returns a plan to the likeliest profile. Given the time, it has had a short run; nothing is
   * returned if that ended far from a valid plan.
   */
  private Optional<Elite.Entry> tryLikeliest(Elite.Entry first, Race race, Budget budget) {
    Optional<Schedule> start =
        PlannedStart.profile(estimates, random, budget.part(0.3))
            .map(profile -> startFor(profile, first, budget.part(0.3)));
    if (start.isEmpty()
        || budget.remainingSeconds() < TUNED.trialSeconds() * estimates.problem.jobs) {
      // An untried plan counts as invalid, which keeps more time for mending it.
      return start.map(plan -> entry(plan, estimates.moveCost));
    }
    Improver improver = new Improver(estimates, incumbent, penaltyScale, pool, random);
    AnnealingOutcome outcome =
        improver.improve(
            start.get(),
            improver.stages(start.get(), true),
            improver.parameters(TUNED.heat(), 1),
            race.bestLines(),
            budget.part(0.1),
            budget.part(0.3));
    race.file(outcome, MoveGuess.USUAL);
    return Optional.of(entry(outcome.reached(), outcome.repair()))
        .filter(entry -> !estimates.farFromValid(entry.repair()));
  }

  /** The plan in hand serves if it has the profile, or is cheaper, as a user's own may be. */
  private Schedule startFor(Profile profile, Elite.Entry inHand, Budget budget) {
    if (profile.isCloseTo(inHand.profile())) {
      return inHand.schedule();
    }
    Schedule rough = PlannedStart.rough(estimates, profile, random, budget);
    return inHand.repair() == 0
            && estimates.problem.cost(inHand.schedule()) < estimates.problem.cost(rough)
        ? inHand.schedule()
        : rough;
  }

  private static Elite.Entry entry(Schedule plan, double repair) {
    return new Elite.Entry(Profile.of(plan), plan, 0, repair, repair > 0 ? 1 : 0, MoveGuess.USUAL);
  }

  /** Returns the last of the rounds that choose a profile. */
  private Race choose(List<Elite.Entry> first, Budget budget) {
    int jobs = estimates.problem.jobs;
    double opening = TUNED.exploring();
    Deque<Double> later = new ArrayDeque<>();
    for (; opening * EARLIER * budget.remainingSeconds() > SHORTEST * jobs; opening *= EARLIER) {
      later.addFirst(opening * (1 - EARLIER));
    }
    double workPerJob =
        opening * budget.remainingSeconds() * Budget.WORK_PER_SECOND * pool.size() / jobs;
    Race race =
        run(
            first,
            new Race.Pace(Math.max(10, 3 * Math.sqrt(workPerJob)), 1.5, 0.7, AIM),
            budget.part(opening / AIM));
    double left = 1 - opening;
    while (!later.isEmpty() && !penaltyScale.tight()) {
      double share = later.removeFirst() / left;
      left *= 1 - share;
      int stages = race.elite.entries().get(0).profile().runs().size();
      // About two runs for each thread.
      double sweeps =
          0.3 * share * budget.remainingSeconds() * Budget.WORK_PER_SECOND / jobs / stages;
      race =
          run(
              race.elite.distinct(2 * pool.size()),
              new Race.Pace(sweeps, 1, 0, AIM),
              budget.part(share / AIM));
    }
    if (penaltyScale.tight()) {
      // Longer runs gain little there, and more lines from the beam much.
      race =
          run(
              race.elite.distinct(2),
              new Race.Pace(TUNED.sweeps() / 2, 2, 0.4, 1),
              budget.part(0.85));
    }
    return race;
  }

  /** One long run on the leader. What is left polishes the result, or goes to the next in rank. */
  private void finish(Race race, Elite.Entry first, Budget budget) {
    Improver improver = new Improver(estimates, incumbent, penaltyScale, pool, random);
    Elite.Entry leader = first;
    // Failures of other profiles say nothing about one that has been valid.
    penaltyScale.restart(PenaltyScale.MOST);
    AnnealingParameters parameters =
        improver.parameters(
            TUNED.heat(), 0.9 * StrictMath.pow(1.3, Math.min(3, leader.failures())));
    // A short run ends further from a valid plan, and mending it takes no less time.
    double mendingSeconds = MENDING * estimates.problem.jobs * (2 + leader.profile().runs().size());
    double share =
        Math.max(
            0.7,
            Math.min(
                leader.failures() == 0 ? 0.96 : 0.8,
                1 - mendingSeconds / budget.remainingSeconds()));
    while (!budget.exhausted()) {
      Schedule start = leader.schedule();
      AnnealingOutcome outcome =
          improver.improve(
              start,
              improver.stages(start, true),
              parameters,
              race.bestLines(),
              budget.part(share),
              budget);
      race.file(outcome, leader.guess());
      if (outcome.repair() > 0) {
        race.elite.drop(Profile.of(start));
      }
      leader = race.elite.entries().get(0);
      boolean polishes =
          outcome.repair() == 0 || outcome.valid().equals(Optional.of(leader.schedule()));
      parameters = polishes ? AnnealingParameters.POLISHING : improver.parameters(0.3, 2);
      share = budget.remainingSeconds() > 0.3 ? 0.8 : 1;
    }
  }
}
