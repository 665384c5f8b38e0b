package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.UnitBounds;
import dev.reline.internal.common.compiled.SetUps;

/**
 * The units bought of each kind. Each unit in use pays a rent by period, which may be negative, and
 * this part earns it: for as many as are owned where it is above 0, and else for those needed.
 */
final class UnitPurchases {
  private final ChoiceGrid grid;
  private final SetUps setUps;
  private final UnitBounds needed;
  private final int[] bought;

  UnitPurchases(ChoiceGrid grid) {
    this.grid = grid;
    setUps = grid.problem.setUps;
    needed = UnitBounds.of(grid.problem);
    bought = new int[setUps.kinds];
  }

  /** Returns the least cost at these rents by kind and period, in price units. */
  long solve(long[][] rent, Choices choices) {
    long sum = 0;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int cell = grid.boughtCell(kind);
      // The cost is linear in the units bought.
      long few = cost(kind, rent[kind], choices.low[cell]);
      long many = cost(kind, rent[kind], choices.high[cell]);
      bought[kind] = many < few ? choices.high[cell] : choices.low[cell];
      sum += Math.min(few, many);
    }
    return sum;
  }

  /** After {@link #solve}, removes the numbers bought that would add more than the slack. */
  void fix(long[][] rent, Choices choices, long slack) {
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int cell = grid.boughtCell(kind);
      long limit = cost(kind, rent[kind], bought[kind]) + slack;
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        if (cost(kind, rent[kind], value) > limit) {
          choices.remove(cell, value);
        }
      }
    }
  }

  int bought(int kind) {
    return bought[kind];
  }

  /**
   * After {@link #solve}, returns the units that earn a period's rent; at none, the nearest to
   * these.
   */
  int inUse(int kind, int period, long rent, int used) {
    int least = needed.units(period, kind);
    int most = usable(kind, bought[kind]);
    return rent > 0 ? most : rent < 0 ? least : Math.max(least, Math.min(most, used));
  }

  private long cost(int kind, long[] rent, int count) {
    long cost = setUps.purchase[kind] * grid.scale * count;
    for (int t = 0; t < rent.length; t++) {
      cost -= rent[t] * (rent[t] > 0 ? usable(kind, count) : needed.units(t, kind));
    }
    return cost;
  }

  /** Units are bought only while those owned are fewer than a line can use. */
  private int usable(int kind, int count) {
    return Math.min(setUps.ownedToday[kind], Math.min(setUps.mostUnits[kind], grid.width)) + count;
  }
}
