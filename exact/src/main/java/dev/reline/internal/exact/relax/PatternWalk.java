package dev.reline.internal.exact.relax;

import static dev.reline.internal.exact.relax.ChoiceGrid.NEVER;
import static dev.reline.internal.exact.relax.ChoiceGrid.plus;

import java.util.Arrays;

/**
 * Shortest paths through {@link PatternGraph}s that have no dead ends. A line earns the price of
 * each station's pattern, the empty one past its end, and the price of its length.
 */
final class PatternWalk {
  /** Is shown the cheapest line through each value, less that value's price, and may change it. */
  interface Repricing {
    void patterns(int station, long[] through);

    void lengths(long[] through);
  }

  private final ChoiceGrid grid;

  // By layer and set: the least cost up to there, and from there on.
  private final long[][] reach;
  private final long[][] onward;

  /** By layer: the cost of the stations after it, if they are empty. */
  private final long[] idle;

  PatternWalk(ChoiceGrid grid) {
    this.grid = grid;
    reach = new long[grid.stations + 1][0];
    onward = new long[grid.stations + 1][0];
    idle = new long[grid.stations + 1];
  }

  /** Returns the least cost of a line. Prices of lengths go by the length less 1. */
  long solve(PatternGraph graph, long[][] prices, long[] lengthPrices, SoftMin min) {
    LineGraph lines = graph.lines;
    sumIdle(prices);
    for (int k = lines.length(); k >= 0; k--) {
      long[] least = unreached(onward, k, lines.layers[k].size);
      if (lines.ends[k] >= 0) {
        least[lines.ends[k]] = idle[k] - lengthPrices[k - 1];
      }
      if (k < lines.length()) {
        retreat(graph.arcs(k + 1), graph.ofArc[k + 1], prices[k + 1], onward[k + 1], least, min);
      }
    }
    return onward[0][0];
  }

  /** After {@link #solve}, goes down the line and has each price set anew. */
  void reprice(
      PatternGraph graph, long[][] prices, long[] lengthPrices, SoftMin min, Repricing repricing) {
    LineGraph lines = graph.lines;
    unreached(reach, 0, 1)[0] = 0;
    long[] complete = new long[grid.stations];
    long ended = NEVER;
    for (int k = 1; k <= lines.length(); k++) {
      long[] through = new long[prices[k].length];
      Arrays.fill(through, NEVER);
      through[0] = plus(ended, idle[k]);
      cross(graph.arcs(k), graph.ofArc[k], reach[k - 1], onward[k], through, min);
      repricing.patterns(k, through);
      advance(graph, k, prices[k], min);
      complete[k - 1] = lines.ends[k] < 0 ? NEVER : reach[k][lines.ends[k]];
      ended = min.of(plus(ended, -prices[k][0]), plus(complete[k - 1], -lengthPrices[k - 1]));
    }
    sumIdle(prices);
    for (int k = 1; k <= grid.stations; k++) {
      complete[k - 1] = k > lines.length() ? NEVER : plus(complete[k - 1], idle[k]);
    }
    repricing.lengths(complete);
  }

  /** After an exact {@link #solve}, notes the cheapest line's values by cell. */
  void trace(PatternGraph graph, long[][] prices, long[] lengthPrices, int[] values) {
    LineGraph lines = graph.lines;
    int set = 0;
    int k = 0;
    while (set != lines.ends[k] || onward[k][set] != idle[k] - lengthPrices[k - 1]) {
      long wanted = onward[k++][set];
      LineGraph.Arcs arcs = graph.arcs(k);
      int arc = arcs.start[set];
      while (onward[k][arcs.target[arc]] - prices[k][graph.ofArc[k][arc]] != wanted) {
        arc++;
      }
      for (int job = 0; job < grid.jobs; job++) {
        if (graph.patterns[k].contains(graph.ofArc[k][arc], job)) {
          values[grid.cell(job, lines.period)] = k - 1;
        }
      }
      set = arcs.target[arc];
    }
    values[grid.cell(grid.countItem, lines.period)] = k - 1;
  }

  /** After an exact {@link #solve}, drops the arcs on no line within a limit. Dead ends stay. */
  LineGraph prune(PatternGraph graph, long[][] prices, long limit) {
    LineGraph lines = graph.lines;
    LineGraph.Arcs[][] kept = lines.arcs.clone();
    unreached(reach, 0, 1)[0] = 0;
    for (int k = 1; k <= lines.length(); k++) {
      kept[k] = new LineGraph.Arcs[] {within(graph, k, prices[k], limit)};
      advance(graph, k, prices[k], SoftMin.EXACT);
    }
    return new LineGraph(lines.period, lines.layers, kept, lines.ends);
  }

  private LineGraph.Arcs within(PatternGraph graph, int k, long[] prices, long limit) {
    LineGraph.Arcs arcs = graph.arcs(k);
    int[] start = new int[arcs.start.length];
    char[] targets = new char[arcs.target.length];
    int count = 0;
    for (int set = 0, arc = 0; set < start.length - 1; set++) {
      for (long left = limit - reach[k - 1][set]; arc < arcs.start[set + 1]; arc++) {
        targets[count] = arcs.target[arc];
        count += onward[k][arcs.target[arc]] - prices[graph.ofArc[k][arc]] <= left ? 1 : 0;
      }
      start[set + 1] = count;
    }
    return new LineGraph.Arcs(arcs.workersAt, start, Arrays.copyOf(targets, count));
  }

  private void sumIdle(long[][] prices) {
    for (int k = grid.stations; k > 0; k--) {
      idle[k - 1] = idle[k] - prices[k][0];
    }
  }

  private static void retreat(
      LineGraph.Arcs arcs, int[] patterns, long[] prices, long[] rest, long[] least, SoftMin min) {
    for (int set = 0, arc = 0; set < arcs.start.length - 1; set++) {
      long best = least[set];
      for (int end = arcs.start[set + 1]; arc < end; arc++) {
        best = min.of(best, rest[arcs.target[arc]] - prices[patterns[arc]]);
      }
      least[set] = best;
    }
  }

  private static void cross(
      LineGraph.Arcs arcs, int[] patterns, long[] head, long[] rest, long[] through, SoftMin min) {
    for (int set = 0, arc = 0; set < arcs.start.length - 1; set++) {
      for (int end = arcs.start[set + 1]; arc < end; arc++) {
        int pattern = patterns[arc];
        through[pattern] = min.of(through[pattern], head[set] + rest[arcs.target[arc]]);
      }
    }
  }

  private void advance(PatternGraph graph, int k, long[] prices, SoftMin min) {
    LineGraph.Arcs arcs = graph.arcs(k);
    int[] patterns = graph.ofArc[k];
    long[] head = reach[k - 1];
    long[] next = unreached(reach, k, graph.lines.layers[k].size);
    for (int set = 0, arc = 0; set < arcs.start.length - 1; set++) {
      for (int end = arcs.start[set + 1]; arc < end; arc++) {
        int target = arcs.target[arc];
        next[target] = min.of(next[target], head[set] - prices[patterns[arc]]);
      }
    }
  }

  private static long[] unreached(long[][] rows, int row, int size) {
    if (rows[row].length < size) {
      rows[row] = new long[size];
    }
    Arrays.fill(rows[row], 0, size, NEVER);
    return rows[row];
  }
}
