package dev.reline.internal.formats.report;

import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the report and the workbook of a plan both need to know about it. */
public final class PlanFacts {
  private PlanFacts() {}

  /** Returns how many times a task changes station. */
  public static int moves(Evaluation plan) {
    return plan.periods().stream().mapToInt(period -> period.moves().size()).sum();
  }

  /** Tells whether any station has, had or may have other than one worker. */
  public static boolean showsWorkers(Problem problem, Evaluation plan) {
    return allowsWorkers(problem)
        || plan.periods().stream()
            .flatMap(period -> period.stations().stream())
            .anyMatch(station -> station.workers() != 1);
  }

  /** Tells whether any station has several workers today, or may have. */
  public static boolean allowsWorkers(Problem problem) {
    return Stream.of(problem.stations().maxWorkers(), problem.stations().workers())
        .flatMap(series -> series.values().stream())
        .anyMatch(workers -> workers.compareTo(BigDecimal.ONE) != 0);
  }

  public static int workersToday(Problem problem) {
    return problem.ownedToday() - problem.stations().standby();
  }

  /** Returns the workplaces bought for a period, or 0 where that cost nothing. */
  public static int bought(PeriodReport period) {
    return period.cost().purchase().signum() == 0 ? 0 : period.bought();
  }

  /** Returns the name of a period, counted from 1, or else its number. */
  public static String periodName(Problem problem, int number) {
    String name = problem.periods().get(number - 1).name();
    return name.isBlank() ? "Period " + number : name;
  }

  /** Returns the tasks that join a running line going into a period, from 1. */
  public static Set<String> newTasks(Problem problem, int period) {
    return period > 1 || problem.tasks().stream().allMatch(task -> task.station().isEmpty())
        ? Set.of()
        : problem.tasks().stream()
            .filter(task -> task.station().isEmpty())
            .map(Task::id)
            .collect(Collectors.toSet());
  }
}
