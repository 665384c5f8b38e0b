package dev.reline.internal.common.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EnumeratorTest {
  @Test
  void findsAnOptimumWorkedOutOnPaper() {
    // 6 + 5 no longer fit one station: open another (20), move B (3), and pay 1 + 2 wages of 4.
    Problem problem =
        Problem.of(
                "",
                List.of(
                    Task.of("A", 6).withStation(1).withMoveCost(1),
                    Task.of("B", 5).withAfter("A").withStation(1).withMoveCost(3)),
                List.of(Period.of(11), Period.of(10)))
            .withCosts(Costs.NONE.withOpening(Series.of(20)).withWage(Series.of(4)));
    assertThat(Enumerator.optimum(problem).orElseThrow()).isEqualByComparingTo("35");
    assertThat(Enumerator.optimum(problem.withTogether(List.of(List.of("A", "B"))))).isEmpty();
  }

  @Test
  void checkerAndCompiledProblemAgreeWithItsPlans() {
    int feasible = 0;
    for (long seed = 0; seed < 400; seed++) {
      Problem problem = seed % 4 == 0 ? RandomProblems.plain(seed) : RandomProblems.tiny(seed);
      Optional<Plan> plan = Enumerator.bestPlan(problem);
      if (plan.isPresent()) {
        feasible++;
        BigDecimal optimum = Enumerator.optimum(problem).orElseThrow();
        Evaluation checked = new Checker(problem).check(plan.get());
        CompiledProblem compiled = new CompiledProblem(problem);
        assertThat(checked.violations()).as("seed %d", seed).isEmpty();
        assertThat(checked.cost().total()).isEqualByComparingTo(optimum);
        assertThat(compiled.money.decimal(compiled.cost(compiled.encode(plan.get()))))
            .isEqualByComparingTo(optimum);
        assertThat(EngineContract.refutedAtOnce(compiled)).isFalse();
      }
    }
    assertThat(feasible).isBetween(270, 350);
  }

  @Test
  void theyAlsoAgreeOnWorkersModelsAndLimits() {
    int feasible = 0;
    int parallel = 0;
    for (long seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.real(seed);
      Optional<Plan> plan = Enumerator.bestPlan(problem);
      if (plan.isPresent()) {
        feasible++;
        Evaluation checked = new Checker(problem).check(plan.get());
        CompiledProblem compiled = new CompiledProblem(problem);
        Schedule schedule = compiled.encode(plan.get());
        parallel += schedule.parallelStations() > 0 ? 1 : 0;
        assertThat(checked.violations()).as("seed %d", seed).isEmpty();
        assertThat(checked.cost().total())
            .as("seed %d", seed)
            .isEqualByComparingTo(Enumerator.optimum(problem).orElseThrow())
            .isEqualByComparingTo(compiled.money.decimal(compiled.cost(schedule)));
        assertThat(EngineContract.refutedAtOnce(compiled)).isFalse();
      }
    }
    assertThat(feasible).isBetween(150, 260);
    assertThat(parallel).isGreaterThan(40);
  }
}
