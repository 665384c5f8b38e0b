package dev.reline.internal.workflows.hedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.Reline;
import dev.reline.hedge.Hedging;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.ForecastCase;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.HedgeResult;
import dev.reline.result.HedgeResult.Outcome;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HedgingTest {
  private static final SolveOptions WORK = SolveOptions.defaults().withWork(4_000_000);

  /** The first few, and later ones on which the cases disagree about the first line. */
  private static final long[] SEEDS = {
    0, 1, 2, 3, 4, 5, 6, 9, 13, 14, 17, 22, 29, 31, 34, 47, 59, 60, 69, 77, 96, 103
  };

  /** Twelve tasks of 5, of which a station takes four at the forecast's cycle time of 20. */
  private static final Problem EVEN =
      Problem.builder()
          .tasks(
              IntStream.range(0, 12)
                  .mapToObj(i -> Task.of("T" + i, 5).withStation(1 + i / 4).withMoveCost(1))
                  .toList())
          .periods(List.of(month(100), month(100)))
          .costs(Costs.NONE.withWage(Series.of(100)))
          .build();

  @Test
  void theHedgedCostIsTheEnumeratedLeast() {
    int feasible = 0;
    int dearer = 0;
    for (long seed : SEEDS) {
      List<ForecastCase> cases = randomCases(seed);
      Optional<BigDecimal> least = enumerated(cases);
      HedgeResult result = Hedging.solve(cases, 1, WORK);
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (least.isPresent()) {
        feasible++;
        dearer += result.valueOfPerfectForecast().orElseThrow().signum();
        assertThat(weightedCost(result)).as("seed %d", seed).isEqualByComparingTo(least.get());
        assertSound(result);
      }
    }
    assertThat(feasible).isGreaterThan(12);
    assertThat(dearer).isGreaterThan(10);
  }

  @Test
  void withoutNativeCodeNoClaimIsFalse() {
    int found = 0;
    for (long seed : SEEDS) {
      List<ForecastCase> cases = randomCases(seed);
      Optional<BigDecimal> least = enumerated(cases);
      HedgeResult result = Hedging.solve(cases, 1, WORK.withWork(600_000).withNativeCode(false));
      if (result.status() == Status.INFEASIBLE) {
        assertThat(least).as("seed %d", seed).isEmpty();
      } else if (result.cost().isPresent()) {
        found++;
        int order = weightedCost(result).compareTo(least.orElseThrow());
        assertThat(order)
            .as("seed %d", seed)
            .isBetween(0, result.status() == Status.OPTIMAL ? 0 : 1);
        assertSound(result);
      }
    }
    assertThat(found).isGreaterThan(12);
  }

  @Test
  void twoCommittedPeriodsCostTheEnumeratedLeast() {
    int found = 0;
    for (long seed = 0; seed < 45; seed += 3) {
      List<ForecastCase> cases = randomCases(seed);
      Problem first = cases.get(0).problem();
      if (first.periods().size() > 1 && Enumerator.lines(first, 2).size() < 20) {
        Optional<BigDecimal> least =
            Enumerator.lines(first, 2).stream()
                .flatMap(line -> enumerated(cases, List.of(line.stations())).stream())
                .min(BigDecimal::compareTo);
        HedgeResult result = Hedging.solve(cases, 2, WORK);
        assertThat(result.status())
            .as("seed %d", seed)
            .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (least.isPresent()) {
          found++;
          assertThat(weightedCost(result)).as("seed %d", seed).isEqualByComparingTo(least.get());
          assertSound(result);
        }
      }
    }
    assertThat(found).isGreaterThan(1);
  }

  /**
   * High needs four stations, for three moves. The others pay a wage more, and three moves back.
   */
  @Test
  void theLineForTheHighCaseServesAllAndTheOthersReplanAfterIt() {
    HedgeResult result = Hedging.solve(Hedging.spread(EVEN, new BigDecimal("0.2")), 1, WORK);
    assertThat(result.cases())
        .map(outcome -> outcome.hedged().cost().orElseThrow().intValue())
        .containsExactly(706, 706, 803);
    assertThat(result.mean(Outcome::afterMiddle)).isEmpty();
    assertThat(HedgeFiles.text(result))
        .contains("4 stations, after 3 moves", "at most 133 units", "worth ", "70.66", "no plan");
  }

  @Test
  void windowsThatDoNotMeetAreNamedWithWhatWouldMendThem() {
    Problem narrow = EVEN.withLoad(LoadWindow.of(1, 0, 0.25));
    HedgeResult result = Hedging.solve(Hedging.spread(narrow, new BigDecimal("0.2")), 1, WORK);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reason().orElseThrow())
        .contains(
            "at most 16.667 for High and at least 18.75 for Low",
            "lower Least load from 75 % to 60 %",
            "leave out the case Low");
  }

  @Test
  void casesThatDifferInMoreThanDemandAreRefusedWithTheFirstDifference() {
    List<Task> tasks = new ArrayList<>(EVEN.tasks());
    tasks.set(3, tasks.get(3).withTime(Series.of(6)));
    List<ForecastCase> cases =
        List.of(ForecastCase.of("a", EVEN), ForecastCase.of("b", EVEN.withTasks(tasks)));
    assertThatThrownBy(() -> Hedging.solve(cases, 1, WORK))
        .hasMessageContaining("b differs from a at tasks[3].time: 6 against 5");
  }

  private static void assertSound(HedgeResult result) {
    List<Plan.Layout> first = result.cases().get(0).hedged().plan().orElseThrow().periods();
    for (Outcome outcome : result.cases()) {
      Plan plan = outcome.hedged().plan().orElseThrow();
      assertThat(Reline.check(outcome.forecast().problem(), plan).violations()).isEmpty();
      for (int t = 0; t < result.commit(); t++) {
        assertThat(plan.periods().get(t).stations()).isEqualTo(first.get(t).stations());
      }
    }
    BigDecimal cost = result.cost().orElseThrow();
    assertThat(result.lowerBound().orElseThrow()).isLessThanOrEqualTo(cost);
    assertThat(result.mean(Outcome::afterMiddle).orElse(cost)).isGreaterThanOrEqualTo(cost);
    assertThat(result.mean(Outcome::afterHighest).orElse(cost)).isGreaterThanOrEqualTo(cost);
  }

  private static BigDecimal weightedCost(HedgeResult result) {
    return result.cases().stream()
        .map(outcome -> outcome.hedged().cost().orElseThrow().multiply(outcome.forecast().weight()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Tries every first line in every case. */
  private static Optional<BigDecimal> enumerated(List<ForecastCase> cases) {
    return enumerated(cases, List.of());
  }

  /** Does so with the second line given too. */
  private static Optional<BigDecimal> enumerated(
      List<ForecastCase> cases, List<List<Plan.Station>> second) {
    List<Plan.Layout> lines = new ArrayList<>(Enumerator.firstLines(cases.get(0).problem()));
    cases.forEach(each -> lines.retainAll(Enumerator.firstLines(each.problem())));
    return lines.stream()
        .flatMap(
            line ->
                cases.stream()
                    .map(
                        each ->
                            Enumerator.optimum(
                                    each.problem(),
                                    Stream.concat(Stream.of(line.stations()), second.stream())
                                        .toList())
                                .map(each.weight()::multiply))
                    .reduce((one, other) -> one.flatMap(sum -> other.map(sum::add)))
                    .orElseThrow()
                    .stream())
        .min(BigDecimal::compareTo);
  }

  private static List<ForecastCase> randomCases(long seed) {
    Problem problem = seed % 3 == 0 ? RandomProblems.real(seed) : RandomProblems.whole(seed);
    SplittableRandom random = new SplittableRandom(seed);
    List<ForecastCase> cases = new ArrayList<>();
    for (int c = random.nextInt(2, 4); c > 0; c--) {
      List<Period> periods = new ArrayList<>();
      for (Period period : problem.periods()) {
        BigDecimal demand =
            period.cycleTime().divisor().multiply(BigDecimal.valueOf(random.nextInt(4, 14), 1));
        Map<String, BigDecimal> mix = new LinkedHashMap<>(period.mix());
        mix.replaceAll(
            (model, weight) -> weight.multiply(BigDecimal.valueOf(random.nextInt(1, 3))));
        periods.add(
            period
                .withCycleTime(CycleTime.ofDemand(period.cycleTime().time(), demand))
                .withMix(mix));
      }
      cases.add(
          new ForecastCase(
              "case " + c,
              BigDecimal.valueOf(5L * random.nextInt(1, 5), 1),
              problem.withPeriods(periods)));
    }
    return cases;
  }

  private static Period month(int demand) {
    return Period.of(CycleTime.ofDemand(BigDecimal.valueOf(2000), BigDecimal.valueOf(demand)));
  }
}
