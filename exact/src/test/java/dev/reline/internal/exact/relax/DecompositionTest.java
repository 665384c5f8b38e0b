package dev.reline.internal.exact.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DecompositionTest extends EngineContract {
  private static final int PROBLEMS = Integer.getInteger("reline.problems", 150);

  @Override
  protected Engine engine() {
    return new Decomposition();
  }

  @Override
  protected int problems() {
    return 30;
  }

  @Override
  protected long work() {
    return 2_000_000;
  }

  @ParameterizedTest
  @EnumSource
  void provesWhatTheEnumeratorFinds(Subproblem.Strength strongest) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.real(seed);
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      if (optimum.isEmpty() && strongest != Subproblem.Strength.LINES) {
        continue;
      }
      Search search =
          Search.of(
              problem,
              Budget.ofWork(
                  Budget.WORK_PER_SECOND / (strongest == Subproblem.Strength.LINEAR ? 20 : 1)),
              1);
      new Decomposition(upTo(strongest)).solve(search);
      Result result = search.incumbent().result("decomposition", 1, false);

      if (strongest == Subproblem.Strength.LINEAR && !search.incumbent().settled()) {
        assertThat(result.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum.orElseThrow());
        continue;
      }
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (optimum.isPresent()) {
        assertThat(result.cost().orElseThrow())
            .as("seed %d", seed)
            .isEqualByComparingTo(optimum.get());
      }
    }
  }

  private static DecompositionParameters upTo(Subproblem.Strength strongest) {
    DecompositionParameters usual = DecompositionParameters.DEFAULT;
    return usual.withLimits(
        strongest == Subproblem.Strength.LINES ? usual.mostArcs() : 0,
        strongest == Subproblem.Strength.LINEAR ? 0 : usual.knapsackEntries());
  }
}
