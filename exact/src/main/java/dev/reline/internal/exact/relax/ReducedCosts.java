package dev.reline.internal.exact.relax;

import java.util.Arrays;

/**
 * What each value adds to a bound, at the least. Items are independent, so the reduced costs of one
 * period's values add up, and in a plan worth finding to no more than {@link #slack}.
 */
final class ReducedCosts {
  /** A greater slack rules out nothing, and its sums could overflow. */
  static final long MOST_SLACK = 1L << 42;

  final long slack;

  /** By entry; 1 more than the slack for all that is ruled out. */
  final long[] byEntry;

  /** Starts with every value ruled out. */
  ReducedCosts(ChoiceGrid grid, long slack) {
    this.slack = slack;
    byEntry = new long[grid.entries()];
    Arrays.fill(byEntry, slack + 1);
  }

  /** Returns costs that rule out only what the choices do. */
  static ReducedCosts of(ChoiceGrid grid, Choices choices) {
    ReducedCosts costs = new ReducedCosts(grid, 0);
    for (int cell = 0; cell < grid.cells(); cell++) {
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        costs.byEntry[cell * grid.width + value] = choices.allows(cell, value) ? 0 : 1;
      }
    }
    return costs;
  }
}
