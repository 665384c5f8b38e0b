package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;

/**
 * The least that workplaces cost when only their count is known; exact where the count fixes them.
 * Recoverable costs cancel out between periods, so they are charged for the last period and
 * returned for today.
 */
final class CountPrices {
  /** No station is opened for less than this, on average over one change. */
  final long openingRate;

  /** No station is closed for more than this, on average over one change. */
  final long refundRate;

  /** No station is bought for less than this, on average over one change. */
  final long purchaseRate;

  /** Whether one workplace can close and another open in the same change. */
  final boolean swaps;

  /** Whether that may pay. */
  final boolean swapsPay;

  private final CompiledProblem problem;
  private final StationCosts costs;
  private final Payroll wages;
  private final Payroll lastWages;

  /** How many of today's workplaces a plan may keep, up to each station. */
  private final int[] todayUpTo;

  /** What today's stations return on closing. */
  final long recoverableToday;

  /** From this count on, opening and refund grow evenly. */
  final int evenFrom;

  CountPrices(CompiledProblem problem, StationBounds bounds) {
    this.problem = problem;
    costs = problem.stationCosts;
    swaps = problem.swapsWorkplaces();
    wages = new Payroll(problem, bounds, costs::wageAt);
    lastWages =
        new Payroll(
            problem, bounds, station -> costs.wageAt(station) + costs.recoverableAt(station));
    todayUpTo = new int[costs.size + 1];
    long recoverable = 0;
    for (int station : costs.openToday) {
      todayUpTo[station] =
          Math.min(costs.today.workers(station), problem.workerLimits.most(station));
      recoverable += costs.today.workers(station) * costs.recoverableAt(station);
    }
    for (int station = 1; station <= costs.size; station++) {
      todayUpTo[station] += todayUpTo[station - 1];
    }
    recoverableToday = recoverable;
    long opening = Long.MAX_VALUE;
    long purchase = Long.MAX_VALUE;
    long refund = 0;
    long leastOpening = Long.MAX_VALUE;
    long mostRefund = 0;
    int even = 0;
    for (int n = 1; n <= costs.mostWorkplaces; n++) {
      opening = Math.min(opening, costs.opening(n) / n);
      purchase = Math.min(purchase, costs.purchase(n) / n);
      refund = Math.max(refund, Packing.ceil(costs.refund(n), n));
      leastOpening = Math.min(leastOpening, costs.opening(n) - costs.opening(n - 1));
      mostRefund = Math.max(mostRefund, costs.refund(n) - costs.refund(n - 1));
      boolean bends =
          n > 1
              && (costs.opening(n) + costs.opening(n - 2) != 2 * costs.opening(n - 1)
                  || costs.refund(n) + costs.refund(n - 2) != 2 * costs.refund(n - 1));
      even = bends ? n - 1 : even;
    }
    openingRate = opening;
    purchaseRate = purchase;
    refundRate = refund;
    evenFrom = even;
    swapsPay = swaps && mostRefund > leastOpening;
  }

  /** Returns about how many steps one call of {@link #change} takes. */
  int changeSteps() {
    return swapsPay ? evenFrom + 2 : 1;
  }

  /** Returns the cost of going from today's stations to this many, without purchase. */
  long first(int count) {
    int today = costs.today.workplaces;
    if (!swaps) {
      int kept = todayUpTo[count];
      return costs.opening(count - kept) - costs.refund(today - kept) - recoverableToday;
    }
    return swap(today, todayUpTo[problem.highest], count) - recoverableToday;
  }

  /** Returns the cost of a change of count between two periods, without purchase. */
  long change(int before, int after) {
    if (swapsPay) {
      return swap(before, before, after);
    }
    return after >= before ? costs.opening(after - before) : -costs.refund(before - after);
  }

  /** Returns the cost of having this many workplaces in a period. */
  long hold(int period, int count) {
    return period == problem.periods - 1
        ? lastWages.least(period, count)
        : wages.least(period, count);
  }

  /** The cheapest change over the number kept open, of which {@code usable} may be. */
  private long swap(int before, int usable, int after) {
    int mostKept = Math.min(usable, after);
    long best = costs.opening(after - mostKept) - costs.refund(before - mostKept);
    if (swapsPay) {
      int leastKept = Math.max(0, after - (problem.workerLimits.mostWorkplaces - usable));
      best = Math.min(best, costs.opening(after - leastKept) - costs.refund(before - leastKept));
      for (int kept = Math.max(leastKept, mostKept - evenFrom); kept < mostKept; kept++) {
        best = Math.min(best, costs.opening(after - kept) - costs.refund(before - kept));
      }
    }
    return best;
  }
}
