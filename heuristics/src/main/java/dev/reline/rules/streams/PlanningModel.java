package dev.reline.rules.streams;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import dev.reline.internal.common.check.WorkedPeriods;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan as a {@link StreamRule} sees it: the solution class for a {@code ConstraintVerifier}. */
@PlanningSolution
public final class PlanningModel {
  @PlanningEntityCollectionProperty
  private final List<TaskAssignment> assignments = new ArrayList<>();

  @PlanningEntityCollectionProperty private final List<OpenStation> stations = new ArrayList<>();
  @ProblemFactCollectionProperty private final List<NumberedPeriod> periods = new ArrayList<>();

  @ValueRangeProvider(id = "stations")
  final List<Integer> stationRange;

  @ValueRangeProvider(id = "workers")
  final List<Integer> workerRange;

  @ProblemFactProperty final StreamScorer.Findings findings = new StreamScorer.Findings();
  @PlanningScore @Nullable HardSoftBigDecimalScore score;

  /** Takes today's line and a plan, less the periods and tasks that the problem does not have. */
  public PlanningModel(Problem problem, Plan plan) {
    Map<String, Task> tasks = new HashMap<>();
    for (Task task : problem.tasks()) {
      tasks.put(task.id(), task);
      task.station().ifPresent(station -> assignments.add(new TaskAssignment(task, 0, station)));
    }
    for (int number : problem.openToday()) {
      stations.add(new OpenStation(0, number, problem.stations().workers().at(number).intValue()));
    }
    List<Period> worked = WorkedPeriods.of(problem, plan);
    for (int t = 1; t <= worked.size(); t++) {
      periods.add(new NumberedPeriod(t, worked.get(t - 1)));
      // An invalid plan may list a station or a task twice; Timefold takes each once.
      Set<Integer> opened = new HashSet<>();
      Set<String> placed = new HashSet<>();
      for (Plan.Station station : plan.periods().get(t - 1).stations()) {
        if (opened.add(station.number())) {
          stations.add(new OpenStation(t, station.number(), Math.max(1, station.workers())));
        }
        for (String id : station.tasks()) {
          Task task = tasks.get(id);
          if (task != null && placed.add(id)) {
            assignments.add(new TaskAssignment(task, t, station.number()));
          }
        }
      }
    }
    stationRange = assignments.stream().map(TaskAssignment::station).distinct().toList();
    workerRange = stations.stream().map(OpenStation::workers).distinct().toList();
  }

  /** Returns where each task stands in each period. */
  public List<TaskAssignment> assignments() {
    return List.copyOf(assignments);
  }

  /** Returns the open stations of each period. */
  public List<OpenStation> stations() {
    return List.copyOf(stations);
  }
}
