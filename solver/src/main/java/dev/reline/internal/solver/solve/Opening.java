package dev.reline.internal.solver.solve;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.profile.Construction;

/** What every solve does first: the instant proofs, and the search for any plan. */
final class Opening {
  private Opening() {}

  /** Refutes the problem, or sets a floor under its cost. Both hold whatever its shapes. */
  static void screen(Search search) {
    StationBounds bounds = StationBounds.of(search.problem());
    Refutations.find(search.problem(), bounds)
        .ifPresentOrElse(
            refutation -> search.incumbent().refute(refutation, "bounds"),
            () -> search.incumbent().raiseBound(CostFloor.of(search.problem(), bounds), "bounds"));
  }

  /**
   * Construction first; where it fails, the exact side looks for a plan or for the proof that there
   * is none.
   */
  static Engine firstPlan(PortfolioParameters parameters, Provers exact, boolean allRules) {
    return search -> {
      Incumbent incumbent = search.incumbent();
      if (incumbent.settled() || (!allRules && incumbent.best().isPresent())) {
        return;
      }
      long size = (long) search.problem().jobs * search.problem().periods;
      Engine construction = Lineup.admitted(new Construction(allRules));
      // The smaller the problem, the sooner the exact side is the quicker way.
      (size <= parameters.decidable()
              ? Lineup.share(
                  search.budget().remainingSeconds() < parameters.leastExactSeconds()
                          && size > parameters.tinySize()
                      ? 0.85
                      : 0.4,
                  0.15 + size / 2_000.0,
                  construction)
              : Lineup.share(0.85, construction))
          .solve(search);
      if (incumbent.best().isEmpty()) {
        Lineup.share(allRules ? 1 : 0.5, exact::decide).solve(search);
      }
    };
  }
}
