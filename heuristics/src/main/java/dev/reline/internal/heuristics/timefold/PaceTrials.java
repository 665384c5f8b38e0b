package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.result.Evaluation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Other paces for given lines, between the rounds of Timefold. A constraint stream may read the
 * cycle time, so only the checker can tell which are better.
 */
record PaceTrials(CompiledProblem problem, Checker checker, SplittableRandom random) {
  /** The paces tried for each period. */
  private static final int TRIALS = 4;

  /** What a check costs for each job and period, in moves of the kernel. */
  private static final long CHECK_WORK = 200;

  private static final Comparator<Evaluation> BETTER =
      Comparator.<Evaluation>comparingInt(checked -> checked.violations().size())
          .thenComparing(checked -> checked.cost().total());

  /** Returns the lines at paces that break fewer rules or cost less, or else the same plan. */
  Schedule improve(Schedule start, Budget budget) {
    Schedule plan = start;
    Evaluation best = check(plan, budget);
    for (int trial = 0; trial <= TRIALS * problem.periods && !budget.exhausted(); trial++) {
      Schedule other =
          trial == 0 ? PacePath.best(problem, plan.lines()).orElse(plan) : changed(plan);
      Evaluation checked = other.equals(plan) ? best : check(other, budget);
      if (BETTER.compare(checked, best) < 0) {
        plan = other;
        best = checked;
      }
    }
    return plan;
  }

  /** Gives a run of periods another pattern, stock or shortage, if they may have it. */
  Schedule changed(Schedule plan) {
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
    boolean allowed =
        IntStream.range(0, problem.periods)
            .allMatch(
                t -> problem.paces.allows(t, t == 0 ? 0 : path.get(t - 1).stock(), path.get(t)));
    return allowed ? plan.withPaces(path) : plan;
  }

  private Evaluation check(Schedule plan, Budget budget) {
    budget.spend(CHECK_WORK * problem.jobs * problem.periods);
    return checker.check(problem.decode(plan));
  }
}
