package dev.reline.internal.solver.solve;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.WorkerPool;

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

  /** Runs an engine of one thread on each. */
  static Engine onEachThread(Engine engine) {
    return search -> {
      try (WorkerPool pool = new WorkerPool(search.threads())) {
        pool.run(search.threads(), part -> engine.solve(search.withThreads(1)));
      }
    };
  }

  /** Leaves one thread to another engine. */
  static Engine allButOneThread(Engine engine) {
    return search -> engine.solve(search.withThreads(Math.max(1, search.threads() - 1)));
  }

  /**
   * Runs an aide on one thread beside the main engine, and stops it when that ends. With only one
   * thread, the aide goes first, on a share of the budget.
   */
  static Engine beside(Engine main, Engine aide, double shareAlone) {
    return search -> {
      if (search.threads() == 1) {
        inTurn(share(shareAlone, aide), main).solve(search);
        return;
      }
      Search aside = search.withThreads(1).withBudget(search.budget().part(1));
      Search own = search.withBudget(search.budget().part(1));
      try (WorkerPool pool = new WorkerPool(2)) {
        pool.run(
            2,
            part -> {
              if (part == 0) {
                try {
                  main.solve(own);
                } finally {
                  aside.budget().cancel();
                }
                return;
              }
              try {
                aide.solve(aside);
              } catch (RuntimeException | Error failure) {
                own.budget().cancel();
                throw failure;
              }
            });
      }
    };
  }
}
