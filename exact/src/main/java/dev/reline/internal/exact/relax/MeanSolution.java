package dev.reline.internal.exact.relax;

import java.util.Arrays;

/** The running mean of the items' paths: the share of rounds in which a cell took each value. */
final class MeanSolution {
  private final ChoiceGrid grid;

  /** By entry, to be multiplied by {@link #factor}; so a round touches one entry of each cell. */
  private final float[] shares;

  private double factor = 1;

  MeanSolution(ChoiceGrid grid) {
    this.grid = grid;
    shares = new float[grid.start(grid.decisions())];
  }

  /** Mixes in values by cell; a share of 1 forgets all before. */
  void blend(int[] values, double share) {
    if (share == 1) {
      clear();
    } else {
      factor *= 1 - share;
    }
    if (factor < 1e-20) {
      for (int entry = 0; entry < shares.length; entry++) {
        double kept = shares[entry] * factor;
        shares[entry] = kept < 1e-9 ? 0 : (float) kept;
      }
      factor = 1;
    }
    float added = (float) (share / factor);
    for (int cell = 0; cell < values.length; cell++) {
      shares[grid.start(cell) + values[cell]] += added;
    }
  }

  void clear() {
    Arrays.fill(shares, 0);
    factor = 1;
  }

  void add(int cell, int value, double share) {
    shares[grid.start(cell) + value] += (float) (share / factor);
  }

  float share(int cell, int value) {
    return (float) (shares[grid.start(cell) + value] * factor);
  }
}
