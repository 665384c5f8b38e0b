package dev.reline.internal.common.compiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class FormatThreeCostTest {
  private static final Pace DAY = Pace.NONE.withShift("Day");
  private static final List<Plan.Station> ONE = List.of(new Plan.Station(1, List.of("A", "B")));
  private static final List<Plan.Station> TWO =
      List.of(new Plan.Station(1, List.of("A")), new Plan.Station(2, List.of("B")));

  /** One station builds 100 units in a day's time, and 120 with overtime. */
  private static final Problem PEAK =
      Problem.builder()
          .tasks(
              List.of(
                  Task.of("A", 4).withStation(1).withNeeds(List.of("press")),
                  Task.of("B", 6)
                      .withStation(1)
                      .withNeeds(List.of("press", "tester"))
                      .withAgreed(List.of(OptionalInt.empty(), OptionalInt.of(1)))))
          .periods(List.of(month(80), month(150)))
          .costs(Costs.NONE.withWage(Series.of(100)).withDeviation(Series.of(7)))
          .shifts(
              List.of(
                  Shift.of("Day", 1, 1), Shift.of("Overtime", 1.2, 1.3).withStartCost(units(5))))
          .stock(
              Stock.ofLot(10)
                  .withMax(Series.of(30))
                  .withHolding(new BigDecimal("0.5"))
                  .withShortage(units(9)))
          .equipment(Map.of("press", Equipment.of(600, 90, 2), "tester", Equipment.of(999, 40, 0)))
          .build();

  @Test
  void buildingAheadOvertimeAndLostUnitsArePricedByKind() {
    Evaluation checked =
        check(
            ONE, DAY.withStock(units(20)), ONE, DAY.withShift("Overtime").withShortage(units(10)));
    assertThat(checked.violations()).isEmpty();
    assertThat(checked.periods().get(1).production().built()).contains(units(120));
    assertThat(checked.periods().get(1).cycleTime()).isEqualByComparingTo("10");
    CostBreakdown cost = checked.cost();
    assertThat(cost.shifts()).isEqualByComparingTo("35");
    assertThat(cost.holding()).isEqualByComparingTo("10");
    assertThat(cost.shortage()).isEqualByComparingTo("90");
    assertThat(cost.total()).isEqualByComparingTo("339");
  }

  @Test
  void aSharedPressIsBoughtAgainWhileATesterOnlyMoves() {
    CostBreakdown cost = check(ONE, DAY, TWO, DAY).cost();
    assertThat(cost.equipment()).isEqualByComparingTo(units(2 + 600 + 90 + 2 * 2 + 40));
    assertThat(cost.deviation()).isEqualByComparingTo("7");
  }

  @Test
  void eachFaultOfAPaceIsNamed() {
    assertThat(
            check(
                    TWO,
                    Pace.NONE.withStock(units(45)),
                    TWO,
                    DAY.withShift("Night").withShortage(units(110)))
                .violations())
        .filteredOn(violation -> violation.rule() == Violation.Rule.PACE)
        .map(Violation::toString)
        .containsExactly(
            "period 1: the plan names no shift pattern; it may work Day, Overtime",
            "period 1: 45 units in stock are not whole lots of 10",
            "period 1: 45 units are in stock, over the limit of 30",
            "period 2: the shift pattern \"Night\" is unknown; it may work Day, Overtime",
            "period 2: nothing is built: the stock before and the units short cover the demand and the stock after");
  }

  @Test
  void limitsOnKindsAndUnitsAreHeld() {
    Problem limited =
        PEAK.toBuilder()
            .stations(PEAK.stations().withMaxKinds(Series.of(2, 1)))
            .equipment(Map.of("press", Equipment.FREE.withMax(1), "tester", Equipment.FREE))
            .build();
    Plan plan = new Plan(List.of(new Plan.Layout(ONE, DAY), new Plan.Layout(TWO, DAY)));
    assertThat(new Checker(limited).check(plan).violations())
        .map(Violation::rule)
        .containsExactly(Violation.Rule.EQUIPMENT_UNITS, Violation.Rule.EQUIPMENT_KINDS);
  }

  @Test
  void badInputNamesItsPlace() {
    assertThatThrownBy(() -> PEAK.withPeriods(List.of(month(80).withShifts(List.of("Night")))))
        .hasMessageContainingAll("periods[0].shifts", "unknown shift pattern \"Night\"");
    assertThatThrownBy(() -> PEAK.withPeriods(List.of(Period.of(10))))
        .hasMessageContainingAll("periods[0]", "needs a demand");
    assertThatThrownBy(
            () -> PEAK.toBuilder().stock(Stock.ofLot(1).withMax(Series.of(4000))).build())
        .hasMessageContainingAll("stock.lot", "4000 lots", "a lot of at least 10");
    assertThatThrownBy(() -> PEAK.toBuilder().equipment(Map.of("press", Equipment.FREE)).build())
        .hasMessageContainingAll("tasks[1].needs", "\"tester\"");
  }

  @Test
  void theEnumeratorTheCheckerAndTheCompiledProblemAgree() {
    int feasible = 0;
    for (long seed = 0; seed < 150; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Optional<Plan> best = Enumerator.bestPlan(problem);
      if (best.isEmpty()) {
        continue;
      }
      feasible++;
      BigDecimal optimum = Enumerator.optimum(problem).orElseThrow();
      Evaluation checked = new Checker(problem).check(best.get());
      assertThat(checked.violations()).as("seed %d", seed).isEmpty();
      assertThat(checked.cost().total()).as("seed %d", seed).isEqualByComparingTo(optimum);

      CompiledProblem compiled = new CompiledProblem(problem);
      Schedule schedule = compiled.encode(best.get());
      Schedule repaced = PacePath.best(compiled, schedule.lines()).orElseThrow();
      assertThat(new Checker(problem).check(compiled.decode(repaced)).violations())
          .as("seed %d", seed)
          .isEmpty();
      CompiledProblem fixed = compiled.atPaces(schedule.paces());
      assertThat(fixed.has(Shape.PACE)).isFalse();
      assertThat(
              List.of(
                  compiled.cost(schedule),
                  compiled.cost(repaced),
                  fixed.cost(new Schedule(schedule.lines()))))
          .as("seed %d", seed)
          .containsOnly(compiled.money.whole(optimum));
      for (int t = 0; t < compiled.periods; t++) {
        assertThat(compiled.setUps.allows(schedule.line(t))).isTrue();
        assertThat(fixed.low[t]).isGreaterThanOrEqualTo(compiled.low[t]);
        assertThat(fixed.high[t]).isLessThanOrEqualTo(compiled.high[t]);
      }
    }
    assertThat(feasible).isGreaterThan(75);
  }

  private static Evaluation check(
      List<Plan.Station> first, Pace one, List<Plan.Station> second, Pace two) {
    return new Checker(PEAK)
        .check(new Plan(List.of(new Plan.Layout(first, one), new Plan.Layout(second, two))));
  }

  private static Period month(int demand) {
    return Period.of(CycleTime.ofDemand(units(1000), units(demand)));
  }

  private static BigDecimal units(int count) {
    return BigDecimal.valueOf(count);
  }
}
