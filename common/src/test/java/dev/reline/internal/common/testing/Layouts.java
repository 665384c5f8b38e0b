package dev.reline.internal.common.testing;

import dev.reline.model.Closing;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every valid line of one period of a tiny problem, by trying each station for each task. */
final class Layouts {
  /**
   * The station of each task, by its position in the problem, and the workers of each open station.
   */
  record Layout(int[] station, Map<Integer, Integer> workersAt) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Layout layout
          && Arrays.equals(station, layout.station)
          && workersAt.equals(layout.workersAt);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(station) + workersAt.hashCode();
    }

    /** Returns the units of a kind of equipment at each station that has any. */
    Map<Integer, Integer> units(Problem problem, String kind) {
      Map<Integer, Integer> units = new TreeMap<>();
      IntStream.range(0, station.length)
          .filter(task -> station[task] > 0 && problem.tasks().get(task).needs().contains(kind))
          .forEach(task -> units.put(station[task], workersAt.getOrDefault(station[task], 1)));
      return units;
    }

    int unitsInUse(Problem problem, String kind) {
      return units(problem, kind).values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  private final Problem problem;
  private final int period;
  private final Period forecast;
  private final int highest;
  private final Map<String, Integer> placed = new HashMap<>();
  private final List<List<Task>> tasksAt = new ArrayList<>();
  private final List<Layout> found = new ArrayList<>();

  private Layouts(Problem problem, int period, CycleTime cycle) {
    this.problem = problem;
    this.period = period;
    forecast = problem.periods().get(period - 1).withCycleTime(cycle);
    highest = problem.highestStation();
    for (int station = 0; station <= highest; station++) {
      tasksAt.add(new ArrayList<>());
    }
  }

  /** Returns the lines of a period, counted from 1, at a cycle time. */
  static List<Layout> of(Problem problem, int period, CycleTime cycle) {
    Layouts layouts = new Layouts(problem, period, cycle);
    layouts.place(0);
    return layouts.found.stream()
        .filter(
            layout ->
                problem.equipment().entrySet().stream()
                    .allMatch(
                        kind ->
                            layout.unitsInUse(problem, kind.getKey())
                                <= kind.getValue().max().orElse(Integer.MAX_VALUE)))
        .toList();
  }

  private void place(int position) {
    if (position == problem.tasks().size()) {
      open(
          problem.tasks().stream().mapToInt(task -> placed.get(task.id())).toArray(),
          1,
          new TreeMap<>());
      return;
    }
    Task task = problem.tasks().get(position);
    for (int station = 1; station <= highest; station++) {
      tasksAt.get(station).add(task);
      if (fits(task, station) && holds(station, mostWorkers(station), false)) {
        placed.put(task.id(), station);
        place(position + 1);
        placed.remove(task.id());
      }
      tasksAt.get(station).remove(task);
    }
  }

  private int mostWorkers(int station) {
    return problem.stations().maxWorkers().at(station).intValue();
  }

  /**
   * Tests the upper ends of a station, and the lower one if it is complete. No fraction is divided
   * out.
   */
  private boolean holds(int station, int workers, boolean complete) {
    List<Task> tasks = tasksAt.get(station);
    BigDecimal room = forecast.cycleTime().time().multiply(BigDecimal.valueOf(workers));
    Map<String, BigDecimal> mix =
        forecast.mix().isEmpty() ? Map.of("", BigDecimal.ONE) : forecast.mix();
    BigDecimal mixLoad = BigDecimal.ZERO;
    BigDecimal mixRoom = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> model : mix.entrySet()) {
      BigDecimal load =
          sum(tasks, task -> task.timeOf(model.getKey()).at(period))
              .multiply(forecast.cycleTime().divisor());
      if (model.getValue().signum() > 0
          && problem
              .load()
              .maxModel()
              .filter(share -> load.compareTo(share.multiply(room)) > 0)
              .isPresent()) {
        return false;
      }
      mixLoad = mixLoad.add(load.multiply(model.getValue()));
      mixRoom = mixRoom.add(room.multiply(model.getValue()));
    }
    return mixLoad.compareTo(problem.load().high().multiply(mixRoom)) <= 0
        && (!complete || mixLoad.compareTo(problem.load().low().multiply(mixRoom)) >= 0)
        && problem.stations().maxKinds().stream()
            .allMatch(
                most ->
                    tasks.stream().flatMap(task -> task.needs().stream()).distinct().count()
                        <= most.at(station).longValue())
        && problem.limits().entrySet().stream()
            .allMatch(
                limit ->
                    sum(tasks, task -> task.uses().getOrDefault(limit.getKey(), BigDecimal.ZERO))
                            .compareTo(limit.getValue().at(station))
                        <= 0);
  }

  private static BigDecimal sum(List<Task> tasks, Function<Task, BigDecimal> figure) {
    return tasks.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Tests the rules between this task and those placed already. */
  private boolean fits(Task task, int station) {
    for (Task other : problem.tasks()) {
      Integer there = placed.get(other.id());
      if (there != null
          && ((there > station && task.after().contains(other.id()))
              || (there < station && other.after().contains(task.id()))
              || grouped(there == station ? problem.apart() : problem.together(), task, other))) {
        return false;
      }
    }
    return task.allowedStations().isEmpty() || task.allowedStations().contains(station);
  }

  private static boolean grouped(List<List<String>> groups, Task one, Task other) {
    return groups.stream()
        .anyMatch(group -> group.contains(one.id()) && group.contains(other.id()));
  }

  /** Decides the workers of each station from {@code next} on. */
  private void open(int[] station, int next, Map<Integer, Integer> workersAt) {
    if (next > highest) {
      found.add(new Layout(station, new TreeMap<>(workersAt)));
      return;
    }
    if (tasksAt.get(next).isEmpty()) {
      open(station, next + 1, workersAt);
    }
    boolean mayOpen =
        problem.stations().closing() == Closing.ANYWHERE || workersAt.size() == next - 1;
    for (int workers = 1; mayOpen && workers <= mostWorkers(next); workers++) {
      if (holds(next, workers, true)) {
        workersAt.put(next, workers);
        open(station, next + 1, workersAt);
        workersAt.remove(next);
      }
    }
  }
}
