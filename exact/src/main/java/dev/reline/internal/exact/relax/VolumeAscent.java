package dev.reline.internal.exact.relax;

import java.util.Arrays;

/**
 * Raises a bound by the volume algorithm (Barahona and Anbil 2000): prices step from the best so
 * far along a running mean of the violations.
 */
final class VolumeAscent {
  // The paper's factors for the step after a good round and after a run of bad ones.
  private static final double GROWTH = 1.1;
  private static final double DECAY = 0.66;
  private static final double LONGEST_STEP = 2;

  final Lagrangian lagrangian;
  final MeanSolution mean;

  private final DecompositionParameters.Ascent parameters;
  private final StepMeter meter;
  private final double[] products = new double[3];
  private long best;
  private double step;
  private double norm;
  private int failures;
  private int rounds;

  VolumeAscent(
      Lagrangian lagrangian,
      MeanSolution mean,
      DecompositionParameters.Ascent parameters,
      StepMeter meter) {
    this.lagrangian = lagrangian;
    this.mean = mean;
    this.parameters = parameters;
    this.meter = meter;
  }

  /** Returns the bound at the best prices, in price units. */
  long bound() {
    return best;
  }

  /** Returns the share of the gap that the next step aims to close. */
  double step() {
    return step;
  }

  /** Starts afresh from the best prices. */
  void start(Choices choices, double firstStep) {
    step = firstStep;
    failures = 0;
    rounds = 0;
    if (recentre(choices) < ChoiceGrid.NEVER) {
      lagrangian.couplings.forEach(coupling -> coupling.measure(lagrangian.values));
      blend(1);
    }
  }

  /** Tries the best prices again, on choices that may have changed, and returns the bound. */
  long recentre(Choices choices) {
    for (Coupling coupling : lagrangian.couplings) {
      coupling.follow(choices);
      coupling.multipliers().step(0);
    }
    best = lagrangian.evaluate(choices);
    return best;
  }

  /** Takes one step towards a bound of {@code target}, and tells whether the bound rose. */
  boolean round(Choices choices, long target) {
    if (rounds++ % parameters.separation() == 0) {
      lagrangian.couplings.forEach(coupling -> coupling.separate(mean, choices));
      norm = 0;
      for (Coupling coupling : lagrangian.couplings) {
        norm += coupling.multipliers().blend(0);
      }
    }
    float length = (float) (step * (target - best) / Math.max(norm, 1e-3));
    for (Coupling coupling : lagrangian.couplings) {
      coupling.multipliers().step(length);
    }
    long bound = lagrangian.evaluate(choices);
    if (bound == ChoiceGrid.NEVER) {
      best = bound;
      return false;
    }
    Arrays.fill(products, 0);
    for (Coupling coupling : lagrangian.couplings) {
      coupling.measure(lagrangian.values);
      coupling.multipliers().addProducts(products);
      meter.add(10L * coupling.multipliers().size);
    }
    boolean rose = bound > best;
    if (rose) {
      best = bound;
      lagrangian.couplings.forEach(coupling -> coupling.multipliers().accept());
      failures = 0;
      step = products[1] >= 0 ? Math.min(LONGEST_STEP, step * GROWTH) : step;
    } else if (++failures >= parameters.patience()) {
      failures = 0;
      step *= DECAY;
    }
    // The share that makes the new direction shortest.
    double share =
        (products[0] - products[1]) / Math.max(1e-9, products[0] - 2 * products[1] + products[2]);
    double most = Math.max(parameters.mostBlend(), 1.0 / (rounds + 1));
    blend(Math.max(parameters.leastBlend(), Math.min(most, share)));
    return rose;
  }

  private void blend(double share) {
    norm = 0;
    for (Coupling coupling : lagrangian.couplings) {
      norm += coupling.multipliers().blend((float) share);
    }
    mean.blend(lagrangian.values, share);
  }
}
