package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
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

  /** A rule alone changes the line whenever the period at hand favours another count. */
  @Test
  void theQuickStartLooksAheadAndAllRulesDoNoWorse() {
    for (long seed = 0; seed < 4; seed++) {
      Problem problem = KernelLines.seasonal(200, 12, 0.2, seed);
      Incumbent.Best quick = best(new Construction(false), problem);
      assertThat(Profile.of(quick.schedule()).runs()).hasSizeLessThanOrEqualTo(4);
      assertThat(best(new Construction(true), problem).cost()).isLessThanOrEqualTo(quick.cost());
    }
  }

  private static Incumbent.Best best(Engine engine, Problem problem) {
    Search search = Search.of(problem, Budget.ofWork(30_000_000), 1);
    engine.solve(search);
    return search.incumbent().best().orElseThrow();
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
