package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Fresh plans for the kernel: a profile under some guess, and lines built to it. Threads may share
 * it.
 */
public final class RandomisedConstruction {
  /** A plan in which precedence and allowed stations hold, and the guess that led to it. */
  record Constructed(Schedule schedule, MoveGuess guess) {}

  /** The width of the beam, where the kernel does most of the work. */
  static final int WIDTH = 3;

  private static final int TRIES = 3;
  private static final RaceParameters TUNED = RaceParameters.DEFAULT;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final ProfilePlanner planner;
  private final Set<Profile> drawn = ConcurrentHashMap.newKeySet();

  public RandomisedConstruction(CountEstimates estimates) {
    this.estimates = estimates;
    problem = estimates.problem;
    planner = new ProfilePlanner(estimates);
  }

  /** Returns a plan under a guess from a wide range. */
  public Optional<Schedule> any(SplittableRandom random, Budget budget) {
    return near(MoveGuess.USUAL, 3, WIDTH, random, budget).map(Constructed::schedule);
  }

  /** Varies a guess, more and more while it leads to profiles that have been drawn before. */
  Optional<Constructed> near(
      MoveGuess guess, double spread, int width, SplittableRandom random, Budget budget) {
    for (int attempt = 1; ; attempt++) {
      MoveGuess varied = guess.vary(spread, random);
      Optional<Profile> profile =
          planner.plan(varied, 0.1 * attempt * (spread - 1), random, budget);
      if (profile.isEmpty() || drawn.add(profile.get()) || attempt == TRIES) {
        return profile.map(
            found -> new Constructed(build(found, varied, width, random, budget), varied));
      }
    }
  }

  private Schedule build(
      Profile profile, MoveGuess guess, int width, SplittableRandom random, Budget budget) {
    boolean sided =
        problem.has(Shape.CHANGE_LIMIT)
            || problem.has(Shape.DOMAIN)
            || problem.has(Shape.CAPACITY)
            || problem.has(Shape.STATION_FUNCTION);
    // Annealing does not forget where along the line its start has the spare time, so starts vary.
    boolean varied = !estimates.isLong() && !sided && !problem.has(Shape.WORKERS);
    boolean bold = varied && random.nextDouble() < TUNED.bold();
    int gentleUpTo =
        sided && random.nextBoolean()
            ? Integer.MAX_VALUE
            : varied && random.nextDouble() < TUNED.gentle() ? 1 << random.nextInt(3) : -1;
    boolean lazy =
        problem.workerLimits.gaps
            ? random.nextBoolean()
            : estimates.isLong() || random.nextInt(5) > 0;
    double pull = (lazy && !bold ? 4 : 1.5) * StrictMath.pow(2, random.nextDouble(-1, 1));
    PriorityRule rule = bold ? PriorityRule.STAY : PriorityRule.DUE;
    double workerCounts = guess.workerCounts() < 0.5 ? 0 : guess.workerCounts();
    ProfileLines.Beams beams =
        new ProfileLines.Beams() {
          @Override
          public List<BeamParameters> between(int before, int count) {
            if (Math.abs(count - before) <= gentleUpTo) {
              return List.of();
            }
            return (bold ? Stream.of(true) : Stream.of(false, true))
                .map(
                    lenient ->
                        new BeamParameters(count, lazy, pull, rule, width, lenient, workerCounts))
                .toList();
          }

          /** On a short line one station is much, and the kernel often finds what a beam missed. */
          @Override
          public boolean insists(Line built) {
            return built.workplaces < 60 && random.nextInt(4) > 0;
          }
        };
    return ProfileLines.build(estimates, profile, beams, random, budget);
  }
}
