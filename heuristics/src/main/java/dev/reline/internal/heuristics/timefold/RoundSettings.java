package dev.reline.internal.heuristics.timefold;

import java.util.List;

/**
 * One round of annealing under the plant's rules. Figures are in whole units of money.
 *
 * @param temperature at its start; it falls evenly to 0
 * @param loadPenalty for a load that leaves the window by a mean job's time
 * @param meanTime that time, by period
 * @param breachPenalty for each unit of a breach
 * @param faults where the rules found fault with its first plan, or charged
 * @param dearestFault the most that one of these costs, penalty included
 * @param repairing whether its first plan is invalid; it then keeps to the periods at fault
 */
record RoundSettings(
    double temperature,
    double loadPenalty,
    List<Double> meanTime,
    long breachPenalty,
    List<Spot> faults,
    double dearestFault,
    boolean repairing) {
  /** No single penalty is greater, so that their sum fits the score. */
  static final long MOST_PENALTY = 1L << 46;

  /** A load that barely leaves the window is no more valid, and counts as this share of a job. */
  private static final double LEAST_FAULT = 0.1;

  /** A job of a period or, if that is -1, a station; 0 for any. */
  record Spot(int period, int station, int job) {}

  long penalty(int period, long outsideWindow) {
    if (outsideWindow <= 0) {
      return 0;
    }
    double jobs = LEAST_FAULT + outsideWindow / meanTime.get(period);
    return (long) Math.min(MOST_PENALTY, Math.ceil(loadPenalty * jobs));
  }
}
