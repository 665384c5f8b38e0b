package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** What a planner would try: today's line, changed as little as each period needs. */
final class Follow implements Operator {
  private final AtomicInteger uses = new AtomicInteger();

  @Override
  public Optional<Schedule> apply(Input input) {
    CountEstimates estimates = input.estimates();
    SplittableRandom random = input.random();
    boolean first = uses.getAndIncrement() == 0;
    double margin = first ? 0.03 : 0.25 * StrictMath.pow(random.nextDouble(), 3);
    int[] counts = new int[estimates.problem.periods];
    int count = estimates.problem.stationCosts.today.workplaces;
    for (int t = 0; t < counts.length; t = estimates.frozenEnd(t)) {
      int end = estimates.frozenEnd(t);
      count = estimates.nearest(count, t, end, margin);
      Arrays.fill(counts, t, end, count);
    }
    int leftToKernel = first ? 2 : 1 << random.nextInt(4);
    return Optional.of(
        Profile.of(counts, t -> true, input.parent().paces())
            .build(estimates, Profile.USUAL_BEAM, leftToKernel, random, input.budget()));
  }

  @Override
  public double weight() {
    return 0.3;
  }

  @Override
  public int firstTurns() {
    return 1;
  }

  @Override
  public Scope scope() {
    return Scope.FRESH;
  }
}
