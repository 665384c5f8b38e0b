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
 * ends in valid plans, so a search that is stopped early has those of the round before. With less
 * time, the better of two {@link Trials} gets it all.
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
    boolean hurried = budget.remainingSeconds() < TUNED.choosingSeconds() * estimates.problem.jobs;
    Trials trials = new Trials(estimates, race, improver(), random);
    // A few short runs rank profiles worse than the guess does.
    Optional<Elite.Entry> likeliest =
        guessSeesAllRules()
            ? trials
                .run(start, budget)
                .filter(entry -> hurried)
                .map(entry -> trials.lengthen(entry, budget))
            : Optional.empty();
    if (likeliest.isEmpty()) {
      race = choose(race.elite.entries(), budget);
    }
    finish(race, likeliest.orElse(race.elite.entries().get(0)), budget);
  }

  private boolean guessSeesAllRules() {
    return Stream.of(Shape.WORKERS, Shape.GAPS, Shape.DOMAIN, Shape.CHANGE_LIMIT)
        .noneMatch(estimates.problem::has);
  }

  private Improver improver() {
    return new Improver(estimates, incumbent, penaltyScale, pool, random);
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
    Improver improver = improver();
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
