package dev.reline.internal.common.bounds;

import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** How many workers a line needs for what its capacities weigh, and how many that keeps busy. */
final class Workplaces {
  private Workplaces() {}

  /** Returns the fewest workers that carry all of a capacity which grows with them. */
  static int least(StationCapacity capacity, WorkerLimits workerLimits) {
    int least = Integer.MAX_VALUE / 4;
    for (int workers = 1; workers <= workerLimits.mostWorkers; workers++) {
      long high = Math.max(1, capacity.highAnywhere(workers));
      least = Math.min(least, atRate(capacity, workers, high, RoundingMode.CEILING));
    }
    return least;
  }

  /** Returns the most workers that all get their least load; the greatest int if there is none. */
  static int most(StationCapacity load, WorkerLimits workerLimits) {
    if (load.low(1) == 0) {
      return Integer.MAX_VALUE;
    }
    int most = 0;
    for (int workers = 1;
        workers <= workerLimits.mostWorkers && load.low(workers) <= load.weights.total;
        workers++) {
      most = Math.max(most, atRate(load, workers, load.low(workers), RoundingMode.FLOOR));
    }
    return most;
  }

  /**
   * Returns the fewest workers beyond each station's first that the jobs too heavy for one worker
   * call for. No two jobs above half of the greatest station share one.
   */
  static int leastParallel(StationCapacity capacity, WorkerLimits workerLimits) {
    long one = capacity.highAnywhere(1);
    long greatest = capacity.highAnywhere(workerLimits.mostWorkers);
    long heavy = 0;
    int alone = 0;
    int heaviest = 0;
    for (long weight : capacity.weights.amounts) {
      if (weight > one) {
        int beyond = holding(capacity, weight, workerLimits) - 1;
        heavy += weight;
        alone += 2 * weight > greatest ? beyond : 0;
        heaviest = Math.max(heaviest, beyond);
      }
    }
    // An added worker makes room for no more than two workers hold.
    long shared = Packing.ceil(heavy, 2 * (one + 1));
    return (int) Math.min(workerLimits.mostWorkplaces, Math.max(shared, Math.max(alone, heaviest)));
  }

  /** Returns the fewest workers of a station that holds a weight, or the most if none does. */
  private static int holding(StationCapacity capacity, long weight, WorkerLimits workerLimits) {
    int workers = 1;
    while (workers < workerLimits.mostWorkers && capacity.highAnywhere(workers) < weight) {
      workers++;
    }
    return workers;
  }

  /** Returns the most workers at any 0, 1, 2, ... open stations. */
  static int[] mostByStations(WorkerLimits workerLimits) {
    IntStream most = IntStream.rangeClosed(1, workerLimits.highest).map(workerLimits::most);
    int[] ordered = (workerLimits.gaps ? most.map(n -> -n).sorted().map(n -> -n) : most).toArray();
    int[] sums = new int[ordered.length + 1];
    for (int count = 1; count < sums.length; count++) {
      sums[count] = sums[count - 1] + ordered[count - 1];
    }
    return sums;
  }

  private static int atRate(StationCapacity capacity, int workers, long end, RoundingMode mode) {
    return BigDecimal.valueOf(capacity.weights.total)
        .multiply(BigDecimal.valueOf(workers))
        .divide(BigDecimal.valueOf(end), 0, mode)
        .min(BigDecimal.valueOf(Integer.MAX_VALUE / 4))
        .intValueExact();
  }
}
