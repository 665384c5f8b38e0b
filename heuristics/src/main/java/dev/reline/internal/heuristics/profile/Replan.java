package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Plans another profile under a guess near the one that fits so far, and builds lines to it. */
final class Replan implements Operator {
  private static final int TRIES = 3;

  /** The most that it costs in one period to do as the parent does, as a share of its moves. */
  private static final double SURCHARGE = 0.3;

  /** Adds no worker that a job does not need, so that allowing more never hides the plain plan. */
  private static final BeamParameters PLAIN_BEAM =
      new BeamParameters(1, true, 5, PriorityRule.DUE, 2, true, 0);

  private final AtomicInteger uses = new AtomicInteger();

  /** The periods in which the line changes, of each profile so far. */
  private final Set<List<Integer>> drawn = ConcurrentHashMap.newKeySet();

  /**
   * Strays further and further while it draws profiles that change in the same periods as an
   * earlier one. Other operators find those that differ only in their counts.
   */
  @Override
  public Optional<Schedule> apply(Input input) {
    SplittableRandom random = input.random();
    // A fit may confirm itself, so the usual guess comes first, and now and then again.
    int use = uses.getAndIncrement();
    boolean usual = use == 0 || (use > 1 && random.nextInt(4) == 0);
    MoveGuess guess = usual ? MoveGuess.usual(input.estimates()) : input.guess().get();
    double spread = use < 2 ? 1 : usual ? 3 : 1.6;
    for (int attempt = 1; ; attempt++) {
      double surcharge = use < 2 && attempt == 1 ? 0 : SURCHARGE * attempt;
      Optional<Profile> profile =
          ProfilePlanner.of(input.estimates())
              .plan(
                  guess.vary(spread, random),
                  0.1 * attempt * (spread - 1),
                  againstParent(input, surcharge),
                  random,
                  input.budget());
      if (profile.isEmpty()
          || drawn.add(profile.get().runs().stream().map(Profile.Run::first).toList())
          || attempt == TRIES) {
        return profile.map(
            found ->
                use == 0
                    ? found.build(input.estimates(), PLAIN_BEAM, 0, random, input.budget())
                    : build(found, input));
      }
    }
  }

  /** Draws a cost of holding the line where the parent holds its count, and else of changing it. */
  private static double[] againstParent(Input input, double share) {
    Schedule parent = input.parent();
    double most = share * input.estimates().moveCost(parent);
    double[] holding = new double[parent.lines().size()];
    for (int t = 1; t < holding.length; t++) {
      boolean held = parent.line(t).workplaces == parent.line(t - 1).workplaces;
      holding[t] = (held ? most : -most) * StrictMath.pow(input.random().nextDouble(), 3);
    }
    return holding;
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
            (strict ? 12 : weak ? 1.5 : 6) * MoveGuess.chance(1.5, random),
            stays ? PriorityRule.STAY : PriorityRule.DUE,
            input.width(),
            stays || (!strict && random.nextBoolean()),
            random.nextBoolean() ? 0 : 0.5 * (1 << random.nextInt(4)));
    int leftToKernel = !strict && random.nextBoolean() ? 1 << random.nextInt(3) : -1;
    return profile.build(input.estimates(), beam, leftToKernel, random, input.budget());
  }

  @Override
  public double weight() {
    return 3;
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
