package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Short runs on the likeliest profile of a long line. They show how far off the usual guess at the
 * moves is here, and whether the kernel gains much on the beam.
 */
final class Trials {
  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  /** The most that a first trial takes, in seconds for each job. */
  private static final double LONGEST = 0.001;

  /**
   * The share of its moves' cost that the kernel takes off a first plan, unless the line is tight.
   */
  private static final double LEAST_GAIN = 0.3;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final ProfilePlanner planner;
  private final Race race;
  private final Improver improver;
  private final SplittableRandom random;

  /** The results of the runs are filed with the race. */
  Trials(CountEstimates estimates, Race race, Improver improver, SplittableRandom random) {
    this.estimates = estimates;
    this.race = race;
    this.improver = improver;
    this.random = random;
    problem = estimates.problem;
    planner = new ProfilePlanner(estimates);
  }

  /** Returns a plan that is worth a long run; nothing if the line is tight or the profile fails. */
  Optional<Elite.Entry> run(Elite.Entry first, Budget budget) {
    Optional<Schedule> start =
        PlannedStart.profile(estimates, random, budget.part(0.3))
            .map(profile -> startFor(profile, first, budget.part(0.3)));
    if (start.isEmpty()) {
      return Optional.empty();
    }
    if (budget.remainingSeconds() < TUNED.trialSeconds() * problem.jobs
        && planner.calibration(first.schedule()) < 2 * TUNED.tightCalibration()) {
      // An untried plan counts as invalid, which keeps more time for mending it.
      return Optional.of(entry(start.get(), estimates.moveCost, MoveGuess.USUAL));
    }
    AnnealingOutcome outcome = anneal(start.get(), 1, budget);
    double calibration = planner.calibration(outcome.reached());
    boolean tight = calibration > TUNED.tightCalibration() && gainsLittle(first, outcome);
    // On a tight line nearly all jobs may have moved, which hides how far off the guess is.
    double factor = calibration * (tight ? 2 : TUNED.daring());
    MoveGuess guess = MoveGuess.USUAL.scaled(Math.max(0.35, factor));
    if (tight) {
      race.penaltyScale.declareTight();
    }
    race.file(outcome, guess);
    if (tight) {
      return Optional.empty();
    }
    Profile tried = Profile.of(outcome.reached());
    Optional<Profile> likelier =
        planner.plan(guess, 0, random, budget.part(0.1)).filter(other -> !other.isCloseTo(tried));
    if (likelier.isPresent()) {
      AnnealingOutcome second =
          anneal(
              PlannedStart.rough(estimates, likelier.get(), random, budget.part(0.2)), 1, budget);
      race.file(second, guess);
      outcome = price(second) < price(outcome) ? second : outcome;
    }
    return Optional.of(entry(outcome.reached(), outcome.repair(), guess))
        .filter(entry -> !estimates.farFromValid(entry.repair()));
  }

  /** Gives a plan longer runs while they take little of the time, for a user who stops early. */
  Elite.Entry lengthen(Elite.Entry leader, Budget budget) {
    for (int length = 4;
        length * LONGEST * problem.jobs < 0.2 * budget.remainingSeconds();
        length *= 3) {
      AnnealingOutcome outcome = anneal(leader.schedule(), length, budget);
      race.file(outcome, leader.guess());
      if (price(outcome) < problem.cost(leader.schedule()) + leader.repair()) {
        leader = entry(outcome.reached(), outcome.repair(), leader.guess());
      }
    }
    return leader;
  }

  /** Anneals for up to so many times the length of a first trial. */
  private AnnealingOutcome anneal(Schedule start, int length, Budget budget) {
    double seconds = length * LONGEST * problem.jobs;
    AnnealingOutcome outcome =
        improver.improve(
            start,
            improver.stages(start, true),
            improver.parameters(TUNED.heat(), 1),
            race.bestLines(),
            budget.part(length == 1 ? 0.1 : 0.2, seconds),
            budget.part(0.3, 3 * seconds));
    // The splice may have found a better profile, such as one line for two stages.
    return outcome
        .valid()
        .map(plan -> new AnnealingOutcome(outcome.valid(), plan, 0))
        .filter(spliced -> price(spliced) < price(outcome))
        .orElse(outcome);
  }

  private boolean gainsLittle(Elite.Entry first, AnnealingOutcome outcome) {
    double gain = problem.cost(first.schedule()) - price(outcome);
    return first.repair() == 0 && gain < LEAST_GAIN * estimates.moveCost(first.schedule());
  }

  private double price(AnnealingOutcome outcome) {
    return problem.cost(outcome.reached()) + outcome.repair();
  }

  /** The plan in hand serves if it has the profile, or as few moves as a user's own may have. */
  private Schedule startFor(Profile profile, Elite.Entry inHand, Budget budget) {
    if (profile.isCloseTo(inHand.profile())) {
      return inHand.schedule();
    }
    Schedule rough = PlannedStart.rough(estimates, profile, random, budget);
    return inHand.repair() == 0
            && problem.cost(inHand.schedule()) < problem.cost(rough)
            && planner.calibration(inHand.schedule()) < 1
        ? inHand.schedule()
        : rough;
  }

  private static Elite.Entry entry(Schedule plan, double repair, MoveGuess guess) {
    return new Elite.Entry(Profile.of(plan), plan, 0, repair, repair > 0 ? 1 : 0, guess);
  }
}
