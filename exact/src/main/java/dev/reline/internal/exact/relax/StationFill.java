package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;

/** What the jobs at one station use of a period's further capacities. */
final class StationFill {
  private final StationCapacity[] capacities;

  /** By job: the capacities that it weighs on. */
  private final int[][] weighsOn;

  private final long[] used;

  StationFill(CompiledProblem problem, int period) {
    capacities = problem.capacities.further(period).toArray(StationCapacity[]::new);
    weighsOn =
        JobGraph.invert(
            Arrays.stream(capacities).map(capacity -> capacity.weights.jobs).toArray(int[][]::new),
            problem.jobs);
    used = new long[capacities.length];
  }

  /** Adds a job if it fits, and tells whether it did. */
  boolean add(int job, int station, int workersAt) {
    for (int i : weighsOn[job]) {
      if (used[i] + capacities[i].weights.of(job) > capacities[i].high(station, workersAt)) {
        return false;
      }
    }
    for (int i : weighsOn[job]) {
      used[i] += capacities[i].weights.of(job);
    }
    return true;
  }

  void remove(int job) {
    for (int i : weighsOn[job]) {
      used[i] -= capacities[i].weights.of(job);
    }
  }

  void clear() {
    Arrays.fill(used, 0);
  }
}
