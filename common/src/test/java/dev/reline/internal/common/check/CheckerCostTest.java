package dev.reline.internal.common.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** From today's two stations, the plan goes to four, to one, and to five. */
class CheckerCostTest {
  private static final Problem LINE =
      Problem.of(
              "",
              List.of(
                  Task.of("A", 3).withStation(1).withMoveCost(0.1),
                  Task.of("B", 4).withStation(2).withMoveCost(Series.of(10, 20, 30)),
                  Task.of("C", 1).withMoveCost(500)),
              Collections.nCopies(3, Period.of(10)))
          .withStations(Stations.DEFAULT.withMax(5));
  private static final Plan PLAN = Plans.of("1:AC 2: 3: 4:B", "1:ABC", "1:B 2:A 3:C 4: 5:");

  @Test
  void openingStartsItsSeriesAnewInEachChange() {
    // 7 + 2; nothing; 7 + 2 + 9 + 9.
    assertThat(
            byPeriod(
                LINE.withCosts(Costs.NONE.withOpening(Series.of(7, 2, 9))), CostBreakdown::opening))
        .containsExactly("9", "0", "27");
  }

  @Test
  void closingIsRefunded() {
    assertThat(
            byPeriod(
                LINE.withCosts(Costs.NONE.withClosingRefund(Series.of(5, 1))),
                CostBreakdown::closing))
        .containsExactly("0", "-7", "0");
  }

  @Test
  void onlyStationsNeverOwnedAreBought() {
    Problem problem = LINE.withCosts(Costs.NONE.withPurchase(Series.of(100, 60)));
    assertThat(byPeriod(problem, CostBreakdown::purchase)).containsExactly("160", "0", "100");
    assertThat(
            byPeriod(problem.withStations(LINE.stations().withStandby(2)), CostBreakdown::purchase))
        .containsExactly("0", "0", "100");
  }

  @Test
  void recoverableCostComesBackInFull() {
    // Stations 3 and 4; back for 2 to 4; 2 to 5.
    assertThat(
            byPeriod(
                LINE.withCosts(Costs.NONE.withRecoverable(Series.of(1, 2, 4, 8, 16))),
                CostBreakdown::recoverable))
        .containsExactly("12", "-14", "30");
  }

  @Test
  void emptyStationsEarnWagesToo() {
    assertThat(
            byPeriod(LINE.withCosts(Costs.NONE.withWage(Series.of(2.5, 1))), CostBreakdown::wages))
        .containsExactly("5.5", "2.5", "6.5");
  }

  @Test
  void movesCostByTheStationMovedToAndAFirstPlacingIsFree() {
    // B to 4; B to 1; A to 2 and C to 3.
    assertThat(byPeriod(LINE, CostBreakdown::moves)).containsExactly("30", "10", "500.1");
    Evaluation evaluation = new Checker(LINE).check(PLAN);
    assertThat(evaluation.periods().get(0).moves())
        .containsExactly(new Move("B", 2, 4, BigDecimal.valueOf(30)));
    assertThat(evaluation.cost().total()).isEqualByComparingTo("540.1");
  }

  @Test
  void oneChangeMayOpenAndCloseAndTheTotalMayBeNegative() {
    Problem problem =
        LINE.withPeriods(List.of(Period.of(10)))
            .withStations(LINE.stations().withClosing(Closing.ANYWHERE))
            .withCosts(
                Costs.NONE
                    .withOpening(Series.of(3))
                    .withClosingRefund(Series.of(50))
                    .withPurchase(Series.of(1000)));
    Evaluation evaluation = new Checker(problem).check(Plans.of("1:AC 3:B"));
    assertThat(evaluation.periods().get(0).opened()).containsExactly(3);
    assertThat(evaluation.periods().get(0).closed()).containsExactly(2);
    assertThat(evaluation.cost().total()).isEqualByComparingTo(BigDecimal.valueOf(3 - 50 + 30));
  }

  @Test
  void measuresEachLine() {
    // Loads 4, 3, 1, 0 and 0 at a cycle time of 10.
    PeriodReport last = new Checker(LINE).check(PLAN).periods().get(2);
    assertThat(last.leastLoad()).isZero();
    assertThat(last.greatestLoad()).isEqualByComparingTo("4");
    assertThat(last.idleTime()).isEqualByComparingTo("42");
    assertThat(last.efficiency()).isEqualTo(0.16);
    assertThat(last.smoothness()).isEqualTo(Math.sqrt(1 + 9 + 16 + 16));
  }

  private static List<String> byPeriod(Problem problem, Function<CostBreakdown, BigDecimal> kind) {
    Evaluation evaluation = new Checker(problem).check(PLAN);
    assertThat(evaluation.violations()).isEmpty();
    return evaluation.periods().stream()
        .map(period -> kind.apply(period.cost()).stripTrailingZeros().toPlainString())
        .toList();
  }

  @Test
  void everyWorkerWhoLearnsATaskPaysForIt() {
    Problem parallel =
        LINE.withStations(LINE.stations().withMaxWorkers(Series.of(3)))
            .withCosts(
                Costs.NONE
                    .withWage(Series.of(100))
                    .withParallel(Series.of(7))
                    .withOpening(Series.of(1000)));
    Plan plan = Plans.of("1:AC 2:B++", "1:ABC+", "1:ABC");
    List<CostBreakdown> costs =
        new Checker(parallel).check(plan).periods().stream().map(PeriodReport::cost).toList();
    // Two are added at station 2 and learn B.
    assertThat(costs.get(0).total()).isEqualByComparingTo("2454");
    // One is added at station 1 and learns A and C; both there learn B.
    assertThat(costs.get(1).total()).isEqualByComparingTo("1727.1");
    assertThat(costs.get(2).total()).isEqualByComparingTo("100");
  }
}
