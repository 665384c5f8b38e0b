package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.CycleTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The station capacities of all periods, by job. One that no line can pass is left out. Unless the
 * paces are fixed, each has the widest ends of any pace.
 */
public final class Capacities {
  private record Rate(int period, int shift, int surplus) {}

  private final Statement statement;
  private final int[] jobOfTask;
  private final int jobs;
  private final Map<Weights, Weights> merged;
  private final Map<Rate, List<StationCapacity>> windows;
  private final List<StationCapacity> loads = new ArrayList<>();
  private final List<StationCapacity> standing;
  private final List<List<StationCapacity>> own = new ArrayList<>();

  Capacities(Statement statement, JobGraph graph) {
    this.statement = statement;
    jobOfTask = graph.jobOfTask;
    jobs = graph.members.length;
    merged = new ConcurrentHashMap<>();
    windows = new ConcurrentHashMap<>();
    standing = binding(statement.capacities);
    for (int t = 0; t < statement.changeLimits.length; t++) {
      List<StationCapacity> stated =
          statement.window(t, statement.cycles.shortest(t), statement.cycles.longest(t));
      Weights weights = byJob(stated.get(0)).weights;
      if (t > 0 && Arrays.equals(loads.get(t - 1).weights.byJob(), weights.byJob())) {
        merged.put(stated.get(0).weights, loads.get(t - 1).weights);
      }
      loads.add(byJob(stated.get(0)));
      own.add(binding(stated.subList(1, stated.size())));
    }
  }

  /** Makes the capacities at fixed paces. */
  Capacities(Capacities widest, List<PeriodPace> paces) {
    statement = widest.statement;
    jobOfTask = widest.jobOfTask;
    jobs = widest.jobs;
    merged = widest.merged;
    windows = widest.windows;
    standing = widest.standing;
    for (int t = 0; t < paces.size(); t++) {
      List<StationCapacity> window =
          widest.window(t, paces.get(t).shift(), Paces.surplus(paces, t));
      loads.add(window.get(0));
      own.add(window.subList(1, window.size()));
    }
  }

  /**
   * Returns the capacities that depend on a period's pace, the leading one first. Their ends fall
   * as the surplus rises.
   */
  public List<StationCapacity> window(int period, int shift, int surplus) {
    return windows.computeIfAbsent(
        new Rate(period, shift, surplus),
        rate -> {
          CycleTime cycle = statement.cycles.cycle(period, shift, surplus);
          List<StationCapacity> stated = statement.window(period, cycle, cycle);
          return Stream.concat(
                  Stream.of(byJob(stated.get(0))),
                  binding(stated.subList(1, stated.size())).stream())
              .toList();
        });
  }

  /** Returns a period's leading capacity. Neighbouring periods with equal weights share them. */
  public StationCapacity load(int period) {
    return loads.get(period);
  }

  /** Returns the further capacities that hold in every period. None has a lower end. */
  public List<StationCapacity> standing() {
    return standing;
  }

  /** Returns the further capacities of one period: the standing ones, then its own. */
  public List<StationCapacity> further(int period) {
    return own.get(period).isEmpty()
        ? standing
        : Stream.concat(standing.stream(), own.get(period).stream()).toList();
  }

  /**
   * Returns the further capacities of periods {@code first} to {@code end - 1}, less those that
   * others imply.
   */
  public List<StationCapacity> further(int first, int end) {
    // Only capacities of the same weights imply each other, and there may be hundreds a period.
    Map<Weights, List<StationCapacity>> kept = new LinkedHashMap<>();
    for (int t = first; t < end; t++) {
      for (StationCapacity capacity : own.get(t)) {
        List<StationCapacity> alike =
            kept.computeIfAbsent(capacity.weights, weights -> new ArrayList<>(1));
        if (alike.isEmpty() || !alike.get(0).implies(capacity)) {
          alike.removeIf(capacity::implies);
          alike.add(capacity);
        }
      }
    }
    List<StationCapacity> all = new ArrayList<>(standing);
    kept.values().forEach(all::addAll);
    return all;
  }

  /** Returns a period's leading capacity, then its further ones. */
  public List<StationCapacity> all(int period) {
    return Stream.concat(Stream.of(load(period)), further(period).stream()).toList();
  }

  boolean anyFurther() {
    return !standing.isEmpty() || own.stream().anyMatch(list -> !list.isEmpty());
  }

  private List<StationCapacity> binding(List<StationCapacity> stated) {
    return stated.stream().filter(StationCapacity::binds).map(this::byJob).toList();
  }

  private StationCapacity byJob(StationCapacity stated) {
    return stated.with(
        merged.computeIfAbsent(stated.weights, weights -> weights.merged(jobOfTask, jobs)));
  }
}
