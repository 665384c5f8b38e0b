package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How many stations and workers each period can have in any plan, and where its jobs can stand. On
 * a problem that has no plan, {@code least} may exceed {@code most}.
 */
public final class StationBounds {
  /** Steps for the sums over all predecessors, past which only single paths count. */
  private static final long CLOSURE_STEPS = 40_000_000;

  /** Steps for LM7 over all periods. */
  private static final long STRETCH_STEPS = 2_000_000;

  /** What follows from the times and the greatest load; periods alike in both share it. */
  private static final class JobRanges {
    final int[] earliest;
    final int[] tail;
    final int lm7;
    final Packing packing;
    final Heads heads;
    final Heads tails;

    JobRanges(int[] earliest, int[] tail, int lm7, Packing packing, Heads heads, Heads tails) {
      this.packing = packing;
      this.heads = heads;
      this.tails = tails;
      this.earliest = earliest;
      this.tail = tail;
      this.lm7 = lm7;
    }
  }

  private final CompiledProblem problem;
  private final JobRanges[] ranges;
  private final PeriodBounds[] apart;
  private final int[] least;
  private final int[] most;
  private final int[] leastWorkplaces;
  private final int[] mostWorkplaces;
  private final int[] leastParallel;

  private StationBounds(CompiledProblem problem) {
    this.problem = problem;
    int periods = problem.periods;
    ranges = new JobRanges[periods];
    apart = new PeriodBounds[periods];
    least = new int[periods];
    most = new int[periods];
    leastWorkplaces = new int[periods];
    mostWorkplaces = new int[periods];
    leastParallel = new int[periods];
  }

  private StationBounds(StationBounds other, int[] least) {
    this.least = least;
    problem = other.problem;
    ranges = other.ranges;
    apart = other.apart;
    most = other.most;
    leastWorkplaces = other.leastWorkplaces;
    mostWorkplaces = other.mostWorkplaces;
    leastParallel = other.leastParallel;
  }

  /** Returns the bounds, in time that stays short: large problems get the cheaper variants. */
  public static StationBounds of(CompiledProblem problem) {
    return problem.derived(StationBounds.class, StationBounds::compute);
  }

  private static StationBounds compute(CompiledProblem problem) {
    int periods = problem.periods;
    StationBounds bounds = new StationBounds(problem);
    int[] starts =
        IntStream.rangeClosed(0, periods)
            .filter(t -> t == 0 || t == periods || problem.time[t] != problem.time[t - 1])
            .toArray();
    boolean closure = 2 * Heads.closureWork(problem.graph) * (starts.length - 1) <= CLOSURE_STEPS;
    for (int i = 1; i < starts.length; i++) {
      bounds.fill(problem, starts[i - 1], starts[i], closure);
    }
    bounds.addFurtherCapacities(problem);
    bounds.workersAt(problem);
    return bounds;
  }

  /** Returns the fewest stations open in a period of any plan. */
  public int least(int period) {
    return least[period];
  }

  /** Returns the most stations open in a period of any plan; at most the highest station. */
  public int most(int period) {
    return most[period];
  }

  /** Returns the fewest workers on the line in a period of any plan. */
  public int leastWorkplaces(int period) {
    return Math.max(leastWorkplaces[period], least[period] + leastParallel[period]);
  }

  /** Returns the most workers on the line in a period of any plan. */
  public int mostWorkplaces(int period) {
    return mostWorkplaces[period];
  }

  /** Returns both of these. */
  public Counts workplaces(int period) {
    return new Counts(leastWorkplaces(period), mostWorkplaces(period));
  }

  /** Returns the fewest workers, beyond each station's first, in a period of any plan. */
  public int leastParallel(int period) {
    return leastParallel[period];
  }

  /** Tells whether the bounds leave a period a number of stations and of workers. */
  public boolean hasCount(int period) {
    return least(period) <= most(period) && leastWorkplaces(period) <= mostWorkplaces(period);
  }

  /** Returns the bounds that follow from a period's times and window, each apart. */
  public PeriodBounds period(int period) {
    return apart[period];
  }

  /**
   * Returns the open stations needed up to and including the job's, so also its least station
   * number. Allowed stations are left to {@link Placement}.
   */
  public int earliest(int period, int job) {
    return ranges[period].earliest[job];
  }

  /** Returns the open stations needed from the job's on, that one included. */
  public int tail(int period, int job) {
    return ranges[period].tail[job];
  }

  /** Returns the job's last station on a line that ends at station {@code last}. */
  public int latest(int period, int job, int last) {
    return last + 1 - tail(period, job);
  }

  /** Returns the most open stations after the job's: those that the work left can keep busy. */
  public int mostAfter(int period, int job) {
    return keptBusy(period, ranges[period].heads.upTo(job));
  }

  /** Returns the job's first station by both ends of the window, with so many open or more. */
  public int firstStation(int period, int job, int count) {
    return Math.max(earliest(period, job), count - mostAfter(period, job));
  }

  /** Returns its last station by both ends, on a line that ends at {@code last} or before. */
  public int lastStation(int period, int job, int last) {
    int latest = latest(period, job, last);
    return problem.workerLimits.gaps
        ? latest
        : Math.min(latest, keptBusy(period, ranges[period].tails.upTo(job)) + 1);
  }

  /**
   * Returns the counts of workplaces that may serve a narrower window of a period, whose leading
   * capacity comes first. Unless {@code packed}, it takes no time for each job.
   */
  Counts workplacesWithin(int period, List<StationCapacity> window, boolean packed) {
    WorkerLimits limits = problem.workerLimits;
    int fewest = leastWorkplaces(period);
    for (StationCapacity capacity : window) {
      if (capacity.weights.greatest() > capacity.highAnywhere(limits.mostWorkers)) {
        return new Counts(1, 0);
      }
      fewest = Math.max(fewest, Workplaces.least(capacity, limits));
    }
    StationCapacity load = window.get(0);
    int greatest = Math.min(mostWorkplaces(period), Workplaces.most(load, limits));
    if (packed) {
      JobRanges jobs = ranges[period];
      long capacity = Math.max(1, load.highAnywhere(limits.mostWorkers));
      int[] earliest = jobs.heads.stations(capacity);
      int[] tail = jobs.tails.stations(capacity);
      int stations = jobs.packing.best(capacity);
      for (int job = 0; job < problem.jobs; job++) {
        stations = Math.max(stations, earliest[job] + tail[job] - 1);
      }
      fewest = Math.max(fewest, stations + Workplaces.leastParallel(load, limits));
    }
    return new Counts(fewest, greatest);
  }

  /** Returns these bounds with least counts, by period, that were proven elsewhere. */
  public StationBounds withLeast(int[] proven) {
    int[] raised = new int[least.length];
    Arrays.setAll(raised, t -> Math.max(least[t], proven[t]));
    return new StationBounds(this, raised);
  }

  /** Returns how many stations can have their least load without so much of the work. */
  private int keptBusy(int period, long without) {
    long low = problem.low[period];
    return low == 0
        ? problem.highest
        : (int) Math.min(problem.highest, (problem.totalTime[period] - without) / low);
  }

  /** Fills in a run of periods with the same times. */
  private void fill(CompiledProblem problem, int from, int to, boolean closure) {
    long[] time = problem.time[from];
    Packing packing = new Packing(time);
    Heads heads = new Heads(problem.graph, time, true, closure);
    Heads tails = new Heads(problem.graph, time, false, closure);

    Map<Long, JobRanges> byCapacity = new HashMap<>();
    for (int t = from; t < to; t++) {
      long capacity =
          Math.max(1, problem.capacities.load(t).highAnywhere(problem.workerLimits.mostWorkers));
      JobRanges known = byCapacity.get(capacity);
      if (known == null) {
        int[] earliest = heads.stations(capacity);
        int[] tail = tails.stations(capacity);
        long steps = STRETCH_STEPS / problem.periods;
        int lm7 =
            packing.greatest() > capacity
                ? 1
                : Stretches.lm7(time, earliest, tail, capacity, steps);
        known = new JobRanges(earliest, tail, lm7, packing, heads, tails);
        byCapacity.put(capacity, known);
      }
      ranges[t] = known;
      long low = problem.low[t];
      apart[t] =
          new PeriodBounds(
              packing.lm1(capacity),
              packing.lm2(capacity),
              packing.lm3(capacity),
              packing.lm6(capacity),
              known.lm7,
              packing.martelloToth(capacity),
              low == 0 ? OptionalInt.empty() : OptionalInt.of(packing.procedure1(low)),
              low == 0
                  ? OptionalInt.empty()
                  : OptionalInt.of((int) Math.min(Integer.MAX_VALUE, problem.totalTime[t] / low)));
      least[t] = Math.max(apart[t].least(), byAllowedStations(problem, t));
      most[t] = Math.min(problem.highest, apart[t].most());
    }
  }

  /** Each further capacity is a bin packing of its own. */
  private void addFurtherCapacities(CompiledProblem problem) {
    IdentityHashMap<Weights, Packing> packings = new IdentityHashMap<>();
    IdentityHashMap<StationCapacity, Integer> needed = new IdentityHashMap<>();
    for (int t = 0; t < problem.periods; t++) {
      for (StationCapacity capacity : problem.capacities.further(t)) {
        int stations =
            needed.computeIfAbsent(
                capacity,
                key ->
                    packings
                        .computeIfAbsent(key.weights, weights -> new Packing(weights.amounts))
                        .best(Math.max(1, key.highAnywhere(problem.workerLimits.mostWorkers))));
        least[t] = Math.max(least[t], stations);
      }
    }
  }

  private void workersAt(CompiledProblem problem) {
    WorkerLimits workerLimits = problem.workerLimits;
    int[] room = Workplaces.mostByStations(workerLimits);
    for (int t = 0; t < problem.periods; t++) {
      mostWorkplaces[t] = room[most[t]];
      if (workerLimits.mostWorkers == 1) {
        continue;
      }
      for (StationCapacity capacity : problem.capacities.all(t)) {
        if (capacity.perWorker) {
          leastWorkplaces[t] =
              Math.max(leastWorkplaces[t], Workplaces.least(capacity, workerLimits));
          leastParallel[t] =
              Math.max(leastParallel[t], Workplaces.leastParallel(capacity, workerLimits));
        }
      }
      mostWorkplaces[t] =
          Math.min(mostWorkplaces[t], Workplaces.most(problem.capacities.load(t), workerLimits));
      while (least[t] < most[t] && room[least[t]] < leastWorkplaces(t)) {
        least[t]++;
      }
      if (hasCount(t)) {
        most[t] = Math.min(most[t], mostWorkplaces[t] - leastParallel[t]);
      }
    }
  }

  /** Where stations close at the end, all before a job's first allowed one are open. */
  private int byAllowedStations(CompiledProblem problem, int t) {
    int count = 1;
    if (problem.placement.confined && !problem.workerLimits.gaps) {
      for (int job = 0; job < problem.jobs; job++) {
        count = Math.max(count, problem.placement.earliest[job] + tail(t, job) - 1);
      }
    }
    return count;
  }
}
