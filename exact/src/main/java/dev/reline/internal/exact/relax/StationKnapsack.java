package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;

/**
 * The most that one station can earn from jobs that fit it and form a {@link ConvexSet}:
 * depth-first search with Dantzig's bound (Horowitz and Sahni 1974). Where it is cut short, that
 * bound counts.
 */
final class StationKnapsack {
  /** Stands for a station that no jobs fit. */
  static final long NOTHING = -ChoiceGrid.NEVER;

  /** Jobs past which their numbers do not fit a sort key. */
  static final int MOST_JOBS = 1 << 10;

  /** Times are coarsened to this many bits, rounding so that every station of a plan still fits. */
  private static final int BITS = 16;

  private final StationCapacity load;
  private final StationFill fill;
  private final ConvexSet taken;
  private final StepMeter meter;
  private final int mostNodes;
  private final int shift;

  // By job. The rank is its place among the offered jobs, or -1.
  private final long[] weights;
  private final long[] profits;
  private final int[] ranks;

  /** Each offered job under its profit for a unit of weight, rounded up. */
  private final long[] keys;

  // The offered jobs, best rate first.
  private final int[] jobs;
  private final long[] rates;
  private final long[] sizes;

  private final int[] chosen;
  private int chosenCount;
  private int offered;
  private int station;
  private int workersAt;
  private long low;
  private long high;
  private long weight;
  private long profit;
  private long best;
  private long unsearched;
  private int nodes;

  /** Takes a period's capacities, the leading one first. */
  StationKnapsack(
      ChoiceGrid grid,
      List<StationCapacity> capacities,
      ConvexSet taken,
      int mostNodes,
      StepMeter meter) {
    this.taken = taken;
    this.meter = meter;
    this.mostNodes = mostNodes;
    load = capacities.get(0);
    fill = new StationFill(grid.problem, capacities);
    shift =
        Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(load.highAnywhere(grid.workers)) - BITS);
    weights = Arrays.stream(load.weights.byJob()).map(time -> time >> shift).toArray();
    profits = new long[grid.jobs];
    ranks = new int[grid.jobs];
    keys = new long[grid.jobs];
    jobs = new int[grid.jobs];
    rates = new long[grid.jobs];
    sizes = new long[grid.jobs];
    chosen = new int[grid.jobs];
  }

  void begin(int number, int workers) {
    station = number;
    workersAt = workers;
    low = (load.low(workersAt) >> shift) - (shift > 0 ? weights.length : 0);
    high = load.high(station, workersAt) >> shift;
    fill.clear();
    Arrays.fill(ranks, -1);
    taken.size = 0;
    offered = 0;
    weight = 0;
    profit = 0;
  }

  /** Adds a job that can stand nowhere else. */
  void require(int job, long price) {
    profits[job] = price;
    high = take(job) ? high : -1;
  }

  /** A job of no weight ranks first if it earns, and else last. */
  void offer(int job, long price) {
    profits[job] = price;
    long loss =
        weights[job] > 0
            ? Math.floorDiv(-price, weights[job])
            : (price > 0 ? -2 : 2) * ChoiceGrid.MOST_PRICE;
    keys[offered++] = loss * MOST_JOBS + job;
  }

  /** Returns no less than the greatest profit, or {@link #NOTHING}. */
  long solve() {
    Arrays.sort(keys, 0, offered);
    for (int i = 0; i < offered; i++) {
      jobs[i] = (int) (keys[i] & (MOST_JOBS - 1));
      rates[i] = -(keys[i] >> Integer.numberOfTrailingZeros(MOST_JOBS));
      sizes[i] = weights[jobs[i]];
      ranks[jobs[i]] = i;
    }
    best = NOTHING;
    unsearched = NOTHING;
    chosenCount = 0;
    nodes = 0;
    if (high >= Math.max(0, low) && close(0)) {
      search(0);
    }
    meter.add(40L * offered + 60L * nodes + 50);
    return Math.max(best, unsearched);
  }

  /** Copies out the best jobs found, and returns their number. */
  int choice(int[] into) {
    System.arraycopy(chosen, 0, into, 0, chosenCount);
    return chosenCount;
  }

  /** The jobs ranked before {@code first} that are not taken stay out. */
  private void search(int first) {
    int size = taken.size;
    if (weight >= low && profit > best) {
      best = profit;
      chosenCount = size;
      System.arraycopy(taken.members, 0, chosen, 0, size);
    }
    for (int i = first; i < offered; i++) {
      if (weight + sizes[i] > high || taken.contains(jobs[i])) {
        continue;
      }
      long bound = bound(i);
      if (bound <= best) {
        return;
      }
      if (++nodes > mostNodes) {
        unsearched = Math.max(unsearched, bound);
        return;
      }
      if (take(jobs[i]) && close(i + 1)) {
        search(i + 1);
      }
      while (taken.size > size) {
        int job = taken.members[--taken.size];
        weight -= weights[job];
        profit -= profits[job];
        fill.remove(job);
      }
    }
  }

  /** Takes all that lies between the jobs taken, and tells whether that could be done. */
  private boolean close(int first) {

    for (int job = taken.missing(); job >= 0; job = taken.missing()) {
      if (ranks[job] < first || !take(job)) {
        return false;
      }
    }
    return true;
  }

  private boolean take(int job) {
    if (weight + weights[job] > high || !fill.add(job, station, workersAt)) {
      return false;
    }
    taken.add(job);
    weight += weights[job];
    profit += profits[job];
    return true;
  }

  /** Gainful jobs fill the station up to its upper end, and others only up to its lower end. */
  private long bound(int first) {
    long filled = weight;
    long bound = profit;
    for (int i = first; i < offered; i++) {
      if (weight + sizes[i] <= high && !taken.contains(jobs[i])) {
        long room = (rates[i] > 0 ? high : low) - filled;
        if (sizes[i] > room) {
          return bound + Math.max(0, room) * rates[i];
        }
        filled += sizes[i];
        bound += sizes[i] == 0 ? Math.max(0, profits[jobs[i]]) : sizes[i] * rates[i];
      }
    }
    return filled >= low ? bound : NOTHING;
  }
}
