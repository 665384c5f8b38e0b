package dev.reline.internal.heuristics.anneal;

/**
 * SplitMix64 (Steele, Lea and Flood 2014). One draw is cut into several choices, which is why it is
 * not the JDK's.
 */
final class RandomNumbers {
  private static final float[] EXPONENTIAL = exponentialQuantiles(4096);

  private long state;

  RandomNumbers(long seed) {
    state = seed;
  }

  long roll() {
    state += 0x9E3779B97F4A7C15L;
    long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Maps the lowest 24 bits to 0 .. bound - 1. */
  static int below(int bound, long bits) {
    return (int) (((bits & 0xFFFFFF) * bound) >>> 24);
  }

  /** Maps the lowest 12 bits to an exponential variate of mean 1. */
  static double exponential(long bits) {
    return EXPONENTIAL[(int) bits & 4095];
  }

  private static float[] exponentialQuantiles(int count) {
    float[] quantiles = new float[count];
    for (int i = 0; i < count; i++) {
      quantiles[i] = (float) -StrictMath.log((i + 0.5) / count);
    }
    return quantiles;
  }
}
