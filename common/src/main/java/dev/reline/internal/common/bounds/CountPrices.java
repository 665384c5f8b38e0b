package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What a step through time costs when only the counts of workplaces are known: the least that it
 * can, and exactly that where a count fixes the stations. Recoverable costs cancel out between
 * periods, so they are charged for the last period and returned for today. Costs are in whole
 * units. Immutable.
 */
public final class CountPrices {
  /** Steps of pricing every first count past which they are taken at even rates. */
  private static final long FIRST_STEPS = 3_000_000;

  /** What a caller leaves to these prices. */
  private enum Share {
    ALL,
    /** Where a count does not fix the stations, only the lowest rate of any for each workplace. */
    LOWEST_RATES,
    /** Only what the paces add. */
    PACES
  }

  /** No workplace is opened for less than this, on average over one change. */
  public final long openingRate;

  /** No workplace is closed for more than this, on average over one change. */
  public final long refundRate;

  /** No workplace is bought for less than this, on average over one change. */
  public final long purchaseRate;

  /** The period that needs the most workplaces: where purchases at their rate are charged. */
  public final int peak;

  public final PaceWindows windows;

  /** The workplaces owned today. */
  final int owned;

  /** Whether one workplace can close and another open in the same change. */
  final boolean swaps;

  /** Whether that may pay. */
  final boolean swapsPay;

  /** From this count on, opening and refund grow evenly. */
  final int evenFrom;

  private final CompiledProblem problem;
  private final StationCosts costs;
  private final Share share;

  /** By pattern: what a count costs in a period before the last, and in the last. */
  private final Payroll[][] payrolls;

  /** How many of today's workplaces a plan may keep, up to each station. */
  private final int[] todayUpTo;

  private final long recoverableToday;
  private final long lowestWage;
  private final long lowestRecoverable;
  private final long[] lowestPremium;

  private CountPrices(
      CompiledProblem problem, StationBounds bounds, PaceWindows windows, Share share) {
    this.problem = problem;
    this.windows = windows;
    this.share = share;
    costs = problem.stationCosts;
    owned = costs.ownedToday;
    swaps = problem.swapsWorkplaces();
    payrolls = new Payroll[windows.shifts()][];
    Arrays.setAll(payrolls, shift -> payrolls(bounds, shift));
    lowestWage = lowest(costs::wageAt);
    lowestRecoverable = lowest(costs::recoverableAt);
    lowestPremium = new long[windows.shifts()];
    Arrays.setAll(lowestPremium, shift -> lowest(station -> windows.premiumAt(shift, station)));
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
    int busiest = 0;
    for (int t = 1; t < problem.periods; t++) {
      busiest = bounds.leastWorkplaces(t) > bounds.leastWorkplaces(busiest) ? t : busiest;
    }
    peak = busiest;
    long opening = Long.MAX_VALUE;
    long purchase = Long.MAX_VALUE;
    long refund = 0;
    long leastOpening = Long.MAX_VALUE;
    long mostRefund = 0;
    int even = 0;
    for (int n = 1; n <= costs.mostWorkplaces; n++) {
      opening = Math.min(opening, opening(n) / n);
      purchase = Math.min(purchase, purchase(n) / n);
      refund = Math.max(refund, Packing.ceil(refund(n), n));
      leastOpening = Math.min(leastOpening, opening(n) - opening(n - 1));
      mostRefund = Math.max(mostRefund, refund(n) - refund(n - 1));
      boolean bends =
          n > 1
              && (opening(n) + opening(n - 2) != 2 * opening(n - 1)
                  || refund(n) + refund(n - 2) != 2 * refund(n - 1));
      even = bends ? n - 1 : even;
    }
    openingRate = opening;
    purchaseRate = purchase;
    refundRate = refund;
    evenFrom = even;
    swapsPay = swaps && mostRefund > leastOpening;
  }

  /** Returns the prices of stations and paces for bounds. */
  public static CountPrices of(CompiledProblem problem, StationBounds bounds) {
    return new CountPrices(problem, bounds, PaceWindows.relaxed(problem), Share.ALL);
  }

  /** Returns them for choosing a plan's counts and paces. */
  public static CountPrices forPlans(CompiledProblem problem) {
    return new CountPrices(
        problem, StationBounds.of(problem), PaceWindows.allowed(problem), Share.ALL);
  }

  /** Returns prices without paces, for a model that adds each worker's {@link #surcharge}. */
  public static CountPrices atLowestRates(CompiledProblem problem) {
    return new CountPrices(
        problem, StationBounds.of(problem), PaceWindows.none(problem), Share.LOWEST_RATES);
  }

  /** Returns the prices of paces alone, for a bound that prices the stations itself. */
  public static CountPrices ofPacesAlone(CompiledProblem problem) {
    return new CountPrices(
        problem, StationBounds.of(problem), PaceWindows.relaxed(problem), Share.PACES);
  }

  /** Returns the least cost of going from today's stations to this many, without purchase. */
  public long first(int count) {
    if (!firstIsExact()) {
      int today = costs.today.workplaces;
      return openingRate * Math.max(0, count - today) - refundRate * today - recoverableToday;
    }
    return cheapest(0, costs.today.workplaces, count);
  }

  /** Tells whether {@link #first} tries every number of workplaces that may stay open. */
  public boolean firstIsExact() {
    return !swapsPay || (long) evenFrom * costs.mostWorkplaces <= FIRST_STEPS;
  }

  /** Returns the least cost of a change of count between two periods, without purchase. */
  public long change(int before, int after) {
    if (swapsPay) {
      return cheapest(1, before, after);
    }
    return after >= before ? opening(after - before) : -refund(before - after);
  }

  /** Returns the cost of a change into a period in which so many workplaces stay open. */
  public long change(int period, int before, int after, int kept) {
    long returned = period == 0 && share != Share.PACES ? recoverableToday : 0;
    return opening(after - kept) - refund(before - kept) - returned;
  }

  /** Returns how many workplaces may stay open in a change into a period. */
  public Counts kept(int period, int before, int after) {
    int room = swaps ? problem.workerLimits.mostWorkplaces : after;
    int keepable =
        period == 0 ? todayUpTo[swaps ? problem.highest : after] : Math.min(before, room);
    return new Counts(Math.max(0, keepable + after - room), Math.min(keepable, after));
  }

  /** Returns the price of so many workplaces bought in one change; 0 for none or fewer. */
  public long purchase(int count) {
    return share == Share.PACES ? 0 : costs.purchase(count);
  }

  /** Returns the cost of having this many workplaces in a period, under a shift pattern. */
  public long hold(int period, int count, int shift) {
    boolean last = period == problem.periods - 1;
    if (share == Share.PACES) {
      return count * lowestPremium[shift];
    }
    if (share == Share.LOWEST_RATES && swaps) {
      return count * (lowestWage + (last ? lowestRecoverable : 0));
    }
    return payrolls[shift][last ? 1 : 0].least(period, count);
  }

  /** Returns what a station's 1st, 2nd, ... worker costs in a period beyond the lowest rates. */
  public long surcharge(int period, int station, int worker) {
    if (!swaps) {
      return 0;
    }
    long held =
        period == problem.periods - 1 ? costs.recoverableAt(station) - lowestRecoverable : 0;
    return costs.wageAt(station) - lowestWage + held + (worker > 1 ? costs.parallelAt(station) : 0);
  }

  /** Returns the least cost of a count in a period at any pace, whatever the stock before. */
  long leastHold(int period, int count) {
    long[] paces = new long[windows.shifts()];
    Arrays.fill(paces, CountGraph.NEVER);
    for (PaceWindows.Window window : windows.of(period)) {
      if (count >= window.counts().least() && count <= window.counts().most()) {
        for (PaceWindows.Step step : window.steps()) {
          paces[window.shift()] = Math.min(paces[window.shift()], step.cost());
        }
      }
    }
    long least = CountGraph.NEVER;
    for (int shift = 0; shift < paces.length; shift++) {
      least = Math.min(least, CountGraph.plus(paces[shift], hold(period, count, shift)));
    }
    // No plan has a count that no window admits, so any price holds for it.
    return least < CountGraph.NEVER ? least : hold(period, count, windows.todayShift());
  }

  /** Tells whether the rates give the cost of every change between two periods. */
  boolean even() {
    return evenFrom == 0 && !swapsPay;
  }

  /** Returns about how many steps one call of {@link #change} takes. */
  int changeSteps() {
    return swapsPay ? evenFrom + 2 : 1;
  }

  /** Past the uneven start of the series the cost is linear, so only the far end needs a look. */
  private long cheapest(int period, int before, int after) {
    Counts kept = kept(period, before, after);
    long best = change(period, before, after, kept.most());
    if (swapsPay) {
      best = Math.min(best, change(period, before, after, kept.least()));
      for (int n = Math.max(kept.least(), kept.most() - evenFrom); n < kept.most(); n++) {
        best = Math.min(best, change(period, before, after, n));
      }
    }
    return best;
  }

  private Payroll[] payrolls(StationBounds bounds, int shift) {
    IntToLongFunction wage = station -> costs.wageAt(station) + windows.premiumAt(shift, station);
    return new Payroll[] {
      new Payroll(problem, bounds, wage),
      new Payroll(
          problem, bounds, station -> wage.applyAsLong(station) + costs.recoverableAt(station))
    };
  }

  private long opening(int count) {
    return share == Share.PACES ? 0 : costs.opening(count);
  }

  private long refund(int count) {
    return share == Share.PACES ? 0 : costs.refund(count);
  }

  private long lowest(IntToLongFunction byStation) {
    return IntStream.rangeClosed(1, problem.highest).mapToLong(byStation).min().orElse(0);
  }
}
