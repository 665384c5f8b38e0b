package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Adds a worker to a station, removes one, or sends one to another station. */
final class Reassign extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CountEstimates estimates = input.estimates();
    CompiledProblem problem = estimates.problem;
    SplittableRandom random = input.random();
    int kind = random.nextInt(8);
    if (kind == 5) {
      IntStream.range(first, end)
          .forEach(t -> lines[t] = Recut.toLoads(estimates.span(t), lines[t]));
      return;
    }
    int period = random.nextInt(first, end);
    Line sample = lines[period];
    long[] load = estimates.span(period).loads(sample);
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
    replace(
        lines,
        first,
        end,
        t -> changed(problem, changed(problem, lines[t], sample, gains, 1), sample, loses, -1));
  }

  /** Gives a station one worker more or fewer than it has in the sample, unless it is past that. */
  private static Line changed(
      CompiledProblem problem, Line line, Line sample, int station, int sign) {
    int workers = sample.workers(station) + sign;
    return station == 0 || sign * (workers - line.workers(station)) <= 0
        ? line
        : Resize.withWorkers(problem, line, station, workers);
  }

  @Override
  public boolean supports(CompiledProblem problem) {
    return problem.workerLimits.mostWorkers > 1;
  }

  @Override
  public double weight() {
    return 3;
  }
}
