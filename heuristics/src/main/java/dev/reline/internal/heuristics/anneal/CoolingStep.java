package dev.reline.internal.heuristics.anneal;

/**
 * The conditions of a round.
 *
 * @param temperature in whole cost units
 * @param rise the factor on the weight of a cell outside its window, for each sweep
 * @param sink the factor on the weight of any other cell
 * @param passes the most passes over the violated cells that follow a sweep, each with its own rise
 */
record CoolingStep(double temperature, double rise, double sink, int passes) {
  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  /** Returns the step when a share of the run is used, and a sweep takes the share {@code pace}. */
  static CoolingStep cooling(double hot, double cold, double tolerated, double used, double pace) {
    double cooled = Math.min(1, used / TUNED.settling());
    double late = Math.max(0, used - TUNED.settling()) / (1 - TUNED.settling());
    double temperature =
        (hot + (Math.min(hot, cold) - hot) * Math.sqrt(cooled)) * (1 - late * late * late * late);
    double rate = Math.min(0.5, pace * (TUNED.weightRange() + TUNED.finalRange() * late * late));
    double tolerance = tolerated * (1 - cooled);
    return new CoolingStep(temperature, 1 + rate * (1 - tolerance), 1 - rate * tolerance, 1);
  }
}
