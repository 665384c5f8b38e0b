package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

/** Construction on problems that mix workers, models and limits with the shop-floor rules. */
class RealLineConstructionTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new Construction();
  }

  @Override
  protected Problem problem(long seed) {
    return RandomProblems.real(seed);
  }

  @Override
  protected long work() {
    return 200_000;
  }
}
