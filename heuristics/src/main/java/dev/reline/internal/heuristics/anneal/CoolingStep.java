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
  /** How far a weight can rise in a whole run, as a power of e. */
  private static final double RANGE = 20;

  /** The share of cells that may lie outside their window at first. */
  private static final double TOLERANCE = 0.3;

  /** The share of a run after which no miss is tolerated, and weights rise ever faster. */
  private static final double SETTLING = 0.7;

  /** What the rate of rise has gained by the end, on the scale of {@link #RANGE}. */
  private static final double FINAL = 1000;

  /** Returns the step when a share of the run is used, and a sweep takes the share {@code pace}. */
  static CoolingStep cooling(double hot, double cold, double used, double pace) {
    double cooled = Math.min(1, used / SETTLING);
    double late = Math.max(0, used - SETTLING) / (1 - SETTLING);
    double temperature =
        (hot + (Math.min(hot, cold) - hot) * cooled) * (1 - late * late * late * late);
    double rate = Math.min(0.5, pace * (RANGE + FINAL * late * late));
    double tolerance = TOLERANCE * (1 - cooled);
    return new CoolingStep(temperature, 1 + rate * (1 - tolerance), 1 - rate * tolerance, 1);
  }
}
