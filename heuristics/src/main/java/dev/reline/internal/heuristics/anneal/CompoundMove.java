package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.shapes.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A chain of shifts on trial: each is made on the search state at once and priced, and then all are
 * kept or all undone. A shift takes one job from one station to another over a run of stages.
 */
final class CompoundMove {
  static final int MOST_SHIFTS = 20;
  private static final int FIELDS = 5;

  /** By stage: tasks that may still move; negative when over the limit. */
  final int[] spareMoves;

  final SearchState state;
  final SlotCache cache;

  private final Changeovers changeovers;
  private final PenaltyWeights weights;
  private final int stages;
  private final CellLoads loads;
  private final long[] time;

  /** Whether there is a change limit. */
  final boolean limited;

  private final @Nullable CapacityPenalties rules;
  private final StationTerms terms;

  /** By job: whether a term concerns it. */
  final boolean[] concerned;

  private final int[] journal = new int[FIELDS * MOST_SHIFTS];
  private int written;

  CompoundMove(SearchState state, Changeovers changeovers, PenaltyWeights weights) {
    this.state = state;
    this.changeovers = changeovers;
    this.weights = weights;
    cache = new SlotCache(state);
    stages = state.stages;
    loads = state.loads;
    time = state.time;
    terms = state.terms;
    concerned = terms.concerned;
    spareMoves = new int[stages];
    limited = state.problem.has(Shape.CHANGE_LIMIT);
    rules = state.hasRules ? new CapacityPenalties(state, weights) : null;
  }

  int shifts() {
    return written / FIELDS;
  }

  /** Returns what a shift adds in costs and penalties, but for what {@link #shift} returns. */
  double delta(int job, int first, int last, int from, int to) {
    return moveCost(job, first, last, from, to)
        + termCost(job, first, last, from, -1)
        + termCost(job, first, last, to, 1)
        + penaltyDelta(job, first, last, from, -1)
        + penaltyDelta(job, first, last, to, 1);
  }

  /** Returns what the terms would cost more if a station took on a job (1) or shed it (-1). */
  long termCost(int job, int first, int last, int station, int sign) {
    return concerned[job] ? terms.cost(job, first, last, station, sign) : 0;
  }

  /** Returns what a shift adds to the cost of moves. */
  long moveCost(int job, int first, int last, int from, int to) {
    if (changeovers.workerCounts) {
      return changeovers.ofRun(job, first, last, to) - changeovers.ofRun(job, first, last, from);
    }
    int before = changeovers.before(job, first);
    long delta = changeovers.cost(job, before, to) - changeovers.cost(job, before, from);
    if (last + 1 < stages) {
      int after = state.station[job * stages + last + 1];
      delta += changeovers.cost(job, to, after) - changeovers.cost(job, from, after);
    }
    return delta;
  }

  /**
   * Returns the same for a slot's run, cut to two limits, provided that no shift of its job is on
   * trial.
   */
  long recalledCost(int job, int slot, int notBefore, int notAfter, int from, int to) {
    int first = cache.first(slot);
    int last = cache.last(slot);
    long each = changeovers.flatCost(job);
    if (each < 0) {
      return moveCost(job, Math.max(first, notBefore), Math.min(last, notAfter), from, to);
    }
    int before = Masks.pick((first - notBefore) >> 31, from, cache.before(slot));
    int after = Masks.pick((notAfter - last) >> 31, from, cache.after(slot));
    return each
        * (Masks.equal(before, to)
            - Masks.equal(before, from)
            + Masks.equal(after, to)
            - Masks.equal(after, from));
  }

  /**
   * Shifts a job that stands at {@code from} in all those stages; returns the change in the
   * penalties of change limits and in what the terms charge the whole line, less what the station
   * rules may at best stop costing.
   */
  double shift(int job, int first, int last, int from, int to) {
    journal[written] = job;
    journal[written + 1] = first;
    journal[written + 2] = last;
    journal[written + 3] = from;
    journal[written + 4] = to;
    written += FIELDS;
    double delta = limited ? countMoves(job, first, last, from, to) : 0;
    if (rules != null) {
      delta -= rules.touch(job, first, last, from, to);
    }
    if (concerned[job]) {
      delta += terms.shift(job, first, last, from, to);
    }
    place(job, first, last, from, to);
    return delta;
  }

  private void place(int job, int first, int last, int from, int to) {
    for (int stage = first; stage <= last; stage++) {
      long ticks = time[job * stages + stage];
      loads.add(from * stages + stage, -ticks);
      loads.add(to * stages + stage, ticks);
      state.station[job * stages + stage] = to;
    }
  }

  /** Returns the most that a shift can save on station rules, and on the whole line. */
  double relief(int job, int first, int last, int from, int to) {
    return (rules == null ? 0 : rules.paid(first, last, from) + rules.paid(first, last, to))
        + (concerned[job] ? terms.relief(job, first, last, from) : 0);
  }

  /**
   * Tells whether the station rules leave the move within an allowance. Only then may it be kept.
   */
  boolean within(double allowance) {
    return rules == null ? allowance >= 0 : rules.within(allowance);
  }

  /** Returns the work that the station rules have taken so far, in moves evaluated. */
  long ruleWork() {
    return rules == null ? 0 : rules.judged / 2;
  }

  void keep() {
    if (rules != null) {
      rules.keep();
    }
    for (int at = 0; at < written; at += FIELDS) {
      for (int stage = journal[at + 1]; stage <= journal[at + 2]; stage++) {
        state.relist(journal[at], stage, journal[at + 3], journal[at + 4]);
      }
      cache.follow(journal[at], journal[at + 1], journal[at + 2]);
    }
    written = 0;
  }

  void undo() {
    while (written > 0) {
      undoLast();
    }
  }

  void undoLast() {
    written -= FIELDS;
    int job = journal[written];
    int first = journal[written + 1];
    int last = journal[written + 2];
    int from = journal[written + 3];
    int to = journal[written + 4];
    if (limited) {
      countMoves(job, first, last, to, from);
    }
    if (rules != null) {
      rules.undoLast();
    }
    if (concerned[job]) {
      terms.shift(job, first, last, to, from);
    }
    place(job, first, last, to, from);
  }

  /**
   * Returns the change in penalties if a station took on a job's time ({@code sign} 1) or shed it
   * (-1).
   */
  double penaltyDelta(int job, int first, int last, int station, int sign) {
    double delta = concerned[job] ? terms.penalty(job, first, last, station, sign) : 0;
    for (int stage = first; stage <= last; stage++) {
      delta += loads.delta(station * stages + stage, sign * time[job * stages + stage]);
    }
    return delta;
  }

  private double countMoves(int job, int first, int last, int from, int to) {
    int before = changeovers.before(job, first);
    double delta =
        spend(first, changeovers.count(job, before, to) - changeovers.count(job, before, from));
    if (last + 1 < stages) {
      int after = state.station[job * stages + last + 1];
      delta +=
          spend(last + 1, changeovers.count(job, to, after) - changeovers.count(job, from, after));
    }
    return delta;
  }

  private double spend(int stage, int moves) {
    int over = Math.max(0, -spareMoves[stage]);
    spareMoves[stage] -= moves;
    return weights.moves[stage] * (Math.max(0, -spareMoves[stage]) - over);
  }
}
