package dev.reline.internal.workflows.assess;

import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.relax.Decomposition;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.PlanSearch;
import java.util.List;
import java.util.Set;

/** The decomposition with no other bound beside it, after a short search for a plan to aim at. */
public final class DecompositionAlone implements Engine {
  private static final double PLAN_SHARE = 0.2;

  /** The kernel's seconds for each job and period, past which a better plan helps little. */
  private static final double PLAN_SECONDS = 0.001;

  @Override
  public Set<Shape> shapes() {
    return new Decomposition().shapes();
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    Refutations.find(problem, StationBounds.of(problem))
        .ifPresent(proof -> search.incumbent().refute(proof, "bounds"));
    for (Engine planner : List.of(new Construction(), new PlanSearch())) {
      if (!search.budget().exhausted() && planner.supports(problem)) {
        planner.solve(
            search.withBudget(
                search.budget().part(PLAN_SHARE, PLAN_SECONDS * problem.jobs * problem.periods)));
      }
    }
    new Decomposition().solve(search);
  }
}
