package dev.reline.internal.search;

/**
 * How closely the kernel should keep to valid plans on this problem. Loose runs reach cheaper
 * plans, but on a tightly ordered line they never find their way back. Threads share it.
 */
public final class Firmness {
  private static final double LEAST = 0.7;
  private static final double MOST = 16;

  private double factor = 1;

  synchronized double factor() {
    return factor;
  }

  /** Learns from a run that began on a valid plan; it settles where about one in five fails. */
  synchronized void learn(boolean endedValid) {
    factor = Math.max(LEAST, Math.min(MOST, endedValid ? factor / 1.12 : factor * 1.6));
  }
}
