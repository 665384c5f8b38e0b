package dev.reline.internal.search;

import dev.reline.internal.engine.Engine;
import dev.reline.internal.testing.EngineContract;

class PlanSearchTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new PlanSearch();
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
