package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Plans another profile under a guess near the one that fits so far, and builds lines to it. */
final class Replan implements Operator {
  private static final int TRIES = 3;

  private final Set<Profile> drawn = ConcurrentHashMap.newKeySet();

  /** Varies the guess, more and more while it leads to profiles that have been drawn before. */
  @Override
  public Optional<Schedule> apply(Input input) {
    SplittableRandom random = input.random();
    MoveGuess guess = input.guess().get();
    double spread = drawn.isEmpty() ? 1 : random.nextInt(4) == 0 ? 3 : 1.4;
    for (int attempt = 1; ; attempt++) {
      Optional<Profile> profile =
          ProfilePlanner.of(input.estimates())
              .plan(
                  guess.vary(spread, random), 0.1 * attempt * (spread - 1), random, input.budget());
      if (profile.isEmpty() || drawn.add(profile.get()) || attempt == TRIES) {
        return profile.map(found -> build(found, input));
      }
    }
  }

  /** Annealing does not forget where along the line its start has the spare time, so beams vary. */
  private static Schedule build(Profile profile, Input input) {
    SplittableRandom random = input.random();
    boolean strict = input.strict();
    // Keeping jobs in place whatever the loads leaves the kernel much to do, which takes sweeps.
    boolean stays = !strict && input.width() > 2 && random.nextInt(3) == 0;
    boolean lazy = random.nextInt(input.estimates().problem.workerLimits.gaps ? 2 : 8) > 0;
    BeamParameters beam =
        new BeamParameters(
            1,
            lazy,
            (strict ? 10 : lazy && !stays ? 4 : 1.5) * StrictMath.pow(2, random.nextDouble(-1, 1)),
            stays ? PriorityRule.STAY : PriorityRule.DUE,
            input.width(),
            stays || (!strict && input.width() <= 2),
            random.nextInt(3) == 0 ? 0 : 0.5 * (1 << random.nextInt(4)));
    int leftToKernel = random.nextBoolean() ? 1 << random.nextInt(4) : -1;
    return profile.build(input.estimates(), beam, leftToKernel, random, input.budget());
  }

  @Override
  public double weight() {
    return 3;
  }

  @Override
  public Scope scope() {
    return Scope.FRESH;
  }
}
