package dev.reline.internal.heuristics.profile;

/**
 * How closely the kernel should keep to valid plans on this problem. Loose runs reach cheaper
 * plans, but on a tightly ordered line they never find their way back. Threads share it.
 */
public final class PenaltyScale {
  private static final double LEAST = 0.6;
  public static final double MOST = 16;

  private final double most;
  private double factor = 1;

  public PenaltyScale(double most) {
    this.most = most;
  }

  synchronized double factor() {
    return factor;
  }

  /**
   * Learns from a run that ended about so many moves short of a valid plan; few runs fail in the
   * end.
   */
  synchronized void learn(double movesShort) {
    factor =
        Math.max(
            LEAST,
            Math.min(
                most,
                movesShort == 0 ? factor / 1.2 : factor * Math.min(2.4, 1.5 + movesShort / 100)));
  }
}
