package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each period's counts of workplaces cut into ranges, with the least that stations cost on a step
 * from a range to one of the next period. Every station open is taken as worth the best refund,
 * which cancels out along a path and keeps a wide range from earning refunds by standing still.
 */
final class CountRanges {
  private static final Counts TODAY = new Counts(0, 0);

  /** The most ranges of a period. */
  final int capacity;

  private final CompiledProblem problem;
  private final CountPrices prices;
  private final List<List<Counts>> ranges = new ArrayList<>();

  /** By period, its range, and the range of the period before. */
  private final long[][][] step;

  /** By period and range: the least cost of holding it. */
  private final long[][] holds;

  CountRanges(CompiledProblem problem, StationBounds bounds, CountPrices prices, int capacity) {
    this.problem = problem;
    this.prices = prices;
    this.capacity = capacity;
    step = new long[problem.periods][capacity][capacity];
    holds = new long[problem.periods][capacity];
    for (int t = 0; t < problem.periods; t++) {
      ranges.add(new ArrayList<>(List.of(bounds.workplaces(t))));
    }
    for (int t = 0; t < problem.periods; t++) {
      priceHold(t, 0);
      priceSteps(t, 0, 0, 1);
    }
  }

  /** Returns how many ranges a period has; today has one. */
  int size(int period) {
    return period == MovePricer.TODAY ? 1 : ranges.get(period).size();
  }

  Counts get(int period, int index) {
    return period == MovePricer.TODAY ? TODAY : ranges.get(period).get(index);
  }

  /** Returns the cost of reaching a range and holding it, by the range of the period before. */
  long[] stepsTo(int period, int index) {
    return step[period][index];
  }

  /** Halves a range, if it can be; the upper half becomes the period's last range. */
  boolean split(int period, int index) {
    Counts whole = get(period, index);
    int added = size(period);
    if (whole.least() == whole.most() || added == capacity) {
      return false;
    }
    int middle = (whole.least() + whole.most()) / 2;
    ranges.get(period).set(index, new Counts(whole.least(), middle));
    ranges.get(period).add(new Counts(middle + 1, whole.most()));
    for (int half : new int[] {index, added}) {
      priceHold(period, half);
      priceSteps(period, half, 0, size(period - 1));
      for (int next = 0; period + 1 < problem.periods && next < size(period + 1); next++) {
        priceSteps(period + 1, next, half, half + 1);
      }
    }
    return true;
  }

  private void priceHold(int period, int index) {
    Counts counts = get(period, index);
    holds[period][index] =
        IntStream.rangeClosed(counts.least(), counts.most())
            .mapToLong(count -> hold(period, count))
            .min()
            .orElseThrow();
  }

  private void priceSteps(int period, int index, int from, int to) {
    Counts after = get(period, index);
    for (int i = from; i < to; i++) {
      step[period][index][i] =
          holds[period][index] + (period == 0 ? 0 : change(get(period - 1, i), after));
    }
  }

  private long hold(int period, int count) {
    long worth = prices.refundRate * count;
    return prices.leastHold(period, count)
        + (period == 0 ? prices.first(count) - worth : 0)
        + (period == problem.periods - 1 ? worth : 0)
        + (period == prices.peak
            ? prices.purchaseRate * Math.max(0, count - problem.stationCosts.ownedToday)
            : 0);
  }

  /** Past the uneven start of the series the cost is linear, so only ends need a look. */
  private long change(Counts before, Counts after) {
    int least = after.least() - before.most();
    int most = after.most() - before.least();
    long best = Math.min(change(least), change(most));
    for (int by = Math.max(least, -prices.evenFrom); by <= Math.min(most, prices.evenFrom); by++) {
      best = Math.min(best, change(by));
    }
    return best;
  }

  private long change(int by) {
    return prices.change(Math.max(0, -by), Math.max(0, by)) - prices.refundRate * by;
  }
}
