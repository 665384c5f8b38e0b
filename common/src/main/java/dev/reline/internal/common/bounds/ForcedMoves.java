package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A bound on the cost of stations and forced moves, over ranges of counts. Moves are priced over
 * several periods at once, so it is no path of the {@link CountGraph}, whose prices it shares. The
 * cost up to a range is bounded once by each arc that ends there, and the highest of these holds.
 * Ranges are split and arcs priced only where the cheapest path runs.
 */
final class ForcedMoves {
  private static final int LONGEST_ARC = 8;
  private static final int LONGEST_FROM_TODAY = 24;
  private static final int MOST_RANGES = 64;

  /** Table cells over all arcs; long horizons get fewer ranges. */
  private static final int CELLS = 1_000_000;

  private final int periods;
  private final Budget budget;
  private final MovePricer pricer;
  private final CountRanges ranges;
  private final List<List<MultiPeriodArc>> arcsTo = new ArrayList<>();

  /** The least cost up to each range, by period + 1; today is first. */
  private final long[][] reach;

  ForcedMoves(
      CompiledProblem problem,
      StationBounds bounds,
      CountPrices prices,
      MovePricer pricer,
      Budget budget) {
    this.pricer = pricer;
    this.budget = budget;
    periods = problem.periods;
    int longest = Math.max(1, Math.min(LONGEST_ARC, 400 / periods));
    int capacity = Math.min(MOST_RANGES, (int) Math.sqrt((double) CELLS / (periods * longest)));
    ranges = new CountRanges(problem, bounds, prices, capacity);
    reach = new long[periods + 1][capacity];
    for (int t = 0; t < periods; t++) {
      List<MultiPeriodArc> arcs =
          new ArrayList<>(List.of(new MultiPeriodArc(t - 1, t, capacity, null)));
      for (MultiPeriodArc shorter : t == 0 ? List.<MultiPeriodArc>of() : arcsTo.get(t - 1)) {
        if (t - shorter.from <= (shorter.from == MovePricer.TODAY ? LONGEST_FROM_TODAY : longest)) {
          arcs.add(new MultiPeriodArc(shorter.from, t, capacity, shorter));
        }
      }
      arcsTo.add(arcs);
    }
  }

  /** Returns the cost of the cheapest path as it is priced now. */
  long solve() {
    for (int t = 0; t < periods; t++) {
      Arrays.fill(reach[t + 1], Long.MIN_VALUE);
      for (MultiPeriodArc arc : arcsTo.get(t)) {
        arc.priceStations(ranges);
        for (int end = 0; end < ranges.size(t); end++) {
          reach[t + 1][end] = Math.max(reach[t + 1][end], cost(arc, bestStart(arc, end), end));
        }
        budget.spend(1 + (long) ranges.size(arc.from) * ranges.size(t - 1) * ranges.size(t) / 80);
      }
    }
    return reach[periods][bestEnd()];
  }

  /**
   * Prices and splits along the path of the last {@link #solve}, and tells whether anything was
   * left to do. A {@code wide} pass follows every arc back, and not just the one that holds.
   */
  boolean refine(boolean wide) {
    boolean[][] visited = new boolean[periods][ranges.capacity];
    boolean[][] passed = new boolean[periods][ranges.capacity];
    visited[periods - 1][bestEnd()] = true;
    boolean changed = false;
    for (int t = periods - 1; t >= 0; t--) {
      for (int end = 0; end < ranges.size(t); end++) {
        if (visited[t][end]) {
          changed |= visit(t, end, wide, visited, passed);
        }
      }
    }
    for (int t = 0; t < periods; t++) {
      for (int index = ranges.size(t) - 1; index >= 0; index--) {
        changed |= (visited[t][index] || passed[t][index]) && split(t, index);
      }
    }
    return changed;
  }

  private boolean visit(int t, int end, boolean wide, boolean[][] visited, boolean[][] passed) {
    boolean changed = false;
    List<MultiPeriodArc> arcs = arcsTo.get(t);
    int[] starts = new int[arcs.size()];
    int holding = 0;
    for (int i = 0; i < starts.length; i++) {
      MultiPeriodArc arc = arcs.get(i);
      int start = bestStart(arc, end);
      starts[i] = start;
      if (!arc.priced[end][start] && !budget.exhausted()) {
        long price = pricer.price(arc.from, ranges.get(arc.from, start), t, ranges.get(t, end));
        arc.moves[end][start] = Math.max(arc.moves[end][start], price);
        arc.priced[end][start] = true;
        changed = true;
      }
      holding = cost(arc, start, end) > cost(arcs.get(holding), starts[holding], end) ? i : holding;
    }
    for (int i = 0; i < starts.length; i++) {
      if (wide || i == holding) {
        follow(arcs.get(i), starts[i], end, visited, passed);
      }
    }
    return changed;
  }

  /** Marks the start of an arc, and the ranges that its cheapest stations pass on the way. */
  private void follow(
      MultiPeriodArc arc, int start, int end, boolean[][] visited, boolean[][] passed) {
    MultiPeriodArc shorter = arc.shorter;
    if (shorter != null) {
      long[] steps = ranges.stepsTo(arc.to, end);
      int via = 0;
      while (shorter.stations[via][start] + steps[via] != arc.stations[end][start]) {
        via++;
      }
      passed[shorter.to][via] = true;
      follow(shorter, start, via, visited, passed);
    } else if (arc.from != MovePricer.TODAY) {
      visited[arc.from][start] = true;
    }
  }

  private boolean split(int period, int index) {
    int added = ranges.size(period);
    if (!ranges.split(period, index)) {
      return false;
    }
    for (int t = period; t < Math.min(periods, period + LONGEST_ARC + 1); t++) {
      arcsTo.get(t).forEach(arc -> arc.split(period, index, added));
    }
    return true;
  }

  private long cost(MultiPeriodArc arc, int start, int end) {
    return reach[arc.from + 1][start] + arc.stations[end][start] + arc.moves[end][start];
  }

  private int bestStart(MultiPeriodArc arc, int end) {
    int best = 0;
    for (int start = 1; start < ranges.size(arc.from); start++) {
      best = cost(arc, start, end) < cost(arc, best, end) ? start : best;
    }
    return best;
  }

  private int bestEnd() {
    int best = 0;
    for (int end = 1; end < ranges.size(periods - 1); end++) {
      best = reach[periods][end] < reach[periods][best] ? end : best;
    }
    return best;
  }
}
