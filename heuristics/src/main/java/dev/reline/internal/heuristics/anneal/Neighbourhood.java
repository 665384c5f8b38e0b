package dev.reline.internal.heuristics.anneal;

import org.jspecify.annotations.Nullable;

/**
 * Proposes and judges moves within a range of stations. A move shifts one job over a run of stages,
 * may take along the jobs that it overtakes, and may eject others in a chain to make room; a swap
 * is the shortest such chain. Neighbourhoods on disjoint ranges may share a search state: a job
 * stays inside its range, so what another neighbourhood does cannot break its precedence.
 */
final class Neighbourhood {
  /** The most jobs that one move takes along. */
  private static final int PUSHES = 2;

  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  /** A slot is packed as job and stage, which saves a division in the inner loop. */
  private static final int STAGE_BITS = 12;

  final CompoundMove move;

  private final SearchState state;
  private final PenaltyWeights weights;
  private final MoveRange moveRange;
  private final Ejections ejections;
  private final Pushes pushes;
  private final @Nullable UnitMoves units;
  private final RandomNumbers random;
  private final int stages;
  private final int firstFree;
  private final int lastFree;
  private final int[] station;
  private final int[] slots;
  private final int[] violated;
  private long evaluated;

  /** Whether there are no station rules, no terms and no stations of several workers. */
  private final boolean plain;

  Neighbourhood(SearchState state, Changeovers changeovers, PenaltyWeights weights, long seed) {
    this.state = state;
    this.weights = weights;
    move = new CompoundMove(state, changeovers, weights);
    moveRange = new MoveRange(state, changeovers, move.cache);
    random = new RandomNumbers(seed);
    ejections = new Ejections(move, moveRange, random);
    pushes = new Pushes(move, moveRange);
    units =
        state
            .terms
            .find(SetUpTerm.class)
            .map(
                setUps ->
                    new UnitMoves(setUps, move, moveRange, ejections, random, weights.moveCost))
            .orElse(null);
    plain = !state.hasRules && !changeovers.workerCounts && !state.terms.any();
    stages = state.stages;
    firstFree = state.plan.firstFree;
    lastFree = state.plan.lastFree;
    station = state.station;
    slots = new int[station.length];
    violated = new int[state.cells];
  }

  /** Visits each slot of the range {@code sweeps} times; returns how many moves it priced. */
  long walk(StationRange range, int sweeps, CoolingStep cooling) {
    moveRange.range = range;
    evaluated = -furtherWork();
    int count = 0;
    for (int job = 0, slot = 0; slot < station.length; job++) {
      for (int stage = 0; stage < stages; stage++, slot++) {
        if (range.contains(station[slot]) && stage >= firstFree && stage <= lastFree) {
          slots[count++] = (job << STAGE_BITS) | stage;
        }
      }
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      sweep(count, cooling.temperature());
      for (int pass = 0, tried = 0; pass < cooling.passes() && tried < count; pass++) {
        tried += focus(count, cooling.temperature());
        weights.adaptCells(state.terms, range, cooling.rise(), cooling.sink());
      }
    }
    // Where nothing can move, the visits must still use up a limit by work.
    return Math.max(evaluated + furtherWork(), (long) count * sweeps / 8);
  }

  private long furtherWork() {
    return move.ruleWork() + ejections.screened + (units == null ? 0 : units.priced);
  }

  private void sweep(int count, double temperature) {
    for (int i = 0; i < count; i++) {
      visit(slots[i] >>> STAGE_BITS, slots[i] & ((1 << STAGE_BITS) - 1), 0, temperature);
    }
  }

  /**
   * Gives the cells outside their window extra tries, so that the cheapest cure is found before
   * their weight grows. Returns the tries allowed, or a whole sweep's if no cell needs any.
   */
  private int focus(int slotCount, double temperature) {
    int count = 0;
    StationRange range = moveRange.range;
    for (int number = range.start(); number <= range.last(); number = range.after(number)) {
      for (int cell = number * stages + firstFree; cell <= number * stages + lastFree; cell++) {
        if (state.violated(cell)) {
          violated[count++] = cell;
        }
      }
    }
    int tries = Math.min(TUNED.focus(), slotCount / Math.max(1, count));
    for (int i = 0; i < count; i++) {
      int cell = violated[i];
      int number = cell / stages;
      int stage = cell - number * stages;
      for (int attempt = 0; attempt < tries && state.violated(cell); attempt++) {
        long bits = random.roll();
        // A light station draws from up to 1, 4, 16 or 64 stations away.
        // A station rule may be missed for want of a job, too.
        boolean light =
            state.loads.under(cell) || (!state.loads.over(cell) && (bits >>> 59 & 3) == 0);
        int distance = 1 + RandomNumbers.below(1 << (2 * (int) (bits >>> 62)), bits);
        int source =
            !light ? number : (bits >>> 61 & 1) == 0 ? number - distance : number + distance;
        int from = source * stages + stage;
        if (range.contains(source) && state.size[from] > 0) {
          visit(
              state.members[from][RandomNumbers.below(state.size[from], bits >>> 24)],
              stage,
              light ? number : 0,
              temperature);
        }
      }
    }
    return count == 0 ? slotCount : count * tries;
  }

  /** Tries to shift a job, to a given station or, for 0, to one of its own choice. */
  private void visit(int job, int stage, int given, double temperature) {
    long bits = random.roll();
    int from = station[job * stages + stage];
    // Short runs are cheap to price and likelier to fit. So a run begins at this stage half the
    // time, and ends at it three times in four.
    moveRange.recallRun(
        job * stages + stage,
        Masks.pick(Masks.equal((int) bits >>> 12 & 1, 0), stage, firstFree),
        Masks.pick(Masks.equal((int) bits >>> 14 & 3, 0), lastFree, stage));
    int cell = from * stages + stage;
    boolean pays = ((moveRange.before ^ from) | (moveRange.after ^ from)) != 0;
    boolean urgent = given != 0 || state.loads.over(cell);
    boolean drawn = false;
    if (!plain) {
      pays |= state.workersAt[cell] > 1;
      urgent |= state.miss[cell] > 0;
      if (move.concerned[job]) {
        urgent |= state.terms.violated(cell);
        drawn = given == 0 && (bits >>> 51 & 3) == 0;
      }
    }
    // A job that stands still at a station with room seldom gains by leaving.
    if (!pays && !urgent && !drawn && (bits >>> 16 & 7) != 0) {
      return;
    }
    moveRange.recallWindow(job);
    int to =
        given != 0
            ? given
            : pays && (bits >>> 20 & 15) < 3
                ? moveRange.anchor(from, bits >>> 24)
                : moveRange.anywhere(from, bits >>> 25);
    if (drawn) {
      int attraction = state.terms.attraction(job, stage, moveRange, random.roll());
      to = attraction == 0 ? to : attraction;
    }
    if (to == from && (urgent || drawn)) {
      to = from + ((bits >>> 50 & 1) == 0 ? 1 : -1);
    }
    if (to == from || !moveRange.accepts(job, to)) {
      return;
    }
    evaluated++;

    if (units != null && drawn && (bits >>> 53 & 1) == 0) {
      units.attempt(job, stage, to, temperature);
    } else {
      attempt(job, stage, to, urgent, temperature * RandomNumbers.exponential(bits));
    }
  }

  /** Tries to shift a job, whose run and window have been found, and keeps the move if it pays. */
  private void attempt(int job, int stage, int to, boolean urgent, double threshold) {
    int from = station[job * stages + stage];
    int first = moveRange.first;
    int last = moveRange.last;
    boolean blocked = !moveRange.inWindow(to);
    long cost =
        move.recalledCost(job, job * stages + stage, first, last, from, to)
            + move.termCost(job, first, last, from, -1)
            + move.termCost(job, first, last, to, 1);
    if (blocked
        ? cost >= 0 && !urgent
        : cost > threshold
            && plain
            && !move.limited
            && !state.loads.anyMissed(
                from * stages + first, to * stages + first, last - first + 1)) {
      return;
    }
    double atSource = move.penaltyDelta(job, first, last, from, -1);
    double atTarget = move.penaltyDelta(job, first, last, to, 1);
    // Further shifts can undo a penalty; one that saves a move gets its own turn to lead.
    if (!blocked
        && !move.limited
        && cost + Math.min(0, atSource) + Math.min(0, atTarget)
            > threshold + move.relief(job, first, last, from, to)) {
      return;
    }
    double delta = cost + atSource + atTarget + move.shift(job, first, last, from, to);
    if (blocked) {
      delta += pushes.push(job, first, last, to, to > from, 1 + PUSHES);
    }
    if (move.within(threshold - delta)
        || (delta < Double.POSITIVE_INFINITY
            && ejections.eject(stage, first, last, from, to, threshold - delta, Ejections.DEPTH))) {
      move.keep();
    } else {
      move.undo();
    }
  }
}
