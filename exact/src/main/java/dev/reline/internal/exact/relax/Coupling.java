package dev.reline.internal.exact.relax;

/** Constraints that tie the items' paths together, and are priced instead of kept. */
interface Coupling {
  Multipliers multipliers();

  /** Reads the prices to be tried, and returns the part of the bound that no item bears. */
  long prepare(Choices choices);

  /** Adds what a cell pays for each value from {@code low} to {@code high} to a row. */
  void charge(int item, int period, long[] row, int base, int low, int high);

  /**
   * Returns what the line's length pays on top of that in a window, where it fixes the stations.
   */
  default long chargeWindow(int period, int window, int value) {
    return 0;
  }

  /** After {@link #prepare}, notes the values of the decisions that this coupling takes itself. */
  default void trace(int[] values) {}

  /** After {@link #prepare}, removes those of their values that would add more than the slack. */
  default void fix(Choices choices, long slack) {}

  /** Notes by how much these values, by cell, violate each constraint. */
  void measure(int[] values);

  /** Prices to go on from, and the cuts that they belong to if those come and go. */
  final class Saved {
    final float[] centre;
    final int[] cuts;

    Saved(float[] centre, int... cuts) {
      this.centre = centre;
      this.cuts = cuts;
    }
  }

  /** Is told whenever the choices have changed. */
  default void follow(Choices choices) {}

  /** Replaces idle constraints with some that the mean solution violates. */
  default void separate(MeanSolution mean, Choices choices) {}

  default Saved save() {
    return new Saved(multipliers().centre.clone());
  }

  default void restore(Saved saved) {
    System.arraycopy(saved.centre, 0, multipliers().centre, 0, saved.centre.length);
  }
}
