package dev.reline.internal.heuristics.anneal;

/**
 * How to anneal.
 *
 * @param heat the first temperature, in typical move costs
 * @param stiffness the first price of missing a load window by one mean job, in typical move costs
 */
public record AnnealingParameters(double heat, double stiffness) {
  /** Mends a plan, and changes little else. */
  public static final AnnealingParameters MENDING = new AnnealingParameters(0, 2);
}
