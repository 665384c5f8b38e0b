package dev.reline.internal.kernel;

import dev.reline.internal.compiled.Placement;

/**
 * Proposes and judges moves within a range of stations. Walkers on disjoint ranges may share a
 * board: a job stays inside its range, so what another walker does cannot break its precedence.
 */
final class Walker {
  private static final float[] EXPONENTIAL = exponentialQuantiles(4096);
  private static final int CHAIN = (int) Tune.of("chain", 3);
  private static final int PUSH = (int) Tune.of("push", 3);
  private static final int SETTLED = (int) Tune.of("settled", 3);
  private static final int PARTNERS = (int) Tune.of("partners", 5);
  private static final int ANCHOR = (int) Tune.of("anchor", 3);
  private static final int SWAP = (int) Tune.of("swap", 8);

  private static final boolean EARLY = Tune.of("early", 1) > 0;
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
  private final int[] strained;
  private static final double FOCUS = Tune.of("focus", 60);
  private static final double FOCUS_SHARE = Tune.of("fshare", 1);
  private static final int PARTNERS2 = (int) Tune.of("partners2", 4);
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
    strained = new int[board.load.length];
    random = seed;
  }

  /** Visits each slot of the range {@code sweeps} times; returns how many moves it priced. */
  long walk(int firstStation, int lastStation, int sweeps, Climate climate) {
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
      sweep(count, climate.temperature());
      focus(count, climate.temperature());
      weights.adaptLoads(firstStation, lastStation, climate.rise(), climate.sink());
    }
    return evaluated;
  }

  private void sweep(int count, double temperature) {
    for (int i = 0; i < count; i++) {
      visit(slots[i] >>> 12, slots[i] & 4095, 0, temperature);
    }
  }

  /**
   * Gives the cells outside their window extra tries, so that the cheapest cure is found before
   * their weight grows.
   */
  private void focus(int slotCount, double temperature) {
    int count = 0;
    for (int cell = rangeFirst * stages; cell < (rangeLast + 1) * stages; cell++) {
      if (board.excess(cell, board.load[cell]) > 0) {
        strained[count++] = cell;
      }
    }
    int tries = (int) Math.min(FOCUS, FOCUS_SHARE * slotCount / Math.max(1, count));
    for (int i = 0; i < count; i++) {
      int cell = strained[i];
      int number = cell / stages;
      int stage = cell - number * stages;
      for (int attempt = 0;
          attempt < tries && board.excess(cell, board.load[cell]) > 0;
          attempt++) {
        long bits = next();
        boolean light = board.load[cell] < board.low[cell];
        int reach = 1 + below(1 << ((bits >>> 60 & 3) * 2), bits);
        int source = !light ? number : (bits >>> 59 & 1) == 0 ? number - reach : number + reach;
        int sourceCell = source * stages + stage;
        if (source >= rangeFirst && source <= rangeLast && board.size[sourceCell] > 0) {
          visit(
              board.members[sourceCell][below(board.size[sourceCell], bits >>> 24)],
              stage,
              light ? number : 0,
              temperature);
        }
      }
    }
  }

  /** Tries to shift a job, to a given station or, for 0, to one of its own choice. */
  private void visit(int job, int stage, int given, double temperature) {
    long bits = next();
    double threshold = temperature * EXPONENTIAL[(int) bits & 4095];
    int from = station[job * stages + stage];
    findRun(job, stage, from, (int) (bits >>> 12));
    int before = changeovers.before(job, first);
    int after = last + 1 < stages ? station[job * stages + last + 1] : before;
    boolean pays = before != from || after != from;
    int cell = from * stages + stage;
    boolean urgent = given != 0 || board.load[cell] > board.high[cell];
    // A job that stands still at a station with room seldom gains by leaving.
    if (!pays && !urgent && (bits >>> 16 & SETTLED) != 0) {
      return;
    }
    findWindow(job);
    int to =
        given != 0
            ? given
            : pays && (bits >>> 20 & 15) < ANCHOR
                ? anchor(from, before, after, bits >>> 24)
                : anywhere(from, bits >>> 25);
    if (to == from && urgent) {
      to = from + ((bits >>> 50 & 1) == 0 ? 1 : -1);
    }
    if (to == from || !accepts(job, to)) {
      return;
    }
    evaluated++;
    int runFirst = first;
    int runLast = last;
    boolean blocked = to < earliest || to > latest;
    long moveCost = trial.moveCost(job, runFirst, runLast, from, to);
    double relief = trial.strain(job, runFirst, runLast, from, -1);
    double burden = trial.strain(job, runFirst, runLast, to, 1);
    // Further shifts can undo strain; one that saves a move gets its own turn to lead.
    if (blocked
        ? moveCost >= 0 && !urgent
        : moveCost + Math.min(0, relief) + Math.min(0, burden) > threshold
            && EARLY
            && !trial.ruled) {
      return;
    }
    double delta = moveCost + relief + burden + trial.shift(job, runFirst, runLast, from, to);
    if (blocked) {
      delta += push(job, runFirst, runLast, to, to > from);
    }
    if (delta <= threshold
        || (delta < Double.POSITIVE_INFINITY
            && eject(stage, runFirst, runLast, from, to, threshold - delta, CHAIN))) {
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
      int stage, int runFirst, int runLast, int vacated, int full, double allowance, int depth) {
    int cell = full * stages + stage;
    int size = board.size[cell];
    int at = below(size, next());
    for (int attempt = Math.min(size, depth == CHAIN ? PARTNERS : PARTNERS2);
        attempt > 0;
        attempt--) {
      at = at + 1 == size ? 0 : at + 1;
      int other = board.members[cell][at];
      if (station[other * stages + stage] != full) {
        continue;
      }
      long bits = next();
      findRun(other, stage, full, 0);
      if ((bits & 3) != 0) {
        first = Math.max(first, runFirst);
        last = Math.min(last, runLast);
      }
      int otherFirst = first;
      int otherLast = last;
      double room = allowance - trial.strain(other, otherFirst, otherLast, full, -1);
      double swap = trial.moveCost(other, otherFirst, otherLast, full, vacated);
      boolean swaps = swap + trial.strain(other, otherFirst, otherLast, vacated, 1) <= room;
      evaluated++;
      if (!swaps && (swap > room || (bits >>> 2 & 15) < SWAP)) {
        continue;
      }
      findWindow(other);
      int to =
          swaps && vacated >= earliest && vacated <= latest
              ? vacated
              : refuge(other, stage, full, bits >>> 6);
      if (to == full || !accepts(other, to)) {
        continue;
      }
      room -= trial.moveCost(other, otherFirst, otherLast, full, to);
      double burden = trial.strain(other, otherFirst, otherLast, to, 1);
      if (burden > room && (depth == 1 || room < 0 || to == vacated)) {
        continue;
      }
      room -= burden + trial.shift(other, otherFirst, otherLast, full, to);
      if (room >= 0
          || (depth > 1 && eject(stage, otherFirst, otherLast, vacated, to, room, depth - 1))) {
        return true;
      }
      trial.undoLast();
    }
    return false;
  }

  /**
   * Picks a station of the window for an ejected job: that of a neighbouring stage, or the lighter
   * of two.
   */
  private int refuge(int job, int stage, int from, long bits) {
    int before = changeovers.before(job, first);
    int after = last + 1 < stages ? station[job * stages + last + 1] : before;
    int anchor = anchor(from, before, after, bits);
    if ((bits & 2) == 0 && anchor != from && anchor >= earliest && anchor <= latest) {
      return anchor;
    }
    int one = anywhere(from, bits >>> 2);
    int two = anywhere(from, bits >>> 26);
    return board.load[one * stages + stage] <= board.load[two * stages + stage]
            && board.open[one * stages + stage]
        ? one
        : two;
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
            trial.strain(other, otherFirst, otherLast, from, -1)
                + trial.strain(other, otherFirst, otherLast, target, 1);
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
