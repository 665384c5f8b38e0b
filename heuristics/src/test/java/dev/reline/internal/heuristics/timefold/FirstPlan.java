package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.model.Costs;
import dev.reline.model.Problem;

/** A stand-in for construction: the plan that would be best if everything were free. */
final class FirstPlan implements Engine {
  @Override
  public void solve(Search search) {
    Problem problem = search.problem().source;
    Problem free =
        problem
            .withCosts(Costs.NONE)
            .withTasks(problem.tasks().stream().map(task -> task.withMoveCost(0)).toList());
    Enumerator.bestPlan(free)
        .ifPresent(plan -> search.incumbent().offer(search.problem().encode(plan), "first"));
  }
}
