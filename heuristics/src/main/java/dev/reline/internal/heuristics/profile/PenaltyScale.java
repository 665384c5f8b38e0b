package dev.reline.internal.heuristics.profile;

import java.util.SplittableRandom;

/**
 * How closely the kernel should keep to valid plans on this problem. Loose runs reach cheaper
 * plans, but on a tightly ordered line they never find their way back. Every run corrects the
 * scale, up or down. Threads share it.
 */
final class PenaltyScale {
  private static final double LEAST = 0.6;
  private static final double MOST = 8;

  private final double rate;
  private double factor = 1;

  /** Takes the power to which each run's evidence is raised. */
  PenaltyScale(double rate) {
    this.rate = rate;
  }

  synchronized double factor() {
    return factor;
  }

  /** Draws whether to build lines that the kernel need not mend: the stiffer, the likelier. */
  boolean strict(SplittableRandom random) {
    return random.nextDouble(2, MOST) < factor();
  }

  synchronized void learn(AnnealingOutcome.Ending ending) {
    double step =
        switch (ending) {
          case VALID -> 1 / 1.2;
          case FORCED -> 1.2;
          case NEVER_VALID -> 1.15;
          case LOST -> 1.6;
          case ABANDONED -> 1;
        };
    factor = Math.max(LEAST, Math.min(MOST, factor * StrictMath.pow(step, rate)));
  }
}
