package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

/** The loop on problems that mix workers, models and limits with the shop-floor rules. */
class RealLineSearchTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new PlanSearch();
  }

  @Override
  protected Problem problem(long seed) {
    return RandomProblems.real(seed);
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
