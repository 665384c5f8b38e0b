package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.model.Problem;

/** The engine with the real construction and kernel. */
class AllPhasesTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new TimefoldEngine(new Construction(), new PlanSearch());
  }

  @Override
  protected Problem problem(long seed) {
    return seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.whole(seed);
  }

  @Override
  protected int problems() {
    return 20;
  }

  @Override
  protected long work() {
    return 150_000;
  }
}
