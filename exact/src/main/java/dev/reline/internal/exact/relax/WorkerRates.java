package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;

/**
 * The costs of a staffed line, station by station. Each series that counts workplaces is taken at
 * its most favourable rate, which is exact for a series of one entry.
 */
final class WorkerRates {
  /** What no station of the grid bears, in price units. */
  final long constant;

  private final StationCosts costs;
  private final long scale;
  private final long opening;
  private final long refund;
  private final long purchase;

  /** The period whose workplaces must have been bought. */
  private final int peak;

  WorkerRates(ChoiceGrid grid) {
    CompiledProblem problem = grid.problem;
    costs = problem.stationCosts;
    scale = grid.scale;
    long leastOpening = Long.MAX_VALUE;
    long mostRefund = 0;
    for (int n = 1; n <= costs.mostWorkplaces; n++) {
      leastOpening = Math.min(leastOpening, costs.opening(n) / n);
      mostRefund = Math.max(mostRefund, (costs.refund(n) + n - 1) / n);
    }
    opening = leastOpening;
    refund = mostRefund;
    int busiest = 0;
    for (int t = 1; t < grid.periods; t++) {
      busiest = KeyPeriods.need(problem, t) > KeyPeriods.need(problem, busiest) ? t : busiest;
    }
    peak = busiest;
    purchase = KeyPeriods.need(problem, peak) > costs.ownedToday ? purchaseRate(costs) : 0;
    long rest = -purchase * costs.ownedToday;
    for (int k = grid.stations + 1; k <= costs.today.last(); k++) {
      rest -= costs.today.workers(k) * (refund + costs.recoverableAt(k));
    }
    constant = grid.severalWorkers ? rest * scale : 0;
  }

  /** Returns the least that a workplace is bought for, in whole units. */
  static long purchaseRate(StationCosts costs) {
    long rate = Long.MAX_VALUE;
    for (int n = 1; n <= costs.mostWorkplaces; n++) {
      rate = Math.min(rate, costs.purchase(n) / n);
    }
    return rate;
  }

  /** Returns a station's cost in a period, in price units. */
  long step(int station, int period, int before, int after) {
    int rise = after - before;
    long change = rise * (costs.recoverableAt(station) + (rise > 0 ? opening : refund));
    return (change + costs.payroll(station, after) + (period == peak ? purchase * after : 0))
        * scale;
  }
}
