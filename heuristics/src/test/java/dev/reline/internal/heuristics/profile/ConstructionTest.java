package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.heuristics.anneal.KernelLines;
import org.junit.jupiter.api.Test;

class ConstructionTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new Construction();
  }

  /** Stations must be filled to within a third of a mean task. */
  @Test
  void reachesAPlanInNarrowWindows() {
    for (long seed = 0; seed < 5; seed++) {
      Search search =
          Search.of(KernelLines.seasonal(150, 6, 0.03, seed), Budget.ofWork(30_000_000), seed);
      engine().solve(search);
      assertThat(search.incumbent().best()).as("seed %d", seed).isPresent();
    }
  }
}
