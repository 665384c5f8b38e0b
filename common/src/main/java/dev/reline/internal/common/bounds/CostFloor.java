package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Incumbent;
import java.util.Arrays;

/** The cheapest path through the counts of workplaces that the bounds allow, with moves free. */
public final class CostFloor {
  /** Steps for the exact path; past them, each series is taken at its most favourable rate. */
  private static final long STEPS = 3_000_000;

  private static final long NONE = Long.MAX_VALUE / 4;

  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final CountPrices prices;

  private CostFloor(CompiledProblem problem, StationBounds bounds) {
    this.problem = problem;
    this.bounds = bounds;
    prices = new CountPrices(problem, bounds);
  }

  /**
   * Returns a cost in whole units that no plan undercuts; {@link Incumbent#NO_BOUND} if a period
   * has no count, which {@link Refutations} reports.
   */
  public static long of(CompiledProblem problem, StationBounds bounds) {
    return of(problem, bounds, STEPS);
  }

  static long of(CompiledProblem problem, StationBounds bounds, long mostSteps) {
    long pairs = 0;
    int peak = 0;
    int needed = 0;
    for (int t = 0; t < problem.periods; t++) {
      if (!bounds.hasCount(t)) {
        return Incumbent.NO_BOUND;
      }
      pairs += (long) width(bounds, t) * (t == 0 ? 1 : width(bounds, t - 1));
      peak = Math.max(peak, bounds.mostWorkplaces(t));
      needed = Math.max(needed, bounds.leastWorkplaces(t));
    }
    CostFloor floor = new CostFloor(problem, bounds);
    int owned = problem.stationCosts.ownedToday;
    boolean buys = peak > owned && problem.stationCosts.purchase(peak - owned) > 0;
    double steps = (double) pairs * floor.prices.changeSteps();
    if (buys && steps * (peak - owned + 1) <= mostSteps) {
      return floor.exactly(peak - owned);
    }
    long purchases = floor.prices.purchaseRate * Math.max(0, needed - owned);
    return purchases + (steps <= mostSteps ? floor.exactly(0) : floor.atRates());
  }

  private static int width(StationBounds bounds, int t) {
    return bounds.mostWorkplaces(t) - bounds.leastWorkplaces(t) + 1;
  }

  /** The path over counts and stations bought; purchases are free if {@code mostBought} is 0. */
  private long exactly(int mostBought) {
    StationCosts costs = problem.stationCosts;
    long[][] before = {{0}};
    for (int t = 0; t < problem.periods; t++) {
      long[][] after = new long[mostBought + 1][width(bounds, t)];
      Arrays.stream(after).forEach(row -> Arrays.fill(row, NONE));
      for (int bought = 0; bought < before.length; bought++) {
        for (int count = bounds.leastWorkplaces(t); count <= bounds.mostWorkplaces(t); count++) {
          long cost = t == 0 ? prices.first(count) : arrive(before[bought], t, count);
          if (cost < NONE) {
            int all = Math.min(mostBought, Math.max(bought, count - costs.ownedToday));
            cost += prices.hold(t, count) + costs.purchase(all - bought);
            int i = count - bounds.leastWorkplaces(t);
            after[all][i] = Math.min(after[all][i], cost);
          }
        }
      }
      before = after;
    }
    return Arrays.stream(before).flatMapToLong(Arrays::stream).min().orElseThrow();
  }

  private long arrive(long[] before, int t, int count) {
    long best = NONE;
    for (int i = 0; i < before.length; i++) {
      if (before[i] < NONE) {
        best = Math.min(best, before[i] + prices.change(bounds.leastWorkplaces(t - 1) + i, count));
      }
    }
    return best;
  }

  /** The path at even rates, where two sweeps find the best count to come from. */
  private long atRates() {
    long opening = prices.openingRate;
    long refund = prices.refundRate;
    boolean swaps = prices.swaps && refund > opening;
    long[] cost = new long[problem.workerLimits.mostWorkplaces + 1];
    long[] next = new long[problem.workerLimits.mostWorkplaces + 1];
    int today = problem.stationCosts.today.workplaces;
    boolean quick = (long) prices.changeSteps() * width(bounds, 0) <= STEPS;
    for (int count = bounds.leastWorkplaces(0); count <= bounds.mostWorkplaces(0); count++) {
      long change =
          quick
              ? prices.first(count)
              : opening * Math.max(0, count - today) - refund * today - prices.recoverableToday;
      cost[count] = change + prices.hold(0, count);
    }
    for (int t = 1; t < problem.periods; t++) {
      int from = bounds.leastWorkplaces(t - 1);
      int to = bounds.mostWorkplaces(t - 1);
      long best = NONE;
      for (int count = Math.max(to, bounds.mostWorkplaces(t));
          count >= Math.min(from, bounds.leastWorkplaces(t));
          count--) {
        if (count >= from && count <= to) {
          best = Math.min(best, cost[count] - refund * count);
        }
        next[count] = best + refund * count;
      }
      // Where a swap pays, all stations close and others open.
      long emptied = swaps ? best : NONE;
      best = NONE;
      for (int count = Math.min(from, bounds.leastWorkplaces(t));
          count <= bounds.mostWorkplaces(t);
          count++) {
        if (count >= from && count <= to) {
          best = Math.min(best, cost[count] - opening * count);
        }
        next[count] =
            Math.min(next[count], Math.min(best, emptied) + opening * count)
                + prices.hold(t, count);
      }
      long[] spare = cost;
      cost = next;
      next = spare;
    }
    int last = problem.periods - 1;
    return Arrays.stream(cost, bounds.leastWorkplaces(last), bounds.mostWorkplaces(last) + 1)
        .min()
        .orElseThrow();
  }
}
