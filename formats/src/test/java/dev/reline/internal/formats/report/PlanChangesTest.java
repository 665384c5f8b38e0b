package dev.reline.internal.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.plan.SamplePlans;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
  private static final Result KEPT =
      SamplePlans.checked(PeakLine.PROBLEM, new Plan(Collections.nCopies(3, PeakLine.USUAL)));

  @Test
  void aPlanDoesNotDifferFromItself() {
    assertThat(PlanChanges.between(PeakLine.result(), PeakLine.result()).summary()).isEmpty();
  }

  @Test
  void saysPlacingsPeoplePaceEquipmentAndCost() {
    // Kept: 3 * (200 + 5). Planned: 225, then 390 + 50 + 400 + 510 + 4, then 200 + 75 + 4.
    assertThat(PlanChanges.between(KEPT, PeakLine.result()).summary())
        .containsExactly(
            "2 tasks placed differently, in 1 period",
            "Workers: 2 \u2192 3 in Jul",
            "Shift pattern: Day \u2192 Overtime in Jul",
            "Stock: 0 \u2192 20 in Jun",
            "Units short: 0 \u2192 10 in Jul",
            "Units of tester: 1 \u2192 2 in Jul",
            "Cost of 3 periods compared: 615 \u2192 1858");
  }

  @Test
  void comparesMonthsOfOneNameAndNamesTasksThatCameAndWent() {
    List<Period> months = PeakLine.PROBLEM.periods();
    Problem next =
        PeakLine.PROBLEM
            .withPeriods(List.of(months.get(1), months.get(2), months.get(0).withName("Sep")))
            .withTasks(List.of(Task.of("A", 1), Task.of("B", 1), Task.of("D", 1)));
    Plan plan =
        new Plan(
            Collections.nCopies(
                3, PeakLine.USUAL.withStations(SamplePlans.layout("A D", "B").stations())));

    PlanChanges changes = PlanChanges.between(KEPT, SamplePlans.checked(next, plan));

    assertThat(changes.summary())
        .startsWith("1 task added: D", "1 task removed: C")
        .contains("Units of press: 1 \u2192 0 in Jul to Aug");
    assertThat(changes.runs()).containsExactly(new PlanChanges.Placing("B", 1, 2, 1, 2));
    assertThat(changes.periodsOf(changes.runs().get(0))).isEqualTo("Jul to Aug");
    assertThat(changes.notes()).containsExactly("Not in the earlier plan: Sep.");
  }

  @Test
  void agreedStationsAloneGiveThePlacings() {
    List<Task> tasks = new ArrayList<>(PeakLine.PROBLEM.tasks());
    tasks.set(1, tasks.get(1).withAgreed(List.of(OptionalInt.of(1), OptionalInt.of(1))));
    Result result = SamplePlans.checked(PeakLine.PROBLEM.withTasks(tasks), PeakLine.PLAN);

    assertThat(PlanChanges.sinceAgreed(result, ReportContext.NONE).orElseThrow().summary())
        .containsExactly("1 task placed differently, in 1 period");
    assertThat(PlanChanges.sinceAgreed(PeakLine.result(), ReportContext.NONE)).isEmpty();
  }
}
