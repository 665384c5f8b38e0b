package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.util.Collections;
import java.util.Optional;

/** The strategies that answer demand in one way only: by the line, or by the pace. */
final class OneLever {
  private OneLever() {}

  static Attempt rebalanceOnly(Problem problem, SolveSeries solves, Budget budget) {
    return Attempt.of(
        solves.solve(Pacing.unchanged(problem), budget, Optional.empty()),
        "no line meets every period's demand on today's shift pattern");
  }

  /** It needs no search, since the best paces for given lines are a shortest path. */
  static Attempt keepTheLine(Problem problem) {
    return Horizon.today(problem)
        .map(
            line ->
                Pacing.best(problem, new Plan(Collections.nCopies(problem.periods().size(), line)))
                    .map(paced -> Attempt.found(paced.plan(), Parts.one(true)))
                    .orElse(
                        Attempt.failed(
                            "at no pace does today's line keep every rule", Parts.one(true))))
        .orElse(Attempt.failed("not every task has a station today", Parts.one(true)));
  }
}
