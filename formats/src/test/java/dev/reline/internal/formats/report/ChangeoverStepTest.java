package dev.reline.internal.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChangeoverStepTest {
  @Test
  void patternsAndEquipmentAreStepsInTheOrderOfTheWork() {
    assertThat(instructions(1))
        .containsExactly(
            "Start overtime, in place of \u201cDay\u201d",
            "Buy 1 \u00d7 tester",
            "Open station 3",
            "Move the press from 2 to 3",
            "Install the tester at station 2",
            "Move task B from 1 to 2",
            "Move task C from 2 to 3");
    assertThat(instructions(2))
        .startsWith("End overtime, and change to \u201cDay\u201d", "Move the press from 3 to 2")
        .endsWith("Take the tester out of station 2, as a spare", "Close station 3");
  }

  /** A step's cost is worked out apart from the checker's, so the two must be shown to agree. */
  @Test
  void theStepsForEquipmentCostWhatTheCheckerCharges() {
    int steps = 0;
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Optional<Plan> plan =
          problem.equipment().isEmpty() ? Optional.empty() : Enumerator.bestPlan(problem);
      for (PeriodReport period :
          plan.map(new Checker(problem)::check).map(Evaluation::periods).orElse(List.of())) {
        List<BigDecimal> costs =
            ChangeoverStep.into(problem, period).stream()
                .filter(step -> step.action().isOfEquipment())
                .flatMap(step -> step.cost().stream())
                .toList();
        Stream<BigDecimal> running =
            period.equipment().stream()
                .map(
                    use ->
                        problem
                            .equipment()
                            .get(use.kind())
                            .running()
                            .multiply(BigDecimal.valueOf(use.units())));
        steps += costs.size();

        assertThat(Stream.concat(costs.stream(), running).reduce(BigDecimal.ZERO, BigDecimal::add))
            .isEqualByComparingTo(period.cost().equipment());
      }
    }
    assertThat(steps).isPositive();
  }

  private static List<String> instructions(int index) {
    PeriodReport period = PeakLine.result().evaluation().orElseThrow().periods().get(index);
    return ChangeoverStep.into(PeakLine.PROBLEM, period).stream()
        .map(step -> step.instruction(PeakLine.PROBLEM, period))
        .toList();
  }
}
