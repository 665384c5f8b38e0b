package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The least that stations cost when only their count is known; exact where they close at the end.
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

  /** Whether closing one station and opening another in the same change may pay. */
  final boolean swapsPay;

  private final CompiledProblem problem;
  private final StationCosts costs;
  private final long[] wages;
  private final long[] lastWages;

  /** How many of today's stations have at most each number. */
  private final int[] todayUpTo;

  /** What today's stations return on closing. */
  final long recoverableToday;

  /** From this count on, opening and refund grow evenly. */
  final int evenFrom;

  CountPrices(CompiledProblem problem) {
    this.problem = problem;
    costs = problem.stationCosts;
    wages = sums(costs::wageAt);
    lastWages = sums(station -> costs.wageAt(station) + costs.recoverableAt(station));
    todayUpTo = new int[costs.size + 1];
    long recoverable = 0;
    for (int station : costs.openToday) {
      todayUpTo[station]++;
      recoverable += costs.recoverableAt(station);
    }
    recoverableToday = recoverable;
    long opening = Long.MAX_VALUE;
    long purchase = Long.MAX_VALUE;
    long refund = 0;
    long leastOpening = Long.MAX_VALUE;
    long mostRefund = 0;
    int even = 0;
    for (int n = 1; n <= costs.size; n++) {
      todayUpTo[n] += todayUpTo[n - 1];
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
    swapsPay = problem.staffing.gaps && mostRefund > leastOpening;
  }

  /** Returns about how many steps one call of {@link #change} takes. */
  int changeSteps() {
    return swapsPay ? evenFrom + 2 : 1;
  }

  /** Returns the cost of going from today's stations to this many, without purchase. */
  long first(int count) {
    int today = costs.openToday.length;
    if (!problem.staffing.gaps) {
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

  /** Returns the cost of having this many stations open in a period. */
  long hold(int period, int count) {
    return period == problem.periods - 1 ? lastWages[count] : wages[count];
  }

  /** The cheapest change over the number kept open, of which {@code usable} may be. */
  private long swap(int before, int usable, int after) {
    int mostKept = Math.min(usable, after);
    long best = costs.opening(after - mostKept) - costs.refund(before - mostKept);
    if (swapsPay) {
      int leastKept = Math.max(0, after - (problem.highest - usable));
      best = Math.min(best, costs.opening(after - leastKept) - costs.refund(before - leastKept));
      for (int kept = Math.max(leastKept, mostKept - evenFrom); kept < mostKept; kept++) {
        best = Math.min(best, costs.opening(after - kept) - costs.refund(before - kept));
      }
    }
    return best;
  }

  /** Sums over the first stations, or over the cheapest if any may be open. */
  private long[] sums(IntToLongFunction price) {
    long[] sums = new long[problem.highest + 1];
    for (int station = 1; station < sums.length; station++) {
      sums[station] = price.applyAsLong(station);
    }
    if (problem.staffing.gaps) {
      Arrays.sort(sums);
    }
    for (int count = 1; count < sums.length; count++) {
      sums[count] += sums[count - 1];
    }
    return sums;
  }
}
