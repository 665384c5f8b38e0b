package dev.reline.internal.kernel;

import dev.reline.internal.compiled.Placement;

/**
 * Proposes and judges moves within a range of stations. Walkers on disjoint ranges may share a
 * board: a job stays inside its range, so what another walker does cannot break its precedence.
 */
final class Walker {
  private static final float[] EXPONENTIAL = exponentialQuantiles(4096);
  private static final int CHAIN = (int) Tune.of("chain", 2);
  private static final int PUSH = (int) Tune.of("push", 3);
  private static final int SETTLED = (int) Tune.of("settled", 3);
  private static final int PARTNERS = (int) Tune.of("partners", 2);
  private static final int ANCHOR = (int) Tune.of("anchor", 5);
  private static final int SWAP = (int) Tune.of("swap", 10);

  final Trial trial;

  private final Board board;
  private final Changeovers changeovers;
  private final Weights weights;
  private final int stages;
  private final int[] station;
  private final int[][] predecessors;
  private final int[][] successors;
  private final Placement placement;
  private final boolean checksStations;
  private final int[] slots;
  private long random;
  private long evaluated;
  private int rangeFirst;
  private int rangeLast;

  // The run of stages that findRun found, and the stations that findWindow left for it.
  private int first;
  private int last;
  private int earliest;
  private int latest;

  Walker(Board board, Changeovers changeovers, Weights weights, long seed) {
    this.board = board;
    this.changeovers = changeovers;
    this.weights = weights;
    trial = new Trial(board, changeovers, weights);
    stages = board.stages;
    station = board.station;
    predecessors = board.problem.graph.predecessors;
    successors = board.problem.graph.successors;
    placement = board.problem.placement;
    checksStations = placement.confined;
    slots = new int[station.length];
    random = seed;
  }

  /** Visits each slot of the range {@code sweeps} times; returns how many moves it priced. */
  long walk(int firstStation, int lastStation, int sweeps, double temperature, double pressure) {
    rangeFirst = firstStation;
    rangeLast = lastStation;
    evaluated = 0;
    int count = 0;
    for (int job = 0, slot = 0; slot < station.length; job++) {
      for (int stage = 0; stage < stages; stage++, slot++) {
        if (station[slot] >= firstStation && station[slot] <= lastStation) {
          slots[count++] = job << 12 | stage;
        }
      }
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      sweep(count, temperature);
      weights.adaptLoads(firstStation, lastStation, pressure);
    }
    return evaluated;
  }

  private void sweep(int count, double temperature) {
    for (int i = 0; i < count; i++) {
      visit(slots[i] >>> 12, slots[i] & 4095, temperature);
    }
  }

  private void visit(int job, int stage, double temperature) {
    long bits = next();
    double threshold = temperature * EXPONENTIAL[(int) bits & 4095];
    int from = station[job * stages + stage];
    findRun(job, stage, from, (int) (bits >>> 12));
    int before = changeovers.before(job, first);
    int after = last + 1 < stages ? station[job * stages + last + 1] : before;
    boolean pays = before != from || after != from;
    int cell = from * stages + stage;
    // A job that stands still at a station with room seldom gains by leaving.
    if (!pays && (bits >>> 16 & SETTLED) != 0 && board.load[cell] <= board.high[cell]) {
      return;
    }
    findWindow(job);
    int to =
        pays && (bits >>> 20 & 15) < ANCHOR
            ? anchor(from, before, after, bits >>> 24)
            : anywhere(from, bits >>> 25);
    if (to == from || !accepts(job, to)) {
      return;
    }
    evaluated++;
    int runFirst = first;
    int runLast = last;
    boolean blocked = to < earliest || to > latest;
    double delta = trial.moveCost(job, runFirst, runLast, from, to);
    if (blocked && (PUSH == 0 || delta >= 0)) {
      return;
    }
    delta += trial.shift(job, runFirst, runLast, from, to);
    if (blocked) {
      delta += push(job, runFirst, runLast, to, to > from);
    }
    if (delta <= threshold
        || (delta < Double.POSITIVE_INFINITY
            && eject(job, stage, runFirst, runLast, from, to, threshold - delta, CHAIN))) {
      trial.keep();
    } else {
      trial.undo();
    }
  }

  /**
   * Makes room at {@code full} by shifting another job out, and so on; tells whether that fits the
   * allowance.
   */
  private boolean eject(
      int job,
      int stage,
      int runFirst,
      int runLast,
      int vacated,
      int full,
      double allowance,
      int depth) {
    int cell = full * stages + stage;
    int size = board.size[cell];
    for (int attempt = 0; attempt < Math.min(size, depth == CHAIN ? PARTNERS : 1); attempt++) {
      long bits = next();
      int other = board.members[cell][below(size, bits >>> 40)];
      if (other == job || station[other * stages + stage] != full) {
        continue;
      }
      findRun(other, stage, full, 0);
      if ((bits & 3) != 0) {
        first = Math.max(first, runFirst);
        last = Math.min(last, runLast);
      }
      findWindow(other);
      int to = vacated;
      if ((bits >>> 2 & 15) >= SWAP || to < earliest || to > latest) {
        int before = changeovers.before(other, first);
        int after = last + 1 < stages ? station[other * stages + last + 1] : before;
        to = (bits >>> 6 & 1) == 0 ? anchor(full, before, after, bits >>> 7) : full;
        to = to == full || to < earliest || to > latest ? anywhere(full, bits >>> 8) : to;
      }
      if (to == full || to < earliest || to > latest || !accepts(other, to)) {
        continue;
      }
      evaluated++;
      int otherFirst = first;
      int otherLast = last;
      long moveCost = trial.moveCost(other, otherFirst, otherLast, full, to);
      double delta = moveCost + trial.shift(other, otherFirst, otherLast, full, to);
      if (delta <= allowance) {
        return true;
      }
      if (depth > 1
          && to != vacated
          && moveCost <= 0
          && eject(
              other, stage, otherFirst, otherLast, vacated, to, allowance - delta, depth - 1)) {
        return true;
      }
      trial.undoLast();
    }
    return false;
  }

  /** Takes along the jobs that the shifted one has overtaken; infinite if they are too many. */
  private double push(int job, int runFirst, int runLast, int to, boolean forward) {
    double delta = 0;
    for (int other : forward ? successors[job] : predecessors[job]) {
      for (int stage = runFirst; stage <= runLast; stage++) {
        int from = station[other * stages + stage];
        if (forward ? from >= to : from <= to) {
          continue;
        }
        findRun(other, stage, from, 0);
        first = Math.max(first, runFirst);
        last = Math.min(last, runLast);
        int before = changeovers.before(other, first);
        int after = last + 1 < stages ? station[other * stages + last + 1] : before;
        int target =
            (forward ? before >= to : before <= to && before > 0)
                ? before
                : (forward ? after >= to : after <= to && after > 0) ? after : to;
        if (trial.shifts() > PUSH || !accepts(other, target)) {
          return Double.POSITIVE_INFINITY;
        }
        int otherFirst = first;
        int otherLast = last;
        delta +=
            trial.moveCost(other, otherFirst, otherLast, from, target)
                + trial.shift(other, otherFirst, otherLast, from, target);
        delta += push(other, otherFirst, otherLast, target, forward);
        if (delta == Double.POSITIVE_INFINITY) {
          return delta;
        }
      }
    }
    return delta;
  }

  /**
   * Finds the stages around this one in which the job stands at {@code at}; the bits may cut either
   * side off.
   */
  private void findRun(int job, int stage, int at, int bits) {
    int base = job * stages;
    int from = stage;
    int to = stage;
    if ((bits & 3) != 3) {
      while (from > 0 && station[base + from - 1] == at) {
        from--;
      }
    }
    if ((bits & 12) != 12) {
      while (to + 1 < stages && station[base + to + 1] == at) {
        to++;
      }
    }
    first = from;
    last = to;
  }

  private void findWindow(int job) {
    int low = rangeFirst;
    int high = rangeLast;
    for (int before : predecessors[job]) {
      for (int slot = before * stages + first; slot <= before * stages + last; slot++) {
        low = Math.max(low, station[slot]);
      }
    }
    for (int after : successors[job]) {
      for (int slot = after * stages + first; slot <= after * stages + last; slot++) {
        high = Math.min(high, station[slot]);
      }
    }
    earliest = low;
    latest = high;
  }

  /** Picks the station of the stage before or after, which saves a move. */
  private static int anchor(int from, int before, int after, long bits) {
    return before == from || (after != from && (bits & 1) == 0) ? after : before;
  }

  /** Picks another station of the window. */
  private int anywhere(int from, long bits) {
    int to = earliest + below(latest - earliest, bits);
    return to >= from ? to + (latest > earliest ? 1 : 0) : to;
  }

  private boolean accepts(int job, int to) {
    if (to < rangeFirst || to > rangeLast || (checksStations && !placement.allows(job, to))) {
      return false;
    }
    for (int cell = to * stages + first; cell <= to * stages + last; cell++) {
      if (!board.open[cell]) {
        return false;
      }
    }
    return true;
  }

  /** Maps the lowest 24 bits to 0 .. bound - 1. */
  private static int below(int bound, long bits) {
    return (int) (((bits & 0xFFFFFF) * bound) >>> 24);
  }

  /** SplitMix64 (Steele, Lea and Flood 2014), inline so that walkers share no object. */
  private long next() {
    long z = random += 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  private static float[] exponentialQuantiles(int count) {
    float[] quantiles = new float[count];
    for (int i = 0; i < count; i++) {
      quantiles[i] = (float) -StrictMath.log((i + 0.5) / count);
    }
    return quantiles;
  }
}
