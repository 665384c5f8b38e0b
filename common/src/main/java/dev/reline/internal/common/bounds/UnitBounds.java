package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.util.Arrays;

/** How many stations and units each kind of set-up needs in each period of any plan. */
public final class UnitBounds {
  /** Steps past which only the work of a kind's jobs counts, and not their order or sizes. */
  private static final double MOST_STEPS = 5e6;

  private final CompiledProblem problem;
  private final SetUps setUps;

  // By period and kind.
  private final int[][] stations;
  private final int[][] units;

  private UnitBounds(CompiledProblem problem) {
    this.problem = problem;
    setUps = problem.setUps;
    stations = new int[problem.periods][setUps.kinds];
    units = new int[problem.periods][setUps.kinds];
    long arcs =
        Arrays.stream(problem.graph.predecessors).mapToLong(before -> before.length + 4L).sum();
    boolean thorough = (double) arcs * problem.periods * setUps.kinds <= MOST_STEPS;
    WorkerLimits limits = problem.workerLimits;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      Weights work = Weights.of(new long[0]);
      for (int t = 0; t < problem.periods && setUps.users[kind].length > 0; t++) {
        long[] time = problem.time[t];
        if (t == 0 || time != problem.time[t - 1]) {
          work =
              Weights.of(Arrays.stream(setUps.users[kind]).mapToLong(job -> time[job]).toArray());
        }
        StationCapacity load = problem.capacities.load(t).with(work);
        long capacity = Math.max(1, load.highAnywhere(limits.mostWorkers));
        stations[t][kind] =
            (int) Math.max(1, Math.min(problem.jobs, Packing.ceil(work.total, capacity)));
        int parallel = 0;
        if (thorough && work.total > 0 && work.greatest() <= capacity) {
          stations[t][kind] =
              Math.max(new Packing(work.amounts).best(capacity), alongPaths(kind, time, capacity));
          parallel = Workplaces.leastParallel(load, limits);
        }
        units[t][kind] = Math.max(stations[t][kind] + parallel, Workplaces.least(load, limits));
      }
    }
  }

  public static UnitBounds of(CompiledProblem problem) {
    return problem.derived(UnitBounds.class, UnitBounds::new);
  }

  /** Returns the fewest units of a kind in use in a period. */
  public int units(int period, int kind) {
    return units[period][kind];
  }

  /** Returns the fewest units of a kind in use in the period that needs the most. */
  public int peak(int kind) {
    return Arrays.stream(units).mapToInt(ofPeriod -> ofPeriod[kind]).max().orElseThrow();
  }

  /** Returns the fewest stations that have a kind in a period. */
  int stations(int period, int kind) {
    return stations[period][kind];
  }

  /** Returns the least that all units cost to buy, install and run, in whole units of cost. */
  public long leastCost() {
    long cost = 0;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int installed = 0;
      for (int station = 1; station <= problem.highest; station++) {
        installed += setUps.unitsToday(kind, station);
      }
      // No line has more, and more could overflow; such a problem is refuted anyway.
      int most = problem.workerLimits.mostWorkplaces;
      int peak = Math.min(most, peak(kind));
      cost += setUps.purchase[kind] * Math.max(0, peak - setUps.ownedToday[kind]);
      cost += setUps.install[kind] * Math.max(0, peak - installed);
      for (int[] ofPeriod : units) {
        cost += setUps.running[kind] * Math.min(most, ofPeriod[kind]);
      }
    }
    return cost;
  }

  /** Along a path of precedence, two users share a station only if all between them fits too. */
  private int alongPaths(int kind, long[] time, long capacity) {
    int[] count = new int[problem.jobs];
    // The work on the path from the first user of its last station on, up to just past the
    // capacity.
    long[] work = new long[problem.jobs];
    int most = 0;
    for (int job = 0; job < problem.jobs; job++) {
      for (int before : problem.graph.predecessors[job]) {
        if (count[before] > count[job]
            || (count[before] == count[job] && work[before] > work[job])) {
          count[job] = count[before];
          work[job] = work[before];
        }
      }
      work[job] = Math.min(capacity + 1, work[job] + time[job]);
      if (SetUps.holds(setUps.needs[job], kind) && (count[job] == 0 || work[job] > capacity)) {
        count[job]++;
        work[job] = time[job];
      }
      most = Math.max(most, count[job]);
    }
    return most;
  }
}
