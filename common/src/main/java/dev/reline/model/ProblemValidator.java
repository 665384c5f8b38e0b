package dev.reline.model;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects everything that is wrong with the parts of a problem. */
final class ProblemValidator {
  private static final int CYCLE_SHOWN = 30;

  private final List<Task> tasks;
  private final List<Period> periods;
  private final Map<String, Integer> indexOf = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  ProblemValidator(List<Task> tasks, List<Period> periods) {
    this.tasks = tasks;
    this.periods = periods;
  }

  /** Tells whether the parts are few enough to be looked at one by one. */
  boolean check(
      LoadWindow load,
      Costs costs,
      Stations stations,
      List<List<String>> together,
      List<List<String>> apart,
      List<String> models,
      Map<String, Series> limits) {
    checkSize();
    checkLimit("models", models.size(), Limits.MODELS, "models");
    checkLimit("models", (long) tasks.size() * models.size(), Limits.TASK_MODELS, "task-models");
    checkLimit("limits", limits.size(), Limits.STATION_LIMITS, "limits");
    boolean few = faults.isEmpty();
    if (few) {
      checkIds();
      for (int i = 0; i < tasks.size(); i++) {
        checkTask(i);
      }
      checkCycles();
      for (int i = 0; i < periods.size(); i++) {
        checkPeriod("periods[" + i + "].", periods.get(i));
      }
      checkLoad(load);
      checkSeries("costs.opening", "the cost", costs.opening());
      checkSeries("costs.closingRefund", "the refund", costs.closingRefund());
      checkSeries("costs.purchase", "the price", costs.purchase());
      checkSeries("costs.recoverable", "the cost", costs.recoverable());
      checkSeries("costs.wage", "the wage", costs.wage());
      checkSeries("costs.parallel", "the cost", costs.parallel());
      checkStations(stations);
      new AdditionsValidator(this, tasks, periods).check(load, stations, models, limits);
      checkGroups("together", together);
      checkGroups("apart", apart);
    }
    return few;
  }

  void throwIfAny() {
    if (tasks.isEmpty()) {
      fault("tasks", "a problem needs at least one task");
    }
    if (periods.isEmpty()) {
      fault("periods", "a problem needs at least one period");
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException("", faults);
    }
  }

  private void checkSize() {
    checkLimit("tasks", tasks.size(), Limits.TASKS, "tasks");
    checkLimit("periods", periods.size(), Limits.PERIODS, "periods");
    checkLimit("tasks", (long) tasks.size() * periods.size(), Limits.TASK_PERIODS, "task-periods");
    checkLimit(
        "tasks",
        tasks.stream().mapToLong(task -> task.after().size()).sum(),
        Limits.ARCS,
        "precedence arcs");
  }

  void checkLimit(String place, long count, long limit, String what) {
    if (count > limit) {
      fault(place, count + " " + what + " are over the limit of " + limit);
    }
  }

  private void checkIds() {
    for (int i = 0; i < tasks.size(); i++) {
      String id = tasks.get(i).id();
      if (id.isBlank()) {
        fault("tasks[" + i + "].id", "the id is empty");
      }
      if (indexOf.putIfAbsent(id, i) != null) {
        fault("tasks[" + i + "].id", "duplicate id " + quote(id));
      }
    }
  }

  private void checkTask(int index) {
    Task task = tasks.get(index);
    String place = "tasks[" + index + "].";
    String name = "task " + quote(task.id());
    checkSeries(place + "time", "the time of " + name, task.time());
    checkSeries(place + "moveCost", "the move cost of " + name, task.moveCost());
    task.station().ifPresent(number -> checkStation(place + "station", number));
    task.allowedStations().forEach(number -> checkStation(place + "allowedStations", number));
    for (String before : task.after()) {
      if (!indexOf.containsKey(before)) {
        fault(place + "after", name + " has the unknown predecessor " + quote(before));
      }
    }
  }

  /** Depth-first search along predecessors, without recursion; reports the first cycle met. */
  private void checkCycles() {
    int[] nextArc = new int[tasks.size()];
    int[] depthOf = new int[tasks.size()];
    boolean[] done = new boolean[tasks.size()];
    int[] path = new int[tasks.size() + 1];
    for (int root = 0; root < tasks.size(); root++) {
      int depth = done[root] ? 0 : 1;
      path[1] = root;
      while (depth > 0) {
        int task = path[depth];
        depthOf[task] = depth;
        List<String> after = tasks.get(task).after();
        if (nextArc[task] == after.size()) {
          done[task] = true;
          depth--;
          continue;
        }
        Integer before = indexOf.get(after.get(nextArc[task]++));
        if (before == null || done[before]) {
          continue;
        }
        if (depthOf[before] > 0) {
          reportCycle(Arrays.copyOfRange(path, depthOf[before], depth + 1));
          return;
        }
        path[++depth] = before;
      }
    }
  }

  private void reportCycle(int[] backwards) {
    List<String> ids = new ArrayList<>(List.of(tasks.get(backwards[0]).id()));
    for (int i = backwards.length - 1; i >= 0; i--) {
      if (ids.size() < CYCLE_SHOWN || i == 0) {
        ids.add(tasks.get(backwards[i]).id());
      } else if (ids.size() == CYCLE_SHOWN) {
        ids.add("...");
      }
    }
    fault("tasks[" + backwards[0] + "].after", "precedence cycle: " + String.join(" -> ", ids));
  }

  private void checkPeriod(String place, Period period) {
    CycleTime cycle = period.cycleTime();
    checkPositive(
        place + (cycle.demand().isPresent() ? "availableTime" : "cycleTime"), cycle.time());
    cycle.demand().ifPresent(demand -> checkPositive(place + "demand", demand));
    if (period.maxMoves().orElse(0) < 0) {
      fault(place + "maxMoves", "the limit is negative");
    }
  }

  void checkPositive(String place, BigDecimal value) {
    if (checkFigure(place, "the figure", value) && value.signum() == 0) {
      fault(place, "must be above 0");
    }
  }

  private void checkLoad(LoadWindow load) {
    int before = faults.size();
    checkFigure("load.target", "the share", load.target());
    checkFigure("load.maxExcess", "the share", load.maxExcess());
    checkFigure("load.maxSlack", "the share", load.maxSlack());
    if (faults.size() > before) {
      return;
    }
    if (load.low().signum() < 0) {
      fault("load", "target - maxSlack is " + load.low().toPlainString() + ", below 0");
    }
    if (load.high().compareTo(BigDecimal.ONE) > 0) {
      fault("load", "target + maxExcess is " + load.high().toPlainString() + ", above 1");
    }
  }

  private void checkStations(Stations stations) {
    stations.max().ifPresent(number -> checkStation("stations.max", number));
    Set<Integer> seen = new HashSet<>();
    for (int number : stations.open().orElse(List.of())) {
      checkStation("stations.open", number);
      if (!seen.add(number)) {
        fault("stations.open", "station " + number + " is listed twice");
      }
    }
    if (stations.standby() < 0) {
      fault("stations.standby", "the count is negative");
    }
    checkLimit("stations.standby", stations.standby(), Limits.STATION_NUMBER, "stations");
  }

  void checkStation(String place, int number) {
    if (number < 1) {
      fault(place, "stations count from 1, but this is " + number);
    } else if (number > Limits.STATION_NUMBER) {
      fault(place, "station " + number + " is over the limit of " + Limits.STATION_NUMBER);
    }
  }

  private void checkGroups(String key, List<List<String>> groups) {
    for (int i = 0; i < groups.size(); i++) {
      String place = key + "[" + i + "]";
      Set<String> seen = new HashSet<>();
      if (groups.get(i).isEmpty()) {
        fault(place, "the group is empty");
      }
      for (String id : groups.get(i)) {
        if (!indexOf.containsKey(id)) {
          fault(place, "unknown task " + quote(id));
        } else if (!seen.add(id)) {
          fault(place, "task " + quote(id) + " is listed twice");
        }
      }
    }
  }

  boolean checkSeries(String place, String what, Series series) {
    for (BigDecimal value : series.values()) {
      if (!checkFigure(place, what, value)) {
        return false;
      }
    }
    return true;
  }

  boolean checkFigure(String place, String what, BigDecimal value) {
    if (!Decimals.withinLimits(value)) {
      fault(
          place,
          what + " is over the limit of " + Limits.DIGITS + " digits on either side of the point");
      return false;
    }
    if (value.signum() < 0) {
      fault(place, what + " is negative: " + value.toPlainString());
    }
    return value.signum() >= 0;
  }

  Set<String> checkNames(String place, String kind, Collection<String> names) {
    Set<String> seen = new LinkedHashSet<>();
    for (String name : names) {
      if (name.isBlank()) {
        fault(place, "the name of a " + kind + " is empty");
      } else if (!seen.add(name)) {
        fault(place, kind + " " + quote(name) + " is listed twice");
      }
    }
    return seen;
  }

  void checkKnown(String place, String kind, String name, Set<String> known) {
    if (!known.contains(name)) {
      fault(
          place,
          "unknown "
              + kind
              + " "
              + quote(name)
              + (known.isEmpty()
                  ? "; the problem lists no " + kind + "s"
                  : "; the " + kind + "s are " + String.join(", ", known)));
    }
  }

  void fault(String place, String cause) {
    faults.add(new Fault(place, cause));
  }

  static String quote(String id) {
    return '"' + id + '"';
  }
}
