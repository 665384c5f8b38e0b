package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.Placement;

/**
 * Where one job can go: over which run of stages, and to which stations. Each call overwrites the
 * last.
 */
final class MoveRange {
  StationRange range;

  // The run, and the job's stations before and after it. At the horizon's end, after equals before.
  int first;
  int last;
  int before;
  int after;

  // The stations that precedence leaves throughout the run.
  int earliest;
  int latest;

  private final SearchState state;
  private final Changeovers changeovers;
  private final SlotCache cache;
  private final int stages;
  private final int[] station;
  private final int[][] predecessors;
  private final int[][] successors;
  private final Placement placement;

  MoveRange(SearchState state, Changeovers changeovers, SlotCache cache) {
    this.cache = cache;
    this.state = state;
    this.changeovers = changeovers;
    stages = state.stages;
    station = state.station;
    predecessors = state.problem.graph.predecessors;
    successors = state.problem.graph.successors;
    placement = state.problem.placement;
    range = StationRange.of(1, state.width);
  }

  /** Finds the stages around this one, within two limits, in which the job stands still. */
  void findRun(int job, int stage, int notBefore, int notAfter) {
    int base = job * stages;
    int at = station[base + stage];
    int from = stage;
    int to = stage;
    while (from > notBefore && station[base + from - 1] == at) {
      from--;
    }
    while (to < notAfter && station[base + to + 1] == at) {
      to++;
    }
    first = from;
    last = to;
    before = changeovers.before(job, from);
    after = to + 1 < stages ? station[base + to + 1] : before;
  }

  /** Does as {@link #findRun} while no shift is on trial, and faster. */
  void recallRun(int slot, int notBefore, int notAfter) {
    first = Math.max(notBefore, cache.first(slot));
    last = Math.min(notAfter, cache.last(slot));
    before = Masks.pick(Masks.equal(first, cache.first(slot)), cache.before(slot), station[slot]);
    after = Masks.pick(Masks.equal(last, cache.last(slot)), cache.after(slot), station[slot]);
    after = Masks.pick(Masks.equal(after, 0), before, after);
  }

  /** Does as {@link #findWindow} while no shift is on trial, and faster. */
  void recallWindow(int job) {
    int low = range.first();
    int high = range.last();
    for (int slot = job * stages + first; slot <= job * stages + last; slot++) {
      low = Math.max(low, cache.earliest(slot));
      high = Math.min(high, cache.latest(slot));
    }
    earliest = low;
    latest = high;
  }

  void findWindow(int job) {
    int low = range.first();
    int high = range.last();
    for (int other : predecessors[job]) {
      for (int slot = other * stages + first; slot <= other * stages + last; slot++) {
        low = Math.max(low, station[slot]);
      }
    }
    for (int other : successors[job]) {
      for (int slot = other * stages + first; slot <= other * stages + last; slot++) {
        high = Math.min(high, station[slot]);
      }
    }
    earliest = low;
    latest = high;
  }

  boolean inWindow(int number) {
    return number >= earliest && number <= latest;
  }

  /** Picks the station of the stage before or after the run, which saves a move. */
  int anchor(int from, long bits) {
    return before == from || (after != from && (bits & 1) == 0) ? after : before;
  }

  /** Picks another station of the window, or {@code from} if there is none. */
  int anywhere(int from, long bits) {
    int to = earliest + RandomNumbers.below(latest - earliest, bits);
    return to + (((from - 1 - to) & (earliest - latest)) >>> 31);
  }

  /** Tells whether a station is the neighbourhood's, allowed, and open throughout the run. */
  boolean accepts(int job, int to) {
    if (!range.contains(to) || (placement.confined && !placement.allows(job, to))) {
      return false;
    }
    for (int cell = to * stages + first; cell <= to * stages + last; cell++) {
      if (!state.open[cell]) {
        return false;
      }
    }
    return true;
  }
}
