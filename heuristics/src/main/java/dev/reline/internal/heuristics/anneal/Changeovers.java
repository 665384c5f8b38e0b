package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.MoveCosts;
import java.util.Arrays;

/** What a job costs, and how many tasks it moves, on entering a stage of a search state. */
final class Changeovers {
  /** Whether any station has several workers, each of whom must learn a job. */
  final boolean workerCounts;

  private final SearchState state;
  private final MoveCosts costs;
  private final int[] home;

  /** Each job's one cost, or -1 where it depends on the station or on scattered tasks. */
  private final long[] flat;

  Changeovers(SearchState state) {
    this.state = state;
    costs = state.problem.moveCosts;
    home = costs.home;
    workerCounts = Arrays.stream(state.workersAt).anyMatch(workers -> workers > 1);
    flat = new long[home.length];
    Arrays.setAll(
        flat, job -> costs.uniform && home[job] != MoveCosts.SCATTERED ? costs.to(job, 1) : -1);
  }

  /** Returns the same costs on a view of the search state. */
  Changeovers(Changeovers shared, SearchState view) {
    state = view;
    costs = shared.costs;
    home = shared.home;
    flat = shared.flat;
    workerCounts = shared.workerCounts;
  }

  /** Returns the job's station before a stage: today's, for the first. */
  int before(int job, int stage) {
    return stage == 0 ? home[job] : state.station[job * state.stages + stage - 1];
  }

  /** Returns what any move of a job costs, or -1 if that depends on where it goes. */
  long flatCost(int job) {
    return workerCounts ? -1 : flat[job];
  }

  /** Returns the cost of going from {@link #before} to a station of one worker. */
  long cost(int job, int before, int to) {
    if (before == to || before == MoveCosts.NOWHERE) {
      return 0;
    }
    if (flat[job] >= 0) {
      return flat[job];
    }
    return before == MoveCosts.SCATTERED ? costs.first(job, to) : costs.to(job, to);
  }

  /**
   * Returns what a job pays for a station in a run of stages: entering it, staying, and leaving.
   */
  long ofRun(int job, int first, int last, int station) {
    long cost = entering(job, first, before(job, first), station);
    for (int stage = first + 1; stage <= last; stage++) {
      cost += entering(job, stage, station, station);
    }
    int next = last + 1;
    return next < state.stages
        ? cost + entering(job, next, station, state.station[job * state.stages + next])
        : cost;
  }

  /** Returns the cost of entering a stage, for every worker who must newly learn the job. */
  private long entering(int job, int stage, int before, int to) {
    int cell = to * state.stages + stage;
    int workers = state.workersAt[cell];
    if (workers <= 1) {
      return cost(job, before, to);
    }
    if (stage == 0) {
      return costs.first(job, to, workers);
    }
    return costs.to(job, to)
        * (before == to ? Math.max(0, workers - state.workersAt[cell - 1]) : workers);
  }

  /** Returns the tasks that move on entering a stage; a first placing moves none. */
  int count(int job, int before, int to) {
    if (before == to || before == MoveCosts.NOWHERE) {
      return 0;
    }
    return before == MoveCosts.SCATTERED ? costs.firstCount(job, to) : costs.size(job);
  }

  long totalCost() {
    long total = 0;
    for (int job = 0, slot = 0; job < home.length; job++) {
      int before = home[job];
      for (int stage = 0; stage < state.stages; stage++, slot++) {
        total += entering(job, stage, before, state.station[slot]);
        before = state.station[slot];
      }
    }
    return total;
  }

  int totalCount(int stage) {
    int total = 0;
    for (int job = 0; job < home.length; job++) {
      total += count(job, before(job, stage), state.station[job * state.stages + stage]);
    }
    return total;
  }
}
