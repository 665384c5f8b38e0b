package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;

/** Solves one period as SALBP-1, from both ends of the line, until it is settled or time is up. */
final class Balancer {
  private static final int MOST_JOBS = 12_000;

  /** Loads are listed by recursion, one call for each job. */
  private static final int MOST_JOBS_IN_A_STATION = 1_500;

  /** Up to so many jobs times ticks, the packing program costs too little to be worth skipping. */
  private static final int CHEAP_PACKING = 20_000;

  /** The cap on each exact search, unless the heap is small; a beam gets half as much. */
  private static final long BYTES = 256L << 20;

  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final int period;
  private final CountInterval standing;
  private final Budget budget;

  Balancer(
      CompiledProblem problem,
      StationBounds bounds,
      int period,
      CountInterval standing,
      Budget budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.period = period;
    this.standing = standing;
    this.budget = budget.part(1);
  }

  /** Returns the most that any station holds, with the most workers. */
  static long capacity(CompiledProblem problem, int period) {
    return problem.capacities.load(period).highAnywhere(problem.workerLimits.mostWorkers);
  }

  /** Tells whether every job fits a station, and the period is of a size that the search takes. */
  static boolean takes(CompiledProblem problem, int period) {
    long[] time = problem.time[period];
    long capacity = capacity(problem, period);
    return problem.jobs <= MOST_JOBS
        && Arrays.stream(time).allMatch(ticks -> ticks <= capacity)
        && (problem.jobs <= MOST_JOBS_IN_A_STATION
            || Arrays.stream(time).sorted().limit(MOST_JOBS_IN_A_STATION).sum() > capacity);
  }

  void run(int threads, long seed) {
    fillInOrder();
    if (standing.settled() || budget.exhausted()) {
      return;
    }
    long capacity = Math.max(1, capacity(problem, period));
    long[] time = Lifting.lift(problem.graph, problem.time[period], capacity);
    List<Weighting> weightings = new ArrayList<>(Weighting.halvesAndThirds(time, capacity));
    int[] all = IntStream.range(0, time.length).toArray();
    if (time.length <= 4 * standing.least() || capacity <= CHEAP_PACKING / time.length) {
      weightings.add(new PackingLp(time, capacity).solve(budget.part(0.15, 1)));
    }
    List<Weighting> withTime = new ArrayList<>(weightings);
    withTime.add(0, new Weighting(time, capacity));
    withTime.forEach(weighting -> standing.raise(weighting.stations(all, all.length)));
    long bytes = Math.min(BYTES, Runtime.getRuntime().maxMemory() / 8);
    List<Direction> ends = new ArrayList<>();
    for (boolean forward : new boolean[] {true, false}) {
      int[] tail =
          Arrays.stream(all)
              .map(job -> forward ? bounds.tail(period, job) : bounds.earliest(period, job))
              .toArray();
      ends.add(new Direction(problem.graph, time, capacity, forward, tail, withTime));
    }
    SplittableRandom random = new SplittableRandom(seed);
    List<Front> fronts = new ArrayList<>();
    for (Direction line : ends) {
      Dives dives =
          new Dives(ends.get(0), ends.get(1), weightings, standing, bytes / 4, random.split());
      fronts.add(new Front(line, weightings, standing, bytes, dives));
    }
    if (threads > 1) {
      workApart(fronts.get(0), fronts.get(1));
    } else {
      work(fronts);
    }
  }

  /** Makes sure of a line, however little time there is. */
  private void fillInOrder() {
    int[] station = new int[problem.jobs];
    long capacity = capacity(problem, period);
    int count = 1;
    long load = 0;
    for (int job = 0; job < problem.jobs; job++) {
      load += problem.time[period][job];
      if (load > capacity) {
        load = problem.time[period][job];
        count++;
      }
      station[job] = count;
    }
    standing.offer(station, count);
  }

  /** Gives one front a thread of its own. A failure on either thread stops both. */
  private void workApart(Front own, Front other) {
    CompletableFuture<Void> helper =
        CompletableFuture.runAsync(
            () -> work(List.of(other)),
            task -> {
              Thread thread = new Thread(task, "reline-salbp");
              thread.setDaemon(true);
              thread.start();
            });
    try {
      work(List.of(own));
    } finally {
      helper.exceptionally(failure -> null).join();
    }
    try {
      helper.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  private void work(List<Front> fronts) {
    Deque<Front> turns = new ArrayDeque<>(fronts);
    try {
      while (!turns.isEmpty() && !standing.settled() && !budget.exhausted()) {
        Front front = turns.remove();
        if (front.advance(budget)) {
          turns.add(front);
        }
      }
    } catch (RuntimeException | Error failure) {
      budget.cancel();
      throw failure;
    }
  }
}
