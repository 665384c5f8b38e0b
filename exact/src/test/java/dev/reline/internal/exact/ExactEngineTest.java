package dev.reline.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExactEngineTest extends EngineContract {
  private static final int PROBLEMS = Integer.getInteger("reline.problems", 160);

  @Override
  protected Engine engine() {
    return new ExactEngine(ExactEngine.Model.AUTO, EnumSet.allOf(Reduction.class));
  }

  @Override
  protected Problem problem(long seed) {
    return seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.real(seed);
  }

  @Override
  protected int problems() {
    return 40;
  }

  /** Each of the 16 settings of the reductions takes its turn. */
  @ParameterizedTest
  @EnumSource
  void provesWhatTheEnumeratorFinds(ExactEngine.Model model) {
    for (int seed = 0; seed < PROBLEMS; seed++) {

      Problem problem = RandomProblems.tiny(seed);
      Result result = solve(new ExactEngine(model, reductions(seed)), problem);
      assertProven(result, Enumerator.optimum(problem));
      assertThat(result.warnings()).as(problem.name()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CPSAT", "MIP"})
  void provesWhatTheEnumeratorFindsWithWorkersModelsAndLimits(ExactEngine.Model model) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = RandomProblems.real(seed);
      Result result = solve(new ExactEngine(model, reductions(seed)), problem);
      assertProven(result, Enumerator.optimum(problem));
      assertThat(result.warnings()).as(problem.name()).isEmpty();
    }
  }

  @Test
  void bothModelsProveWhatTheEnumeratorFindsWithPacesSetUpsAndAnAgreedPlan() {
    for (int seed = 0; seed < PROBLEMS / 6; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      for (ExactEngine.Model model : List.of(ExactEngine.Model.CPSAT, ExactEngine.Model.MIP)) {
        Result result = solve(new ExactEngine(model, reductions(seed)), problem);
        assertProven(result, optimum);
        assertThat(result.warnings()).as(problem.name()).isEmpty();
      }
    }
  }

  private static Set<Reduction> reductions(int setting) {
    Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
    reductions.removeIf(reduction -> (setting >> reduction.ordinal() & 1) == 1);
    return reductions;
  }

  static Result solve(Engine engine, Problem problem) {
    Search search = Search.of(problem, Budget.ofWork(100 * Budget.WORK_PER_SECOND), 1);
    engine.solve(search);
    return search.incumbent().result("exact", 1, false);
  }

  static void assertProven(Result result, Optional<BigDecimal> optimum) {
    String name = result.problem().name();
    assertThat(result.status())
        .as(name)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    optimum.ifPresent(
        cost -> assertThat(result.cost().orElseThrow()).as(name).isEqualByComparingTo(cost));
  }
}
