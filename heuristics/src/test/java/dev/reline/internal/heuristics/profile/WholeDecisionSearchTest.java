package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

/** The loop on problems that mix paces, equipment and an agreed plan with every older rule. */
class WholeDecisionSearchTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new PlanSearch();
  }

  @Override
  protected Problem problem(long seed) {
    return RandomProblems.whole(seed);
  }

  @Override
  protected long work() {
    return 100_000;
  }
}
