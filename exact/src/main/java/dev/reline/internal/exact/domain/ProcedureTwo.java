package dev.reline.internal.exact.domain;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.shapes.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's Procedure 2: where today's line still fits, no plan gains by having more stations.
 */
final class ProcedureTwo {
  private ProcedureTwo() {}

  /**
   * Tells whether keeping today's line is a plan, and no dearer than any with more stations. Over
   * several periods opening early can pay, so it takes a single period. More stations can also pay
   * by a cheaper pace, by less equipment or by keeping to an agreed plan.
   */
  static boolean applies(CompiledProblem problem) {
    int[] home = problem.moveCosts.home;
    if (problem.periods > 1
        || problem.has(Shape.WORKERS)
        || problem.paces.cycles.chosen()
        || problem.has(Shape.SET_UP)
        || problem.placementCosts.any
        || Arrays.stream(home).anyMatch(station -> station < 1)) {
      return false;
    }
    Line today = new Line(home, problem.stationCosts.openToday);
    return (!problem.workerLimits.gaps || !exchangeCanPay(problem))
        && new Checker(problem.source).check(problem.decode(new Schedule(List.of(today)))).valid();
  }

  /**
   * Tells whether closing some stations, and opening more than that elsewhere, might save money.
   */
  private static boolean exchangeCanPay(CompiledProblem problem) {
    StationCosts costs = problem.stationCosts;
    for (int n = 1; n < costs.size; n++) {
      if (costs.wageAt(n) != costs.wageAt(n + 1)
          || costs.recoverableAt(n) != costs.recoverableAt(n + 1)
          || (n <= costs.openToday.length && costs.refund(n) > costs.opening(n + 1))) {
        return true;
      }
    }
    return false;
  }
}
