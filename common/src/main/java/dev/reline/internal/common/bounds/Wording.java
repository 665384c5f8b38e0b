package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.common.text.Phrases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Jobs, shapes and figures in the user's ids and units, and in the words that the rules gave. */
final class Wording {
  private final CompiledProblem problem;

  Wording(CompiledProblem problem) {
    this.problem = problem;
  }

  String id(int task) {
    return problem.source.tasks().get(task).id();
  }

  String tasks(IntStream tasks) {
    return Phrases.list(tasks.mapToObj(this::id).toList());
  }

  /** Returns "task A", or "task A (with B and C)" if these must share its station. */
  String job(int job) {
    int[] members = problem.graph.members[job];
    return "task "
        + id(members[0])
        + (members.length == 1 ? "" : " (with " + tasks(Arrays.stream(members).skip(1)) + ")");
  }

  /** Returns why the tasks of a job share a station: "A and F must share a station, with C ...". */
  String sharing(int job) {
    BitSet grouped = new BitSet();
    problem.statement.shared.stream()
        .filter(group -> group.length > 1)
        .flatMapToInt(Arrays::stream)
        .forEach(grouped::set);
    int[] members = problem.graph.members[job];
    int[] between = Arrays.stream(members).filter(task -> !grouped.get(task)).toArray();
    return tasks(Arrays.stream(members).filter(grouped::get))
        + " must share a station"
        + (between.length == 0 ? "" : ", with " + tasks(Arrays.stream(between)) + " between them");
  }

  /** Returns the domains of a job's tasks. */
  List<Statement.Domain> domains(int job) {
    return problem.statement.domains.stream()
        .filter(domain -> problem.graph.jobOfTask[domain.task()] == job)
        .toList();
  }

  /** Returns where the confined tasks of a job may stand: "A may only be at station 2". */
  String allowed(int job) {
    return Phrases.list(domains(job).stream().map(Statement.Domain::wording).toList());
  }

  /** Returns "A and B must keep apart", for tasks of a capacity that takes only one of them. */
  String exclusion(StationCapacity capacity, IntStream tasks) {
    return tasks(tasks) + " must " + capacity.measure.exclusion().orElseThrow();
  }

  /** Returns the weights that a period's capacity has by task. */
  Weights byTask(int period, StationCapacity capacity) {
    return problem.statement.capacities(period).stream()
        .filter(stated -> stated.measure.equals(capacity.measure))
        .findFirst()
        .orElseThrow()
        .weights;
  }

  /** Returns an amount that is too much, such as "7 of strain". */
  static String surplus(StationCapacity capacity, long units) {
    return quantity(capacity, capacity.measure.figure(units), RoundingMode.CEILING);
  }

  /** Returns an amount that is too little. */
  static String shortage(StationCapacity capacity, long units) {
    return quantity(capacity, capacity.measure.figure(units), RoundingMode.FLOOR);
  }

  /** Returns "a station holds at most 60". */
  String holds(StationCapacity capacity) {
    return holds(capacity, Measure.ANY_STATION, problem.workerLimits.mostWorkers);
  }

  /** Returns the same of one station, which is named if it differs from others. */
  String holds(StationCapacity capacity, int station) {
    return holds(
        capacity,
        capacity.alikeFrom() > 1 ? station : Measure.ANY_STATION,
        problem.workerLimits.most(station));
  }

  private String holds(StationCapacity capacity, int station, int workers) {
    return (station == Measure.ANY_STATION ? "a station" : "station " + station)
        + (capacity.perWorker && problem.workerLimits.mostWorkers > 1
            ? " with " + Phrases.count(workers, "worker")
            : "")
        + " holds at most "
        + quantity(capacity, capacity.measure.high(station, workers), RoundingMode.FLOOR);
  }

  /** Returns "an open station needs at least 36". */
  static String needs(StationCapacity load) {
    return "an open station needs at least "
        + quantity(load, load.measure.low(), RoundingMode.CEILING);
  }

  /** Rounds so that an end never seems to allow what it rules out. */
  private static String quantity(StationCapacity capacity, BigDecimal value, RoundingMode mode) {
    return capacity.measure.quantity(Phrases.figure(value, mode));
  }
}
