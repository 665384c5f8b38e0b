package dev.reline.internal.common.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class HorizonTest {
  private static final Problem PROBLEM =
      Problem.of(
              "line",
              List.of(
                  Task.of("a", Series.of(5, 6, 7)).withStation(1).withMoveCost(3),
                  Task.of("b", 4).withAfter("a").withStation(4).withMoveCost(2)),
              List.of(Period.of(10), Period.of(10).withMaxMoves(1), Period.of(8)))
          .withCosts(Costs.NONE.withPurchase(Series.of(100)).withWage(Series.of(1)))
          .withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE));
  private static final Plan.Layout JOINED =
      new Plan.Layout(List.of(new Plan.Station(1, List.of("a", "b"))));
  private static final Plan.Layout SPLIT =
      new Plan.Layout(
          List.of(new Plan.Station(1, List.of("a")), new Plan.Station(4, List.of("b"))));
  private static final Plan PLAN = new Plan(List.of(JOINED, JOINED, SPLIT));

  @Test
  void carriesOverOwnedStationsTheHighestNumberAndTimes() {
    Problem next = Horizon.advance(PROBLEM, PLAN, 1);
    assertThat(next.openToday()).containsExactly(1);
    assertThat(next.stations().standby()).isEqualTo(1);
    assertThat(next.highestStation()).isEqualTo(4);
    assertThat(next.tasks().get(0).time()).isEqualTo(Series.of(6, 7));
    assertThat(next.periods()).isEqualTo(PROBLEM.periods().subList(1, 3));
  }

  @Test
  void theFirstPeriodOfAnOptimumPlusTheOptimumOfTheRestIsTheWhole() {
    int checked = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = seed < 120 ? RandomProblems.tiny(seed) : RandomProblems.whole(seed);
      Optional<Plan> best =
          problem.periods().size() == 1 ? Optional.empty() : Enumerator.bestPlan(problem);
      if (best.isPresent()) {
        Evaluation whole = new Checker(problem).check(best.get());
        BigDecimal rest = Enumerator.optimum(Horizon.advance(problem, best.get(), 1)).orElseThrow();
        assertThat(whole.periods().get(0).cost().total().add(rest))
            .as("seed %d", seed)
            .isEqualByComparingTo(whole.cost().total());
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(30);
  }

  @Test
  void thePaceTheUnitsBoughtAndTheAgreedStationsMoveOn() {
    Period month = Period.of(CycleTime.ofDemand(BigDecimal.valueOf(2000), BigDecimal.valueOf(100)));
    List<OptionalInt> agreed = List.of(OptionalInt.of(1), OptionalInt.empty(), OptionalInt.of(4));
    Problem problem =
        PROBLEM.toBuilder()
            .periods(List.of(month, month, month))
            .tasks(
                PROBLEM.tasks().stream()
                    .map(task -> task.withStation(1).withNeeds(List.of("press")).withAgreed(agreed))
                    .toList())
            .stations(PROBLEM.stations().withMax(4))
            .costs(PROBLEM.costs().withDeviation(Series.of(30, 20, 10)))
            .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Long", 1.2, 1.3)))
            .stock(Stock.ofLot(10).withMax(Series.of(0, 20, 30)))
            .equipment(Map.of("press", Equipment.of(500, 0, 0)))
            .build();
    Plan plan =
        new Plan(
            List.of(
                SPLIT.withPace(Pace.NONE.withShift("Day")),
                JOINED.withPace(Pace.NONE.withShift("Long").withStock(BigDecimal.TEN))));

    Problem next = Horizon.advance(problem, plan, 2);

    assertThat(next.shiftToday().map(Shift::name)).contains("Long");
    assertThat(next.stock())
        .contains(Stock.ofLot(10).withToday(BigDecimal.TEN).withMax(Series.of(30)));
    assertThat(next.equipment()).containsEntry("press", Equipment.of(500, 0, 0).withSpare(1));
    assertThat(next.tasks().get(0).agreed()).containsExactly(OptionalInt.of(4));
    assertThat(next.costs().deviation()).isEqualTo(Series.of(10));
  }

  @Test
  void anAgreedPlanIsMatchedByNameAndHeldPastItsEnd() {
    Problem problem =
        PROBLEM.withPeriods(List.of(Period.of(20).withName("Feb"), Period.of(20).withName("Mar")));
    Plan old = new Plan(List.of(JOINED, SPLIT));

    AgreedPlan agreed = AgreedPlan.of(problem, PlanMatch.of(old, List.of("Jan", "Feb"), problem));

    assertThat(agreed.problem().tasks().get(1).agreed()).containsExactly(OptionalInt.of(4));
    assertThat(agreed.start().periods()).containsExactly(SPLIT, SPLIT);
  }

  @Test
  void refusesABrokenPastAndAnEmptyFuture() {
    Plan broken = new Plan(List.of(new Plan.Layout(List.of(new Plan.Station(1, List.of("a"))))));
    assertThatThrownBy(() -> Horizon.advance(PROBLEM, broken, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("period 1: task b");
    assertThatThrownBy(() -> Horizon.advance(PROBLEM, PLAN, 3))
        .hasMessageContaining("no period to plan");
  }

  @Test
  void aNewForecastKeepsMoveLimitsThatItDoesNotSet() {
    List<Period> forecast = List.of(Period.of(20), Period.of(21).withMaxMoves(5), Period.of(22));
    assertThat(Horizon.keepMoveLimits(PROBLEM, 1, forecast))
        .extracting(Period::maxMoves)
        .containsExactly(OptionalInt.of(1), OptionalInt.of(5), OptionalInt.empty());
    Problem always = PROBLEM.withPeriods(List.of(Period.of(10).withMaxMoves(2)));
    assertThat(Horizon.keepMoveLimits(always, 1, forecast).get(2).maxMoves()).hasValue(2);
  }
}
