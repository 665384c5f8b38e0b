package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.heuristics.construct.StationRules;
import java.util.Arrays;

/**
 * Prices the station rules for a whole compound move. A shift is credited with all that the cells
 * which it touches pay at present, so the search goes by the leading window alone, and only a move
 * that passes on those terms has its cells judged.
 */
final class CapacityPenalties {
  private final SearchState state;
  private final PenaltyWeights weights;
  private final StationRules[] byStage;
  private final int stages;

  // The touched cells, and what judging them found.
  private final int[] cells;
  private final double[] misses;
  private final long[] charges;
  private final boolean[] touched;
  private int count;

  // By shift: its job, and the cells that were touched before it.
  private final int[] shifted = new int[CompoundMove.MOST_SHIFTS];
  private final int[] countBefore = new int[CompoundMove.MOST_SHIFTS];
  private int shifts;

  private final int[] jobs;

  /** The cells judged so far, for the count of work. */
  long judged;

  CapacityPenalties(SearchState state, PenaltyWeights weights) {
    this.state = state;
    this.weights = weights;
    stages = state.stages;
    byStage = new StationRules[stages];
    Arrays.setAll(byStage, stage -> state.plan.span(stage).stationRules());
    cells = new int[2 * CompoundMove.MOST_SHIFTS * stages];
    misses = new double[cells.length];
    charges = new long[cells.length];
    touched = new boolean[state.cells];
    jobs = new int[state.problem.jobs];
  }

  /** Returns what a station pays in a run of stages. */
  double paid(int first, int last, int station) {
    double paid = 0;
    for (int cell = station * stages + first; cell <= station * stages + last; cell++) {
      paid += paid(cell);
    }
    return paid;
  }

  /** Notes a shift, and returns what the cells that it is the first to touch pay. */
  double touch(int job, int first, int last, int from, int to) {
    shifted[shifts] = job;
    countBefore[shifts++] = count;
    double credit = 0;
    for (int stage = first; stage <= last; stage++) {
      credit += touch(from * stages + stage) + touch(to * stages + stage);
    }
    return credit;
  }

  /** Tells whether the touched cells, as they now stand, pay no more than an allowance. */
  boolean within(double allowance) {
    double left = allowance;
    // The last shift's target is the likeliest to break a rule.
    for (int i = count - 1; i >= 0 && left >= 0; i--) {
      int cell = cells[i];
      int station = cell / stages;
      int stage = cell - station * stages;
      misses[i] =
          byStage[stage].miss(station, state.workersAt[cell], jobs, gather(cell, station, stage));
      charges[i] = byStage[stage].charge();
      left -= weights.rules[cell] * misses[i] + (double) charges[i];
      judged++;
    }
    return left >= 0;
  }

  /** Records what the last call of {@link #within}, which passed, found. */
  void keep() {
    for (int i = 0; i < count; i++) {
      state.miss[cells[i]] = misses[i];
      state.charge[cells[i]] = charges[i];
      touched[cells[i]] = false;
    }
    count = 0;
    shifts = 0;
  }

  void undoLast() {
    for (int before = countBefore[--shifts]; count > before; ) {
      touched[cells[--count]] = false;
    }
  }

  private double paid(int cell) {
    return weights.rules[cell] * state.miss[cell] + (double) state.charge[cell];
  }

  private double touch(int cell) {
    if (touched[cell]) {
      return 0;
    }
    touched[cell] = true;
    cells[count++] = cell;
    return paid(cell);
  }

  /** Lists a cell's jobs. Its member list does not yet show the shifts on trial. */
  private int gather(int cell, int station, int stage) {
    int found = 0;
    int[] members = state.members[cell];
    for (int at = 0; at < state.size[cell]; at++) {
      if (state.station[members[at] * stages + stage] == station) {
        jobs[found++] = members[at];
      }
    }
    for (int shift = 0; shift < shifts; shift++) {
      int job = shifted[shift];
      boolean arrived = state.station[job * stages + stage] == station;
      for (int at = 0; arrived && at < found; at++) {
        arrived = jobs[at] != job;
      }
      if (arrived) {
        jobs[found++] = job;
      }
    }
    return found;
  }
}
