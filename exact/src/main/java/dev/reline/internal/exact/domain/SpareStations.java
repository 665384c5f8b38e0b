package dev.reline.internal.exact.domain;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.Costs;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The stations past the last one that the problem tells apart. They are alike, so the spare ones
 * that a plan ever opens can be renumbered to leave no gap, at the same cost.
 */
public final class SpareStations {
  private SpareStations() {}

  /** Returns the last station that today's line, a rule or a cost tells from the next. */
  public static int lastDistinct(CompiledProblem compiled) {
    Costs costs = compiled.source.costs();
    int alikeFrom = Math.max(compiled.workerLimits.alikeFrom(), compiled.setUps.alikeFrom());
    for (Series prices : List.of(costs.wage(), costs.recoverable(), costs.parallel())) {
      alikeFrom = Math.max(alikeFrom, prices.values().size());
    }
    for (int t = 0; t < compiled.periods; t++) {
      for (StationCapacity capacity : compiled.capacities.all(t)) {
        alikeFrom = Math.max(alikeFrom, capacity.alikeFrom());
      }
    }
    int last = Math.max(alikeFrom - 1, compiled.stationCosts.today.last());
    for (Task task : compiled.source.tasks()) {
      last =
          Math.max(last, Math.max(task.station().orElse(0), task.moveCost().values().size() - 1));
      last = task.agreed().stream().mapToInt(station -> station.orElse(0)).reduce(last, Math::max);
    }
    for (Statement.Domain domain : compiled.statement.domains) {
      last = domain.stations().stream().reduce(last, Math::max);
    }
    return last;
  }

  /** Returns the schedule with no unused spare station before a used one. */
  public static Schedule closeUp(CompiledProblem problem, Schedule schedule) {
    BitSet used = new BitSet();
    used.set(0, Math.min(lastDistinct(problem), problem.highest) + 1);
    schedule.lines().forEach(line -> Arrays.stream(line.open).forEach(used::set));
    int[] numbers = used.stream().toArray();
    return schedule.withLines(
        schedule.lines().stream()
            .map(
                line ->
                    Line.ofWorkers(
                        Arrays.stream(line.station)
                            .map(k -> Arrays.binarySearch(numbers, k))
                            .toArray(),
                        Arrays.stream(numbers).map(line::workers).toArray()))
            .toList());
  }
}
