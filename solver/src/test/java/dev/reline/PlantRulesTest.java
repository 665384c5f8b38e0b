package dev.reline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.rules.Finding;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.NumberedPeriod;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.StreamRule;
import dev.reline.rules.streams.TaskAssignment;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a solve claims under a plant's rules. */
class PlantRulesTest {
  /** Four tasks that fit two stations, for three periods, at a wage of 1. */
  private static final Problem LINE =
      Problem.of(
              "",
              IntStream.range(0, 4).mapToObj(i -> Task.of("t" + i, 5)).toList(),
              Collections.nCopies(3, Period.of(10)))
          .withCosts(Costs.STATION_COUNT);

  private static final SolveOptions QUICK =
      SolveOptions.defaults().withNativeCode(false).withWork(300_000);

  /** Says the same of each task that stands at one station in one period. */
  private static final class AtStation extends StreamRule {
    private final Function<TaskAssignment, Verdict> verdict;

    AtStation(Function<TaskAssignment, Verdict> verdict) {
      this.verdict = verdict;
    }

    @Override
    public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
      return factory
          .forEach(TaskAssignment.class)
          .map(at -> verdict.apply(at).at(at.period(), at.station(), at.task().id()));
    }
  }

  @Test
  void aRuleThatNoPlanKeepsProvesNothing() {
    StationRule never = station -> Verdict.broken(1, "no");
    for (PlantRule rule : List.of(never, new AtStation(at -> Verdict.broken(1, "no")))) {
      for (EngineKind engine : EnumSet.complementOf(EnumSet.of(EngineKind.EXACT))) {
        Result result = Reline.solve(LINE, QUICK.withEngine(engine).withRules(List.of(rule)));
        assertThat(result.status()).as("%s", engine).isEqualTo(Status.UNKNOWN);
        assertThat(result.plan()).isEmpty();
      }
    }
  }

  @Test
  void aPlanIsOptimalOnlyWhereItMeetsTheBoundWithoutTheRules() {
    StationRule harmless = station -> Verdict.KEPT;
    StationRule dear = station -> Verdict.costs(0.255, "rent");
    for (PlantRule rule : List.of(harmless, new AtStation(at -> Verdict.KEPT))) {
      assertThat(Reline.solve(LINE, QUICK.withRules(List.of(rule))).status())
          .isEqualTo(Status.OPTIMAL);
    }
    for (PlantRule rule : List.of(dear, new AtStation(at -> Verdict.costs(0.13, "rent")))) {
      Result result = Reline.solve(LINE, QUICK.withRules(List.of(rule)));
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.lowerBound().orElseThrow()).isEqualByComparingTo("6");
      assertThat(result.cost().orElseThrow()).isEqualByComparingTo("7.56");
      assertThat(result.evaluation().orElseThrow().cost().rules()).isEqualByComparingTo("1.56");
    }
  }

  @Test
  void aProblemWithNoPlanStaysInfeasible() {
    Problem cramped = LINE.withStations(Stations.DEFAULT.withMax(1));
    assertThat(
            Reline.solve(cramped, QUICK.withRules(List.of(new AtStation(at -> Verdict.KEPT))))
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void theExactEngineSaysThatItCannotSeeThem() {
    StationRule harmless = station -> Verdict.KEPT;
    for (PlantRule rule : List.of(harmless, new AtStation(at -> Verdict.KEPT))) {
      assertThatThrownBy(
              () -> Reline.solve(LINE, QUICK.withEngine(EngineKind.EXACT).withRules(List.of(rule))))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("cannot see");
    }
  }

  @Test
  void periodsKeepTheirNumbersWhenEarlierOnesAreFrozen() {
    Plan start = Reline.solve(LINE, QUICK).plan().orElseThrow();
    String first = start.periods().get(2).stations().get(0).tasks().get(0);
    StationRule ofStation =
        station ->
            station.period() == 3
                    && station.number() == 1
                    && station.tasks().stream().anyMatch(task -> task.id().equals(first))
                ? Verdict.broken(1, "")
                : Verdict.KEPT;
    PlantRule ofPlan =
        new AtStation(
            at ->
                at.period() == 3 && at.station() == 1 && at.task().id().equals(first)
                    ? Verdict.broken(1, "")
                    : Verdict.KEPT);
    for (PlantRule rule : List.of(ofStation, ofPlan)) {
      SolveOptions options = QUICK.withWork(3_000_000).withRules(List.of(rule)).withStart(start);
      Plan plan = Reline.solve(LINE, options.withFrozenPeriods(2)).plan().orElseThrow();
      assertThat(plan.periods().subList(0, 2)).isEqualTo(start.periods().subList(0, 2));
      assertThat(plan.periods().get(2).stations().get(0).tasks()).doesNotContain(first);
      assertThatThrownBy(() -> Reline.solve(LINE, options.withFrozenPeriods(3)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("cannot freeze");
    }
  }

  @Test
  void whatARuleThrowsOnAnyThreadNamesItsLine() {
    // Only a search reaches the third station: the first plan has two.
    StationRule ofStation = station -> Verdict.costs(station.number() < 3 ? 1 : -1, "");
    PlantRule ofPlan = new AtStation(at -> Verdict.costs(at.station() < 3 ? 1 : -1, ""));
    Problem roomy = LINE.withCosts(Costs.NONE);
    for (PlantRule rule : List.of(ofStation, ofPlan)) {
      SolveOptions options =
          SolveOptions.defaults().withNativeCode(false).withThreads(2).withRules(List.of(rule));
      assertThatThrownBy(
              () ->
                  Reline.solve(
                      roomy,
                      rule instanceof StreamRule
                          ? options.withWork(3_000_000)
                          : options.withTime(Duration.ofMinutes(1))))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageMatching(
              "PlantRulesTest.java: line \\d+: the rule failed: .*at least 0, not -1.*");
    }
  }

  @Test
  void aRuleThatNeverReturnsEndsTheSolveWithItsLine() {
    CountDownLatch released = new CountDownLatch(1);
    StationRule ofStation = station -> afterWaiting(released);
    PlantRule ofPlan = new AtStation(at -> afterWaiting(released));
    for (PlantRule rule : List.of(ofStation, ofPlan)) {
      SolveOptions options =
          SolveOptions.defaults()
              .withNativeCode(false)
              .withRules(List.of(rule))
              .withTime(Duration.ofMillis(500));
      assertThatThrownBy(() -> Reline.solve(LINE, options))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageMatching("PlantRulesTest.java: line \\d+: the rule .*has not returned.*");
    }
    released.countDown();
  }

  @Test
  void attributesAreFoundInAnyCaseAndOneThatNoTaskHasEarnsAWarning() {
    Problem line =
        LINE.withTasks(
            LINE.tasks().stream()
                .map(task -> task.withAttributes(Map.of("Machine", "press")))
                .toList());
    Function<Task, Verdict> rent =
        task ->
            Verdict.costs(
                task.attributes().containsKey("machine") && task.attributes().get("glue") == null
                    ? 1
                    : 0,
                "");
    StationRule ofStation =
        station -> station.tasks().stream().findAny().map(rent).orElse(Verdict.KEPT);
    for (PlantRule rule : List.of(ofStation, new AtStation(at -> rent.apply(at.task())))) {
      Result result = Reline.solve(line, QUICK.withRules(List.of(rule)));
      assertThat(result.evaluation().orElseThrow().cost().rules())
          .isEqualByComparingTo(rule == ofStation ? "6" : "12");
      assertThat(result.warnings())
          .filteredOn(warning -> warning.contains("attribute"))
          .containsExactly(
              "a rule of the plant asks for the attribute \"glue\", which no task has; the tasks have \"Machine\"");
    }
  }

  @Test
  void aStationRuleSeesEachPeriodsCycleTimeAndItsLoad() {
    Problem line = LINE.withPeriods(List.of(Period.of(10), Period.of(40), Period.of(20)));
    StationRule halfIdle =
        station ->
            station.load().multiply(BigDecimal.valueOf(2)).compareTo(station.cycleTime()) > 0
                ? Verdict.broken(1, "no rest")
                : Verdict.KEPT;
    Plan plan = Reline.solve(line, QUICK.withRules(List.of(halfIdle))).plan().orElseThrow();
    assertThat(plan.periods()).map(layout -> layout.stations().size()).containsExactly(4, 1, 2);
  }

  @Test
  void aStreamMayBeginWithUniquePairs() {
    StreamRule apart =
        new StreamRule() {
          @Override
          public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
            return factory
                .forEachUniquePair(
                    TaskAssignment.class,
                    Joiners.equal(TaskAssignment::period),
                    Joiners.equal(TaskAssignment::station))
                .filter((one, other) -> one.task().id().equals("t0"))
                .map(
                    (one, other) ->
                        Verdict.broken(1, "t0 works alone").at(one.period(), one.station(), "t0"))
                .concat(
                    factory
                        .forEachUniquePair(OpenStation.class, Joiners.equal(OpenStation::period))
                        .map((one, other) -> Verdict.costs(1, "").in(one.period())))
                .concat(
                    factory
                        .forEachUniquePair(NumberedPeriod.class)
                        .map((one, other) -> Verdict.costs(10, "").in(other.number())));
          }
        };
    Result result = Reline.solve(LINE, QUICK.withWork(3_000_000).withRules(List.of(apart)));
    // Three stations in each of three periods, their nine pairs, and three pairs of periods.
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo("48");
  }

  private static Verdict afterWaiting(CountDownLatch released) {
    try {
      released.await();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return Verdict.KEPT;
  }
}
