package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Lists the lines of one period whose jobs' reduced costs stay within the slack. */
final class LineGraphBuilder {
  /** Jobs past which no graph is tried; a station's jobs are listed by recursion. */
  static final int MOST_JOBS = 512;

  private final ChoiceGrid grid;
  private final int period;
  private final ReducedCosts reduced;
  private final StepMeter meter;
  private final StationCapacity load;
  private final StationFill fill;
  private final long[] time;
  private final int words;
  private final long[] predecessors;
  private final int shortest;
  private final int longest;

  /** By station and job: the least reduced cost there or later. */
  private final long[][] leastFrom;

  // The jobs that the station may take next, what taking each adds, and what leaving all from it on
  // does.
  private final int[] open;
  private final long[] taking;
  private final long[] leaving;
  private int openCount;

  private final long[] set;
  private SetTable next;
  private char[] targets = new char[256];
  private int arcCount;
  private int station;
  private int workersAt;
  private long leastLoad;
  private long mostLoad;
  private long stepsLeft;

  LineGraphBuilder(
      ChoiceGrid grid, int period, Choices choices, ReducedCosts reduced, StepMeter meter) {
    this.grid = grid;
    this.period = period;
    this.reduced = reduced;
    this.meter = meter;
    List<StationCapacity> capacities = grid.capacities(period, choices);
    load = capacities.get(0);
    fill = new StationFill(grid.problem, capacities);
    time = grid.problem.time[period];
    words = JobSets.words(grid.jobs);
    shortest = choices.low[grid.cell(grid.countItem, period)] + 1;
    longest = choices.high[grid.cell(grid.countItem, period)] + 1;
    predecessors = new long[grid.jobs * words];
    leastFrom = new long[longest + 2][grid.jobs];
    for (int job = 0; job < grid.jobs; job++) {
      for (int before : grid.problem.graph.predecessors[job]) {
        predecessors[job * words + (before >>> 6)] |= 1L << before;
      }
      long least = 2 * reduced.slack + 2;
      leastFrom[longest + 1][job] = least;
      for (int place = longest * grid.workers - 1; place >= 0; place--) {
        long cost = reduced.byEntry[grid.entry(job, period, place)];
        least = cost > reduced.slack ? least : Math.min(least, cost);
        leastFrom[grid.stationOf(place)][job] = least;
      }
    }
    open = new int[grid.jobs];
    taking = new long[grid.jobs];
    leaving = new long[grid.jobs + 1];
    set = new long[words];
    next = new SetTable(words);
  }

  /**
   * Returns the graph, dead ends included; is empty if that takes more steps or the budget ends.
   */
  Optional<LineGraph> build(long mostSteps) {
    stepsLeft = mostSteps;
    JobSets[] layers = new JobSets[longest + 1];
    LineGraph.Arcs[][] arcs = new LineGraph.Arcs[longest + 1][0];
    int[] ends = new int[longest + 1];
    long[] all = new long[words];
    for (int job = 0; job < grid.jobs; job++) {
      all[job >>> 6] |= 1L << job;
    }
    next.add(set, Arrays.stream(leastFrom[1]).sum());
    layers[0] = next.sets();
    ends[0] = -1;
    for (station = 1; station <= longest; station++) {
      SetTable before = next;
      next = new SetTable(words);
      List<LineGraph.Arcs> found = new ArrayList<>();
      for (workersAt = grid.problem.workerLimits.gaps ? 0 : 1;
          workersAt <= grid.problem.workerLimits.most(station);
          workersAt++) {
        int[] start = new int[before.size() + 1];
        arcCount = 0;
        for (int from = 0; from < before.size(); from++) {
          long steps = stepsLeft;
          leave(layers[station - 1], from, before.cost(from));
          meter.add(steps - stepsLeft);
          start[from + 1] = arcCount;
          if (stepsLeft < 0
              || next.size() > Character.MAX_VALUE
              || (from % 64 == 0 && meter.exhausted())) {
            return Optional.empty();
          }
        }
        found.add(new LineGraph.Arcs(workersAt, start, Arrays.copyOf(targets, arcCount)));
      }
      layers[station] = next.sets();
      arcs[station] = found.toArray(LineGraph.Arcs[]::new);
      ends[station] = station < shortest ? -1 : next.find(all);
    }
    return Optional.of(new LineGraph(period, layers, arcs, ends));
  }

  /** Lists the arcs that leave one set. */
  private void leave(JobSets layer, int from, long cost) {
    System.arraycopy(layer.bits, from * words, set, 0, words);
    long rest = 0;
    long skipped = 0;
    openCount = 0;
    for (int job = 0; job < grid.jobs; job++) {
      if (!layer.contains(from, job)) {
        rest += time[job];
        long least = leastFrom[station][job];
        long here =
            workersAt == 0
                ? ChoiceGrid.NEVER
                : reduced.byEntry[grid.entry(job, period, grid.place(station, workersAt))];
        long later = leastFrom[station + 1][job] - least;
        if (here > reduced.slack) {
          skipped += later;
        } else {
          taking[openCount] = here - least;
          leaving[openCount] = later;
          open[openCount++] = job;
        }
      }
    }
    leaving[openCount] = 0;
    for (int i = openCount - 1; i >= 0; i--) {
      leaving[i] += leaving[i + 1];
    }
    // The stations that follow must be able to take the rest.
    long most = Math.max(1, load.highAnywhere(grid.workers));
    long room = longest - station > rest / most ? rest : (longest - station) * most;
    long low = grid.problem.workerLimits.gaps ? 0 : load.low(1);
    long need =
        low > 0 && shortest - station > rest / low
            ? rest + 1
            : Math.max(0, shortest - station) * low;
    leastLoad = Math.max(workersAt == 0 ? 0 : load.low(workersAt), rest - room);
    mostLoad = Math.min(workersAt == 0 ? 0 : load.high(station, workersAt), rest - need);
    stepsLeft -= 3L * grid.jobs;
    if (leastLoad <= mostLoad) {
      extend(0, 0, cost + skipped);
    }
  }

  /** Jobs are numbered in precedence order, so adding them in that order finds each set once. */
  private void extend(int first, long work, long cost) {
    stepsLeft -= 10 + 2L * (openCount - first);
    if (work >= leastLoad && cost + leaving[first] <= reduced.slack) {
      if (arcCount == targets.length) {
        targets = Arrays.copyOf(targets, 2 * arcCount);
      }
      targets[arcCount++] = (char) next.add(set, cost + leaving[first]);
      stepsLeft -= 20;
    }
    for (int i = first; i < openCount && stepsLeft >= 0; i++) {
      long passed = cost + leaving[first] - leaving[i];
      if (passed > reduced.slack) {
        return;
      }
      int job = open[i];
      if (work + time[job] <= mostLoad
          && isReady(job)
          && passed + taking[i] <= reduced.slack
          && fill.add(job, station, workersAt)) {
        set[job >>> 6] ^= 1L << job;
        extend(i + 1, work + time[job], passed + taking[i]);
        set[job >>> 6] ^= 1L << job;
        fill.remove(job);
      }
    }
  }

  private boolean isReady(int job) {
    for (int word = 0; word < words; word++) {
      if ((predecessors[job * words + word] & ~set[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
