package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.SplittableRandom;

/** Changes the workers of one or two stations in a run of periods, for the kernel to mend. */
final class WorkerChanges {
  private WorkerChanges() {}

  /** Changes {@code lines} from {@code first} to {@code end - 1}. */
  static void perturb(
      CountEstimates estimates, Line[] lines, int first, int end, SplittableRandom random) {
    CompiledProblem problem = estimates.problem;
    int period = random.nextInt(first, end);
    Line sample = lines[period];
    long[] load = estimates.span(period).loads(sample);
    int kind = random.nextInt(8);
    // A worker may come from the end of the line, or go there. Station 0 is none.
    int gains =
        kind == 0
            ? 0
            : kind == 1
                ? Math.min(problem.highest, sample.last() + 1)
                : Resize.byLoad(problem, sample.workersAt, load, 1, random);
    int loses =
        kind == 2
            ? 0
            : kind == 3 || kind == 4
                ? sample.last()
                : Resize.byLoad(problem, sample.workersAt, load, -1, random);
    Line before = null;
    for (int t = first; t < end; t++) {
      Line line = lines[t];
      if (kind == 5) {
        lines[t] = Recut.toLoads(estimates.span(t), line);
      } else if (line.equals(before)) {
        lines[t] = lines[t - 1];
      } else {
        lines[t] = changed(problem, changed(problem, line, sample, gains, 1), sample, loses, -1);
      }
      before = line;
    }
  }

  /** Gives a station one worker more or fewer than it has in the sample, unless it is past that. */
  private static Line changed(
      CompiledProblem problem, Line line, Line sample, int station, int sign) {
    int workers = sample.workers(station) + sign;
    return station == 0 || sign * (workers - line.workers(station)) <= 0
        ? line
        : Resize.withWorkers(problem, line, station, workers);
  }
}
