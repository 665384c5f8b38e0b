package dev.reline.internal.heuristics.profile;

/**
 * How closely the kernel should keep to valid plans. Loose runs reach cheaper plans, but on a
 * tightly ordered line they never find their way back. Every run corrects it. Threads share it.
 */
final class PenaltyScale {
  private static final double LEAST = 0.8;
  private static final double MOST = 6;

  /** The most after fruitless runs, which show that only valid plans lead on. */
  private static final double UTMOST = 16;

  private final double step;
  private double factor = 1;

  /** Takes the factor by which one run changes it. */
  PenaltyScale(double step) {
    this.step = step;
  }

  synchronized double factor() {
    return factor;
  }

  /** A near miss is mended at less cost than a stiffer run would have, so only a far one counts. */
  synchronized void learn(AnnealingOutcome outcome) {
    factor =
        outcome.strayed()
            ? Math.max(factor, Math.min(MOST, factor * step))
            : Math.max(LEAST, factor / step);
  }

  /** Takes a run that saved nothing of what it promised. */
  synchronized void raise(double by) {
    factor = Math.min(UTMOST, factor * by);
  }
}
