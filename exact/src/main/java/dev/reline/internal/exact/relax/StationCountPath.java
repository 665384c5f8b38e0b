package dev.reline.internal.exact.relax;

import static dev.reline.internal.exact.relax.ChoiceGrid.NEVER;
import static dev.reline.internal.exact.relax.ChoiceGrid.plus;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.StationCosts;
import java.util.Arrays;

/**
 * The cheapest path through the lengths of the line, with the stations bought so far in its state.
 * It bears all costs of stations, unless the line is staffed: then {@link WorkerRates} do.
 */
final class StationCountPath {
  /** Steps of a walk past which purchases are taken at their lowest rate. */
  private static final long MOST_STEPS = 300_000;

  private final int periods;
  private final int width;
  private final int stations;
  private final int owned;

  /** The states for each count: 1 more than the most stations bought, or 1. */
  private final int levels;

  /** By the rise in the count, plus {@link #stations}. */
  private final long[] change;

  private final long[] purchase;

  /** By period and value: all that depends on no other period. */
  private final long[] hold;

  /** By period, stations bought and value. */
  private final long[] reach;

  private long steps;

  /** Takes the widest ranges of values, by period, that it will be asked about. */
  StationCountPath(ChoiceGrid grid, int[] low, int[] high) {
    StationCosts costs = grid.problem.stationCosts;
    periods = grid.periods;
    width = grid.width;
    stations = grid.stations;
    owned = costs.ownedToday;
    long pairs = 0;
    int peak = 0;
    for (int t = 0; t < periods; t++) {
      pairs += (long) (high[t] - low[t] + 1) * (high[t] - low[t] + 1);
      peak = low[t] > low[peak] ? t : peak;
    }
    int bought =
        grid.severalWorkers || costs.purchase(stations - owned) == 0 ? 0 : stations - owned;
    levels = (pairs + (long) periods * stations) * bought <= MOST_STEPS ? bought + 1 : 1;
    change = new long[2 * stations];
    purchase = new long[levels];
    Arrays.setAll(purchase, count -> costs.purchase(count) * grid.scale);
    hold = new long[periods * stations];
    reach = new long[periods * levels * stations];
    long rate = levels == 1 && low[peak] >= owned ? WorkerRates.purchaseRate(costs) : 0;
    for (int count = 1; !grid.severalWorkers && count <= stations; count++) {
      change[stations + count - 1] = costs.opening(count - 1) * grid.scale;
      change[stations - count + 1] = -costs.refund(count - 1) * grid.scale;
      for (int t = 0; t < periods; t++) {
        hold[t * stations + count - 1] = costs.wages(count) * grid.scale;
      }
      hold[peak * stations + count - 1] += rate * Math.max(0, count - owned) * grid.scale;
      // What is recoverable cancels out between the first period and the last.
      long recoverable = costs.change(0, count) - costs.opening(count);
      long first = costs.change(costs.today, Line.ofCount(new int[0], count));
      hold[count - 1] += (first - recoverable) * grid.scale;
      hold[(periods - 1) * stations + count - 1] += recoverable * grid.scale;
    }
  }

  /** Returns the steps of the last walk. */
  long steps() {
    return steps;
  }

  /** Returns the least cost with these charges by period and value, and notes the path. */
  long solve(long[] rows, int[] low, int[] high, int[] path) {
    Arrays.fill(reach, NEVER);
    steps = reach.length;
    for (int t = 0; t < periods; t++) {
      for (int level = 0; level < (t == 0 ? 1 : levels); level++) {
        for (int value = low[t]; value <= high[t]; value++) {
          long cost = t == 0 ? 0 : arrive(t, level, value, low[t - 1], high[t - 1]);
          int state = state(t, after(level, value), value);
          reach[state] = Math.min(reach[state], plus(cost, stay(rows, t, level, value)));
        }
      }
    }
    int best = state(periods - 1, 0, 0);
    for (int state = best; state < reach.length; state++) {
      best = reach[state] < reach[best] ? state : best;
    }
    if (reach[best] < NEVER) {
      trace(rows, low, high, best, path);
    }
    return reach[best];
  }

  /** After {@link #solve}, replaces each charge with what the best path through it costs more. */
  void excess(long[] rows, int[] low, int[] high, long least) {
    long[] onward = new long[levels * stations];
    long[] earlier = new long[levels * stations];
    for (int t = periods - 1; t >= 0; t--) {
      Arrays.fill(earlier, NEVER);
      for (int value = low[t]; value <= high[t]; value++) {
        long through = NEVER;
        for (int level = 0; level < levels; level++) {
          through =
              Math.min(
                  through, plus(reach[state(t, level, value)], onward[state(0, level, value)]));
          long rest =
              plus(stay(rows, t, level, value), onward[state(0, after(level, value), value)]);
          for (int from = t == 0 ? stations : low[t - 1]; t > 0 && from <= high[t - 1]; from++) {
            int state = state(0, level, from);
            earlier[state] = Math.min(earlier[state], plus(rest, change[stations + value - from]));
          }
        }
        rows[t * width + value] = plus(through, -least);
      }
      long[] spare = onward;
      onward = earlier;
      earlier = spare;
    }
  }

  private void trace(long[] rows, int[] low, int[] high, int last, int[] path) {
    int state = last;
    for (int t = periods - 1; t > 0; t--) {
      int value = state % stations;
      int reached = state / stations % levels;
      path[t] = value;
      long cost = reach[state];
      for (int level = 0; level <= reached; level++) {
        long before = cost - stay(rows, t, level, value);
        for (int from = low[t - 1]; after(level, value) == reached && from <= high[t - 1]; from++) {
          if (reach[state(t - 1, level, from)] + change[stations + value - from] == before) {
            state = state(t - 1, level, from);
          }
        }
      }
    }
    path[0] = state % stations;
  }

  private long arrive(int t, int level, int value, int from, int to) {
    long best = NEVER;
    int base = state(t - 1, level, 0);
    for (int before = from; before <= to; before++) {
      best = Math.min(best, reach[base + before] + change[stations + value - before]);
    }
    steps += to - from + 10;
    return best;
  }

  private long stay(long[] rows, int t, int level, int value) {
    return rows[t * width + value]
        + hold[t * stations + value]
        + purchase[after(level, value) - level];
  }

  private int after(int level, int value) {
    return Math.min(levels - 1, Math.max(level, value + 1 - owned));
  }

  private int state(int t, int level, int value) {
    return (t * levels + level) * stations + value;
  }
}
