package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.heuristics.anneal.KernelLines;
import org.junit.jupiter.api.Test;

class PlanSearchTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new PlanSearch();
  }

  @Test
  void clearlyBeatsConstructionOnShortAndLongLines() {
    for (int tasks : new int[] {80, 400}) {
      Search search =
          Search.of(KernelLines.seasonal(tasks, 6, 0.15, 1), Budget.ofWork(10_000L * tasks), 1);
      new Construction().solve(search);
      long constructed = search.incumbent().cost();
      engine().solve(search);
      assertThat(search.incumbent().cost())
          .as("%d tasks", tasks)
          .isLessThan(constructed * 98 / 100);
    }
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
