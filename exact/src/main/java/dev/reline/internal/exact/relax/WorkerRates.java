package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.CountPrices;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;

/**
 * The costs of a line whose length leaves its workers open, station by station. Each series that
 * counts workplaces is taken at its most favourable rate, which is exact for a series of one entry.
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
    CountPrices prices = CountPrices.atLowestRates(problem);
    opening = prices.openingRate;
    refund = prices.refundRate;
    peak = prices.peak;
    purchase =
        StationBounds.of(problem).leastWorkplaces(peak) > costs.ownedToday
            ? prices.purchaseRate
            : 0;
    long rest = -purchase * costs.ownedToday;
    for (int k = grid.stations + 1; k <= costs.today.last(); k++) {
      rest -= costs.today.workers(k) * (refund + costs.recoverableAt(k));
    }
    constant = grid.severalWorkers ? rest * scale : 0;
  }

  /** Returns a station's cost in a period, in price units. */
  long step(int station, int period, int before, int after) {
    int rise = after - before;
    long change = rise * (costs.recoverableAt(station) + (rise > 0 ? opening : refund));
    return (change + costs.payroll(station, after) + (period == peak ? purchase * after : 0))
        * scale;
  }
}
