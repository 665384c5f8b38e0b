package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.model.Problem;
import org.junit.jupiter.api.Test;

class ConstructionTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new Construction();
  }

  /** The rules change the line whenever the period at hand favours another count. */
  @Test
  void theQuickStartLooksAhead() {
    long quick = 0;
    long byRules = 0;
    for (long seed = 0; seed < 4; seed++) {
      Problem problem = KernelLines.seasonal(200, 12, 0.2, seed);
      quick += cost(new Construction(false), problem);
      byRules += cost(new Construction(true), problem);
    }
    assertThat(quick).isLessThan(byRules);
  }

  private static long cost(Engine engine, Problem problem) {
    Search search = Search.of(problem, Budget.ofWork(30_000_000), 1);
    engine.solve(search);
    return search.incumbent().best().orElseThrow().cost();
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
