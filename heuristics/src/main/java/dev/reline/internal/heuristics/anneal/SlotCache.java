package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.JobGraph;

/**
 * For each slot, the run of stages in which its job stands still, and the stations that precedence
 * leaves it. Most moves are turned down, so these are read far more often than they change. They
 * show the moves kept, not those on trial.
 */
final class SlotCache {
  // A slot's fields lie side by side.
  private static final int FIELDS = 6;
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int BEFORE = 2;
  private static final int AFTER = 3;
  private static final int EARLIEST = 4;
  private static final int LATEST = 5;

  private final int stages;
  private final int width;
  private final int[] station;
  private final int[] home;
  private final JobGraph graph;
  private final int[] fields;

  SlotCache(SearchState state) {
    stages = state.stages;
    width = state.width;
    station = state.station;
    home = state.problem.moveCosts.home;
    graph = state.problem.graph;
    fields = new int[FIELDS * station.length];
    refill();
  }

  /** Works out every slot anew. */
  void refill() {
    for (int job = 0; job < home.length; job++) {
      findRuns(job);
      for (int stage = 0; stage < stages; stage++) {
        findEarliest(job, stage);
        findLatest(job, stage);
      }
    }
  }

  /** Follows a shift that was kept. All shifts of its move must have been made. */
  void follow(int job, int first, int last) {
    findRuns(job);
    for (int stage = first; stage <= last; stage++) {
      for (int other : graph.successors[job]) {
        findEarliest(other, stage);
      }
      for (int other : graph.predecessors[job]) {
        findLatest(other, stage);
      }
    }
  }

  int first(int slot) {
    return fields[FIELDS * slot + FIRST];
  }

  int last(int slot) {
    return fields[FIELDS * slot + LAST];
  }

  /** Returns the station before the run: today's, for the first. */
  int before(int slot) {
    return fields[FIELDS * slot + BEFORE];
  }

  /** Returns the station after the run, or 0 at the horizon's end. */
  int after(int slot) {
    return fields[FIELDS * slot + AFTER];
  }

  int earliest(int slot) {
    return fields[FIELDS * slot + EARLIEST];
  }

  int latest(int slot) {
    return fields[FIELDS * slot + LATEST];
  }

  private void findRuns(int job) {
    int base = job * stages;
    int first = 0;
    int before = home[job];
    int last = stages - 1;
    int after = 0;
    for (int stage = 0, back = stages - 1; back >= 0; stage++, back--) {
      int previous = station[base + Math.max(0, stage - 1)];
      int holds = Masks.equal(previous, station[base + stage]);
      first = Masks.pick(holds, first, stage);
      before = Masks.pick(holds, before, previous);
      fields[FIELDS * (base + stage) + FIRST] = first;
      fields[FIELDS * (base + stage) + BEFORE] = before;
      int next = station[base + Math.min(stages - 1, back + 1)];
      holds = Masks.equal(next, station[base + back]);
      last = Masks.pick(holds, last, back);
      after = Masks.pick(holds, after, next);
      fields[FIELDS * (base + back) + LAST] = last;
      fields[FIELDS * (base + back) + AFTER] = after;
    }
  }

  private void findEarliest(int job, int stage) {
    int earliest = 1;
    for (int other : graph.predecessors[job]) {
      earliest = Math.max(earliest, station[other * stages + stage]);
    }
    fields[FIELDS * (job * stages + stage) + EARLIEST] = earliest;
  }

  private void findLatest(int job, int stage) {
    int latest = width;
    for (int other : graph.successors[job]) {
      latest = Math.min(latest, station[other * stages + stage]);
    }
    fields[FIELDS * (job * stages + stage) + LATEST] = latest;
  }
}
