package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.Task;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.util.List;

/** The load windows of all cases in one period as a station rule, for cases whose mixes differ. */
record EveryWindow(List<CasePlanner> cases, int period) implements StationRule {
  /** A breach is counted in these parts of a station's greatest load. */
  private static final int PARTS = 50;

  @Override
  public Verdict judge(Workstation station) {
    int workers = station.workers();
    double outside = 0;
    for (CasePlanner each : cases) {
      CompiledProblem problem = each.compiled;
      int[] jobs =
          station.tasks().stream()
              .map(Task::id)
              .mapToInt(id -> problem.graph.jobOfTask[problem.graph.task(id)])
              .distinct()
              .toArray();
      for (StationCapacity capacity : problem.capacities.all(period)) {
        long sum = 0;
        for (int job : jobs) {
          sum += capacity.weights.of(job);
        }
        long high = capacity.highAnywhere(workers);
        outside += Math.max(0, Math.max(sum - high, capacity.low(workers) - sum)) / (high + 1.0);
      }
    }
    return outside == 0
        ? Verdict.KEPT
        : Verdict.broken((int) Math.ceil(PARTS * outside), "outside the window of a case");
  }
}
