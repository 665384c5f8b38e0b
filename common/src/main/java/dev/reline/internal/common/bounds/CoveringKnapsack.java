package dev.reline.internal.common.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The cheapest jobs to take off an overloaded station: a small knapsack, by branch and bound. */
final class CoveringKnapsack {
  /** Past this many jobs at a station, the last one taken may be split. */
  private static final int EXACT_UP_TO = 14;

  private final long[] time;
  private final double[] price;
  private final double[] share;
  private int[] jobs = new int[EXACT_UP_TO];
  private int size;
  private double best;
  private int bestSet;

  /** Reads each job's price and writes the share of it that moves. */
  CoveringKnapsack(long[] time, double[] price, double[] share) {
    this.time = time;
    this.price = price;
    this.share = share;
  }

  /** Moves more of a station's jobs until the rest fit, and returns their price. */
  double relieve(int[] station, long capacity) {
    jobs = station.length > jobs.length ? new int[station.length] : jobs;
    long excess = -capacity;
    size = 0;
    for (int job : station) {
      if (share[job] == 0 && time[job] > 0) {
        jobs[size++] = job;
        excess += time[job];
      }
    }
    if (excess <= 0) {
      return 0;
    }
    if (size > EXACT_UP_TO) {
      return split(excess);
    }
    best = Double.MAX_VALUE;
    branch(0, 0, 0, excess, capacity);
    for (int i = 0; i < size; i++) {
      share[jobs[i]] = bestSet >> i & 1;
    }
    return best;
  }

  private void branch(int next, int set, double paid, long excess, long room) {
    for (int i = next; i < size && room >= 0; i++) {
      double cost = paid + price[jobs[i]];
      if (cost < best && time[jobs[i]] >= excess) {
        best = cost;
        bestSet = set | 1 << i;
      } else if (cost < best) {
        branch(i + 1, set | 1 << i, cost, excess - time[jobs[i]], room);
      }
      room -= time[jobs[i]];
    }
  }

  private double split(long excess) {
    List<Integer> order =
        Arrays.stream(jobs, 0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> price[job] / time[job]))
            .toList();
    double paid = 0;
    for (int i = 0; excess > 0; i++) {
      int job = order.get(i);
      share[job] = Math.min(1, (double) excess / time[job]);
      paid += share[job] * price[job];
      excess -= time[job];
    }
    return paid;
  }
}
