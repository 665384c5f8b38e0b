package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

/**
 * The genetic engine on problems that mix workers, models, limits, paces, set-ups and placement
 * costs with the shop-floor rules.
 */
class RealLineGeneticTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new GeneticEngine();
  }

  @Override
  protected Problem problem(long seed) {
    return seed % 2 == 0 ? RandomProblems.real(seed) : RandomProblems.whole(seed);
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
