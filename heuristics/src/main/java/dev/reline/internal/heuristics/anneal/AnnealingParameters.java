package dev.reline.internal.heuristics.anneal;

/**
 * How to anneal.
 *
 * @param heat the first temperature, in typical move costs
 * @param stiffness the first price of missing a load window by one mean job, in typical move costs
 * @param tolerance the share of cells that may lie outside their window at first
 */
public record AnnealingParameters(double heat, double stiffness, double tolerance) {
  /** Mends a plan, and changes little else. */
  public static final AnnealingParameters MENDING = new AnnealingParameters(0, 2);

  /** Makes parameters with the usual tolerance. */
  public AnnealingParameters(double heat, double stiffness) {
    this(heat, stiffness, KernelParameters.DEFAULT.tolerance());
  }
}
