package dev.reline.internal.workflows.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CapacityTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWork(1_000_000_000);
  private static final Problem CHAIN =
      Problem.of(
          "chain",
          List.of(
              Task.of("a", 2.5),
              Task.of("b", 4).withAfter("a"),
              Task.of("c", 3).withAfter("b"),
              Task.of("d", 1).withAfter("c")),
          List.of(Period.of(5)));

  private static List<Rate> rates(Problem problem, int fewest, int most) {
    return new Capacity(problem, new Question(fewest, most, 1, Optional.empty()), OPTIONS)
        .run()
        .rates();
  }

  private static String cycle(Rate rate) {
    return rate.line().map(line -> line.cycleTime().toPlainString()).orElse("none");
  }

  @Test
  void findsAndProvesEachCycleTime() {
    List<Rate> rates = rates(CHAIN, 1, 5);
    assertThat(rates).extracting(CapacityTest::cycle).containsExactly("10.5", "6.5", "4", "4", "4");
    assertThat(rates).allMatch(rate -> rate.status() == Status.OPTIMAL);
    assertThat(rates.get(1).line().orElseThrow().output()).isEqualByComparingTo("553");
  }

  @Test
  void keepsPlacementRulesAndTheGreatestLoad() {
    Problem ruled =
        CHAIN
            .withApart(List.of(List.of("a", "b")))
            .withTogether(List.of(List.of("b", "c")))
            .withLoad(LoadWindow.of(0.8, 0, 0));
    List<Rate> rates = rates(ruled, 1, 3);
    assertThat(rates).extracting(CapacityTest::cycle).containsExactly("none", "10", "8.75");
    assertThat(rates)
        .extracting(Rate::status)
        .containsExactly(Status.INFEASIBLE, Status.OPTIMAL, Status.OPTIMAL);
  }

  @Test
  void hasALineButNoProofWithoutASearch() {
    Capacity capacity = new Capacity(CHAIN, new Question(2, 2, 1, Optional.empty()), OPTIONS);
    capacity.cancel();
    assertThat(capacity.run().status()).isEqualTo(Status.FEASIBLE);
  }

  /** A line of m workplaces exists at the cycle time given, and none just below it. */
  @Test
  void agreesWithTheEnumeratorUnderEveryRule() {
    int lines = 0;
    for (long seed = 0; seed < 40; seed++) {
      Problem first = Horizon.slice(RandomProblems.whole(seed), 0, 1);
      int most = Math.min(4, first.highestStation());
      for (Rate rate : rates(first, 1, most)) {
        String name = "seed " + seed + ", " + rate.stations() + " workplaces";
        if (rate.status() == Status.INFEASIBLE) {
          assertThat(fewest(first, new BigDecimal("1e9"))).as(name).isGreaterThan(rate.stations());
          continue;
        }
        lines++;
        Rate.Line line = rate.line().orElseThrow();
        assertThat(rate.status()).as(name).isEqualTo(Status.OPTIMAL);
        Evaluation checked =
            Reline.check(at(first, line.cycleTime()), new Plan(List.of(line.layout())));
        assertThat(checked.violations()).as(name).isEmpty();
        assertThat(checked.periods().get(0).workers())
            .as(name)
            .isLessThanOrEqualTo(rate.stations());
        assertThat(fewest(first, line.cycleTime().subtract(new BigDecimal("0.00001"))))
            .as(name)
            .isGreaterThan(rate.stations());
      }
    }
    assertThat(lines).isGreaterThan(35);
  }

  @Test
  void theAnswerForASizeDoesNotDependOnTheRange() {
    Problem skipping =
        Problem.of(
                "",
                List.of(
                    Task.of("A", 5).withAllowedStations(List.of(2)),
                    Task.of("B", 5).withAfter("A")),
                List.of(Period.of(10)))
            .withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE));
    Problem longer = skipping.withStations(skipping.stations().withMax(3));
    for (int most = 2; most <= 4; most++) {
      assertThat(cycle(rates(skipping, 2, most).get(0))).isEqualTo("10");
      assertThat(cycle(rates(longer, 2, most).get(0))).isEqualTo("5");
    }
  }

  @Test
  void aSecondWorkerBeatsTheLongestTask() {
    Problem severalWorkers = CHAIN.withStations(Stations.DEFAULT.withMaxWorkers(Series.of(2)));
    CapacityTable table =
        new Capacity(severalWorkers, new Question(4, 4, 1, Optional.empty()), OPTIONS).run();
    assertThat(cycle(table.rates().get(0))).isEqualTo("3.25");
    assertThat(CapacityFiles.text(table)).contains("Workplaces");
    assertThat(new String(CapacityFiles.toBytes(table, Path.of("x.json")), StandardCharsets.UTF_8))
        .contains("\"workers\": 2");
  }

  /** Returns the problem at a cycle time with no least load, no line today, and a wage of 1. */
  private static Problem at(Problem first, BigDecimal cycle) {
    BigDecimal high = first.load().high();
    Map<String, Equipment> unpriced = new HashMap<>(first.equipment());
    unpriced.replaceAll((name, kind) -> Equipment.FREE.withMax(kind.max().orElse(99)));
    return first.toBuilder()
        .tasks(first.tasks().stream().map(Task::withoutStation).toList())
        .shifts(List.of())
        .stock(Optional.empty())
        .equipment(unpriced)
        .periods(
            List.of(
                first.periods().get(0).withShifts(List.of()).withCycleTime(CycleTime.of(cycle))))
        .load(first.load().withShares(high, BigDecimal.ZERO, high))
        .costs(Costs.STATION_COUNT)
        .stations(first.stations().withMax(first.highestStation()))
        .build();
  }

  private static int fewest(Problem first, BigDecimal cycle) {
    return Enumerator.optimum(at(first, cycle))
        .map(BigDecimal::intValueExact)
        .orElse(Integer.MAX_VALUE);
  }
}
