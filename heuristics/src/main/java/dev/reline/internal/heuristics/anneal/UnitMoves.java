package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;

/**
 * Moves all users of one unit away from its station together. Only the last of them would save
 * anything, so no chain that is judged step by step finds such a move.
 */
final class UnitMoves {
  /** The most shifts of the users and of the jobs that they overtake. */
  private static final int USER_SHIFTS = CompoundMove.MOST_SHIFTS - 2 * Ejections.DEPTH;

  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  /** The shifts priced so far. */
  long priced;

  private final SearchState state;
  private final SetUpTerm setUps;
  private final CompoundMove move;
  private final MoveRange moveRange;
  private final Pushes pushes;
  private final Ejections ejections;
  private final RandomNumbers random;
  private final int stages;

  /** The temperature below which units are judged as any move is. */
  private final double cold;

  /** By kind: how many times the temperature above that is added. */
  private final double[] heat;

  // The run of the move on trial.
  private int first;
  private int last;

  UnitMoves(
      SetUpTerm setUps,
      CompoundMove move,
      MoveRange moveRange,
      Ejections ejections,
      RandomNumbers random,
      double moveCost) {
    this.setUps = setUps;
    this.move = move;
    this.moveRange = moveRange;
    this.ejections = ejections;
    this.random = random;
    state = move.state;
    stages = state.stages;
    pushes = new Pushes(move, moveRange);
    cold = TUNED.cold() * moveCost;
    SetUps prices = state.problem.setUps;
    heat = new double[prices.kinds];
    Arrays.setAll(
        heat,
        kind ->
            Math.min(TUNED.unitHeat(), prices.unitCost(kind, state.problem.periods) / moveCost));
  }

  /** Tries to move a unit that a job uses in a stage, towards a station; keeps it if it pays. */
  void attempt(int job, int stage, int to, double temperature) {
    if (setUps.needs[job] == 0) {
      return;
    }
    long bits = random.roll();
    int from = state.station[job * stages + stage];
    int kind = anyOf(setUps.needs[job], bits);
    findRun(stage, from, to, kind, bits >>> 24);
    double threshold =
        (temperature + heat[kind] * Math.max(0, temperature - cold))
            * RandomNumbers.exponential(random.roll());
    double allowance = threshold - shiftUsers(kind, from, to, bits >>> 30);
    // Where the target has no room for another kind, one of its own goes the other way.
    long others = setUps.present[to * stages + stage] & ~setUps.needs[job];
    if (allowance > Double.NEGATIVE_INFINITY
        && others != 0
        && setUps.violated(to * stages + stage)) {
      allowance -= shiftUsers(anyOf(others, bits >>> 40), to, from, bits >>> 31);
    }
    if (makeRoom(stage, from, to, allowance)) {
      move.keep();
    } else {
      move.undo();
    }
  }

  /** Finds the stages in which the unit stands; one time in four, either end is cut off. */
  private void findRun(int stage, int from, int to, int kind, long bits) {
    first = stage;
    last = stage;
    while ((bits & 3) != 0 && first > state.plan.firstFree && stands(first - 1, from, to, kind)) {
      first--;
    }
    while ((bits & 12) != 0 && last < state.plan.lastFree && stands(last + 1, from, to, kind)) {
      last++;
    }
  }

  private boolean stands(int stage, int from, int to, int kind) {
    return setUps.users(from * stages + stage, kind) > 0 && state.open[to * stages + stage];
  }

  /** Returns what it costs; infinity if one of them cannot go. */
  private double shiftUsers(int kind, int from, int to, long bits) {
    double delta = 0;
    for (int stage = first; stage <= last; stage++) {
      int cell = from * stages + stage;
      for (int at = 0; at < state.size[cell] && delta < Double.POSITIVE_INFINITY; at++) {
        int job = state.members[cell][at];
        if (SetUps.holds(setUps.needs[job], kind) && state.station[job * stages + stage] == from) {
          delta += shiftUser(job, stage, from, to, (bits & 1) == 0);
        }
      }
    }
    return delta;
  }

  /** A user that would overtake others may instead, if {@code parting}, join another unit. */
  private double shiftUser(int job, int stage, int from, int to, boolean parting) {
    moveRange.findRun(job, stage, first, last);
    moveRange.findWindow(job);
    int other =
        parting && !moveRange.inWindow(to)
            ? setUps.attraction(job, stage, moveRange, random.roll())
            : 0;
    int target = other == 0 ? to : other;
    if (move.shifts() >= USER_SHIFTS || !moveRange.accepts(job, target)) {
      return Double.POSITIVE_INFINITY;
    }
    int begin = moveRange.first;
    int end = moveRange.last;
    int before = move.shifts();
    double delta = move.delta(job, begin, end, from, target);
    delta += move.shift(job, begin, end, from, target);
    delta += pushes.push(job, begin, end, target, target > from, USER_SHIFTS);
    priced += 2L * (move.shifts() - before);
    return delta;
  }

  /** Sends jobs back from the target while that helps, and then tries a chain of ejections. */
  private boolean makeRoom(int stage, int from, int to, double allowance) {
    double left = allowance;
    double hope = 0;
    for (int other = first; other <= last; other++) {
      hope +=
          state.loads.penalty(from * stages + other, 0)
              + state.loads.penalty(to * stages + other, 0);
    }
    if (left + hope < 0 && !setUps.violated(to * stages + stage)) {
      return false;
    }
    for (int i = 0; i < Ejections.DEPTH && left > Double.NEGATIVE_INFINITY; i++) {
      if (move.within(left)) {
        return true;
      }
      double gain = sendBack(stage, to, from);
      if (gain == 0) {
        break;
      }
      left += gain;
    }
    return move.within(left)
        || (left > Double.NEGATIVE_INFINITY
            && ejections.eject(stage, first, last, from, to, left, Ejections.DEPTH));
  }

  /** Shifts the job that gains most by going to the vacated station; returns that gain, or 0. */
  private double sendBack(int stage, int full, int vacated) {
    int cell = full * stages + stage;
    int best = -1;
    double least = 0;
    for (int at = 0; at < state.size[cell]; at++) {
      int job = state.members[cell][at];
      if (state.station[job * stages + stage] != full) {
        continue;
      }
      priced++;
      moveRange.findRun(job, stage, first, last);
      moveRange.findWindow(job);
      if (moveRange.inWindow(vacated) && moveRange.accepts(job, vacated)) {
        double delta = move.delta(job, moveRange.first, moveRange.last, full, vacated);
        best = delta < least ? job : best;
        least = Math.min(least, delta);
      }
    }
    if (best < 0) {
      return 0;
    }
    moveRange.findRun(best, stage, first, last);
    return -least - move.shift(best, moveRange.first, moveRange.last, full, vacated);
  }

  private static int anyOf(long set, long bits) {
    long left = set;
    for (int skip = RandomNumbers.below(Long.bitCount(set), bits); skip > 0; skip--) {
      left &= left - 1;
    }
    return Long.numberOfTrailingZeros(left);
  }
}
