package dev.reline.internal.common.check;

import dev.reline.model.Closing;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Move;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import dev.reline.result.Violation.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rules of one period. */
final class PeriodCheck {
  private final Problem problem;
  private final TaskIndex index;
  private final int number;
  private final Period period;
  private final List<Violation> violations;

  /** By position in the problem; 0 for a task that the plan leaves out. */
  private final int[] stationOfTask;

  PeriodCheck(
      Problem problem, TaskIndex index, int number, CycleTime cycle, List<Violation> violations) {
    this.problem = problem;
    this.index = index;
    this.number = number;
    this.period = problem.periods().get(number - 1).withCycleTime(cycle);
    this.violations = violations;
    this.stationOfTask = new int[problem.tasks().size()];
  }

  int[] stationOfTask() {
    return stationOfTask;
  }

  /** Returns the stations, ascending, with their loads. */
  List<StationLoad> checkLayout(Plan.Layout layout, ModelSums sums) {
    List<Plan.Station> stations = new ArrayList<>(layout.stations());
    stations.sort(Comparator.comparingInt(Plan.Station::number));
    List<List<Task>> placed = new ArrayList<>();
    int previous = 0;
    for (Plan.Station station : stations) {
      checkNumber(station.number(), previous);
      previous = Math.max(0, station.number());
      placed.add(place(station));
    }
    StationCheck check = new StationCheck(problem, index, sums, number, period, violations);
    List<StationLoad> loads = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      loads.add(check.check(stations.get(i), placed.get(i)));
    }
    for (int task = 0; task < stationOfTask.length; task++) {
      checkTask(task);
    }
    problem.together().forEach(this::checkTogether);
    problem.apart().forEach(this::checkApart);
    return loads;
  }

  void checkMoves(List<Move> moves) {
    int limit = period.maxMoves().orElse(Integer.MAX_VALUE);
    if (moves.size() > limit) {
      report(
          Rule.MAX_MOVES,
          0,
          moves.stream().map(Move::task).toList(),
          moves.size() + " tasks move, over the limit of " + limit);
    }
  }

  private void checkNumber(int station, int previous) {
    if (station < 1 || station > index.highestStation) {
      report(
          Rule.STATION_NUMBERS,
          station,
          List.of(),
          "station " + station + " lies outside 1.." + index.highestStation);
    } else if (station == previous) {
      report(Rule.STATION_NUMBERS, station, List.of(), "station " + station + " is listed twice");
    } else if (station > previous + 1 && problem.stations().closing() == Closing.END) {
      report(
          Rule.STATION_NUMBERS,
          station,
          List.of(),
          "station "
              + station
              + " is open while station "
              + (station - 1)
              + " is closed; stations close at the end");
    }
  }

  /** Returns the station's known tasks. */
  private List<Task> place(Plan.Station station) {
    List<Task> known = new ArrayList<>();
    int at = station.number();
    for (String id : station.tasks()) {
      int task = index.of(id);
      if (task == TaskIndex.UNKNOWN) {
        report(Rule.ASSIGNMENT, at, List.of(id), "station " + at + " lists the unknown task " + id);
        continue;
      }
      if (stationOfTask[task] != 0) {
        report(
            Rule.ASSIGNMENT,
            at,
            List.of(id),
            "task "
                + id
                + " stands at station "
                + stationOfTask[task]
                + " and again at station "
                + at);
      }
      stationOfTask[task] = at;
      known.add(problem.tasks().get(task));
    }
    return known;
  }

  private void checkTask(int position) {
    Task task = problem.tasks().get(position);
    int at = stationOfTask[position];
    if (at == 0) {
      report(Rule.ASSIGNMENT, 0, List.of(task.id()), "task " + task.id() + " stands at no station");
      return;
    }
    for (int before : index.predecessors[position]) {
      if (stationOfTask[before] > at) {
        String other = problem.tasks().get(before).id();
        report(
            Rule.PRECEDENCE,
            at,
            List.of(task.id(), other),
            "task "
                + task.id()
                + " at station "
                + at
                + " stands before its predecessor "
                + other
                + " at station "
                + stationOfTask[before]);
      }
    }
    if (!task.allowedStations().isEmpty() && !task.allowedStations().contains(at)) {
      report(
          Rule.ALLOWED_STATIONS,
          at,
          List.of(task.id()),
          "task " + task.id() + " is not allowed at station " + at);
    }
  }

  private void checkTogether(List<String> group) {
    Set<Integer> stations = byStation(group).keySet();
    if (stations.size() > 1) {
      report(
          Rule.TOGETHER,
          0,
          group,
          "tasks " + String.join(", ", group) + " must share a station, but stand at " + stations);
    }
  }

  private void checkApart(List<String> group) {
    byStation(group)
        .forEach(
            (station, ids) -> {
              if (ids.size() > 1) {
                report(
                    Rule.APART,
                    station,
                    ids,
                    "tasks "
                        + String.join(", ", ids)
                        + " must keep apart, but share station "
                        + station);
              }
            });
  }

  private Map<Integer, List<String>> byStation(List<String> group) {
    return group.stream()
        .filter(id -> stationOfTask[index.of(id)] != 0)
        .collect(
            Collectors.groupingBy(
                id -> stationOfTask[index.of(id)], TreeMap::new, Collectors.toList()));
  }

  private void report(Rule rule, int station, List<String> tasks, String message) {
    violations.add(
        new Violation(
            rule,
            number,
            station == 0 ? OptionalInt.empty() : OptionalInt.of(station),
            tasks,
            message));
  }
}
