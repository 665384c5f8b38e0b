package dev.reline.internal.exact.domain;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.model.Costs;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * The stations past the last one that the problem tells apart. They are alike, so the spare ones
 * that a plan ever opens can be renumbered to leave no gap, at the same cost.
 */
public final class SpareStations {
  private SpareStations() {}

  /** Returns the last station that today's line, a rule or a cost tells from the next. */
  public static int lastDistinct(CompiledProblem compiled) {
    Problem problem = compiled.source;
    Costs costs = problem.costs();
    int last = Math.max(costs.wage().values().size(), costs.recoverable().values().size()) - 1;
    last = problem.openToday().stream().reduce(last, Math::max);
    for (Task task : problem.tasks()) {
      last =
          Math.max(last, Math.max(task.station().orElse(0), task.moveCost().values().size() - 1));
      last = task.allowedStations().stream().reduce(last, Math::max);
    }
    return last;
  }

  /** Returns the schedule with no unused spare station before a used one. */
  public static Schedule closeUp(CompiledProblem problem, Schedule schedule) {
    BitSet used = new BitSet();
    used.set(0, Math.min(lastDistinct(problem), problem.highest) + 1);
    schedule.lines().forEach(line -> Arrays.stream(line.open).forEach(used::set));
    int[] numbers = used.stream().toArray();
    UnaryOperator<int[]> renumber =
        stations -> Arrays.stream(stations).map(k -> Arrays.binarySearch(numbers, k)).toArray();
    return new Schedule(
        schedule.lines().stream()
            .map(line -> new Line(renumber.apply(line.station), renumber.apply(line.open)))
            .toList());
  }
}
