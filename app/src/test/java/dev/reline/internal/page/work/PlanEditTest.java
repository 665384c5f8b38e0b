package dev.reline.internal.page.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.ShortPlans;
import dev.reline.internal.page.view.Destination;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanEditTest {
  private static final PlanCheck CHECKER = Reline::check;

  /** The optimum, with the bound that proves it. */
  private final Work work = solved(SampleLines.chain(), "A B|C", "A|B|C");

  @Test
  void aMoveHoldsInOnePeriodOrOnwardAndKeepsTheOrderOfTasks() {
    assertThat(edit(work, PlanEdit.Kind.MOVE, false, 2).plan())
        .isEqualTo(ShortPlans.of("B|C A", "A|B|C"));
    assertThat(edit(work, PlanEdit.Kind.MOVE, true, 2).plan())
        .isEqualTo(ShortPlans.of("B|C A", "|A B|C"));
  }

  @Test
  void aRemovedStationsTasksGoToItsNeighbourAndTheLineClosesUp() {
    assertThat(edit(work, PlanEdit.Kind.REMOVE_STATION, true, 2).plan())
        .isEqualTo(ShortPlans.of("A B C", "A B|C"));
    assertThat(edit(work, PlanEdit.Kind.REMOVE_STATION, false, 1).plan())
        .isEqualTo(ShortPlans.of("A B C", "A|B|C"));
  }

  @Test
  void anEditedPlanIsOptimalOnlyWhileItMeetsTheBound() {
    assertThat(work.result().status()).isEqualTo(Status.OPTIMAL);
    Work wider = edit(work, PlanEdit.Kind.ADD_STATION, false, 3);
    assertThat(wider.result().status()).isEqualTo(Status.FEASIBLE);
    assertThat(wider.result().cost()).hasValue(BigDecimal.valueOf(625));

    Work broken = edit(work, PlanEdit.Kind.WORKERS, false, 1);
    assertThat(broken.published().status()).isEqualTo(Status.UNKNOWN);
    assertThat(broken.published().lowerBound()).isEmpty();
  }

  @Test
  void aChangedProblemVoidsTheBoundAndFitsThePlanToItsPeriods() {
    Work changed =
        work.withProblem(
            work.problem().withPeriods(List.of(Period.of(90), Period.of(90), Period.of(90))),
            CHECKER);
    assertThat(changed.result().lowerBound()).isEmpty();
    assertThat(changed.plan()).isEqualTo(ShortPlans.of("A B|C", "A|B|C", "A|B|C"));
  }

  @Test
  void aPinKeepsWithinTheAllowedStationsAndGivesThemBack() {
    List<Task> tasks = new ArrayList<>(work.problem().tasks());
    tasks.set(0, tasks.get(0).withAllowedStations(List.of(1, 2)));
    Work limited = work.withProblem(work.problem().withTasks(tasks), CHECKER);
    Work pinned = limited.withPin("A", 1, CHECKER);
    assertThat(pinned.task("A").allowedStations()).containsExactly(1);
    assertThat(pinned.withoutPin("A", CHECKER).problem()).isEqualTo(limited.problem());
    assertThatThrownBy(() -> limited.withPin("A", 3, CHECKER)).hasMessageContaining("not allowed");
  }

  @Test
  void aPinKeepsTheBoundAndFreeingOrMovingItDoesNot() {
    Work pinned = work.withPin("A", 1, CHECKER);
    assertThat(pinned.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(pinned.withoutPin("A", CHECKER).result().lowerBound()).isEmpty();
    assertThat(pinned.withPin("A", 2, CHECKER).result().lowerBound()).isEmpty();
  }

  @Test
  void onlySoundPeriodsFreezeAndThenNoEditChangesThem() {
    assertThatThrownBy(() -> edit(work.withFrozen(1), PlanEdit.Kind.MOVE, false, 2))
        .hasMessageContaining("frozen");
    assertThatThrownBy(() -> edit(work, PlanEdit.Kind.MOVE, false, 2).withFrozen(1))
        .hasMessageContaining("must keep every rule");
    assertThatThrownBy(() -> work.withFrozen(1).withPin("C", 3, CHECKER))
        .hasMessageContaining("frozen");
  }

  @Test
  void aStationAddedOnwardIsOneMoreInEachPeriod() {
    assertThat(edit(work, PlanEdit.Kind.ADD_STATION, true, 3).plan())
        .isEqualTo(ShortPlans.of("A B|C|", "A|B|C|"));
    Work shrinking = solved(SampleLines.chain(), "A|B|C", "A B|C");
    assertThat(edit(shrinking, PlanEdit.Kind.ADD_STATION, true, 4).plan())
        .isEqualTo(ShortPlans.of("A|B|C|", "A B|C|"));
  }

  @Test
  void aSolvesPlanReplacesABrokenOrNoCheaperOneOnly() {
    StoredPlan dearer = StoredPlan.of(ShortPlans.of("A|B|C", "A|B|C"));
    assertThat(work.withSolved(dearer, CHECKER).plan()).isEqualTo(work.plan());
    Work broken = edit(work, PlanEdit.Kind.REMOVE_STATION, true, 2);
    assertThat(broken.withSolved(dearer, CHECKER).plan()).isEqualTo(dearer.plan());
  }

  @Test
  void whileAnOverloadIsMendedOnlyStationsWithNoRoomAreMarkedTight() {
    List<Task> tasks =
        List.of(
            Task.of("A", 10),
            Task.of("B", 40),
            Task.of("C", 40),
            Task.of("D", 55),
            Task.of("E", 5));
    Work overloaded =
        Work.of(Problem.of("", tasks, List.of(Period.of(60))), ReportContext.NONE)
            .withPlan(ShortPlans.of("A B C|D|E"), CHECKER);
    List<PlanEdit> moves =
        Stream.of(2, 3).map(to -> new PlanEdit(PlanEdit.Kind.MOVE, 1, false, to, "A", 0)).toList();
    assertThat(Destination.of(overloaded, moves, CHECKER))
        .extracting(Destination::mark)
        .containsExactly(Destination.Mark.TIGHT, Destination.Mark.FREE);
  }

  /** Edits the first period: task A moves, or the station gets two workers. */
  private static Work edit(Work work, PlanEdit.Kind kind, boolean onward, int station) {
    return work.withPlan(new PlanEdit(kind, 1, onward, station, "A", 2).applyTo(work), CHECKER);
  }

  private static Work solved(Problem problem, String... periods) {
    Evaluation checked = Reline.check(problem, ShortPlans.of(periods));
    Result proven = Work.bounded(problem, checked, Optional.of(checked.cost().total()));
    return new Work(proven, ReportContext.NONE, Map.of(), 0, Optional.empty());
  }
}
