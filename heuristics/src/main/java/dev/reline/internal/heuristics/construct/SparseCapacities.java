package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;

/** The standing capacities that weigh few jobs each, listed by job: there may be thousands. */
final class SparseCapacities {
  final StationCapacity[] all;

  /** The indices into {@link #all} of those that weigh each job. */
  final int[][] ofJob;

  /** The other standing capacities. */
  final List<StationCapacity> dense;

  private SparseCapacities(CompiledProblem problem) {
    List<StationCapacity> standing = problem.capacities.standing();
    all = standing.stream().filter(each -> each.weights.sparse()).toArray(StationCapacity[]::new);
    dense = standing.stream().filter(each -> !each.weights.sparse()).toList();
    ofJob =
        JobGraph.invert(
            Arrays.stream(all).map(each -> each.weights.jobs).toArray(int[][]::new), problem.jobs);
  }

  static SparseCapacities of(CompiledProblem problem) {
    return problem.derived(SparseCapacities.class, SparseCapacities::new);
  }
}
