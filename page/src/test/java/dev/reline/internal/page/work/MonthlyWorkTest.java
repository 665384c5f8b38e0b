package dev.reline.internal.page.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.Reline;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The step to next month, and the paces of a plan in hand. */
class MonthlyWorkTest {
  private static final PlanCheck CHECKER = Reline::check;

  /**
   * One station that builds 1,000 units by day, and 1,200 with overtime. Every period begins by
   * day.
   */
  private static Work work(int... demands) {
    Problem problem =
        Problem.of(
                "press",
                List.of(Task.of("A", 60).withStation(1)),
                IntStream.of(demands)
                    .mapToObj(
                        units ->
                            Period.of(
                                CycleTime.ofDemand(
                                    BigDecimal.valueOf(60_000), BigDecimal.valueOf(units))))
                    .toList())
            .toBuilder()
            .costs(Costs.NONE.withWage(Series.of(100)))
            .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Overtime", 1.2, 1.5)))
            .stock(
                Optional.of(
                    Stock.ofLot(100).withMax(Series.of(200)).withHolding(new BigDecimal("0.1"))))
            .build();
    Plan.Layout line =
        new Plan.Layout(List.of(new Plan.Station(1, List.of("A"))), Pace.NONE.withShift("Day"));
    return Work.of(problem, ReportContext.NONE)
        .withPlan(new Plan(Collections.nCopies(demands.length, line)), CHECKER);
  }

  @Test
  void theBestPacesLeaveFrozenPeriodsAloneAndNameAPeriodByItsOwnNumber() {
    assertThat(PlanPaces.best(work(900, 1100), CHECKER).validCost().orElseThrow())
        .isEqualByComparingTo("210");
    assertThat(PlanPaces.best(work(900, 1100).withFrozen(1), CHECKER).validCost().orElseThrow())
        .isEqualByComparingTo("250");
    assertThatThrownBy(() -> PlanPaces.best(work(900, 2000).withFrozen(1), CHECKER))
        .hasMessageContaining("eriod 2");
  }

  @Test
  void nextMonthBeginsWithTheStockAndAgreesOnlyWhatWasPlanned() {
    Work next = Advance.of(PlanPaces.best(work(900, 1100), CHECKER).withFrozen(2), CHECKER);

    assertThat(next.problem().stock().orElseThrow().today()).isEqualByComparingTo("100");
    assertThat(next.problem().tasks().get(0).agreed()).containsExactly(OptionalInt.of(1));
    assertThat(next.frozen()).isOne();
    assertThat(Advance.of(work(900), CHECKER).validCost()).isPresent();
    assertThatThrownBy(() -> Advance.of(work(1100, 900), CHECKER))
        .hasMessageContaining("keeps every rule");
  }

  @Test
  void aPlanFollowsPatternsAndStockThatGo() {
    Work paced = PlanPaces.best(work(900, 1100), CHECKER);
    Problem plain = paced.problem().toBuilder().shifts(List.of()).stock(Optional.empty()).build();

    assertThat(paced.withProblem(plain, CHECKER).plan().periods())
        .allMatch(line -> line.pace().equals(Pace.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "Jun,Jul",
    "December 2027,January 2028",
    "Dec-27,Jan-28",
    "2027-12,2028-01",
    "Week 9,Week 10",
    "Q4,''",
    "Peak,''"
  })
  void theAddedPeriodIsOfferedTheNameThatFollows(String last, String next) {
    assertThat(Advance.nameAfter(last)).isEqualTo(next);
  }
}
