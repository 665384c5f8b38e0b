package dev.reline.internal.solver.solve;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.WarmUp;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Lends one of the race's cores to a bound, once the plan has stopped improving. */
final class LentCore {
  private static final PortfolioParameters TUNED = PortfolioParameters.DEFAULT;
  private static final long POLL_NANOS = 10_000_000;

  private final AtomicBoolean lent = new AtomicBoolean();

  boolean isLent() {
    return lent.get();
  }

  /** Returns an engine that waits for the core, and gives it back when the bound is done. */
  Engine to(Engine bound) {
    return search -> {
      awaitStagnation(search);
      lent.set(true);
      try {
        bound.solve(search);
      } finally {
        lent.set(false);
      }
    };
  }

  /**
   * Waits until the plan has stood still for as long as it took to find, or for a share of the
   * time.
   */
  private static void awaitStagnation(Search search) {
    Budget budget = search.budget();
    long cost = Incumbent.NO_PLAN;
    double improved = 0;
    while (!budget.exhausted()) {
      double used = budget.used();
      if (search.incumbent().cost() < cost) {
        cost = search.incumbent().cost();
        improved = used;
      }
      if (cost != Incumbent.NO_PLAN
          && used > Math.min(TUNED.lendingBy(), Math.max(TUNED.lendingBy() / 2, 2 * improved))) {
        return;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Keeps a bound from the compiler's core in a fresh JVM, for at most a third of the time. */
  static void awaitWarmUp(Search search) {
    Budget budget = search.budget().part(1 / 3.0);
    while (WarmUp.pending() && !budget.exhausted()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }
}
