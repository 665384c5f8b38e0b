package dev.reline.internal.heuristics.profile;

/**
 * How closely the kernel should keep to valid plans on this problem. Loose runs reach cheaper
 * plans, but on a tightly ordered line they never find their way back. Threads share it.
 */
public final class PenaltyScale {
  private static final double LEAST = 0.6;
  public static final double MOST = 16;

  /** The runs that must all end far from a valid plan before a line counts as tight. */
  private static final int EVIDENCE = 2;

  private double most;
  private int runs;
  private int farOff;
  private double factor = 1;

  public PenaltyScale(double most) {
    this.most = most;
  }

  /** Starts afresh for runs of another length, but keeps what is known about tightness. */
  synchronized void restart(double highest) {
    most = highest;
    factor = 1;
  }

  /**
   * Tells whether the line is so strongly ordered and tightly packed that only the beam finds valid
   * lines, so that the kernel must not stray from them.
   */
  synchronized boolean tight() {
    return runs >= EVIDENCE && farOff == runs;
  }

  /** Takes the line for tight on other evidence than that of failed runs. */
  synchronized void declareTight() {
    runs = EVIDENCE;
    farOff = EVIDENCE;
  }

  synchronized double factor() {
    return factor;
  }

  /**
   * Learns from a run that ended about so many moves short of a valid plan; few runs fail in the
   * end.
   *
   * @param far whether it ended far from a valid plan, and the beam did nearly as well
   */
  synchronized void learn(double movesShort, boolean far) {
    if (!tight()) {
      runs++;
      farOff += far ? 1 : 0;
    }
    factor =
        Math.max(
            LEAST,
            Math.min(
                most,
                movesShort == 0 ? factor / 1.2 : factor * Math.min(2.4, 1.5 + movesShort / 100)));
  }
}
