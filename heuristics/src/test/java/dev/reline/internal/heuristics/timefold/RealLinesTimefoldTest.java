package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

/**
 * The local search alone, on lines with workers, models, limits, paces, set-ups and placement
 * costs.
 */
class RealLinesTimefoldTest extends EngineContract {
  @Override
  protected Engine engine() {
    return TimefoldEngine.withoutKernel(new FirstPlan());
  }

  @Override
  protected Problem problem(long seed) {
    return seed % 2 == 0 ? RandomProblems.real(seed) : RandomProblems.whole(seed);
  }

  @Override
  protected int problems() {
    return 30;
  }
}
