package dev.reline.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.cpsat.SharedStartModel;
import dev.reline.internal.exact.cpsat.SharedStartModel.Case;
import dev.reline.internal.exact.cpsat.SharedStartModel.Solution;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SharedStartModelTest {
  private static Solution solve(SharedStartModel model, List<Schedule> hint) {
    return model.solve(Budget.ofWork(100 * Budget.WORK_PER_SECOND), 1, 1, hint);
  }

  /** Alone, the slow case keeps today's one station, and Procedure 2 would allow it no more. */
  @Test
  void aCaseGetsTheStationsThatAnotherNeeds() {
    List<Task> tasks =
        List.of(
            Task.of("a", 5).withStation(1).withMoveCost(7),
            Task.of("b", 5).withStation(1).withMoveCost(9));
    for (Closing closing : Closing.values()) {
      Problem slow =
          Problem.of("line", tasks, List.of(Period.of(10)))
              .withCosts(Costs.NONE.withWage(Series.of(100)))
              .withStations(Stations.DEFAULT.withClosing(closing));
      Problem fast = slow.withPeriods(List.of(Period.of(5)));
      List<Case> cases =
          List.of(new Case(new CompiledProblem(slow), 3), new Case(new CompiledProblem(fast), 1));
      assertThat(solve(new SharedStartModel(cases, 1), List.of()).bound()).isEqualTo(4 * 207);
      assertThat(solve(new SharedStartModel(cases, 0), List.of()).bound()).isEqualTo(3 * 100 + 207);
    }
  }

  @Test
  void sharedLinesAreValidInEveryCaseAndCostNoLessThanTheCasesApart() {
    int proven = 0;
    for (int seed = 0; seed < Integer.getInteger("reline.problems", 20); seed++) {
      Problem one = RandomProblems.whole(seed);
      Problem other = slower(one);
      List<Case> cases =
          List.of(new Case(new CompiledProblem(one), 2), new Case(new CompiledProblem(other), 3));
      Optional<Long> apart =
          Enumerator.optimum(one)
              .flatMap(
                  first ->
                      Enumerator.optimum(other)
                          .map(
                              second ->
                                  first.add(first).add(second.multiply(BigDecimal.valueOf(3)))))
              .map(cases.get(0).problem().money::whole);
      Solution free = solve(new SharedStartModel(cases, 0), List.of());
      assertThat(free.status()).isEqualTo(apart.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      apart.ifPresent(cost -> assertThat(free.bound()).as(one.name()).isEqualTo(cost));

      SharedStartModel model = new SharedStartModel(cases, 1);
      Solution shared = solve(model, List.of());
      assertThat(shared.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
      if (shared.status() == Status.OPTIMAL) {
        proven++;
        assertThat(shared.bound()).isGreaterThanOrEqualTo(free.bound());
        assertThat(shared.schedules().get(0).line(0)).isEqualTo(shared.schedules().get(1).line(0));
        for (int i = 0; i < 2; i++) {
          CompiledProblem problem = cases.get(i).problem();
          assertThat(
                  new Checker(problem.source)
                      .check(problem.decode(shared.schedules().get(i)))
                      .violations())
              .isEmpty();
        }
        assertThat(solve(model, shared.schedules())).isEqualTo(shared);
        assertThat(solve(new SharedStartModel(cases, 0), shared.schedules()).bound())
            .isEqualTo(free.bound());
      }
    }
    assertThat(proven).isGreaterThan(5);
  }

  private static Problem slower(Problem problem) {
    return problem.withPeriods(
        problem.periods().stream()
            .map(
                period ->
                    period.withCycleTime(
                        new CycleTime(
                            period.cycleTime().time().multiply(new BigDecimal("1.2")),
                            period.cycleTime().demand())))
            .toList());
  }
}
