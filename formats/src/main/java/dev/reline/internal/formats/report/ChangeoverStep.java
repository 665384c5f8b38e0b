package dev.reline.internal.formats.report;

import dev.reline.model.Problem;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.StaffChange;
import dev.reline.result.StationLoad;
import dev.reline.result.Training;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One thing to do going into a period.
 *
 * @param task its id, if the step is about a task
 * @param from the station that loses something, or 0
 * @param to the station that gains something, or 0
 * @param workers how many come, go, or learn the task
 * @param cost only a task that is moved or taught has one of its own
 */
public record ChangeoverStep(
    Action action,
    Optional<String> task,
    int from,
    int to,
    int workers,
    Optional<BigDecimal> cost) {
  /** In the order of the work: make room, hand the tasks over, and release what is then idle. */
  public enum Action {
    OPEN_STATION,
    ADD_WORKER,
    MOVE_TASK,
    SET_UP_TASK,
    TEACH_TASK,
    REMOVE_WORKER,
    CLOSE_STATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Returns the steps into a period, in the order of the work. */
  public static List<ChangeoverStep> into(Problem problem, PeriodReport period) {
    Map<Integer, Integer> workersAt = new HashMap<>();
    for (StationLoad station : period.stations()) {
      workersAt.put(station.number(), station.workers());
    }
    List<ChangeoverStep> steps = new ArrayList<>();
    period.staffing().forEach(change -> steps.add(of(change)));
    period.moves().forEach(move -> steps.add(of(move, workersAt.getOrDefault(move.to(), 1))));
    period.training().forEach(training -> steps.add(of(training)));
    Set<String> added = PlanFacts.newTasks(problem, period.number());
    for (StationLoad station : period.stations()) {
      station.tasks().stream()
          .filter(added::contains)
          .forEach(
              task ->
                  steps.add(
                      new ChangeoverStep(
                          Action.SET_UP_TASK,
                          Optional.of(task),
                          0,
                          station.number(),
                          station.workers(),
                          Optional.empty())));
    }
    steps.sort(Comparator.comparing(ChangeoverStep::action));
    return steps;
  }

  private static ChangeoverStep of(StaffChange change) {
    int added = change.to() - change.from();
    Action rise = change.from() == 0 ? Action.OPEN_STATION : Action.ADD_WORKER;
    Action fall = change.to() == 0 ? Action.CLOSE_STATION : Action.REMOVE_WORKER;
    return added > 0
        ? new ChangeoverStep(rise, Optional.empty(), 0, change.station(), added, Optional.empty())
        : new ChangeoverStep(fall, Optional.empty(), change.station(), 0, -added, Optional.empty());
  }

  private static ChangeoverStep of(Move move, int workers) {
    return new ChangeoverStep(
        Action.MOVE_TASK,
        Optional.of(move.task()),
        move.from(),
        move.to(),
        workers,
        Optional.of(move.cost()));
  }

  private static ChangeoverStep of(Training training) {
    return new ChangeoverStep(
        Action.TEACH_TASK,
        Optional.of(training.task()),
        0,
        training.station(),
        training.workers(),
        Optional.of(training.cost()));
  }
}
