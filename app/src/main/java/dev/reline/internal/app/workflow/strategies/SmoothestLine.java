package dev.reline.internal.app.workflow.strategies;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import java.util.Arrays;

/** Branch and bound for the least sum of squared loads on the open stations of a short line. */
final class SmoothestLine {
  private static final int MOST_JOBS = 40;
  private static final int MOST_NODES = 200_000;

  private final CompiledProblem problem;
  private final Line start;
  private final Budget budget;
  private final int[] station;

  /** By position among the open stations. */
  private final long[] load;

  private Line best;
  private long bestSquares;
  private int nodes;

  /** Starts from a valid line, which only a strictly smoother one replaces. */
  SmoothestLine(CompiledProblem problem, Line start, Budget budget) {
    this.problem = problem;
    this.start = start;
    this.budget = budget;
    best = start;
    station = new int[problem.jobs];
    load = new long[start.open.length];
  }

  /**
   * Tells whether the search ran to its end. It declines long lines, and squares that could
   * overflow.
   */
  boolean prove() {
    if (problem.jobs > MOST_JOBS || problem.totalTime[0] > Integer.MAX_VALUE) {
      return false;
    }
    for (int job = 0; job < problem.jobs; job++) {
      load[Arrays.binarySearch(start.open, start.station[job])] += problem.time[0][job];
    }
    bestSquares = leastSquares(0);
    Arrays.fill(load, 0);
    return place(0, problem.totalTime[0], 0);
  }

  Line best() {
    return best;
  }

  private boolean place(int job, long workLeft, int moves) {
    budget.spend(1);
    if (++nodes > MOST_NODES || (nodes % 1024 == 0 && budget.exhausted())) {
      return false;
    }
    long missing = Arrays.stream(load).map(own -> Math.max(0, problem.low[0] - own)).sum();
    long squares = leastSquares(workLeft);
    if (moves > problem.changeLimit[0] || missing > workLeft || squares >= bestSquares) {
      return true;
    }
    if (job == problem.jobs) {
      best = new Line(station.clone(), start.open);
      bestSquares = squares;
      return true;
    }
    long time = problem.time[0][job];
    // The job's own station comes first, so that of equally smooth lines a near one is found.
    int own = Arrays.binarySearch(start.open, start.station[job]);
    for (int i = 0; i < load.length; i++) {
      int at = (own + i) % load.length;
      station[job] = start.open[at];
      if (load[at] + time <= problem.high[0] && fitsEarlierJobs(job)) {
        load[at] += time;
        if (!place(
            job + 1, workLeft - time, moves + problem.moveCosts.firstCount(job, station[job]))) {
          return false;
        }
        load[at] -= time;
      }
    }
    return true;
  }

  private boolean fitsEarlierJobs(int job) {
    return problem.placement.allows(job, station[job])
        && Arrays.stream(problem.graph.predecessors[job])
            .allMatch(other -> station[other] <= station[job])
        && Arrays.stream(problem.placement.groupsOf[job])
            .flatMap(group -> Arrays.stream(problem.placement.apart[group]))
            .noneMatch(other -> other < job && station[other] == station[job]);
  }

  /**
   * Returns the sum of squares if the work left could be poured, tick by tick, into the lightest.
   */
  private long leastSquares(long workLeft) {
    long[] sorted = load.clone();
    Arrays.sort(sorted);
    long pool = workLeft + sorted[0];
    int filled = 1;
    while (filled < sorted.length && pool > sorted[filled] * filled) {
      pool += sorted[filled++];
    }
    long level = pool / filled;
    long squares = filled * level * level + (pool % filled) * (2 * level + 1);
    return squares + Arrays.stream(sorted, filled, sorted.length).map(own -> own * own).sum();
  }
}
