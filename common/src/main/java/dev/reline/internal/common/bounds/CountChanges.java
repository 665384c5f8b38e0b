package dev.reline.internal.common.bounds;

import static dev.reline.internal.common.bounds.CountGraph.FINITE;
import static dev.reline.internal.common.bounds.CountGraph.NEVER;

/**
 * The changes of count in a {@link CountGraph}. They are tried in pairs, or found by two sweeps at
 * even rates. Costs lie in blocks, one for each state, of one entry for each node.
 */
final class CountChanges {
  final CountNodes nodes;

  private final CountPrices prices;
  private final long scale;
  private final boolean inPairs;

  // At even rates, a rise costs opening × after - given × before, and a fall costs taken × after -
  // refund × before. Where a swap pays, all workplaces close and others open.
  private final long opening;
  private final long refund;
  private final long given;
  private final long taken;

  CountChanges(CountPrices prices, CountNodes nodes, long scale, double mostSteps) {
    this.prices = prices;
    this.nodes = nodes;
    this.scale = scale;
    inPairs = nodes.moves != null || (!prices.even() && steps(true) <= mostSteps);
    opening = prices.openingRate * scale;
    refund = prices.refundRate * scale;
    boolean swaps = prices.swaps && refund > opening;
    given = swaps ? refund : opening;
    taken = swaps ? opening : refund;
  }

  boolean exact() {
    return inPairs || prices.even();
  }

  /** Returns about the steps of one state through all periods. */
  double steps() {
    return steps(inPairs);
  }

  long first(int node) {
    return CountGraph.plus(prices.first(nodes.count(0, node)) * scale, moves(0, 0, node));
  }

  long between(int t, int from, int to) {
    int before = nodes.count(t - 1, from);
    int after = nodes.count(t, to);
    if (inPairs) {
      return CountGraph.plus(prices.change(before, after) * scale, moves(t, from, to));
    }
    return after >= before ? opening * after - given * before : taken * after - refund * before;
  }

  /** Lowers the costs of entering a period by those of the period before; returns the steps. */
  long advance(int t, long[] known, long[] reached) {
    if (inPairs) {
      return pairs(t, known, reached, true);
    }
    sweep(t - 1, known, -given, t, reached, opening, true);
    sweep(t - 1, known, -refund, t, reached, taken, false);
    return 4L * (known.length + reached.length);
  }

  /** Does the same from a period to the one before. */
  long retreat(int t, long[] known, long[] reached) {
    if (inPairs) {
      return pairs(t, known, reached, false);
    }
    sweep(t, known, opening, t - 1, reached, -given, false);
    sweep(t, known, taken, t - 1, reached, -refund, true);
    return 4L * (known.length + reached.length);
  }

  private long pairs(int t, long[] known, long[] reached, boolean forward) {
    int sources = nodes.size(forward ? t - 1 : t);
    long[] row = new long[nodes.size(forward ? t : t - 1)];
    long steps = known.length;
    for (int source = 0; source < sources; source++) {
      boolean priced = false;
      for (int at = source; at < known.length; at += sources) {
        long cost = known[at];
        if (cost >= FINITE) {
          continue;
        }
        for (int node = 0; !priced && node < row.length; node++) {
          row[node] = forward ? between(t, source, node) : between(t, node, source);
        }
        steps += (priced ? 1L : 5L) * row.length;
        priced = true;
        for (int node = 0, base = at / sources * row.length; node < row.length; node++) {
          reached[base + node] = Math.min(reached[base + node], cost + row[node]);
        }
      }
    }
    return steps;
  }

  /** Reaches each count from those up to it, if {@code rising}, and else from those down to it. */
  private void sweep(
      int from, long[] known, long fromRate, int to, long[] reached, long toRate, boolean rising) {
    int sources = nodes.size(from);
    int targets = nodes.size(to);
    int way = rising ? 1 : -1;
    for (int state = 0; state < known.length / sources; state++) {
      long least = NEVER;
      int source = rising ? 0 : sources - 1;
      for (int node = rising ? 0 : targets - 1; node >= 0 && node < targets; node += way) {
        int count = nodes.count(to, node);
        for (;
            source >= 0 && source < sources && way * nodes.count(from, source) <= way * count;
            source += way) {
          least =
              Math.min(
                  least, known[state * sources + source] + fromRate * nodes.count(from, source));
        }
        int at = state * targets + node;
        reached[at] = Math.min(reached[at], least + toRate * count);
      }
    }
  }

  private long moves(int t, int from, int to) {
    return nodes.moves == null ? 0 : nodes.moves.between(t, from, to);
  }

  private double steps(boolean pairs) {
    double steps = 0;
    for (int t = 1; t < nodes.periods(); t++) {
      steps += nodes.size(t) * (pairs ? (double) nodes.size(t - 1) * prices.changeSteps() : 4);
    }
    return steps;
  }
}
