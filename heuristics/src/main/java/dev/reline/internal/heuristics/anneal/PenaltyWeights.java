package dev.reline.internal.heuristics.anneal;

import java.util.Arrays;

/**
 * The price of breaking each soft rule. A weight rises while its rule is broken and sinks while it
 * holds.
 */
final class PenaltyWeights {

  // The limits of a load weight, in typical move costs for a miss of one mean job.
  private static final double LEAST = 0.3;
  private static final double MOST = 1e4;

  /** By cell: cost for each tick outside the window. */
  final double[] load;

  /** By stage: cost for each pair that fails to keep apart. */
  final double[] apart;

  /** By stage: cost for each move over the limit. */
  final double[] moves;

  private final SearchState state;
  private final double moveCost;
  private final double tickCost;

  /** A cell's least miss, in ticks, so that a miss of one tick in a million is still felt. */
  final double notch;

  /** The ticks of the mean job. */
  final double meanTime;

  PenaltyWeights(SearchState state, double moveCost, double stiffness) {
    this.state = state;
    this.moveCost = moveCost;
    meanTime = Math.max(1, (double) state.problem.totalTime[0] / state.problem.jobs);
    tickCost = moveCost / meanTime;
    notch = meanTime * 0.1;
    load = new double[state.load.length];
    apart = new double[state.stages];
    moves = new double[state.stages];
    Arrays.fill(load, stiffness * tickCost);
    Arrays.fill(apart, moveCost);
    Arrays.fill(moves, moveCost);
  }

  /** Adapts the cells of some stations. Each weight is multiplied by one of the factors. */
  void adaptLoads(StationRange range, double rise, double sink) {
    for (int number = range.start(); number <= range.last(); number = range.after(number)) {
      for (int cell = number * state.stages; cell < (number + 1) * state.stages; cell++) {
        boolean broken = state.excess(cell, state.load[cell]) > 0;
        load[cell] =
            broken
                ? Math.min(MOST * tickCost, load[cell] * rise)
                : Math.max(LEAST * tickCost, load[cell] * sink);
      }
    }
  }

  /** Adapts one entry of {@link #apart} or {@link #moves}. */
  void adapt(double[] byStage, int stage, boolean broken) {
    byStage[stage] =
        broken
            ? Math.min(MOST * moveCost, byStage[stage] * 1.2)
            : Math.max(0.05 * moveCost, byStage[stage] * 0.95);
  }
}
