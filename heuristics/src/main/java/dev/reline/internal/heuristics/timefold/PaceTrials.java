package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.construct.PaceChanges;
import dev.reline.result.Evaluation;
import java.util.Comparator;
import java.util.SplittableRandom;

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
          trial == 0
              ? PacePath.best(problem, plan.lines()).orElse(plan)
              : PaceChanges.random(problem, plan, random);
      Evaluation checked = other.equals(plan) ? best : check(other, budget);
      if (BETTER.compare(checked, best) < 0) {
        plan = other;
        best = checked;
      }
    }
    return plan;
  }

  private Evaluation check(Schedule plan, Budget budget) {
    budget.spend(CHECK_WORK * problem.jobs * problem.periods);
    return checker.check(problem.decode(plan));
  }
}
