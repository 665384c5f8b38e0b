package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.JobGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Pairs of items of which the second stands at least some stations after the first: every arc, with
 * a lag of 0; the nearest jobs that cannot share a station with all that lies between them; jobs
 * whose followers keep them from the end of the line; and, with a negative lag, that end and the
 * jobs that leave too little work to stand far before it.
 */
final class Lags {
  /** Jobs past which only arcs count, since the closure takes their square in bits. */
  private static final int MOST_JOBS = 3000;

  /** Pairs with a lag of 1 that a job may start. */
  private static final int MOST_PAIRS = 12;

  /** Steps in a period past which no more such pairs are sought. */
  private static final long MOST_STEPS = 100_000_000;

  private final ChoiceGrid grid;
  private final JobGraph graph;
  private final StationBounds bounds;
  private final StepMeter meter;
  private final BitSet[] ancestors;
  private final BitSet[] descendants;

  /** By period, once asked for: first item, second item and lag of each pair. */
  private final int[][] triples;

  Lags(ChoiceGrid grid, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    graph = grid.problem.graph;
    bounds = StationBounds.of(grid.problem);
    boolean closure = grid.jobs <= MOST_JOBS;
    ancestors = closure ? closure(graph.predecessors, true) : new BitSet[0];
    descendants = closure ? closure(graph.successors, false) : new BitSet[0];
    triples = new int[grid.periods][];
  }

  /** Returns all jobs that each job reaches; {@code backward} if the arcs lead to earlier ones. */
  static BitSet[] closure(int[][] arcs, boolean backward) {
    BitSet[] reached = new BitSet[arcs.length];
    for (int i = 0; i < arcs.length; i++) {
      int job = backward ? i : arcs.length - 1 - i;
      reached[job] = new BitSet();
      for (int next : arcs[job]) {
        reached[job].set(next);
        reached[job].or(reached[next]);
      }
    }
    return reached;
  }

  /** Returns the triples of a period, ascending by their first item. */
  int[] of(int period) {
    if (triples[period] == null) {
      triples[period] = find(period);
    }
    return triples[period];
  }

  /** Returns the least value of a pair's second item if the first is at this station or later. */
  int threshold(int second, int station, int lag) {
    return second == grid.countItem ? station + lag - 1 : grid.place(station + lag, 1);
  }

  /** Narrows the ranges of a period until they agree with its pairs. */
  void propagate(int t, Choices choices) {
    int[] pairs = of(t);
    for (int i = 0; i < pairs.length; i += 3) {
      int earliest = grid.stationOf(choices.low[grid.cell(pairs[i], t)]);
      int second = pairs[i + 1];
      choices.keep(grid.cell(second, t), threshold(second, earliest, pairs[i + 2]), grid.width);
    }
    for (int i = pairs.length - 3; i >= 0; i -= 3) {
      int high = choices.high[grid.cell(pairs[i + 1], t)];
      int latest = pairs[i + 1] == grid.countItem ? high + 1 : grid.stationOf(high);
      choices.keep(grid.cell(pairs[i], t), 0, grid.place(latest - pairs[i + 2], grid.workers));
    }
    meter.add(5L * pairs.length);
  }

  private int[] find(int t) {
    BitSet[] beyond = new BitSet[grid.jobs];
    IntStream.Builder found = IntStream.builder();
    long end = meter.steps() + MOST_STEPS;
    for (int job = 0;
        grid.workers == 1 && !grid.problem.workerLimits.gaps && job < grid.jobs;
        job++) {
      int after = bounds.mostAfter(t, job);
      if (after < grid.stations - 1
          && Arrays.stream(graph.predecessors[job])
              .allMatch(before -> bounds.mostAfter(t, before) > after)) {
        found.add(-after).add(job).add(grid.countItem);
      }
    }
    for (int job = grid.jobs - 1; job >= 0; job--) {
      beyond[job] = new BitSet();
      if (ancestors.length > 0 && meter.steps() < end && !meter.exhausted()) {
        findBeyond(t, job, beyond, found);
      }
      int tail = bounds.tail(t, job);
      for (int next : graph.successors[job]) {
        if (!beyond[job].get(next)) {
          found.add(0).add(next).add(job);
        }
      }
      if (Arrays.stream(graph.successors[job]).allMatch(next -> bounds.tail(t, next) < tail)) {
        found.add(tail - 1).add(grid.countItem).add(job);
      }
    }
    int[] reversed = found.build().toArray();
    return IntStream.range(0, reversed.length)
        .map(i -> reversed[reversed.length - 1 - i])
        .toArray();
  }

  /** Marks the jobs that must stand later than this one, and adds those that no pair implies. */
  private void findBeyond(int t, int job, BitSet[] beyond, IntStream.Builder found) {
    long[] time = grid.problem.time[t];
    long most = grid.mostLoad(t);
    for (int next : graph.successors[job]) {
      beyond[job].or(beyond[next]);
    }
    BitSet near = (BitSet) descendants[job].clone();
    near.andNot(beyond[job]);
    int pairs = 0;
    for (int last = near.nextSetBit(0);
        last >= 0 && pairs < MOST_PAIRS;
        last = near.nextSetBit(last + 1)) {
      long work = time[job] + time[last];
      for (int mid = near.nextSetBit(0); mid < last; mid = near.nextSetBit(mid + 1)) {
        work += ancestors[last].get(mid) ? time[mid] : 0;
        meter.add(4);
      }
      if (work > most) {
        found.add(1).add(last).add(job);
        pairs++;
        beyond[job].set(last);
        beyond[job].or(descendants[last]);
        near.andNot(beyond[job]);
      }
    }
  }
}
