package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The least and the most load for each worker of a period's line, measured in the task times of
 * some period, which may be another.
 */
record WorkerLoad(double low, double high) {
  /** Covers the rounding of a sum of doubles. */
  private static final double MARGIN = 1e-9;

  static WorkerLoad of(CompiledProblem problem, int period, int measure) {
    StationCapacity window = problem.capacities.load(period);
    double low = Double.MAX_VALUE;
    double high = 1;
    for (int workers = 1; workers <= problem.workerLimits.mostWorkers; workers++) {
      low = Math.min(low, (double) window.low(workers) / workers);
      high = Math.max(high, (double) window.highAnywhere(workers) / workers);
    }
    long[] own = problem.time[period];
    long[] other = problem.time[measure];
    if (own != other) {
      // Jobs that weigh nothing in their own period come last, at an infinite ratio.
      List<Integer> jobs =
          IntStream.range(0, problem.jobs)
              .filter(job -> own[job] + other[job] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(job -> (double) other[job] / own[job]))
              .collect(Collectors.toCollection(ArrayList::new));
      low = fill(jobs, own, other, low) * (1 - MARGIN);
      Collections.reverse(jobs);
      high = fill(jobs, own, other, high) * (1 + MARGIN);
    }
    double total = (double) problem.totalTime[measure];
    return new WorkerLoad(Math.min(total, Math.floor(low)), Math.min(total, Math.ceil(high)));
  }

  /**
   * Fills so much of the own times with jobs in this order, the last in part; returns the others'.
   */
  private static double fill(List<Integer> jobs, long[] own, long[] other, double room) {
    double sum = 0;
    double left = room;
    for (int i = 0; i < jobs.size() && left > 0; i++) {
      int job = jobs.get(i);
      sum += other[job] * Math.min(1, left / own[job]);
      left -= (double) own[job];
    }
    return sum;
  }
}
