package dev.reline.internal.timefold;

import dev.reline.internal.engine.Engine;
import dev.reline.internal.search.Construction;
import dev.reline.internal.search.PlanSearch;
import dev.reline.internal.testing.EngineContract;

/** The engine with the real construction and kernel. */
class AllPhasesTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new TimefoldEngine(new Construction(), new PlanSearch());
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
