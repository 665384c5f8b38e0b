package dev.reline.internal.heuristics.anneal;

import java.util.Arrays;

/**
 * The price of breaking each soft rule. A weight rises while its rule is broken and sinks while it
 * holds. Those of the load windows stand in {@link CellLoads}.
 */
final class PenaltyWeights {
  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  /** By cell: cost for each mean job by which the station rules are missed. */
  final double[] rules;

  /** By stage: cost for each move over the limit. */
  final double[] moves;

  private final SearchState state;

  /** The typical move cost. */
  final double moveCost;

  /** By stage: the typical move cost over the ticks of the mean job. */
  private final double[] tickCost;

  PenaltyWeights(SearchState state, double moveCost, double stiffness) {
    this.state = state;
    this.moveCost = moveCost;
    tickCost = new double[state.stages];

    moves = new double[state.stages];

    rules = new double[state.hasRules ? state.cells : 0];
    Arrays.setAll(tickCost, stage -> moveCost / state.plan.span(stage).meanTime);

    Arrays.fill(moves, moveCost);
    raiseTo(stiffness);
  }

  /** Adapts the cells of some stations. Each weight is multiplied by one of the factors. */
  void adaptCells(StationTerms terms, StationRange range, double rise, double sink) {
    for (int number = range.start(); number <= range.last(); number = range.after(number)) {
      for (int stage = 0, cell = number * state.stages; stage < state.stages; stage++, cell++) {
        boolean broken = state.loads.excess(cell) > 0;
        state.loads.setWeight(
            cell, adapted(state.loads.weight(cell), tickCost[stage], broken, rise, sink));
        if (state.hasRules) {
          rules[cell] = adapted(rules[cell], moveCost, state.miss[cell] > 0, rise, sink);
        }
      }
    }
    if (state.terms.any()) {
      terms.adapt(range, (weight, broken) -> adapted(weight, moveCost, broken, rise, sink));
    }
  }

  /** Raises the cells' weights to at least so many typical move costs for a mean job. */
  void raiseTo(double stiffness) {
    for (int cell = 0; cell < state.cells; cell++) {
      state.loads.setWeight(
          cell, Math.max(state.loads.weight(cell), stiffness * tickCost[cell % state.stages]));
    }
    Arrays.setAll(rules, cell -> Math.max(rules[cell], stiffness * moveCost / 2));

    state.terms.adapt(
        StationRange.of(1, state.width),
        (weight, broken) -> Math.max(weight, stiffness * moveCost / 2));
  }

  /** Adapts the weight of a stage's change limit, once a round. */
  void adaptLimit(int stage, boolean broken) {
    moves[stage] =
        broken
            ? Math.min(TUNED.mostWeight() * moveCost, moves[stage] * 1.2)
            : Math.max(0.05 * moveCost, moves[stage] * 0.95);
  }

  private static double adapted(
      double weight, double unit, boolean broken, double rise, double sink) {
    return broken
        ? Math.min(TUNED.mostWeight() * unit, weight * rise)
        : Math.max(TUNED.leastWeight() * unit, weight * sink);
  }
}
