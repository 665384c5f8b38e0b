package dev.reline.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LineProverTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new LineProver();
  }

  @Override
  protected Problem problem(long seed) {
    return seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.real(seed);
  }

  @Override
  protected int problems() {
    return 60;
  }

  @Test
  void refutesExactlyTheInfeasibleProblemsAndBlamesAPeriodThatHasNoLine() {
    int blamed = 0;
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = problem(seed);
      Search search = Search.of(problem, Budget.ofWork(10 * Budget.WORK_PER_SECOND), 1);
      engine().solve(search);
      Optional<Refutation> refutation = search.incumbent().refutation();
      assertThat(refutation.isPresent())
          .as(problem.name())
          .isEqualTo(Enumerator.optimum(problem).isEmpty());
      if (refutation.isPresent() && refutation.get().period().isPresent()) {
        int t = refutation.get().period().getAsInt();
        Period unlimited =
            Period.of(problem.periods().get(t).cycleTime()).withMix(problem.periods().get(t).mix());
        assertThat(
                Enumerator.optimum(
                    Horizon.slice(problem, t, t + 1).withPeriods(List.of(unlimited))))
            .isEmpty();
        blamed++;
      }
    }
    assertThat(blamed).isPositive();
  }
}
