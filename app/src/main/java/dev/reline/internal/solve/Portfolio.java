package dev.reline.internal.solve;

import dev.reline.internal.bounds.CostFloor;
import dev.reline.internal.bounds.Refutations;
import dev.reline.internal.bounds.StationBounds;
import dev.reline.internal.engine.Engine;
import dev.reline.internal.engine.Refutation;
import dev.reline.internal.engine.Search;
import dev.reline.internal.search.Construction;
import dev.reline.internal.search.PlanSearch;
import dev.reline.internal.search.StartPlan;
import dev.reline.internal.timefold.TimefoldEngine;
import dev.reline.options.SolveOptions;
import java.util.Optional;

/** Which engines run, in what order and on which cores. */
record Portfolio(SolveOptions options) implements Engine {
  @Override
  public void solve(Search search) {
    StationBounds bounds = StationBounds.of(search.problem());
    Optional<Refutation> refutation = Refutations.find(search.problem(), bounds);
    if (refutation.isPresent()) {
      search.incumbent().refute(refutation.get(), "bounds");
      return;
    }
    search.incumbent().raiseBound(CostFloor.of(search.problem(), bounds), "bounds");
    options.start().ifPresent(plan -> new StartPlan(plan).solve(search));
    switch (options.engine()) {
      case CONSTRUCT -> new Construction().solve(search);
      case TIMEFOLD -> new TimefoldEngine(new Construction(), new PlanSearch()).solve(search);
      default -> new PlanSearch().solve(search);
    }
  }
}
