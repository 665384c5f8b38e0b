package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;

/**
 * The most that one station can earn from jobs whose load lies in its window: depth-first search
 * with Dantzig's bound (Horowitz and Sahni 1974). Where the search is cut short, that bound counts.
 */
final class StationKnapsack {
  /** Stands for a window that no jobs fit. */
  static final long NOTHING = -ChoiceGrid.NEVER;

  /** Jobs past which their numbers do not fit a sort key. */
  static final int MOST_JOBS = 1 << 11;

  /** Times are coarsened to this many bits, rounding so that every station of a plan still fits. */
  private static final int BITS = 16;

  private final StationCapacity load;
  private final StationFill fill;
  private final StepMeter meter;
  private final int mostNodes;
  private final int shift;
  private final long[] weights;
  private final long[] profits;

  /** Each offered job under its profit for a unit of weight, rounded up. */
  private final long[] keys;

  // The offered jobs, best rate first.
  private final int[] jobs;
  private final long[] rates;
  private final long[] sizes;

  private final int[] taken;
  private final int[] chosen;
  private int chosenCount;
  private int offered;
  private int depth;
  private int station;
  private int staff;
  private long low;
  private long high;
  private long sure;
  private long best;
  private long unsearched;
  private int nodes;

  StationKnapsack(ChoiceGrid grid, int period, int mostNodes, StepMeter meter) {
    this.meter = meter;
    this.mostNodes = mostNodes;
    load = grid.problem.capacities.load(period);
    fill = new StationFill(grid.problem, period);
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(grid.mostLoad(period)) - BITS);
    weights = Arrays.stream(grid.problem.time[period]).map(time -> time >> shift).toArray();
    profits = new long[grid.jobs];
    keys = new long[grid.jobs];
    jobs = new int[grid.jobs];
    rates = new long[grid.jobs];
    sizes = new long[grid.jobs];
    taken = new int[grid.jobs];
    chosen = new int[grid.jobs];
  }

  void begin(int number, int workers) {
    station = number;
    staff = workers;
    low = (load.low(staff) >> shift) - (shift > 0 ? weights.length : 0);
    high = load.high(station, staff) >> shift;
    fill.clear();
    offered = 0;
    depth = 0;
    sure = 0;
  }

  /** Adds a job that can stand nowhere else. */
  void require(int job, long profit) {
    high = fill.add(job, station, staff) ? high - weights[job] : -1;
    low -= weights[job];
    sure += profit;
    taken[depth++] = job;
  }

  void offer(int job, long profit) {
    if (weights[job] > 0) {
      profits[job] = profit;
      keys[offered++] = Math.floorDiv(-profit, weights[job]) * MOST_JOBS + job;
    } else if (profit > 0) {
      sure += profit;
      taken[depth++] = job;
    }
  }

  /** Returns no less than the greatest profit, or {@link #NOTHING}. */
  long solve() {
    Arrays.sort(keys, 0, offered);
    for (int i = 0; i < offered; i++) {
      jobs[i] = (int) (keys[i] & MOST_JOBS - 1);
      rates[i] = -(keys[i] >> Integer.numberOfTrailingZeros(MOST_JOBS));
      sizes[i] = weights[jobs[i]];
    }
    best = NOTHING;
    unsearched = NOTHING;
    chosenCount = 0;
    nodes = 0;
    if (high >= Math.max(0, low)) {
      search(0, 0, sure);
    }
    meter.add(30L * offered + 20L * nodes + 30);
    return Math.max(best, unsearched);
  }

  /** Copies out the best jobs found, and returns their number. */
  int choice(int[] into) {
    System.arraycopy(chosen, 0, into, 0, chosenCount);
    return chosenCount;
  }

  private void search(int first, long weight, long profit) {
    if (weight >= low && profit > best) {
      best = profit;
      chosenCount = depth;
      System.arraycopy(taken, 0, chosen, 0, depth);
    }
    for (int i = first; i < offered; i++) {
      if (weight + sizes[i] > high) {
        continue;
      }
      long bound = bound(i, weight, profit);
      if (bound <= best) {
        return;
      }
      if (++nodes > mostNodes) {
        unsearched = Math.max(unsearched, bound);
        return;
      }
      int job = jobs[i];
      if (fill.add(job, station, staff)) {
        taken[depth++] = job;
        search(i + 1, weight + sizes[i], profit + profits[job]);
        depth--;
        fill.remove(job);
      }
    }
  }

  /** Gainful jobs fill the station up to its upper end, and others only up to its lower end. */
  private long bound(int first, long weight, long profit) {
    long filled = weight;
    long bound = profit;
    for (int i = first; i < offered; i++) {
      long room = (rates[i] > 0 ? high : low) - filled;
      if (sizes[i] >= room) {
        return bound + Math.max(0, room) * rates[i];
      }
      filled += sizes[i];
      bound += sizes[i] * rates[i];
    }
    return filled >= low ? bound : NOTHING;
  }
}
