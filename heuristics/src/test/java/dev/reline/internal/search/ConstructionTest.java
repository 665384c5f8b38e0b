package dev.reline.internal.search;

import dev.reline.internal.engine.Engine;
import dev.reline.internal.testing.EngineContract;

class ConstructionTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new Construction();
  }
}
