package dev.reline.internal.genetic;

import dev.reline.internal.engine.Engine;
import dev.reline.internal.testing.EngineContract;

class GeneticEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new GeneticEngine();
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
