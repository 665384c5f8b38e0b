package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** The station capacities of all periods, by job. One that no line can pass is left out. */
public final class Capacities {
  private final int[] jobOfTask;
  private final int jobs;
  private final IdentityHashMap<Weights, Weights> merged = new IdentityHashMap<>();
  private final List<StationCapacity> loads = new ArrayList<>();
  private final List<StationCapacity> standing;
  private final List<List<StationCapacity>> own;

  Capacities(Statement statement, JobGraph graph) {
    jobOfTask = graph.jobOfTask;
    jobs = graph.members.length;
    for (StationCapacity stated : statement.loads) {
      StationCapacity load = byJob(stated);
      Weights before = loads.isEmpty() ? load.weights : loads.get(loads.size() - 1).weights;
      loads.add(Arrays.equals(before.byJob(), load.weights.byJob()) ? load.with(before) : load);
    }
    standing = binding(statement.capacities);
    own = statement.capacitiesByPeriod.stream().map(this::binding).toList();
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
    List<StationCapacity> kept = new ArrayList<>();
    for (int t = first; t < end; t++) {
      for (StationCapacity capacity : own.get(t)) {
        if (kept.stream().noneMatch(other -> other.implies(capacity))) {
          kept.removeIf(capacity::implies);
          kept.add(capacity);
        }
      }
    }
    kept.addAll(0, standing);
    return kept;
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
