package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Jobs, times and stations in the user's ids and units. Long lists are cut short. */
public final class Wording {
  private static final int MOST_NAMED = 6;

  private final CompiledProblem problem;

  Wording(CompiledProblem problem) {
    this.problem = problem;
  }

  /** Returns "a", "a and b", "a, b and c", or the first few and how many more. */
  public static String list(List<?> items) {
    List<String> names =
        new ArrayList<>(items.stream().limit(MOST_NAMED).map(Object::toString).toList());
    if (items.size() > MOST_NAMED) {
      names.add(items.size() - MOST_NAMED + " more");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  /** Returns "1 station" or "2 stations". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  Task task(int task) {
    return problem.source.tasks().get(task);
  }

  /** Returns "task A", or "task A (with B and C)" if these must share its station. */
  String job(int job) {
    List<String> ids = ids(job);
    return "task "
        + ids.get(0)
        + (ids.size() == 1 ? "" : " (with " + list(ids.subList(1, ids.size())) + ")");
  }

  List<String> ids(int job) {
    return Arrays.stream(problem.graph.members[job]).mapToObj(task -> task(task).id()).toList();
  }

  /** Returns why the tasks of a job share a station: "A and F must share a station, with C ...". */
  String sharing(int job) {
    Set<String> grouped = new HashSet<>();
    problem.source.together().stream().filter(group -> group.size() > 1).forEach(grouped::addAll);
    List<String> between = ids(job).stream().filter(id -> !grouped.contains(id)).toList();
    return list(ids(job).stream().filter(grouped::contains).toList())
        + " must share a station"
        + (between.isEmpty() ? "" : ", with " + list(between) + " between them");
  }

  /** Returns where the confined tasks of a job may stand: "A may only be at station 2". */
  String allowed(int job) {
    return list(
        Arrays.stream(problem.graph.members[job])
            .mapToObj(this::task)
            .filter(task -> !task.allowedStations().isEmpty())
            .map(Wording::allowed)
            .toList());
  }

  static String allowed(Task task) {
    List<Integer> numbers = task.allowedStations().stream().distinct().sorted().toList();
    return task.id()
        + " may only be at station"
        + (numbers.size() == 1 ? " " : "s ")
        + list(numbers);
  }

  /** Returns "take 70", or "have a strain of 7" for a further capacity. */
  String weigh(StationCapacity capacity, long units, boolean several) {
    String amount = amount(capacity, units);
    return capacity.measure.name().equals("load")
        ? (several ? "take " : "takes ") + amount
        : (several ? "have a " : "has a ") + capacity.measure.name() + " of " + amount;
  }

  String amount(StationCapacity capacity, long units) {
    return Phrases.figure(capacity.measure.figure(units));
  }

  String time(int period, long units) {
    return amount(problem.capacities.load(period), units);
  }

  /** Returns one task's part of the load in a period. */
  long ticks(int task, int period) {
    return problem.statement.loads.get(period).weights.of(task);
  }

  /** Returns "a station holds at most 60". */
  String holds(int period) {
    int workers = problem.staffing.mostWorkers;
    return "a station "
        + (workers > 1 ? "with " + workers + " workers " : "")
        + "holds at most "
        + share(
            period,
            problem.source.load().high().multiply(BigDecimal.valueOf(workers)),
            RoundingMode.FLOOR);
  }

  /** Returns "an open station needs at least 36". */
  String needs(int period) {
    return "an open station needs at least "
        + share(period, problem.source.load().low(), RoundingMode.CEILING);
  }

  /** Rounds inward, so that a figure never seems to allow what it rules out. */
  private String share(int period, BigDecimal share, RoundingMode inward) {
    CycleTime cycle = problem.source.periods().get(period).cycleTime();
    int decimals = Math.max(3, problem.ticks.decimals());
    return cycle
        .time()
        .multiply(share)
        .divide(cycle.divisor(), decimals, inward)
        .stripTrailingZeros()
        .toPlainString();
  }
}
