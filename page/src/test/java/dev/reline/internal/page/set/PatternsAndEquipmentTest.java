package dev.reline.internal.page.set;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.work.PlanPaces;
import dev.reline.internal.page.work.Work;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Names of shift patterns and of equipment, which other tables refer to. */
class PatternsAndEquipmentTest {
  private static final Problem PLAIN =
      Problem.of(
          "line",
          List.of(Task.of("A", 20), Task.of("B", 20)),
          Stream.of("Jan", "Feb")
              .map(
                  name ->
                      Period.of(
                              CycleTime.ofDemand(
                                  BigDecimal.valueOf(60_000), BigDecimal.valueOf(1000)))
                          .withName(name))
              .toList());

  private Work work =
      Work.of(PLAIN, ReportContext.NONE)
          .withPlan(
              new Plan(
                  Collections.nCopies(
                      2, new Plan.Layout(List.of(new Plan.Station(1, List.of("A", "B")))))),
              Reline::check);

  private void edit(Function<SetEdits, SetEdits.Edited> edit) {
    SetEdits.Edited edited = edit.apply(new SetEdits(work, '.'));
    assertThat(edited.faults()).isEmpty();
    work = edited.draft().toWork(Reline::check);
  }

  private void type(String field, int row, String text) {
    edit(edits -> edits.enter(List.of(new TypedEntry(field, row, text))));
  }

  @Test
  void periodsAndThePlanFollowARenamedOrRemovedPattern() {
    edit(edits -> edits.insert("shifts", 0));
    work =
        work.withPlan(PlanPaces.edited(work, 2, pace -> pace.withShift("Overtime")), Reline::check);
    type("periods.shifts", 1, "overtime, DAY");
    type("shifts.name", 1, "Late");
    edit(edits -> edits.insert("shifts", 0));

    assertThat(work.problem().shiftToday().map(Shift::name)).contains("Day");
    assertThat(work.problem().periods().get(1).shifts()).containsExactly("Late", "Day");
    assertThat(work.plan().periods().get(1).pace().shift()).contains("Late");
    edit(edits -> edits.remove("shifts", 0, 2));
    assertThat(work.problem()).isEqualTo(PLAIN);
    assertThat(work.validCost()).isPresent();
  }

  @Test
  void clearingStockAndEquipmentGivesThePlainProblemBack() {
    type("stock-max", 0, "500");
    edit(edits -> edits.insert("equipment", 0));
    type("tasks.needs", 0, "machine 1");
    assertThat(
            new SetEdits(work, '.')
                .enter(List.of(new TypedEntry("tasks.needs", 1, "drill")))
                .faults())
        .singleElement()
        .asString()
        .contains("drill", "Machine 1");

    type("stock-max", 0, "");
    edit(edits -> edits.remove("equipment", 0, 0));
    assertThat(work.problem()).isEqualTo(PLAIN);
  }

  @Test
  void wholeRowsArePastedWithTheirPatternsAndNeeds() {
    edit(edits -> edits.insert("shifts", 0));
    edit(edits -> edits.insert("equipment", 0));
    type("equipment.name", 0, "press");
    type("equipment.purchase", 0, "600");
    paste("forecast", "Jan\t900\t60000\t\t\tDay\nFeb\t1100\t60000\t\t\tDay; Overtime");
    paste("tasks", "A\t\t20\t\t\t\t\tpress\nB\t\t25\tA\t\t\t\t");

    assertThat(work.problem().periods())
        .extracting(Period::shifts)
        .containsExactly(List.of("Day"), List.of("Day", "Overtime"));
    assertThat(work.problem().tasks())
        .extracting(Task::needs)
        .containsExactly(List.of("press"), List.of());
    assertThat(work.problem().equipment()).containsEntry("press", Equipment.of(600, 0, 0));
  }

  private void paste(String table, String text) {
    work =
        new PastedBlock(table, 0, 0, text, PastedBlock.Mode.REPLACE)
            .applyTo(work, '.')
            .toWork(Reline::check);
  }
}
