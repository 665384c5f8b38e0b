package dev.reline.internal.heuristics.anneal;

/**
 * Each cell's load against its window, and the price of missing it. The kernel spends a third of
 * its time here, so a cell's figures lie together, in half ticks from the middle of the window: one
 * absolute value then tests both ends.
 */
final class CellLoads {
  private static final int FIELDS = 4;

  /** The load, less the middle of the window. */
  private static final int OFFSET = 0;

  /** Half the window's width; negative if no load fits. */
  private static final int REACH = 1;

  /** What is added to any miss, so that one tick in a million is still felt. */
  private static final int LEAST_MISS = 2;

  /** The bits of the price of a half tick. */
  private static final int WEIGHT = 3;

  private final long[] fields;

  /** Makes closed cells, whose window holds only a load of 0. */
  CellLoads(int cells) {
    fields = new long[FIELDS * cells];
  }

  /** Gives an empty cell its window and its least miss, in ticks. */
  void open(int cell, long low, long high, long leastMiss) {
    fields[FIELDS * cell + OFFSET] = -(low + high);
    fields[FIELDS * cell + REACH] = high - low;
    fields[FIELDS * cell + LEAST_MISS] = 2 * leastMiss;
  }

  void add(int cell, long ticks) {
    fields[FIELDS * cell + OFFSET] += 2 * ticks;
  }

  /** Returns the price of each tick outside the window. */
  double weight(int cell) {
    return 2 * Double.longBitsToDouble(fields[FIELDS * cell + WEIGHT]);
  }

  void setWeight(int cell, double weight) {
    fields[FIELDS * cell + WEIGHT] = Double.doubleToRawLongBits(weight / 2);
  }

  /** Returns a figure that grows with the load, and is 0 in the middle of the window. */
  long offset(int cell) {
    return fields[FIELDS * cell + OFFSET];
  }

  boolean over(int cell) {
    return fields[FIELDS * cell + OFFSET] > fields[FIELDS * cell + REACH];
  }

  boolean under(int cell) {
    return -fields[FIELDS * cell + OFFSET] > fields[FIELDS * cell + REACH];
  }

  /** Returns the ticks by which the load misses its window. */
  long excess(int cell) {
    return Math.max(0, Math.abs(fields[FIELDS * cell + OFFSET]) - fields[FIELDS * cell + REACH])
        / 2;
  }

  /** Returns what a cell would pay with so many more ticks. */
  double penalty(int cell, long more) {
    int at = FIELDS * cell;
    long weight = fields[at + WEIGHT];
    long outside = Math.abs(fields[at + OFFSET] + 2 * more) - fields[at + REACH];
    return Double.longBitsToDouble(weight) * ((outside + fields[at + LEAST_MISS]) & -outside >> 63);
  }

  /** Returns how much that is above what it pays. */
  double delta(int cell, long more) {
    int at = FIELDS * cell;
    long weight = fields[at + WEIGHT];
    long offset = fields[at + OFFSET];
    long was = Math.abs(offset) - fields[at + REACH];
    long now = Math.abs(offset + 2 * more) - fields[at + REACH];
    long least = fields[at + LEAST_MISS];
    return Double.longBitsToDouble(weight)
        * (((now + least) & -now >> 63) - ((was + least) & -was >> 63));
  }

  /** Tells whether any of so many cells from each of two on misses its window. */
  boolean anyMissed(int one, int other, int count) {
    long room = 0;
    for (int i = 0; i < count; i++) {
      room |= fields[FIELDS * (one + i) + REACH] - Math.abs(fields[FIELDS * (one + i) + OFFSET]);
      room |=
          fields[FIELDS * (other + i) + REACH] - Math.abs(fields[FIELDS * (other + i) + OFFSET]);
    }
    return room < 0;
  }
}
