package dev.reline.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.engine.Budget;
import dev.reline.internal.engine.Engine;
import dev.reline.internal.engine.Search;
import dev.reline.internal.kernel.Lines;
import dev.reline.internal.testing.EngineContract;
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
          Search.of(Lines.seasonal(150, 6, 0.03, seed), Budget.ofWork(30_000_000), seed);
      engine().solve(search);
      assertThat(search.incumbent().best()).as("seed %d", seed).isPresent();
    }
  }
}
