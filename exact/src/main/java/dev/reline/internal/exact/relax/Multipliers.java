package dev.reline.internal.exact.relax;

import java.util.Arrays;

/** The prices of one family of constraints, as the volume algorithm moves them. */
final class Multipliers {
  /** The best prices so far, in price units. */
  final float[] centre;

  /** The running mean of the violations. */
  final float[] direction;

  /** The violations at the prices last tried. */
  final float[] violation;

  /** The prices last tried. Only these enter a bound. */
  final long[] whole;

  /** The indices of the prices that move. */
  final int[] live;

  int size;

  private final float[] trial;
  private final float least;

  /** Prices of inequalities are not {@code signed}: they never fall below 0. */
  Multipliers(int capacity, boolean signed) {
    centre = new float[capacity];
    direction = new float[capacity];
    violation = new float[capacity];
    trial = new float[capacity];
    whole = new long[capacity];
    live = new int[capacity];
    Arrays.setAll(live, i -> i);
    size = capacity;
    least = signed ? -ChoiceGrid.MOST_PRICE : 0;
  }

  /** Tries the prices so far from the centre along the direction. */
  void step(float length) {
    for (int n = 0; n < size; n++) {
      int i = live[n];
      float price = centre[i] + length * direction[i];
      if (!(price >= least && price <= ChoiceGrid.MOST_PRICE)) {
        price = price > 0 ? ChoiceGrid.MOST_PRICE : least;
      }
      trial[i] = price;
      whole[i] = (long) price;
    }
  }

  void accept() {
    for (int n = 0; n < size; n++) {
      centre[live[n]] = trial[live[n]];
    }
  }

  /** Adds direction², direction × violation and violation² to the three sums. */
  void addProducts(double[] sums) {
    float squared = 0;
    float mixed = 0;
    float fresh = 0;
    for (int n = 0; n < size; n++) {
      int i = live[n];
      if (centre[i] > least || direction[i] > 0) {
        squared += direction[i] * direction[i];
        mixed += direction[i] * violation[i];
        fresh += violation[i] * violation[i];
      }
    }
    sums[0] += squared;
    sums[1] += mixed;
    sums[2] += fresh;
  }

  /** Mixes the violations into the direction, and returns its square where it can be followed. */
  double blend(float share) {
    float squared = 0;
    for (int n = 0; n < size; n++) {
      int i = live[n];
      float mean = share == 1 ? violation[i] : direction[i] + share * (violation[i] - direction[i]);
      // Subnormal numbers are slow.
      mean = Math.abs(mean) < 1e-12f ? 0 : mean;
      direction[i] = mean;
      squared += centre[i] > least || mean > 0 ? mean * mean : 0;
    }
    return squared;
  }
}
