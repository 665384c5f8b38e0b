package dev.reline.internal.exact.relax;

import java.util.Optional;

/** Picks where to split a node: on the length of a line first, then on workers, then on jobs. */
final class BranchingRule {
  /** A cell's values up to {@code value} go one way, and the rest the other. */
  record Split(int cell, int value) {}

  private final ChoiceGrid grid;
  private final MeanSolution mean;

  BranchingRule(ChoiceGrid grid, MeanSolution mean) {
    this.grid = grid;
    this.mean = mean;
  }

  /** Returns the split that the mean solution is least sure of; nothing if all cells are fixed. */
  Optional<Split> choose(Choices choices) {
    Split best = null;
    double most = -1;
    for (int cell = 0; cell < grid.cells(); cell++) {
      double weight = weight(cell / grid.periods);
      double below = 0;
      for (int value = choices.low[cell]; value < choices.high[cell]; value++) {
        below += mean.share(cell, value);
        double score = weight * Math.max(0, Math.min(below, 1 - below));
        if (score > most) {
          most = score;
          best = new Split(cell, value);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private double weight(int item) {
    return item >= grid.jobs ? 10 : 1;
  }
}
