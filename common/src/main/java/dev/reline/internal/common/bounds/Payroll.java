package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The least that a number of workplaces costs in a period, wherever they may be. */
final class Payroll {
  private final StationBounds bounds;

  // Sums over the first stations, or the cheapest if any may be open, and over the cheapest workers
  // beyond a station's first.
  private final long[] firsts;
  private final long[] others;

  /** From this count on, each further station costs no less than the one before. */
  private final int convexFrom;

  /** Takes the price of a workplace by station; the cost of parallel work comes on top. */
  Payroll(CompiledProblem problem, StationBounds bounds, IntToLongFunction price) {
    this.bounds = bounds;
    WorkerLimits workerLimits = problem.workerLimits;
    long[] first = IntStream.rangeClosed(1, workerLimits.highest).mapToLong(price).toArray();
    if (workerLimits.gaps) {
      Arrays.sort(first);
    }
    convexFrom =
        IntStream.range(1, first.length).filter(i -> first[i - 1] > first[i]).max().orElse(0);
    firsts = sums(first);
    others =
        sums(
            IntStream.rangeClosed(1, workerLimits.highest)
                .flatMap(
                    station -> IntStream.range(1, workerLimits.most(station)).map(i -> station))
                .mapToLong(
                    station ->
                        price.applyAsLong(station) + problem.stationCosts.parallelAt(station))
                .sorted()
                .toArray());
  }

  /** Returns the least cost of a count that the period's bounds allow. */
  long least(int period, int workplaces) {
    int from = Math.max(bounds.least(period), workplaces - (others.length - 1));
    int to = Math.min(bounds.most(period), workplaces - bounds.leastParallel(period));
    if (from > to) {
      // The bounds rule this count out, but not every caller uses them.
      return others.length == 1 && workplaces < firsts.length ? firsts[workplaces] : 0;
    }
    long best = Long.MAX_VALUE;
    for (; from < Math.min(to, convexFrom); from++) {
      best = Math.min(best, split(from, workplaces));
    }
    while (from < to) {
      int middle = (from + to) / 2;
      if (split(middle, workplaces) <= split(middle + 1, workplaces)) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return Math.min(best, split(from, workplaces));
  }

  private long split(int stations, int workplaces) {
    return firsts[stations] + others[workplaces - stations];
  }

  private static long[] sums(long[] prices) {
    long[] sums = new long[prices.length + 1];
    for (int i = 0; i < prices.length; i++) {
      sums[i + 1] = sums[i] + prices[i];
    }
    return sums;
  }
}
