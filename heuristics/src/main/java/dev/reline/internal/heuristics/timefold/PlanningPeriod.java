package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;

/**
 * A period's limits and prices.
 *
 * @param index from 0, or {@link #TODAY}
 */
record PlanningPeriod(CompiledProblem problem, int index) {
  static final int TODAY = -1;

  long low() {
    return problem.low[index];
  }

  long high() {
    return problem.high[index];
  }

  int maxMoves() {
    return problem.changeLimit[index];
  }

  StationCosts prices() {
    return problem.stationCosts;
  }

  /** Returns one key for a job or a station in this period, to join on. */
  long key(int number) {
    return (long) number * (problem.periods + 1) + index + 1;
  }

  /** Returns the key of that job or station in the period before. */
  long keyBefore(int number) {
    return key(number) - 1;
  }
}
