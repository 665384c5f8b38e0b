package dev.reline.internal.heuristics.anneal;

/**
 * Makes room for a shifted job by shifting another out of its station, and so on in a chain; a swap
 * is the shortest such chain. A station's jobs are screened in one stage, and only the few that
 * pass are priced over their runs.
 */
final class Ejections {
  /** The most jobs that one move ejects. */
  static final int DEPTH = 3;

  private static final int PARTNERS = KernelParameters.DEFAULT.partners();

  /** The jobs screened so far. */
  long screened;

  private final SearchState state;
  private final CellLoads loads;
  private final SlotCache cache;
  private final CompoundMove move;
  private final MoveRange moveRange;
  private final RandomNumbers random;
  private final int stages;

  Ejections(CompoundMove move, MoveRange moveRange, RandomNumbers random) {
    this.move = move;
    this.moveRange = moveRange;
    this.random = random;
    state = move.state;
    loads = state.loads;
    cache = move.cache;
    stages = state.stages;
  }

  /**
   * Tells whether a chain from {@code full} brings the move within its allowance; if not, the move
   * is left as it was.
   *
   * @param stage one of the run from {@code first} to {@code last}, in which the last job shifted
   * @param vacated the station that the move's first job left
   */
  boolean eject(
      int stage, int first, int last, int vacated, int full, double allowance, int depth) {
    double paidAtFull = 0;
    double paidAtVacated = 0;
    double most = loads.penalty(full * stages + stage, 0);
    int worst = stage;
    for (int other = first; other <= last; other++) {
      double paid = loads.penalty(full * stages + other, 0);
      paidAtFull += paid;
      paidAtVacated += loads.penalty(vacated * stages + other, 0);
      worst = Masks.pick(Masks.negative(most - paid), other, worst);
      most = paid > most ? paid : most;
    }
    long bits = random.roll();
    // One time in eight, a job leaves for its whole run.
    int whole = Masks.equal((int) bits >>> 28 & 7, 0);
    int notBefore = Masks.pick(whole, state.plan.firstFree, first);
    int notAfter = Masks.pick(whole, state.plan.lastFree, last);
    int cell = full * stages + worst;
    int size = state.size[cell];
    int start = RandomNumbers.below(size, bits >>> 2);
    long passed =
        screen(
            worst,
            notBefore,
            notAfter,
            vacated,
            full,
            start,
            allowance + paidAtFull,
            paidAtVacated);
    // Half of the jobs that cannot swap, but would make room, look for a third station.
    for (int left = (int) passed | (int) (passed >>> 32 & bits >>> 32);
        left != 0;
        left &= left - 1) {
      int at = start + Integer.numberOfTrailingZeros(left);
      int job = state.members[cell][at < size ? at : at - size];
      if (state.station[job * stages + worst] == full) {
        moveRange.findRun(job, worst, notBefore, notAfter);
        if (relocate(job, worst, vacated, full, allowance, depth)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns a bit for each job of a cell, from {@code start} on, that may swap; and 32 bits higher,
   * one for each that may make room. It hopes that the run's other stages cease to pay.
   */
  private long screen(
      int stage,
      int notBefore,
      int notAfter,
      int vacated,
      int full,
      int start,
      double room,
      double paidAtVacated) {
    int cell = full * stages + stage;
    int other = vacated * stages + stage;
    int[] members = state.members[cell];
    int size = state.size[cell];
    int count = Math.min(size, PARTNERS);
    screened += count;
    long passed = 0;
    for (int i = 0; i < count; i++) {
      int job = members[start + i - (size & (size - 1 - start - i) >> 31)];
      int slot = job * stages + stage;
      long time = state.time[slot];
      long cost = move.recalledCost(job, slot, notBefore, notAfter, full, vacated);
      double left = room - cost - loads.penalty(cell, -time);
      double back = paidAtVacated - loads.penalty(other, time);
      if (move.concerned[job]) {
        int first = Math.max(notBefore, cache.first(slot));
        int last = Math.min(notAfter, cache.last(slot));
        left -= termDelta(job, first, last, full, -1);
        back -= left + back < 0 ? 0 : termDelta(job, first, last, vacated, 1);
      }
      int outside = (vacated - cache.earliest(slot) | cache.latest(slot) - vacated) >> 31;
      int swaps = ~(Masks.negative(left + back) | outside);
      passed |= ((swaps & 1L) | (~Masks.negative(left) & 1L) << 32) << i;
    }
    return passed;
  }

  private double termDelta(int job, int first, int last, int station, int sign) {
    return state.terms.cost(job, first, last, station, sign)
        + state.terms.penalty(job, first, last, station, sign);
  }

  /** Tries a job, whose run has been found, at the vacated station or else at a third station. */
  private boolean relocate(int job, int stage, int vacated, int full, double allowance, int depth) {
    long bits = random.roll();
    int first = moveRange.first;
    int last = moveRange.last;
    double room =
        allowance
            - move.penaltyDelta(job, first, last, full, -1)
            - move.termCost(job, first, last, full, -1);
    long swapCost = move.moveCost(job, first, last, full, vacated);
    boolean swaps =
        swapCost
                + move.penaltyDelta(job, first, last, vacated, 1)
                + move.termCost(job, first, last, vacated, 1)
            <= room;
    if (!swaps && swapCost > room) {
      return false;
    }
    moveRange.findWindow(job);
    int to =
        swaps && moveRange.inWindow(vacated) ? vacated : thirdStation(job, stage, full, bits >>> 6);
    if (to == full || !moveRange.accepts(job, to)) {
      return false;
    }
    room -= move.moveCost(job, first, last, full, to) + move.termCost(job, first, last, to, 1);
    double atTarget = move.penaltyDelta(job, first, last, to, 1);
    if (atTarget > room && (depth == 1 || room < 0 || to == vacated)) {
      return false;
    }
    room -= atTarget + move.shift(job, first, last, full, to);
    // Where only a station rule stands in the way, a longer chain is a blind guess.
    if (move.within(room)
        || (depth > 1
            && (room < 0 || (bits >>> 3 & 7) == 0)
            && eject(stage, first, last, vacated, to, room, depth - 1))) {
      return true;
    }
    move.undoLast();
    return false;
  }

  /**
   * Picks a station of the window for an ejected job: one that a term draws it to, that of a
   * neighbouring stage, or the lighter of two.
   */
  private int thirdStation(int job, int stage, int from, long bits) {
    if (move.concerned[job] && (bits >>> 56 & 1) == 0) {
      int drawn = state.terms.attraction(job, stage, moveRange, random.roll());
      if (moveRange.inWindow(drawn)) {
        return drawn;
      }
    }
    int anchor = moveRange.anchor(from, bits);
    if ((bits & 2) == 0 && anchor != from && moveRange.inWindow(anchor)) {
      return anchor;
    }
    int one = moveRange.anywhere(from, bits >>> 2);
    int two = moveRange.anywhere(from, bits >>> 26);
    if (!moveRange.range.contains(one) || !moveRange.range.contains(two)) {
      return moveRange.range.contains(one) ? one : two;
    }
    return loads.offset(one * stages + stage) <= loads.offset(two * stages + stage)
            && state.open[one * stages + stage]
        ? one
        : two;
  }
}
