package dev.reline.internal.common.bounds;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The way from one period, or today, to a later one. Tables are by later range, then earlier. */
final class MultiPeriodArc {
  final int from;
  final int to;

  /** The least cost of stations over the periods after {@code from}. */
  final long[][] stations;

  /** The least cost of moves; a range that was split keeps the price of the whole until priced. */
  final long[][] moves;

  final boolean[][] priced;

  /** The arc from the same period to the one before {@code to}, if there is one between. */
  final @Nullable MultiPeriodArc shorter;

  MultiPeriodArc(int from, int to, int capacity, @Nullable MultiPeriodArc shorter) {
    this.from = from;
    this.to = to;
    this.shorter = shorter;
    int origins = from == MovePricer.TODAY ? 1 : capacity;
    stations = new long[capacity][origins];
    moves = new long[capacity][origins];
    priced = new boolean[capacity][origins];
  }

  /** Brings {@link #stations} up to date, after the shorter arc's. */
  void priceStations(CountRanges ranges) {
    int origins = ranges.size(from);
    for (int end = 0; end < ranges.size(to); end++) {
      long[] steps = ranges.stepsTo(to, end);
      long[] least = stations[end];
      if (shorter == null) {
        System.arraycopy(steps, 0, least, 0, origins);
        continue;
      }
      Arrays.fill(least, 0, origins, Long.MAX_VALUE);
      for (int via = 0; via < ranges.size(to - 1); via++) {
        long[] sofar = shorter.stations[via];
        for (int start = 0; start < origins; start++) {
          least[start] = Math.min(least[start], sofar[start] + steps[via]);
        }
      }
    }
  }

  /** Notes that a range of some period was split into itself and {@code added}. */
  void split(int period, int index, int added) {
    if (period == to) {
      moves[added] = moves[index].clone();
      Arrays.fill(priced[index], false);
    } else if (period == from) {
      for (int end = 0; end < moves.length; end++) {
        moves[end][added] = moves[end][index];
        priced[end][index] = false;
      }
    }
  }
}
