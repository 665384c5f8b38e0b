package dev.reline.internal.heuristics.anneal;

/**
 * Choices without branches. The kernel's tests fall at random, and a branch that the processor
 * guesses wrongly costs as much as pricing a cell. A mask is -1 for true and 0 for false.
 */
final class Masks {
  private Masks() {}

  static int equal(int one, int other) {
    return ~((one - other) | (other - one)) >> 31;
  }

  static int pick(int mask, int ifTrue, int ifFalse) {
    return ifFalse ^ (mask & (ifTrue ^ ifFalse));
  }

  /** Tells whether a number is below 0. */
  static int negative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 63);
  }
}
