package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Branch and bound for the least sum of the workers' squared loads on a short line. Its stations
 * keep their count and, in order, their workers, but may take any numbers that the problem allows.
 */
final class SmoothestLine {
  private static final int MOST_JOBS = 40;
  private static final int MOST_NODES = 200_000;

  private final CompiledProblem problem;
  private final StationCapacity window;
  private final JobFit fit;
  private final Line start;
  private final Budget budget;
  private final int[] station;

  // By position among the open stations.
  private final int[] open;
  private final int[] workers;
  private final long[] load;

  /** The parts of a load unit in which each worker's share of a station's load is whole. */
  private final long parts;

  private Line best;
  private long bestSquares;
  private int nodes;

  /** Starts from a valid line, which only a strictly smoother one replaces. */
  SmoothestLine(CompiledProblem problem, JobFit fit, Line start, Budget budget) {
    this.problem = problem;
    this.fit = fit;
    this.start = start;
    this.budget = budget;
    window = problem.capacities.load(0);
    best = start;
    station = new int[problem.jobs];
    open = start.open.clone();
    workers = Arrays.stream(open).map(start::workers).toArray();
    load = new long[open.length];
    parts =
        Arrays.stream(workers)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
            .longValueExact();
  }

  /**
   * Tells whether the search ran to its end. It declines long lines, and squares that could
   * overflow.
   */
  boolean prove() {
    if (problem.jobs > MOST_JOBS || problem.totalTime[0] > Integer.MAX_VALUE / parts) {
      return false;
    }
    for (int job = 0; job < problem.jobs; job++) {
      load[Arrays.binarySearch(open, start.station[job])] += problem.time[0][job];
    }
    bestSquares = leastSquares(0);
    Arrays.fill(load, 0);
    int alikeFrom = problem.workerLimits.gaps ? alikeFrom() : 1;
    return place(0, problem.totalTime[0], 0) && (alikeFrom == 1 || renumber(0, alikeFrom));
  }

  Line best() {
    return best;
  }

  /** Returns the station from which on no rule tells one number from another. */
  private int alikeFrom() {
    IntStream confined =
        IntStream.range(0, problem.jobs)
            .filter(problem.placement::isConfined)
            .map(job -> problem.placement.latest[job] + 1);
    IntStream held =
        problem.source.tasks().stream()
            .filter(task -> problem.has(Shape.CHANGE_LIMIT))
            .mapToInt(task -> task.station().orElse(0) + 1);
    IntStream limited = problem.capacities.further(0).stream().mapToInt(StationCapacity::alikeFrom);
    return IntStream.concat(IntStream.concat(confined, held), limited)
        .reduce(problem.workerLimits.alikeFrom(), Math::max);
  }

  /** Tries every number for the stations from this position on; of alike numbers, the first. */
  private boolean renumber(int position, int alikeFrom) {
    if (position == open.length) {
      return Arrays.equals(open, start.open) || place(0, problem.totalTime[0], 0);
    }
    int first = position == 0 ? 1 : open[position - 1] + 1;
    int last = Math.min(Math.max(first, alikeFrom), problem.highest - (open.length - 1 - position));
    for (int number = first; number <= last; number++) {
      open[position] = number;
      if (!visit()
          || (workers[position] <= problem.workerLimits.most(number)
              && !renumber(position + 1, alikeFrom))) {
        return false;
      }
    }
    return true;
  }

  /** Counts a node, and tells whether the search may go on. */
  private boolean visit() {
    budget.spend(1);
    return ++nodes <= MOST_NODES && (nodes % 1024 != 0 || !budget.exhausted());
  }

  private boolean place(int job, long workLeft, int moves) {
    if (!visit()) {
      return false;
    }
    long missing =
        IntStream.range(0, load.length)
            .mapToLong(at -> Math.max(0, window.low(workers[at]) - load[at]))
            .sum();
    long squares = leastSquares(workLeft);
    if (moves > problem.changeLimit[0] || missing > workLeft || squares >= bestSquares) {
      return true;
    }
    if (job == problem.jobs) {
      int[] workersAt = new int[open[open.length - 1] + 1];
      IntStream.range(0, open.length).forEach(at -> workersAt[open[at]] = workers[at]);
      best = Line.ofWorkers(station.clone(), workersAt);
      bestSquares = squares;
      return true;
    }
    long time = problem.time[0][job];
    // The job's own station comes first, so that of equally smooth lines a near one is found.
    int own = Arrays.binarySearch(start.open, start.station[job]);
    for (int i = 0; i < load.length; i++) {
      int at = (own + i) % load.length;
      station[job] = open[at];
      if (load[at] + time <= window.high(open[at], workers[at])
          && fit.holds(job, station, workers[at])) {
        load[at] += time;
        if (!place(job + 1, workLeft - time, moves + problem.moveCosts.firstCount(job, open[at]))) {
          return false;
        }
        load[at] -= time;
      }
    }
    station[job] = JobFit.UNPLACED;
    return true;
  }

  /**
   * Returns the sum of squares if the work left could be poured, part by part, onto the workers who
   * have least.
   */
  private long leastSquares(long workLeft) {
    long[] sorted = new long[start.workplaces];
    for (int at = 0, from = 0; at < load.length; from += workers[at++]) {
      Arrays.fill(sorted, from, from + workers[at], load[at] * (parts / workers[at]));
    }
    Arrays.sort(sorted);
    long pool = workLeft * parts + sorted[0];
    int filled = 1;
    while (filled < sorted.length && pool > sorted[filled] * filled) {
      pool += sorted[filled++];
    }
    long level = pool / filled;
    long squares = filled * level * level + (pool % filled) * (2 * level + 1);
    return squares + Arrays.stream(sorted, filled, sorted.length).map(own -> own * own).sum();
  }
}
