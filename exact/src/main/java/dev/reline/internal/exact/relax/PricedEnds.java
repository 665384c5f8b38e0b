package dev.reline.internal.exact.relax;

/** With several workers and no gaps, a station has workers just if the line is long enough. */
final class PricedEnds implements Coupling {
  private final ChoiceGrid grid;

  /** By period and station. */
  private final Multipliers prices;

  PricedEnds(ChoiceGrid grid) {
    this.grid = grid;
    prices = new Multipliers(grid.periods * grid.stations, true);
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  @Override
  public long prepare(Choices choices) {
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    int first = period * grid.stations;
    if (item == grid.countItem) {
      long sum = 0;
      for (int k = 0; k <= high; k++) {
        sum += prices.whole[first + k];
        row[base + k] -= sum;
      }
    } else if (item >= grid.jobs) {
      for (int workersAt = Math.max(1, low); workersAt <= high; workersAt++) {
        row[base + workersAt] += prices.whole[first + item - grid.jobs];
      }
    }
  }

  @Override
  public void measure(int[] values) {
    for (int t = 0; t < grid.periods; t++) {
      int length = values[grid.cell(grid.countItem, t)] + 1;
      for (int k = 1; k <= grid.stations; k++) {
        prices.violation[t * grid.stations + k - 1] =
            Math.min(1, grid.workersAt(values, t, k)) - (k <= length ? 1 : 0);
      }
    }
  }
}
