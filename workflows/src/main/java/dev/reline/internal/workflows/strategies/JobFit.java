package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells whether a job keeps its domain, the order and the further capacities of the first period.
 */
final class JobFit {
  /** The station of a job that is not placed yet. */
  static final int UNPLACED = 0;

  private final CompiledProblem problem;

  /** By job: the further capacities in which it has a weight. */
  private final List<List<StationCapacity>> weighing = new ArrayList<>();

  JobFit(CompiledProblem problem) {
    this.problem = problem;
    IntStream.range(0, problem.jobs).forEach(job -> weighing.add(new ArrayList<>()));
    for (StationCapacity capacity : problem.capacities.further(0)) {
      Arrays.stream(capacity.weights.jobs).forEach(job -> weighing.get(job).add(capacity));
    }
  }

  /** Takes the station of every job, this one included, and the workers at this one's. */
  boolean holds(int job, int[] station, int workers) {
    int at = station[job];
    return problem.placement.allows(job, at)
        && Arrays.stream(problem.graph.predecessors[job]).allMatch(other -> station[other] <= at)
        && Arrays.stream(problem.graph.successors[job])
            .allMatch(other -> station[other] == UNPLACED || station[other] >= at)
        && weighing.get(job).stream()
            .allMatch(capacity -> sum(capacity.weights, station, at) <= capacity.high(at, workers));
  }

  private static long sum(Weights weights, int[] station, int at) {
    long sum = 0;
    for (int i = 0; i < weights.jobs.length; i++) {
      sum += station[weights.jobs[i]] == at ? weights.amounts[i] : 0;
    }
    return sum;
  }
}
