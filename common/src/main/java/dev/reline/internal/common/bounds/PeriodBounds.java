package dev.reline.internal.common.bounds;

import java.util.OptionalInt;

/**
 * The bounds on one period's open stations, each apart. LM1 to LM7 are named as by Scholl and
 * Becker (2006). The lower ones hold for the stations that have work, too.
 *
 * @param martelloToth the bin-packing bound L2
 * @param procedure1 an upper bound, given a least load
 * @param byLeastLoad total time over the least load, an upper bound
 */
public record PeriodBounds(
    int lm1,
    int lm2,
    int lm3,
    int lm6,
    int lm7,
    int martelloToth,
    OptionalInt procedure1,
    OptionalInt byLeastLoad) {
  /** Returns the best lower bound. */
  public int least() {
    return Math.max(Math.max(Math.max(lm1, lm2), Math.max(lm3, lm6)), Math.max(lm7, martelloToth));
  }

  /** Returns the best upper bound, or the greatest int if there is no least load. */
  public int most() {
    return Math.min(procedure1.orElse(Integer.MAX_VALUE), byLeastLoad.orElse(Integer.MAX_VALUE));
  }
}
