package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.shapes.Cycles;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Changes of pace that take no account of the lines, which the kernel then mends. */
public final class PaceChanges {
  private PaceChanges() {}

  /** Gives a run of periods another pattern, stock or shortage, if they may have it. */
  public static Schedule random(CompiledProblem problem, Schedule plan, SplittableRandom random) {
    List<PeriodPace> path = new ArrayList<>(plan.paces());
    int first = random.nextInt(problem.periods);
    int last = random.nextBoolean() ? first : random.nextInt(first, problem.periods);
    Cycles cycles = problem.paces.cycles;
    int kind =
        random.nextInt(cycles.mostShortage(first) > 0 ? 3 : cycles.mostStock(first) > 0 ? 2 : 1);
    int shift = random.nextInt(problem.paces.shifts);
    int reach = Math.max(1, kind == 1 ? cycles.mostStock(first) : cycles.mostShortage(first) / 4);
    int lots = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(1 + random.nextInt(reach)));
    for (int t = first; t <= last; t++) {
      PeriodPace pace = path.get(t);
      path.set(
          t,
          new PeriodPace(
              kind == 0 ? shift : pace.shift(),
              Math.max(0, pace.stock() + (kind == 1 ? lots : 0)),
              Math.max(0, pace.shortage() + (kind == 2 ? lots : 0))));
    }
    return ifAllowed(problem, plan, path);
  }

  /** Returns the plan at other paces, or as it is if they cannot follow each other. */
  public static Schedule ifAllowed(CompiledProblem problem, Schedule plan, List<PeriodPace> path) {
    boolean allowed =
        IntStream.range(0, path.size())
            .allMatch(
                t -> problem.paces.allows(t, t == 0 ? 0 : path.get(t - 1).stock(), path.get(t)));
    return allowed ? plan.withPaces(path) : plan;
  }
}
