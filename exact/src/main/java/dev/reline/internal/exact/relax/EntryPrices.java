package dev.reline.internal.exact.relax;

import java.util.Arrays;

/** A price for each value of each cell. The item's path pays it, and a period's line earns it. */
final class EntryPrices {
  final Multipliers prices;

  private final ChoiceGrid grid;

  /** The items below this one have prices. */
  private final int items;

  EntryPrices(ChoiceGrid grid, int items) {
    this.grid = grid;
    this.items = items;
    prices = new Multipliers(items * grid.periods * grid.width, true);
  }

  /** Lets only the prices of allowed values move. */
  void follow(Choices choices) {
    prices.size = 0;
    for (int cell = 0; cell < items * grid.periods; cell++) {
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        if (choices.allows(cell, value)) {
          prices.live[prices.size++] = cell * grid.width + value;
        }
      }
    }
  }

  void charge(int item, int period, long[] row, int base, int low, int high) {
    int first = grid.entry(item, period, 0);
    for (int value = low; value <= high; value++) {
      row[base + value] += prices.whole[first + value];
    }
  }

  /** Starts the violations with the values that the paths take. */
  void demand(int[] values) {
    Arrays.fill(prices.violation, 0);
    for (int cell = 0; cell < items * grid.periods; cell++) {
      prices.violation[cell * grid.width + values[cell]] = 1;
    }
  }

  /** Notes a value that a line takes. */
  void supply(int cell, int value) {
    prices.violation[cell * grid.width + value]--;
  }
}
