package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Plans another profile under a guess near the one that fits so far, and builds lines to it. */
final class Replan implements Operator {
  private static final int TRIES = 3;

  /** Adds no worker that a job does not need, so that allowing more never hides the plain plan. */
  private static final BeamParameters PLAIN_BEAM =
      new BeamParameters(1, true, 5, PriorityRule.DUE, 2, true, 0);

  private final AtomicInteger uses = new AtomicInteger();
  private final Set<Profile> drawn = ConcurrentHashMap.newKeySet();

  /** Varies the guess, more and more while it leads to profiles that have been drawn before. */
  @Override
  public Optional<Schedule> apply(Input input) {
    SplittableRandom random = input.random();
    // A fit may confirm itself, so the usual guess comes first, and now and then again.
    int use = uses.getAndIncrement();
    boolean usual = use == 0 || (use > 1 && random.nextInt(4) == 0);
    MoveGuess guess = usual ? MoveGuess.USUAL : input.guess().get();
    double spread = use < 2 ? 1 : usual ? 3 : 1.6;
    for (int attempt = 1; ; attempt++) {
      Optional<Profile> profile =
          ProfilePlanner.of(input.estimates())
              .plan(
                  guess.vary(spread, random), 0.1 * attempt * (spread - 1), random, input.budget());
      if (profile.isEmpty() || drawn.add(profile.get()) || attempt == TRIES) {
        return profile.map(
            found ->
                use == 0
                    ? found.build(input.estimates(), PLAIN_BEAM, 0, random, input.budget())
                    : build(found, input));
      }
    }
  }

  /** Annealing does not forget where along the line its start has the spare time, so beams vary. */
  private static Schedule build(Profile profile, Input input) {
    SplittableRandom random = input.random();

    boolean strict = input.strict();
    // A weak pull misses the count, which the kernel can make up for only on a short line.
    boolean weak = !strict && profile.count(0) < Profile.SHORT_LINE && random.nextBoolean();
    boolean stays = weak && random.nextInt(3) > 0;
    BeamParameters beam =
        new BeamParameters(
            1,
            random.nextInt(input.estimates().problem.workerLimits.gaps ? 2 : 8) > 0,
            (strict ? 12 : weak ? 1.5 : 6) * StrictMath.pow(1.5, random.nextDouble(-1, 1)),
            stays ? PriorityRule.STAY : PriorityRule.DUE,
            input.width(),
            stays || (!strict && random.nextBoolean()),
            random.nextBoolean() ? 0 : 0.5 * (1 << random.nextInt(4)));
    int leftToKernel = !strict && random.nextBoolean() ? 1 << random.nextInt(3) : -1;
    return profile.build(input.estimates(), beam, leftToKernel, random, input.budget());
  }

  @Override
  public double weight() {
    return 2.5;
  }

  @Override
  public int firstTurns() {
    return 2;
  }

  @Override
  public Scope scope() {
    return Scope.FRESH;
  }
}
