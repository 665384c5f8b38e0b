package dev.reline.internal.exact.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The values that each cell, or further decision, may still take: a range with holes. */
final class Choices {
  /** By cell. Both ends are allowed values, unless no plan is left. */
  final int[] low;

  final int[] high;

  private final ChoiceGrid grid;
  private final long[] holes;
  private boolean empty;

  /** Allows every value. */
  Choices(ChoiceGrid grid) {
    this.grid = grid;
    low = new int[grid.decisions()];
    high = new int[grid.decisions()];
    Arrays.setAll(high, cell -> grid.start(cell + 1) - grid.start(cell) - 1);
    holes = new long[grid.start(grid.decisions()) / Long.SIZE + 1];
  }

  Choices(Choices other) {
    grid = other.grid;
    low = other.low.clone();
    high = other.high.clone();
    holes = other.holes.clone();
    empty = other.empty;
  }

  /** Tells whether some cell has no value left. */
  boolean isEmpty() {
    return empty;
  }

  boolean isFixed(int cell) {
    return low[cell] == high[cell];
  }

  boolean allows(int cell, int value) {
    return value >= low[cell] && value <= high[cell] && !isHole(grid.start(cell) + value);
  }

  BitSet values(int cell) {
    BitSet values = new BitSet();
    for (int value = low[cell]; value <= high[cell]; value++) {
      values.set(value, allows(cell, value));
    }
    return values;
  }

  void remove(int cell, int value) {
    if (value < low[cell] || value > high[cell]) {
      return;
    }
    int entry = grid.start(cell) + value;
    holes[entry >>> 6] |= 1L << entry;
    keep(cell, 0, high[cell]);
  }

  /** Removes the values outside a range. */
  void keep(int cell, int least, int most) {
    int from = Math.max(low[cell], least);
    int to = Math.min(high[cell], most);
    while (from <= to && isHole(grid.start(cell) + from)) {
      from++;
    }
    while (from <= to && isHole(grid.start(cell) + to)) {
      to--;
    }
    if (from > to) {
      empty = true;
    } else {
      low[cell] = from;
      high[cell] = to;
    }
  }

  /** Rules out a cell's holes in a row of costs that starts at {@code base}. */
  void mask(int cell, long[] row, int base) {
    int first = cell * grid.width;
    int from = first + low[cell];
    int to = first + high[cell];
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      for (long bits = holes[word]; bits != 0; bits &= bits - 1) {
        int entry = (word << 6) + Long.numberOfTrailingZeros(bits);
        if (entry >= from && entry <= to) {
          row[base + entry - first] = ChoiceGrid.NEVER;
        }
      }
    }
  }

  /** Returns the values in all ranges, holes included. */
  long span() {
    return IntStream.range(0, low.length).mapToLong(cell -> high[cell] - low[cell] + 1).sum();
  }

  long bytes() {
    return 8L * (holes.length + low.length);
  }

  private boolean isHole(int entry) {
    return (holes[entry >>> 6] & 1L << entry) != 0;
  }
}
