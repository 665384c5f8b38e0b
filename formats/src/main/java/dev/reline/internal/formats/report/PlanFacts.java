package dev.reline.internal.formats.report;

import dev.reline.model.Equipment;
import dev.reline.model.Pace;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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

  /** Returns the units of a kind of equipment that are bought, or 0 where that costs nothing. */
  public static int bought(Problem problem, EquipmentUse use) {
    return problem.equipment().getOrDefault(use.kind(), Equipment.FREE).purchase().signum() == 0
        ? 0
        : use.bought();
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

  /** Tells whether periods have a pace: an edited plan may state one that its problem lacks. */
  public static boolean showsPace(Problem problem, Evaluation plan) {
    return !problem.shifts().isEmpty()
        || problem.stock().isPresent()
        || plan.plan().periods().stream().anyMatch(line -> !line.pace().equals(Pace.NONE));
  }

  /** Tells whether any task has an agreed station. */
  public static boolean hasAgreed(Problem problem) {
    return problem.tasks().stream().anyMatch(task -> !task.agreed().isEmpty());
  }

  /** Tells whether a plan may have to pay for leaving the agreed one. */
  public static boolean pricesDeviation(Problem problem) {
    return hasAgreed(problem)
        && problem.costs().deviation().values().stream().anyMatch(cost -> cost.signum() > 0);
  }

  /** Returns the units of each kind by station, for the stations that have any. */
  public static Map<Integer, Map<String, Integer>> equipmentByStation(PeriodReport period) {
    Map<Integer, Map<String, Integer>> units = new HashMap<>();
    for (EquipmentUse use : period.equipment()) {
      for (EquipmentUse.Place place : use.places()) {
        if (place.units() > 0) {
          units
              .computeIfAbsent(place.station(), absent -> new LinkedHashMap<>())
              .put(use.kind(), place.units());
        }
      }
    }
    return units;
  }

  /** Words units by kind as "press" or "2 &times; press". */
  public static List<String> worded(Map<String, Integer> units) {
    return units.entrySet().stream()
        .map(kind -> (kind.getValue() == 1 ? "" : kind.getValue() + " \u00d7 ") + kind.getKey())
        .toList();
  }

  /** Returns a figure of the pace, such as the units short, summed over all periods. */
  public static BigDecimal total(Evaluation plan, Function<Pace, BigDecimal> figure) {
    return plan.periods().stream()
        .map(period -> figure.apply(period.production().pace()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
