package dev.reline.internal.page.action;

import dev.reline.internal.page.view.Destination;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlanEdit;
import dev.reline.internal.page.work.PlannedLine;
import java.util.List;

/** The step Adjust. */
final class AdjustActions {
  private AdjustActions() {}

  record EditPlan(PlanEdit edit) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit
          .session()
          .change(
              edit.wording(), visit.work().withPlan(edit.applyTo(visit.work()), visit.checker()));
    }
  }

  /** Confines a task to a station; station 0 frees it. */
  record Pin(String task, int station) implements Action {
    @Override
    public void applyTo(Visit visit) {
      if (station == 0) {
        visit.session().change("unpinning " + task, visit.work().withoutPin(task, visit.checker()));
      } else {
        visit
            .session()
            .change("pinning " + task, visit.work().withPin(task, station, visit.checker()));
      }
    }
  }

  /** Sets how many of the first periods are frozen. */
  record Freeze(int periods) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit
          .session()
          .change(periods == 0 ? "unfreezing" : "freezing", visit.work().withFrozen(periods));
    }
  }

  /** A task held over these stations, given in the order in which their answers matter. */
  record Hold(String task, int period, boolean onward, List<Integer> stations)
      implements Query<List<Destination>> {
    @Override
    public List<Destination> answer(PlannedLine line, PlanCheck checker, char decimalMark) {
      return Destination.of(
          line.work(),
          stations.stream()
              .map(to -> new PlanEdit(PlanEdit.Kind.MOVE, period, onward, to, task, 0))
              .toList(),
          checker);
    }
  }
}
