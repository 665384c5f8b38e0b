package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.Costs;
import dev.reline.model.Problem;
import dev.reline.model.Series;

/**
 * What stations cost, in whole units. Counts are of workplaces, one for each worker; the methods
 * that take only counts or open stations are for one worker a station.
 */
public final class StationCosts {
  /** The highest station that a plan may use or that is open today. */
  public final int size;

  /** The stations open today, ascending. They need not be 1 to m, nor within the highest number. */
  public final int[] openToday;

  /** Today's stations and workers, as a line of no jobs. */
  public final Line today;

  /** The most workplaces that a plan may open or that are open today. */
  public final int mostWorkplaces;

  /** Today's workplaces and those on standby. */
  public final int ownedToday;

  // Sums of the first entries of each series.
  private final long[] opening;
  private final long[] refund;
  private final long[] purchase;
  private final long[] recoverable;
  private final long[] wage;
  private final long[] parallel;

  /** Takes the wages under the shift pattern that pays least. */
  StationCosts(
      Problem problem, Series wages, Line today, Scale money, int size, int mostWorkplaces) {
    this.size = size;
    this.today = today;
    this.mostWorkplaces = mostWorkplaces;
    openToday = today.open;
    ownedToday = today.workplaces + problem.stations().standby();
    Costs costs = problem.costs();
    opening = sums(costs.opening(), money, mostWorkplaces);
    refund = sums(costs.closingRefund(), money, mostWorkplaces);
    purchase = sums(costs.purchase(), money, mostWorkplaces);
    recoverable = sums(costs.recoverable(), money, size);
    wage = sums(wages, money, size);
    parallel = sums(costs.parallel(), money, size);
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

  /** Returns what each worker beyond a station's first costs a period, on top of the wage. */
  public long parallelAt(int station) {
    return parallel[station] - parallel[station - 1];
  }

  /** Returns what a station with so many workers costs a period. */
  public long payroll(int station, int workers) {
    return workers == 0 ? 0 : workers * wageAt(station) + (workers - 1) * parallelAt(station);
  }

  /** Returns what all stations of a line cost a period. */
  public long payroll(Line line) {
    long cost = 0;
    for (int station : line.open) {
      cost += payroll(station, line.workersAt[station]);
    }
    return cost;
  }

  /**
   * Returns the cost of going from one line's workers to another's, without purchase and payroll.
   */
  public long change(Line before, Line after) {
    long cost = 0;
    int opened = 0;
    int closed = 0;
    for (int station = Math.max(before.last(), after.last()); station >= 1; station--) {
      int rise = after.workers(station) - before.workers(station);
      cost += rise * recoverableAt(station);
      opened += Math.max(0, rise);
      closed += Math.max(0, -rise);
    }
    return cost + opening[opened] - refund[closed];
  }

  /** Returns all that stations cost in a period that starts with {@code owned} workplaces owned. */
  public long period(Line before, Line after, int owned) {
    return change(before, after) + purchase(after.workplaces - owned) + payroll(after);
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
