package dev.reline.internal.exact.relax;

import java.util.Arrays;

/**
 * A minimum with rounded corners: {@code -T log(exp(-a/T) + exp(-b/T))}, from a table. It guides
 * prices, where the true minimum would stall on ties. No bound rests on it.
 */
final class SoftMin {
  /** The table has 16 to 32 steps for each T, so it ends where the rounding has all but gone. */
  private static final int STEPS = 192;

  /** The true minimum. */
  static final SoftMin EXACT = new SoftMin(0);

  private final long temperature;
  private final int shift;
  private final long[] rounding = new long[STEPS + 1];

  /** Takes T in price units. At 0 nothing is rounded. */
  SoftMin(long temperature) {
    this.temperature = Math.max(1, temperature);
    shift = Long.numberOfTrailingZeros(Long.highestOneBit(Math.max(1, temperature / 16)));
    for (int i = 0; temperature > 0 && i < STEPS; i++) {
      double difference = (i + 0.5) * (1L << shift) / temperature;
      rounding[i] = (long) (temperature * StrictMath.log1p(StrictMath.exp(-difference)));
    }
  }

  /** Returns how likely each value is at this temperature; 0 if it is beyond the table. */
  double[] shares(long[] costs) {
    long least = Arrays.stream(costs).min().orElseThrow();
    double[] shares = new double[costs.length];
    double sum = 0;
    for (int i = 0; i < costs.length; i++) {
      long excess = costs[i] - least;
      shares[i] = excess >> shift < STEPS ? StrictMath.exp((double) -excess / temperature) : 0;
      sum += shares[i];
    }
    for (int i = 0; i < costs.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }

  /** Has no branch, since which of the two is less falls at random. */
  long of(long one, long other) {
    long difference = one - other;
    long less = difference >> 63;
    long beyond = (((difference ^ less) - less) >> shift) - STEPS;
    return other + (difference & less) - rounding[(int) (beyond & beyond >> 63) + STEPS];
  }
}
