package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.List;

/** The list of all rules, in the order in which their relaxations are offered. */
public final class Rules {
  private Rules() {}

  public static List<Rule> of(Problem problem, TaskTimes times) {
    return List.of(
        new PrecedenceRule(problem),
        new ShiftRule(problem),
        new StockRule(problem),
        new EquipmentRule(problem),
        new WorkerLimitRule(problem, times),
        new ForecastRule(problem, times),
        new LoadWindowRule(problem, times),
        new ModelLoadRule(problem, times),
        new StationNumbersRule(problem),
        new StationLimitRule(problem),
        new MoveLimitRule(problem),
        new AllowedStationsRule(problem),
        new TogetherRule(problem),
        new ApartRule(problem));
  }

  /** Returns what all rules state. */
  public static Statement state(Problem problem, TaskTimes times) {
    Statement statement =
        new Statement(
            problem.tasks().stream().map(Task::id).toList(),
            problem.periods().size(),
            times.cycles);
    of(problem, times).forEach(rule -> rule.state(statement));
    return statement;
  }

  /** Returns the ways to ease a problem whose tasks make these jobs. */
  public static List<Relaxation> relaxations(Problem problem, int[][] jobs) {
    return of(problem, new TaskTimes(problem)).stream()
        .flatMap(rule -> rule.relaxations(jobs).stream().map(way -> way.of(rule.kind())))
        .toList();
  }
}
