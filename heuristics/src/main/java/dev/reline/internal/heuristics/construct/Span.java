package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one line must meet to serve a run of periods. The load window of the busiest period leads;
 * those of periods with other times join the further capacities, in the {@link StationRules}.
 */
public final class Span {
  /**
   * How far the leading window's lower end is raised towards those of periods with other times. It
   * stops short of them, since a station's loads in two periods are only roughly in proportion.
   */
  private static final double TOWARDS_OTHERS = 0.8;

  public final int first;
  public final int end;

  /** The leading weights, by job. */
  public final long[] time;

  public final long total;

  /** The weight of the mean job, at least 1. */
  public final double meanTime;

  /** The leading window for one worker. */
  public final long low;

  public final long high;

  private final CompiledProblem problem;
  private final StationCapacity leading;
  private final List<StationCapacity> others;
  private final double raisedLow;

  /** Takes periods {@code first} to {@code end - 1}. */
  public Span(CompiledProblem problem, int first, int end) {
    this.problem = problem;
    this.first = first;
    this.end = end;
    others = windows(problem, first, end);
    leading =
        Collections.max(
            others,
            Comparator.comparingDouble(load -> load.weights.total / (load.high(1, 1) + 0.5)));
    others.remove(leading);
    time = leading.weights.byJob();
    total = leading.weights.total;
    meanTime = Math.max(1, (double) total / problem.jobs);
    double greatestLow = 0;
    for (StationCapacity other : others) {
      greatestLow =
          Math.max(greatestLow, (double) other.low(1) * total / Math.max(1, other.weights.total));
    }
    raisedLow =
        TOWARDS_OTHERS
            * Math.max(0, Math.min(greatestLow, (double) leading.high(1, 1)) - leading.low(1));
    low = low(1);
    high = high(1);
  }

  public long low(int workers) {
    return leading.low(workers) + (long) (workers * raisedLow);
  }

  public long high(int workers) {
    return leading.high(1, workers);
  }

  /** Returns the fewest workers, up to a station's most, whose window reaches up to a load. */
  public int workersFor(int station, long load) {
    int workers = 1;
    while (workers < problem.workerLimits.most(station) && high(workers) < load) {
      workers++;
    }
    return workers;
  }

  /** Returns the leading load of each station of a line. */
  public long[] loads(Line line) {
    long[] load = new long[line.last() + 1];
    for (int job = 0; job < time.length; job++) {
      load[line.station[job]] += time[job];
    }
    return load;
  }

  /**
   * Tells whether every station of a line keeps the capacities, the limits on set-ups and the
   * station function.
   */
  public boolean fits(Line line) {
    long[] load = loads(line);
    for (int station : line.open) {
      int workers = line.workersAt[station];
      if (load[station] < leading.low(workers) || load[station] > high(workers)) {
        return false;
      }
    }
    return problem.setUps.allows(line) && (!hasStationRules() || stationRules().keptBy(line));
  }

  /** Tells whether a station must meet more than the leading window. */
  public boolean hasStationRules() {
    return !others.isEmpty() || problem.has(Shape.CAPACITY) || problem.has(Shape.STATION_FUNCTION);
  }

  /** Returns those rules, for use on the calling thread. */
  public StationRules stationRules() {
    return new StationRules(problem, first, end, others);
  }

  /** Returns about how many moves it takes to mend a miss of so many mean jobs; 0 for none. */
  static double mending(double miss) {
    return miss <= 0 ? 0 : 3 + 4 * miss;
  }

  /** Returns the fewest workers that can hold this much work. */
  public long fewest(long work) {
    int workers = problem.workerLimits.mostWorkers;
    long most = high(workers);
    if (work == 0 || most == 0) {
      return work == 0 ? 0 : Integer.MAX_VALUE;
    }
    // Ends are rounded inwards, and may be capped, so neither number of workers always has the
    // greater share.
    return Math.min(
        high == 0 ? Integer.MAX_VALUE : (work + high - 1) / high,
        (work * workers + most - 1) / most);
  }

  /** Returns the most workers that this much work can keep busy. */
  public long most(long work) {
    int workers = problem.workerLimits.mostWorkers;
    return low == 0 ? Integer.MAX_VALUE : Math.max(work / low, work * workers / low(workers));
  }

  /** Returns one window for each run of periods with the same times. */
  private static List<StationCapacity> windows(CompiledProblem problem, int first, int end) {
    List<StationCapacity> windows = new ArrayList<>();
    int workerCounts = problem.workerLimits.mostWorkers;
    for (int t = first; t < end; ) {
      StationCapacity load = problem.capacities.load(t);
      long[] least = new long[workerCounts];
      long[] most = new long[workerCounts];
      Arrays.fill(most, Long.MAX_VALUE);
      for (; t < end && problem.capacities.load(t).weights == load.weights; t++) {
        for (int i = 0; i < workerCounts; i++) {
          least[i] = Math.max(least[i], problem.capacities.load(t).low(i + 1));
          most[i] = Math.min(most[i], problem.capacities.load(t).high(1, i + 1));
        }
      }
      windows.add(StationCapacity.byWorkers(load.weights, load.measure, least, most));
    }
    return windows;
  }
}
