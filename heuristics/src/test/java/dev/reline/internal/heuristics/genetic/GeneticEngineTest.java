package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;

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
