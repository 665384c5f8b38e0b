package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Deviation;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The yamazumi of one period.
 *
 * @param low the least load of one worker
 * @param high the greatest
 * @param closed the stations closed going into the period
 * @param unplaced tasks that the plan leaves out
 * @param openable station numbers that are worth offering to open
 */
public record BoardView(
    int period,
    Amount cycle,
    Amount low,
    Amount high,
    Amount cost,
    String efficiency,
    List<StationView> stations,
    List<Integer> closed,
    List<TaskView> unplaced,
    List<Integer> openable,
    ChangeoverView changeover) {

  /**
   * An open station.
   *
   * @param details its load by model, and what it uses of each limit
   */
  public record StationView(
      int number,
      int workers,
      int maxWorkers,
      Amount load,
      boolean opened,
      boolean broken,
      List<String> details,
      List<String> equipment,
      List<TaskView> tasks) {}

  /**
   * A task at its station.
   *
   * @param time with several models, their mean by the period's mix
   * @param from the station that it left going into this period; 0 if it stays
   * @param added whether it is set up going into this period
   * @param agreed its agreed station, if it stands elsewhere; else 0
   * @param needs kinds of equipment
   */
  public record TaskView(
      String id,
      String name,
      Amount time,
      List<String> after,
      int from,
      boolean added,
      int agreed,
      List<String> needs,
      boolean pinned,
      boolean broken) {}

  /** Returns the board of a period from 1, or of the nearest that the plan has. */
  public static BoardView of(Problem problem, Evaluation plan, int wanted) {
    int number = Math.max(1, Math.min(wanted, plan.periods().size()));
    PeriodReport period = plan.periods().get(number - 1);
    List<Violation> faults =
        plan.violations().stream().filter(each -> each.period() == number).toList();
    Map<String, TaskView> tasks = tasks(problem, period, faults);
    Set<Integer> atFault =
        faults.stream()
            .flatMapToInt(each -> each.station().stream())
            .boxed()
            .collect(Collectors.toSet());
    Set<Integer> opened = Set.copyOf(period.opened());
    Map<Integer, Map<String, Integer>> equipment = PlanFacts.equipmentByStation(period);
    List<StationView> stations = new ArrayList<>();
    for (StationLoad station : period.stations()) {
      int at = station.number();
      stations.add(
          new StationView(
              at,
              station.workers(),
              problem.stations().maxWorkers().at(Math.max(1, at)).intValue(),
              Amount.time(station.load()),
              opened.contains(at),
              atFault.contains(at),
              details(problem, station),
              PlanFacts.worded(equipment.getOrDefault(at, Map.of())),
              station.tasks().stream().map(tasks::remove).filter(Objects::nonNull).toList()));
    }
    return new BoardView(
        number,
        Amount.time(period.cycleTime()),
        Amount.time(period.lowLimit()),
        Amount.time(period.highLimit()),
        Amount.money(period.cost().total()),
        Figures.percent(period.efficiency()),
        stations,
        period.closed(),
        List.copyOf(tasks.values()),
        openable(problem, period),
        ChangeoverView.of(problem, plan, period));
  }

  private static Map<String, TaskView> tasks(
      Problem problem, PeriodReport period, List<Violation> faults) {
    Set<String> atFault =
        faults.stream().flatMap(each -> each.tasks().stream()).collect(Collectors.toSet());
    Map<String, Integer> from =
        period.moves().stream().collect(Collectors.toMap(Move::task, Move::from));
    Set<String> added = PlanFacts.newTasks(problem, period.number());
    Map<String, Integer> agreed =
        period.deviations().stream()
            .collect(Collectors.toMap(Deviation::task, Deviation::agreed, (one, other) -> one));
    Map<String, TaskView> tasks = new LinkedHashMap<>();
    for (Task task : problem.tasks()) {
      tasks.put(
          task.id(),
          new TaskView(
              task.id(),
              task.name(),
              Amount.time(meanTime(problem, task, period.number())),
              task.after(),
              from.getOrDefault(task.id(), 0),
              added.contains(task.id()),
              agreed.getOrDefault(task.id(), 0),
              task.needs(),
              Work.isPinned(task),
              atFault.contains(task.id())));
    }
    return tasks;
  }

  private static BigDecimal meanTime(Problem problem, Task task, int period) {
    if (task.modelTimes().isEmpty()) {
      return task.time().at(period);
    }
    BigDecimal work = BigDecimal.ZERO;
    BigDecimal units = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> model : problem.periods().get(period - 1).mix().entrySet()) {
      work = work.add(model.getValue().multiply(task.timeOf(model.getKey()).at(period)));
      units = units.add(model.getValue());
    }
    return work.divide(units, MathContext.DECIMAL64);
  }

  private static List<String> details(Problem problem, StationLoad station) {
    List<String> details = new ArrayList<>();
    station.modelLoads().forEach((model, load) -> details.add(model + ": " + Figures.time(load)));
    problem
        .limits()
        .forEach(
            (name, limit) ->
                details.add(
                    name
                        + ": "
                        + Figures.time(station.uses().getOrDefault(name, BigDecimal.ZERO))
                        + " of "
                        + Figures.time(limit.at(Math.max(1, station.number())))));
    return details;
  }

  /** The gaps in the line, and the number after its end. */
  private static List<Integer> openable(Problem problem, PeriodReport period) {
    Set<Integer> open =
        period.stations().stream().map(StationLoad::number).collect(Collectors.toSet());
    int next = open.stream().reduce(0, Math::max) + 1;
    return IntStream.rangeClosed(1, Math.min(next, problem.highestStation()))
        .filter(number -> !open.contains(number))
        .boxed()
        .toList();
  }
}
