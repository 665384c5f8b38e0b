package dev.reline.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Proofs at the edges: fine figures, reductions that must hold back, size, threads and stopping.
 */
class ExactLimitsTest {
  private static final Set<Reduction> ALL = EnumSet.allOf(Reduction.class);

  @ParameterizedTest
  @EnumSource(names = {"CPSAT", "MIP"})
  void tellsCostsApartInTheirLastOfThirteenDigits(ExactEngine.Model model) {
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      SplittableRandom random = new SplittableRandom(seed);
      Problem fine =
          problem.withTasks(
              problem.tasks().stream()
                  .map(
                      task ->
                          task.withMoveCost(
                              Series.of(
                                  BigDecimal.valueOf(7_000_000_000_000L + random.nextInt(4), 12))))
                  .toList());
      ExactEngineTest.assertProven(solve(model, fine), Enumerator.optimum(fine));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CPSAT", "MIP"})
  void anOverloadWithinASolversToleranceIsStillAnOverload(ExactEngine.Model model) {
    List<Task> tasks =
        List.of(
            Task.of("A", 3.0000000001),
            Task.of("B", 7),
            Task.of("C", 4),
            Task.of("D", 5.9999999999));
    Problem problem =
        Problem.of("edge", tasks, List.of(Period.of(10))).withCosts(Costs.STATION_COUNT);
    ExactEngineTest.assertProven(solve(model, problem), Optional.of(BigDecimal.valueOf(3)));
  }

  /** Today's line fits, and yet two cheap stations beat its one dear station. */
  @ParameterizedTest
  @EnumSource(names = {"CPSAT", "MIP"})
  void procedureTwoHoldsBackWhereMoreStationsPay(ExactEngine.Model model) {
    List<Task> tasks =
        List.of(
            Task.of("A", 4).withStation(1).withAllowedStations(List.of(1, 2)),
            Task.of("B", 4).withStation(1).withAllowedStations(List.of(1, 3)));
    Problem problem =
        Problem.of("dear", tasks, List.of(Period.of(10)))
            .withStations(Stations.DEFAULT.withMax(3).withClosing(Closing.ANYWHERE))
            .withCosts(Costs.NONE.withWage(Series.of(10, 1)));
    ExactEngineTest.assertProven(solve(model, problem), Optional.of(BigDecimal.valueOf(2)));
  }

  @Test
  void eachReductionShrinksTheMip() {
    List<Task> chain =
        List.of(
            Task.of("A", 6).withStation(1),
            Task.of("B", 3).withAfter("A").withStation(1),
            Task.of("C", 3).withAfter("B").withStation(2),
            Task.of("D", 6).withAfter("C").withStation(2));
    Problem problem =
        Problem.of("chain", chain, List.of(Period.of(10)))
            .withLoad(LoadWindow.of(0.75, 0.25, 0.25))
            .withCosts(Costs.NONE.withWage(Series.of(1.5)));
    MipStatistics none = statistics(problem, Set.of());
    assertThat(none.variablesBefore()).isEqualTo(4 * 4 + 3 * 4);
    for (Reduction reduction : Reduction.values()) {
      assertThat(statistics(problem, Set.of(reduction)).variablesAfter().orElseThrow())
          .as("%s", reduction)
          .isLessThan(none.variablesAfter().orElseThrow());
    }
    assertThat(none.lpValue().orElseThrow()).isBetween(1.8 * 1.5 - 1e-6, 1.8 * 1.5 + 1e-6);
  }

  @ParameterizedTest
  @EnumSource
  void saysWhenAProblemIsTooLarge(ExactEngine.Model model) {
    Problem problem = ExactLines.loose(1500, 2);
    Result result = solve(model, problem);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.warnings()).singleElement().asString().contains("too large");
    assertThat(ExactEngine.worthTrying(new CompiledProblem(problem))).isFalse();
  }

  @Test
  void threadsAndBackEndsAgreeFromAPoorStart() {
    Problem problem = ExactLines.loose(14, 2);
    Search search =
        Search.of(problem, Budget.of(System::nanoTime, Budget.ENDLESS, Budget.ENDLESS), 1);
    assertThat(ExactEngine.worthTrying(search.problem())).isTrue();
    new ExactEngine(ExactEngine.Model.AUTO, Set.of()).solve(search.withThreads(2));
    assertThat(search.incumbent().status()).isEqualTo(Status.OPTIMAL);

    Search hinted = Search.of(problem, Budget.ofWork(100 * Budget.WORK_PER_SECOND), 1);
    new LineProver().solve(hinted);
    assertThat(hinted.incumbent().cost()).isGreaterThan(search.incumbent().cost());
    new ExactEngine(ExactEngine.Model.MIP, ALL).solve(hinted);
    assertThat(hinted.incumbent().bound()).isEqualTo(search.incumbent().cost());
  }

  /**
   * Each reading moves the budget's clock, so it ends during the native solve, which knows no
   * limit.
   */
  @ParameterizedTest
  @EnumSource(names = {"CPSAT", "MIP"})
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void stopsDuringANativeSolve(ExactEngine.Model model) {
    AtomicLong readings = new AtomicLong();
    Budget budget = Budget.of(readings::incrementAndGet, 150, Budget.ENDLESS / 2);
    Search search = Search.of(ExactLines.loose(60, 3), budget, 1);
    new ExactEngine(model, ALL).solve(search);
    assertThat(budget.exhausted()).isTrue();
    assertThat(search.incumbent().settled()).isFalse();
    assertThat(search.incumbent().warnings()).isEmpty();
  }

  private static MipStatistics statistics(Problem problem, Set<Reduction> reductions) {
    return MipStatistics.of(
        new CompiledProblem(problem), reductions, Budget.ofWork(Budget.WORK_PER_SECOND));
  }

  private static Result solve(ExactEngine.Model model, Problem problem) {
    return ExactEngineTest.solve(new ExactEngine(model, ALL), problem);
  }
}
