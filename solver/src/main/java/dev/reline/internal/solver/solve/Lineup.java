package dev.reline.internal.solver.solve;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;

/** Ways to put engines together. Every engine of a solve is started through {@link #admitted}. */
final class Lineup {
  private Lineup() {}

  /**
   * Runs an engine only where it supports the problem's shapes. One that lacks only those of the
   * plant's own rules gets the problem without them: its bounds hold, and its plans are checked.
   */
  static Engine admitted(Engine engine) {
    return search -> {
      if (search.budget().exhausted()) {
        return;
      }
      Search seen = search;
      if (!engine.supports(seen.problem())) {
        seen =
            engine.shapes().contains(Shape.STATION_FUNCTION)
                ? search.withoutPlanConstraints()
                : search.withoutPlantRules();
      }
      if (engine.supports(seen.problem())) {
        engine.solve(seen);
      }
    };
  }

  /** Runs engines one after another, each on what is left of the budget and with its own seed. */
  static Engine inTurn(Engine... engines) {
    return search -> {
      for (int i = 0; i < engines.length && !search.budget().exhausted(); i++) {
        engines[i].solve(search.withSeed(search.seed() + i));
      }
    };
  }

  /** Gives an engine a share of what is left. */
  static Engine share(double share, Engine engine) {
    return search -> engine.solve(search.withBudget(search.budget().part(share)));
  }

  /** Gives it such a share, but no more than some seconds. */
  static Engine share(double share, double mostSeconds, Engine engine) {
    return search -> engine.solve(search.withBudget(search.budget().part(share, mostSeconds)));
  }
}
