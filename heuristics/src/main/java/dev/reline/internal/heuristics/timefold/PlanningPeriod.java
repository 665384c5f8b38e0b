package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.model.Task;
import java.util.List;

/**
 * A period's limits and prices.
 *
 * @param index from 0, or {@link #TODAY}
 */
record PlanningPeriod(CompiledProblem problem, int index) {
  static final int TODAY = -1;

  /** Returns the number by which the plant's rules know it. */
  int number() {
    return problem.plantRules.past().size() + index + 1;
  }

  Task task(int job, int member) {
    return problem.plantRules.whole().tasks().get(problem.graph.members[job][member]);
  }

  int changeLimit() {
    return problem.changeLimit[index];
  }

  StationCosts prices() {
    return problem.stationCosts;
  }

  /** Returns a station's wages under the period's shift pattern. */
  long payroll(int station, int workers) {
    List<PeriodPace> path = problem.fixedPaces;
    return prices().payroll(station, workers)
        + (path.isEmpty()
            ? 0
            : workers * problem.paces.premiumAt(path.get(index).shift(), station));
  }

  /** Returns what its pace costs but for the wages. */
  long paceCost() {
    List<PeriodPace> path = problem.fixedPaces;
    return path.isEmpty()
        ? 0
        : problem.paces.cost(
            index == 0 ? problem.paces.today : path.get(index - 1), path.get(index));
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
