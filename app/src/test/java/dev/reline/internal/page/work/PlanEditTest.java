package dev.reline.internal.page.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlanEditTest {
  private static final PlanCheck CHECKER = Reline::check;

  /** The optimum, with the bound that proves it. */
  private final Work work = solved(SampleLines.chain(), "A B|C", "A|B|C");

  @Test
  void aMoveHoldsInOnePeriodOrOnwardAndKeepsTheOrderOfTasks() {
    assertThat(edit(work, PlanEdit.Kind.MOVE, false, 2).plan()).isEqualTo(plan("B|C A", "A|B|C"));
    assertThat(edit(work, PlanEdit.Kind.MOVE, true, 2).plan()).isEqualTo(plan("B|C A", "|A B|C"));
  }

  @Test
  void aRemovedStationsTasksGoToItsNeighbourAndTheLineClosesUp() {
    assertThat(edit(work, PlanEdit.Kind.REMOVE_STATION, true, 2).plan())
        .isEqualTo(plan("A B C", "A B|C"));
    assertThat(edit(work, PlanEdit.Kind.REMOVE_STATION, false, 1).plan())
        .isEqualTo(plan("A B C", "A|B|C"));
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
    assertThat(changed.plan()).isEqualTo(plan("A B|C", "A|B|C", "A|B|C"));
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
  void aChangeThatCannotBeSavedIsNotMade() {
    History history =
        new History(
            work,
            next -> {
              throw new UncheckedIOException(new IOException("the disk is full"));
            });
    assertThatThrownBy(() -> history.push(work.withFrozen(1))).hasMessageContaining("full");
    assertThat(history.current()).isSameAs(work);
    assertThat(history.canUndo()).isFalse();
  }

  /** Edits the first period: task A moves, or the station gets two workers. */
  private static Work edit(Work work, PlanEdit.Kind kind, boolean onward, int station) {
    return work.withPlan(new PlanEdit(kind, 1, onward, station, "A", 2).applyTo(work), CHECKER);
  }

  private static Work solved(Problem problem, String... periods) {
    Evaluation checked = Reline.check(problem, plan(periods));
    return Work.of(problem, ReportContext.NONE)
        .withResult(
            Work.bounded(problem, checked, Optional.of(checked.cost().total())), Optional.empty());
  }

  private static Plan plan(String... periods) {
    List<Plan.Layout> layouts = new ArrayList<>();
    for (String period : periods) {
      List<Plan.Station> stations = new ArrayList<>();
      for (String tasks : period.split("\\|", -1)) {
        stations.add(
            new Plan.Station(
                stations.size() + 1, tasks.isEmpty() ? List.of() : List.of(tasks.split(" "))));
      }
      layouts.add(new Plan.Layout(stations));
    }
    return new Plan(layouts);
  }
}
