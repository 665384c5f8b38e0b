package dev.reline.internal.common.horizon;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem that knows the plan which people have agreed, and that plan as a start for a solve.
 *
 * @param problem its tasks have their agreed stations, in place of any that they had
 * @param start has a line for every period: where the agreed plan ends, its last line is held. It
 *     need not be valid
 */
public record AgreedPlan(Problem problem, Plan start) {
  /** Nothing is agreed for a task or a period that the plan lacks. */
  public static AgreedPlan of(Problem problem, PlanMatch plan) {
    List<Map<String, Integer>> stations =
        IntStream.rangeClosed(1, problem.periods().size())
            .mapToObj(period -> plan.lineOf(period).map(AgreedPlan::stations).orElse(Map.of()))
            .toList();
    Problem agreed =
        problem.withTasks(
            problem.tasks().stream().map(task -> task.withAgreed(of(task, stations))).toList());
    return new AgreedPlan(agreed, start(agreed, plan.plan()));
  }

  /** Says what the plan lacks or has too much of. */
  public static List<String> notes(PlanMatch plan) {
    List<String> notes = new ArrayList<>(plan.periodWarnings());
    if (!plan.addedTasks().isEmpty()) {
      notes.add("no station is agreed for what was added: " + Phrases.list(plan.addedTasks()));
    }
    if (!plan.removedTasks().isEmpty()) {
      notes.add("removed since the plan was agreed: " + Phrases.list(plan.removedTasks()));
    }
    return notes;
  }

  private static Map<String, Integer> stations(Plan.Layout line) {
    Map<String, Integer> stationOf = new HashMap<>();
    line.stations().stream()
        .filter(station -> station.number() >= 1)
        .forEach(station -> station.tasks().forEach(id -> stationOf.put(id, station.number())));
    return stationOf;
  }

  private static List<OptionalInt> of(Task task, List<Map<String, Integer>> stations) {
    List<OptionalInt> agreed = new ArrayList<>();
    for (Map<String, Integer> stationOf : stations) {
      Integer number = stationOf.get(task.id());
      agreed.add(number == null ? OptionalInt.empty() : OptionalInt.of(number));
    }
    while (!agreed.isEmpty() && agreed.get(agreed.size() - 1).isEmpty()) {
      agreed.remove(agreed.size() - 1);
    }
    return agreed;
  }

  /** Leaves out the tasks that are gone, and takes other paces if only those no longer fit. */
  private static Plan start(Problem problem, Plan plan) {
    if (plan.periods().isEmpty()) {
      return plan;
    }
    Set<String> ids = problem.tasks().stream().map(Task::id).collect(Collectors.toSet());
    Plan held =
        new Plan(
            IntStream.range(0, problem.periods().size())
                .mapToObj(t -> plan.periods().get(Math.min(t, plan.periods().size() - 1)))
                .map(line -> only(ids, line))
                .toList());
    return !Pacing.isChosen(problem) || new Checker(problem).check(held).valid()
        ? held
        : Pacing.best(problem, held).map(Evaluation::plan).orElse(held);
  }

  private static Plan.Layout only(Set<String> ids, Plan.Layout line) {
    return line.withStations(
        line.stations().stream()
            .map(
                station ->
                    new Plan.Station(
                        station.number(),
                        station.tasks().stream().filter(ids::contains).toList(),
                        station.workers()))
            .toList());
  }
}
