package dev.reline.internal.common.bounds;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The counts of workplaces that a {@link CountGraph} may take in each period, ascending. */
public final class CountNodes {
  /** An estimate of what else a step costs, such as its moves. */
  public interface Moves {
    /** Takes a node of the period before, 0 for today, and one of this period. */
    long between(int period, int before, int after);
  }

  final @Nullable Moves moves;

  private final Counts[] ranges;
  private final int @Nullable [][] listed;

  private CountNodes(Counts[] ranges, int @Nullable [][] listed, @Nullable Moves moves) {
    this.ranges = ranges;
    this.listed = listed;
    this.moves = moves;
  }

  /** Takes every count of a range, which must not be empty, for each period. */
  public static CountNodes of(int periods, IntFunction<Counts> range) {
    return new CountNodes(
        IntStream.range(0, periods).mapToObj(range).toArray(Counts[]::new), null, null);
  }

  /**
   * Takes some counts for each period. A count may stand several times, for lines that {@code
   * moves} and the charges tell apart.
   */
  public static CountNodes listed(int[][] counts, Moves moves) {
    return new CountNodes(
        Arrays.stream(counts)
            .map(row -> new Counts(row[0], row[row.length - 1]))
            .toArray(Counts[]::new),
        counts,
        moves);
  }

  public int size(int period) {
    return listed == null
        ? ranges[period].most() - ranges[period].least() + 1
        : listed[period].length;
  }

  public int count(int period, int node) {
    return listed == null ? ranges[period].least() + node : listed[period][node];
  }

  int periods() {
    return ranges.length;
  }

  /** Returns the first node with at least this count, or the size. */
  int firstFrom(int period, int count) {
    if (listed == null) {
      return Math.max(0, Math.min(size(period), count - ranges[period].least()));
    }
    int node = 0;
    while (node < size(period) && listed[period][node] < count) {
      node++;
    }
    return node;
  }
}
