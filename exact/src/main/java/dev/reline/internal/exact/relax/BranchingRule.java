package dev.reline.internal.exact.relax;

import java.util.Arrays;
import java.util.List;

/**
 * Picks where to split a node, by pseudo-costs: what splitting a cell gained before, for each share
 * of the mean solution that it cut off. Threads share it.
 */
final class BranchingRule {
  /** One branch of a split: a cell keeps a range, which cuts off a share of the mean solution. */
  record Branch(int cell, int least, int most, double cutOff) {}

  /** A share of the mean solution that may be mere noise. */
  private static final double NOISE = 0.02;

  /**
   * Splits of lengths, workers, windows and purchases are preferred by this factor, since they also
   * shrink the graphs.
   */
  private static final double STATIONS_FIRST = 20;

  /** The share cut off at which a cell's own record weighs as much as that of its kind. */
  private static final double PRIOR = 0.2;

  /** Cells with no record are overrated by this factor, so that they get tried. */
  private static final double UNTRIED_FACTOR = 4;

  /**
   * What a split beside the window that the mean solution takes is worth, out of 0.25. It cuts
   * nothing off, but the lines then get a narrower window.
   */
  private static final double SETTLED_PACE = 0.1;

  private final ChoiceGrid grid;

  // By cell and branch; then by kind of item and branch, for cells not yet split.
  private final double[] gains;
  private final double[] shares;

  BranchingRule(ChoiceGrid grid) {
    this.grid = grid;
    gains = new double[2 * grid.decisions() + 4];
    shares = new double[gains.length];
    // Until a split of a job has been tried, stations come first by far.
    Arrays.fill(gains, 2 * grid.decisions(), gains.length - 2, 1);
    Arrays.fill(gains, gains.length - 2, gains.length, 1000);
    Arrays.fill(shares, 2 * grid.decisions(), shares.length, NOISE);
  }

  /** Returns both branches of the most promising split; nothing if all cells are fixed. */
  synchronized List<Branch> choose(Choices choices, MeanSolution mean) {
    List<Branch> best = List.of();
    double most = -1;
    // Once all cells are fixed, so is the plan.
    for (int cell = 0; cell < (best.isEmpty() ? grid.cells() : grid.decisions()); cell++) {
      double weight = rate(cell, 0) * rate(cell, 1) * preference(cell);
      double all = 1e-9;
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        all += mean.share(cell, value);
      }
      double below = 0;
      for (int value = choices.low[cell]; value < choices.high[cell]; value++) {
        boolean passed = below > 0.5;
        below += mean.share(cell, value) / all;
        double balance = Math.max(0, below * (1 - below) - NOISE);
        if (isPace(cell) && !passed && (below > 0.5 || value + 1 == choices.high[cell])) {
          balance = Math.max(balance, SETTLED_PACE);
        }
        double score = weight * balance;
        if (score > most) {
          most = score;
          best =
              List.of(
                  new Branch(cell, 0, value, 1 - below),
                  new Branch(cell, value + 1, choices.high[cell], below));
        }
      }
    }
    return best;
  }

  /** Notes by how much a branch raised the bound, in whole units. */
  synchronized void learn(Branch branch, long gain) {
    int upper = branch.least() == 0 ? 0 : 1;
    for (int index : new int[] {2 * branch.cell() + upper, kind(branch.cell()) + upper}) {
      gains[index] += gain;
      shares[index] += Math.max(NOISE, branch.cutOff());
    }
  }

  /** A cell's own record is mixed with that of its kind. */
  private double rate(int cell, int upper) {
    int kind = kind(cell) + upper;
    return (gains[2 * cell + upper] + PRIOR * UNTRIED_FACTOR * gains[kind] / shares[kind])
        / (shares[2 * cell + upper] + PRIOR);
  }

  /** Placing a long job settles more than placing a short one. */
  private double preference(int cell) {
    int item = cell / grid.periods;
    int t = cell % grid.periods;
    if (item >= grid.jobs) {
      return STATIONS_FIRST;
    }
    double length =
        (grid.problem.time[t][item] + 1.0) * grid.jobs / (grid.problem.totalTime[t] + grid.jobs);
    return length * length * Math.sqrt(length);
  }

  private boolean isPace(int cell) {
    return cell >= grid.paceCell(0) && cell < grid.paceCell(grid.periods);
  }

  private int kind(int cell) {
    return 2 * grid.decisions() + (cell < grid.jobs * grid.periods ? 0 : 2);
  }
}
