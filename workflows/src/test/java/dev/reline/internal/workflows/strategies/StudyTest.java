package dev.reline.internal.workflows.strategies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.workflows.balance.EvenOut;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWork(2_000_000);

  /** Four tasks of 5 on two stations; the middle period would fit on one. */
  static final Problem DIP =
      Problem.of(
              "dip",
              IntStream.rangeClosed(1, 4)
                  .mapToObj(i -> Task.of("t" + i, 5).withStation((i + 1) / 2).withMoveCost(1))
                  .toList(),
              List.of(Period.of(10), Period.of(20), Period.of(10)))
          .withCosts(
              Costs.NONE
                  .withOpening(Series.of(100))
                  .withClosingRefund(Series.of(60))
                  .withWage(Series.of(10)));

  @Test
  void onlyLookingAheadAtTrueCostsRidesOutADip() {
    StrategyComparison study = new Study(DIP, 2, OPTIONS.withWork(50_000_000)).run();
    // Holding costs 6 wages. Closing saves one, but loses 40 on the station and 4 on moves.
    assertThat(study.outcomes())
        .extracting(outcome -> outcome.cost().orElseThrow().intValueExact())
        .containsExactly(60, 94, 94, 60, 94, 94, 60);
    assertThat(study.outcomes()).allMatch(outcome -> outcome.parts().allProven());
    assertThat(study.of(Strategy.MYOPIC).result().orElseThrow().status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(study.savingShare(study.of(Strategy.MYOPIC))).hasValue(34.0 / 94);
  }

  @Test
  void aStrategyThatRunsIntoAMoveLimitSaysWhere() {
    Problem frozen =
        DIP.withPeriods(List.of(Period.of(10), Period.of(20), Period.of(10).withMaxMoves(0)));
    StrategyComparison study = new Study(frozen, 2, OPTIONS).run();
    assertThat(study.of(Strategy.MYOPIC).result()).isEmpty();
    assertThat(study.of(Strategy.MYOPIC).reason()).contains("period 3");
    assertThat(study.of(Strategy.ROLLING).cost().orElseThrow()).isEqualByComparingTo("60");
  }

  @Test
  void claimsAgreeWithEnumeration() {
    int proven = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      StrategyComparison study = new Study(problem, 2, OPTIONS).run();
      Optional<BigDecimal> optimum = Enumerator.optimum(problem);
      if (study.status() == Status.INFEASIBLE) {
        assertThat(optimum).as("seed %d", seed).isEmpty();
      }
      for (StrategyOutcome outcome : study.outcomes()) {
        assertThat(outcome.reason().isEmpty()).isEqualTo(outcome.result().isPresent());
        study.saving(outcome).ifPresent(saving -> assertThat(saving).isNotNegative());
        if (outcome.result().filter(result -> result.status() == Status.OPTIMAL).isPresent()) {
          assertThat(outcome.cost().orElseThrow())
              .as("seed %d", seed)
              .isEqualByComparingTo(optimum.orElseThrow());
          proven++;
        }
      }
      study
          .of(Strategy.ONE_LINE)
          .evaluation()
          .ifPresent(checked -> assertThat(Set.copyOf(checked.plan().periods())).hasSize(1));
    }
    assertThat(proven).isGreaterThan(10);
  }

  @Test
  void strategiesKeepWorkersModelsAndLimitsAndProveOnlyWhatIsSo() {
    int proofs = 0;
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomProblems.real(seed);
      StrategyComparison study = new Study(problem, 2, OPTIONS).run();
      for (StrategyOutcome outcome : study.outcomes()) {
        outcome
            .evaluation()
            .ifPresent(
                own ->
                    assertThat(new Checker(problem).check(own.plan()))
                        .isEqualTo(own)
                        .matches(Evaluation::valid));
      }
      StrategyOutcome single = study.of(Strategy.ONE_LINE);
      if (single.parts().allProven()) {
        Optional<BigDecimal> least =
            held(problem).map(plan -> plan.cost().total()).min(Comparator.naturalOrder());
        assertThat(single.cost().map(Figures::plain))
            .as("seed %d", seed)
            .isEqualTo(least.map(Figures::plain));
        proofs++;
      }
      StrategyOutcome fewest = study.of(Strategy.FEWEST_STATIONS);
      if (fewest.parts().allProven() && fewest.result().isPresent()) {
        assertThat(firstWorkers(fewest.evaluation().orElseThrow()))
            .as("seed %d", seed)
            .isEqualTo(
                held(Horizon.slice(problem, 0, 1))
                    .mapToInt(StudyTest::firstWorkers)
                    .min()
                    .orElseThrow());
        proofs++;
      }
    }
    assertThat(proofs).isGreaterThan(8);
  }

  /** The line makes 100 a month, 120 with overtime, and 200 with a station for each task. */
  static final Problem PEAK =
      DIP.toBuilder()
          .periods(
              IntStream.of(80, 140, 100)
                  .mapToObj(
                      units ->
                          Period.of(
                              CycleTime.ofDemand(
                                  BigDecimal.valueOf(1000), BigDecimal.valueOf(units))))
                  .toList())
          .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Overtime", 1.2, 1.5)))
          .stock(Stock.ofLot(20).withMax(Series.of(20)).withHolding(new BigDecimal("0.1")))
          .build();

  @Test
  void setsThePaceAgainstRebalancing() {
    StrategyComparison study = new Study(PEAK, 2, OPTIONS.withWork(100_000_000)).run();
    // Six wages, half as much again in one month, and 20 units held for a month.
    assertThat(study.of(Strategy.KEEP_THE_LINE).cost().orElseThrow()).isEqualByComparingTo("72");
    Problem plain = PEAK.toBuilder().shifts(List.of()).stock(Optional.empty()).build();
    assertThat(study.of(Strategy.REBALANCE_ONLY).cost().orElseThrow())
        .isEqualByComparingTo(Enumerator.optimum(plain).orElseThrow());
    assertThat(study.of(Strategy.LOOKAHEAD).cost().orElseThrow()).isEqualByComparingTo("72");
  }

  @Test
  void strategiesKeepPacesEquipmentAndAnAgreedPlan() {
    int plans = 0;
    for (int seed = 0; seed < 14; seed++) {
      Problem problem = RandomProblems.whole(seed);
      StrategyComparison study = new Study(problem, 2, OPTIONS).run();
      for (StrategyOutcome outcome : study.outcomes()) {
        if (outcome.evaluation().isPresent()) {
          assertThat(new Checker(problem).check(outcome.evaluation().get().plan()).violations())
              .isEmpty();
          assertThat(outcome.cost().orElseThrow())
              .as("seed %d, %s", seed, outcome.strategy())
              .isGreaterThanOrEqualTo(Enumerator.optimum(problem).orElseThrow());
          plans++;
        }
      }
    }
    assertThat(plans).isGreaterThan(35);
  }

  /** Returns every valid plan that holds one line throughout. */
  private static Stream<Evaluation> held(Problem problem) {
    Checker checker = new Checker(problem);
    return Enumerator.lines(problem, 1).stream()
        .map(line -> checker.check(new Plan(Collections.nCopies(problem.periods().size(), line))))
        .filter(Evaluation::valid);
  }

  private static int firstWorkers(Evaluation plan) {
    return plan.periods().get(0).workers();
  }

  @Test
  void smoothingEvensLoadsWithinTheRules() {
    Problem period =
        Problem.of(
            "uneven",
            List.of(Task.of("a", 5), Task.of("b", 4), Task.of("c", 2), Task.of("d", 1)),
            List.of(Period.of(10)));
    Plan uneven =
        new Plan(
            List.of(
                new Plan.Layout(
                    List.of(
                        new Plan.Station(1, List.of("a", "b")),
                        new Plan.Station(2, List.of("c", "d"))))));
    assertThat(smoothGreatestLoad(period, uneven)).isEqualTo(6);
    assertThat(smoothGreatestLoad(period.withApart(List.of(List.of("a", "d"))), uneven))
        .isEqualTo(7);
  }

  private static int smoothGreatestLoad(Problem period, Plan plan) {
    Evaluation checked =
        new Checker(period)
            .check(
                new Plan(List.of(EvenOut.inPlan(period, plan, 1, OPTIONS).line().orElseThrow())));
    assertThat(checked.violations()).isEmpty();
    return checked.periods().get(0).greatestLoad().intValueExact();
  }

  @Test
  void aCancelledStudyClaimsNoProofForItsBaselines() {
    Study study = new Study(DIP, 2, OPTIONS);
    study.cancel();
    assertThat(study.run().outcomes().subList(1, 7))
        .allMatch(outcome -> outcome.result().isEmpty() && !outcome.parts().allProven());
  }
}
