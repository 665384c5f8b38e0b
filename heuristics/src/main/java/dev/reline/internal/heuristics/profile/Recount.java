package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import java.util.SplittableRandom;

/** Opens or closes a few workplaces. */
final class Recount extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CompiledProblem problem = input.estimates().problem;
    SplittableRandom random = input.random();
    Line sample = lines[random.nextInt(first, end)];
    boolean more = random.nextBoolean();
    if (problem.workerLimits.gaps && (!more || sample.open.length < problem.highest)) {
      int station =
          more
              ? Resize.closedStation(problem, Resize.setOf(sample), random)
              : sample.open[random.nextInt(sample.open.length)];
      replace(
          lines,
          first,
          end,
          t ->
              Resize.withWorkers(
                  problem, lines[t], station, more ? Math.max(1, lines[t].workers(station)) : 0));
      return;
    }
    int step = 1 + random.nextInt(1 + sample.workplaces / 70) + random.nextInt(8) / 7;
    boolean level = random.nextBoolean();
    replace(
        lines,
        first,
        end,
        t -> {
          int now = lines[t].workplaces;
          int from = level ? sample.workplaces : now;
          int count = more ? Math.max(now, from + step) : Math.min(now, from - step);
          count = Math.max(1, Math.min(problem.workerLimits.mostWorkplaces, count));
          return Resize.to(problem, input.estimates().span(t), lines[t], count, random);
        });
  }

  @Override
  public double weight() {
    return 2;
  }
}
