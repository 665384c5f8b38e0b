package dev.reline.internal.solver.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Reason;
import dev.reline.result.Remedy;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static final SolveOptions QUICK = SolveOptions.defaults().withWork(3_000_000);

  private static Problem line(double... cycleTimes) {
    List<Task> tasks =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Task.of("t" + i, 3 + i % 4)
                        .withStation(1 + i / 2)
                        .withMoveCost(10.0 + i)
                        .withAfter(i < 2 ? new String[0] : new String[] {"t" + (i - 2)}))
            .toList();
    return Problem.of("line", tasks, Arrays.stream(cycleTimes).mapToObj(Period::of).toList())
        .withCosts(Costs.NONE.withWage(Series.of(40)).withOpening(Series.of(25)));
  }

  @Property(seed = "5", tries = 40)
  void autoSettlesTinyProblemsAsTheEnumeratorDoes(@ForAll long seed) {
    assertSettled(RandomProblems.tiny(seed));
  }

  @Test
  void freeMovesAreSolvedPeriodByPeriodWithoutAFalseBound() {
    int solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem drawn = RandomProblems.plain(seed).withLoad(LoadWindow.DEFAULT);
      Problem problem =
          drawn.withTasks(drawn.tasks().stream().map(task -> task.withMoveCost(0)).toList());
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      Search search = Search.of(problem, Budget.ofWork(1_000_000), seed);
      if (optimum.isPresent() && PeriodByPeriod.suits(search.problem())) {
        new PeriodByPeriod().solve(search);
        Result result = search.incumbent().result("test", seed, false);
        assertThat(optimum.get())
            .isBetween(result.lowerBound().orElseThrow(), result.cost().orElseThrow());
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(10);
  }

  /** The work allowed would last ten seconds, and the proof must not wait for a share of it. */
  @Test
  void aTinyProblemIsProvenAtOnceWithoutNativeCode() {
    Solver solver =
        new Solver(
            line(12, 20, 10, 18, 13, 20),
            SolveOptions.defaults().withWork(10 * Budget.WORK_PER_SECOND).withNativeCode(false));
    assertThat(solver.run().status()).isEqualTo(Status.OPTIMAL);
    assertThat(solver.work()).isLessThan(Budget.WORK_PER_SECOND / 4);
  }

  @Test
  void aValidStartPlanIsNeverMadeDearer() {
    Problem problem = line(12, 20, 10);
    Result best = Solver.solve(problem, QUICK);
    for (EngineKind engine : EngineKind.values()) {
      Result again =
          Solver.solve(
              problem,
              SolveOptions.defaults()
                  .withWork(1)
                  .withEngine(engine)
                  .withStart(best.plan().orElseThrow()));
      assertThat(again.cost()).as("%s", engine).isEqualTo(best.cost());
    }
  }

  @Test
  void aStartPlanIsRepairedWhereTheProblemHasChanged() {
    Plan old = Solver.solve(line(20, 20), QUICK).plan().orElseThrow();
    Problem changed = line(20, 12, 12);
    changed =
        changed.withTasks(
            Stream.concat(changed.tasks().stream(), Stream.of(Task.of("new", 2).withAfter("t3")))
                .toList());
    Result result = Solver.solve(changed, QUICK.withEngine(EngineKind.CONSTRUCT).withStart(old));
    assertThat(result.evaluation().orElseThrow().valid()).isTrue();
    assertThat(result.warnings()).anyMatch(warning -> warning.endsWith("was repaired"));
  }

  /**
   * Today's four stations are dear in the roomy first period, so freezing them rules out the
   * optimum.
   */
  @Test
  void frozenPeriodsStayAndClaimNoOptimumOfTheWhole() {
    Problem problem = line(20, 20, 20);
    Plan.Layout today =
        new Plan.Layout(
            IntStream.range(0, 4)
                .mapToObj(k -> new Plan.Station(k + 1, List.of("t" + (2 * k), "t" + (2 * k + 1))))
                .toList());
    Plan idle = new Plan(List.of(today, today, today));
    BigDecimal optimum = Solver.solve(problem, QUICK).cost().orElseThrow();

    Result one = Solver.solve(problem, QUICK.withStart(idle).withFrozenPeriods(1));
    assertThat(one.plan().orElseThrow().periods().get(0)).isEqualTo(today);
    assertThat(one.cost().orElseThrow())
        .isGreaterThan(optimum)
        .isLessThan(BigDecimal.valueOf(3 * 4 * 40));
    assertThat(one.status()).isEqualTo(Status.FEASIBLE);
    assertThat(one.lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum);

    assertThat(Solver.solve(problem, QUICK.withStart(idle).withFrozenPeriods(3)).plan())
        .contains(idle);
    assertThatThrownBy(() -> Solver.solve(problem, QUICK.withStart(idle).withFrozenPeriods(4)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("only 3");
  }

  /** The frozen month builds nothing ahead, though stock would have covered the peak. */
  @Test
  void remediesAreForTheWholeProblemAndKeepTheFreeze() {
    Problem problem =
        Problem.of(
                "peak",
                List.of(Task.of("A", 10)),
                Stream.of(800, 1200)
                    .map(
                        units ->
                            Period.of(
                                CycleTime.ofDemand(
                                    BigDecimal.valueOf(10_000), BigDecimal.valueOf(units))))
                    .toList())
            .toBuilder()
            .stock(Stock.ofLot(100).withMax(Series.of(300)))
            .build();
    Plan.Layout line = new Plan.Layout(List.of(new Plan.Station(1, List.of("A"))));
    SolveOptions frozen = QUICK.withStart(new Plan(List.of(line, line))).withFrozenPeriods(1);
    assertThat(Solver.solve(problem, QUICK).status()).isEqualTo(Status.OPTIMAL);

    Result result = Solver.solve(problem, frozen);
    Reason reason = result.typedReason().orElseThrow();
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(reason.kind()).isEqualTo(Reason.Kind.FROZEN_PERIODS);
    assertThat(reason.period()).hasValue(2);
    assertThat(reason.remedies())
        .extracting(Remedy::advice)
        .contains("lower the demand of period 2 from 1200 to 1000");
    for (Remedy remedy : reason.remedies()) {
      assertThat(remedy.changed().periods()).hasSize(2).startsWith(problem.periods().get(0));
      assertThat(Solver.solve(remedy.changed(), frozen).plan()).as(remedy.advice()).isPresent();
    }
  }

  /** With free moves, many plans cost the same, and the agreed one makes needless moves. */
  @Test
  void aReplanWithNothingToGainChangesNothing() {
    List<List<Integer>> agreed =
        List.of(List.of(1, 2, 1), List.of(2, 1, 2), List.of(1, 1, 2), List.of(2, 2, 1));
    List<Task> tasks =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    Task.of("t" + i, 5)
                        .withStation(1 + i / 2)
                        .withAgreed(agreed.get(i).stream().map(OptionalInt::of).toList()))
            .toList();
    Problem problem =
        Problem.of("ties", tasks, Collections.nCopies(3, Period.of(10)))
            .withCosts(Costs.STATION_COUNT);
    for (EngineKind engine : List.of(EngineKind.AUTO, EngineKind.EXACT)) {
      Result result = Solver.solve(problem, QUICK.withEngine(engine));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.evaluation().orElseThrow().periods())
          .allSatisfy(period -> assertThat(period.deviations()).isEmpty());
    }
  }

  @Property(seed = "8", tries = 25)
  void autoSettlesPacesAndSetUpsAsTheEnumeratorDoes(@ForAll long seed) {
    assertSettled(RandomProblems.whole(seed));
  }

  private static void assertSettled(Problem problem) {
    Optional<BigDecimal> optimum = Enumerator.optimum(problem);
    Result result = Solver.solve(problem, QUICK);
    assertThat(result.status()).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    optimum.ifPresent(cost -> assertThat(result.cost().orElseThrow()).isEqualByComparingTo(cost));
  }

  @Test
  void runningOutOfBudgetIsNotInfeasible() {
    assertThat(
            Solver.solve(line(12, 20, 10), SolveOptions.defaults().withTime(Duration.ZERO))
                .status())
        .isEqualTo(Status.UNKNOWN);
  }

  @Property(seed = "7", tries = 40)
  void autoSettlesRealLinesAsTheEnumeratorDoes(@ForAll long seed) {
    assertSettled(RandomProblems.real(seed));
  }

  /** With a price of 0.01 a move, the optimum's cents are the fewest moves at the least wages. */
  @Test
  void freeMovesAreAsFewAsTheLeastCostAllowsAndTheUserIsToldOnce() {
    Problem line = line(12, 20, 10, 18);
    Problem free = line.withTasks(line.tasks().stream().map(task -> task.withMoveCost(0)).toList());
    Result cents =
        Solver.solve(
            line.withTasks(line.tasks().stream().map(task -> task.withMoveCost(0.01)).toList()),
            QUICK);
    Result result = Solver.solve(free, QUICK);
    int moves =
        result.evaluation().orElseThrow().periods().stream()
            .mapToInt(period -> period.moves().size())
            .sum();
    assertThat(List.of(cents.status(), result.status())).containsOnly(Status.OPTIMAL);
    assertThat(result.cost().orElseThrow().add(BigDecimal.valueOf(moves, 2)))
        .isEqualByComparingTo(cents.cost().orElseThrow());
    assertThat(result.typedWarnings())
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.FREE_MOVES);
    assertThat(result.warnings()).singleElement().asString().contains("--move-cost");
    assertThat(cents.warnings()).isEmpty();
  }

  @Test
  void anEngineIsPassedOverOnAShapeThatItDoesNotList() {
    Problem plain = line(12);
    List<Problem> seen = new ArrayList<>();
    Engine textbook = Lineup.admitted(search -> seen.add(search.problem().source));
    textbook.solve(Search.of(plain, Budget.ofWork(1), 1));
    textbook.solve(Search.of(plain.withApart(List.of(List.of("t0", "t1"))), Budget.ofWork(1), 1));
    assertThat(seen).containsExactly(plain);
  }
}
