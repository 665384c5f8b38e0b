package dev.reline.internal.common.compiled;

import dev.reline.model.Costs;
import dev.reline.model.Problem;
import dev.reline.model.Series;

/** What stations cost, in whole units. Counts and numbers go up to {@link #size}. */
public final class StationCosts {
  /** The highest station that a plan may use or that is open today. */
  public final int size;

  /** The stations open today, ascending. They need not be 1 to m, nor within the highest number. */
  public final int[] openToday;

  /** Today's open stations and those on standby. */
  public final int ownedToday;

  // Sums of the first entries of each series.
  private final long[] opening;
  private final long[] refund;
  private final long[] purchase;
  private final long[] recoverable;
  private final long[] wage;

  StationCosts(Problem problem, Scale money, int size) {
    this.size = size;
    openToday = problem.openToday().stream().mapToInt(Integer::intValue).toArray();
    ownedToday = openToday.length + problem.stations().standby();
    Costs costs = problem.costs();
    opening = sums(costs.opening(), money, size);
    refund = sums(costs.closingRefund(), money, size);
    purchase = sums(costs.purchase(), money, size);
    recoverable = sums(costs.recoverable(), money, size);
    wage = sums(costs.wage(), money, size);
  }

  /** Returns the cost of opening this many stations in one change. */
  public long opening(int count) {
    return opening[count];
  }

  /** Returns the refund, not negative, for closing this many stations in one change. */
  public long refund(int count) {
    return refund[count];
  }

  /** Returns the price of this many stations bought in one change; 0 for none or fewer. */
  public long purchase(int count) {
    return purchase[Math.max(0, count)];
  }

  public long recoverableAt(int station) {
    return recoverable[station] - recoverable[station - 1];
  }

  public long wageAt(int station) {
    return wage[station] - wage[station - 1];
  }

  /** Returns one period's wages of stations 1 to {@code count}. */
  public long wages(int count) {
    return wage[count];
  }

  /** Returns the cost of going from stations 1..before to 1..after, without purchase and wages. */
  public long change(int before, int after) {
    long step = after >= before ? opening[after - before] : -refund[before - after];
    return step + recoverable[after] - recoverable[before];
  }

  /** Returns the cost of going from one set of stations to another, without purchase and wages. */
  public long change(int[] before, int[] after) {
    long cost = 0;
    int kept = 0;
    int i = 0;
    for (int station : before) {
      cost -= recoverableAt(station);
    }
    for (int station : after) {
      cost += recoverableAt(station);
      while (i < before.length && before[i] < station) {
        i++;
      }
      kept += i < before.length && before[i] == station ? 1 : 0;
    }
    return cost + opening[after.length - kept] - refund[before.length - kept];
  }

  /** Returns all that stations cost in a period that starts with {@code owned} stations owned. */
  public long period(int[] before, int[] after, int owned) {
    long cost = change(before, after) + purchase(after.length - owned);
    for (int station : after) {
      cost += wageAt(station);
    }
    return cost;
  }

  private static long[] sums(Series series, Scale money, int size) {
    long[] sums = new long[size + 1];
    long entry = 0;
    for (int n = 1; n <= size; n++) {
      entry = n <= series.values().size() ? money.whole(series.at(n)) : entry;
      sums[n] = sums[n - 1] + entry;
    }
    return sums;
  }
}
