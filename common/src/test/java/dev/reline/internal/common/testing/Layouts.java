package dev.reline.internal.common.testing;

import dev.reline.model.Closing;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every valid line of one period of a tiny problem, by trying each station for each task. */
final class Layouts {
  /** The station of each task, by its position in the problem, and the open stations, ascending. */
  record Layout(int[] station, List<Integer> open) {}

  private final Problem problem;
  private final int period;
  private final int highest;
  private final Map<String, Integer> placed = new HashMap<>();

  // Loads and limits are multiplied by the demand, so that the cycle time's fraction stays exact.
  private final BigDecimal[] load;
  private final BigDecimal low;
  private final BigDecimal high;
  private final List<Layout> found = new ArrayList<>();

  private Layouts(Problem problem, int period) {
    this.problem = problem;
    this.period = period;
    highest = problem.highestStation();
    load = new BigDecimal[highest + 1];
    Arrays.fill(load, BigDecimal.ZERO);
    BigDecimal time = problem.periods().get(period - 1).cycleTime().time();
    low = problem.load().low().multiply(time);
    high = problem.load().high().multiply(time);
  }

  /** Returns the lines of a period, counted from 1. */
  static List<Layout> of(Problem problem, int period) {
    Layouts layouts = new Layouts(problem, period);
    layouts.place(0);
    return layouts.found;
  }

  private void place(int position) {
    if (position == problem.tasks().size()) {
      open(
          problem.tasks().stream().mapToInt(task -> placed.get(task.id())).toArray(), 1, List.of());
      return;
    }
    Task task = problem.tasks().get(position);
    BigDecimal time =
        task.time().at(period).multiply(problem.periods().get(period - 1).cycleTime().divisor());
    for (int station = 1; station <= highest; station++) {
      BigDecimal before = load[station];
      load[station] = before.add(time);
      if (load[station].compareTo(high) <= 0 && fits(task, station)) {
        placed.put(task.id(), station);
        place(position + 1);
        placed.remove(task.id());
      }
      load[station] = before;
    }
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

  /** Decides for each station from {@code next} on whether it is open. */
  private void open(int[] station, int next, List<Integer> open) {
    if (next > highest) {
      found.add(new Layout(station, open));
      return;
    }
    if (!placed.containsValue(next)) {
      open(station, next + 1, open);
    }
    boolean mayOpen = problem.stations().closing() == Closing.ANYWHERE || open.size() == next - 1;
    if (mayOpen && load[next].compareTo(low) >= 0) {
      List<Integer> more = new ArrayList<>(open);
      more.add(next);
      open(station, next + 1, more);
    }
  }
}
