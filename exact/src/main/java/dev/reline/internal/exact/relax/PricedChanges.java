package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;

/** The limits on moves, each with a price for every task that moves. */
final class PricedChanges implements Coupling {
  private final ChoiceGrid grid;
  private final CompiledProblem problem;
  private final Multipliers prices;

  /** Prices the limit of each period that is kept together with the one before it. */
  PricedChanges(ChoiceGrid grid, int[] kept) {
    this.grid = grid;
    problem = grid.problem;
    prices = new Multipliers(grid.periods, false);
    prices.size = 0;
    // With more tasks than this, a price for each could overflow.
    long tasks = (long) problem.graph.jobOfTask.length * grid.periods;
    for (int t : kept) {
      if (problem.changeLimit[t] != CompiledProblem.UNLIMITED
          && tasks <= ChoiceGrid.MOST_CELLS
          && (t == 0 || Arrays.binarySearch(kept, t - 1) >= 0)) {
        prices.live[prices.size++] = t;
      }
    }
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  @Override
  public long prepare(Choices choices) {
    long constant = 0;
    for (int n = 0; n < prices.size; n++) {
      constant -= prices.whole[prices.live[n]] * problem.changeLimit[prices.live[n]];
    }
    return constant;
  }

  /** Later periods pay as part of a move, in {@link TaskPaths}. */
  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    if (period == 0 && prices.whole[0] > 0 && item < grid.jobs) {
      for (int place = low; place <= high; place++) {
        row[base + place] +=
            prices.whole[0] * problem.moveCosts.firstCount(item, grid.stationOf(place));
      }
    }
  }

  @Override
  public void measure(int[] values) {
    for (int n = 0; n < prices.size; n++) {
      int t = prices.live[n];
      int moved = 0;
      for (int job = 0; job < grid.jobs; job++) {
        int station = grid.stationOf(values[grid.cell(job, t)]);
        if (t == 0) {
          moved += problem.moveCosts.firstCount(job, station);
        } else if (station != grid.stationOf(values[grid.cell(job, t - 1)])) {
          moved += problem.moveCosts.size(job);
        }
      }
      prices.violation[t] = moved - problem.changeLimit[t];
    }
  }
}
