package dev.reline.internal.page.action;

import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.page.set.SetEdits;
import dev.reline.internal.page.set.SetView;
import dev.reline.internal.page.set.TypedEntry;
import dev.reline.internal.page.solve.EvenOutJob;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.work.Advance;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.model.InvalidInputException;
import java.util.List;

/** The monthly routine. */
final class MonthActions {
  private MonthActions() {}

  /** Asks for the forecast as it would be next month; its last row is the period to fill in. */
  record PreviewNextMonth() implements Query<SetView.TableView> {
    @Override
    public SetView.TableView answer(PlannedLine line, PlanCheck checker, char decimalMark) {
      return SetView.forecastOf(Advance.of(line.work(), checker), decimalMark);
    }
  }

  /** Evens out the loads of a period, from 1, on the workplaces that it has. */
  record EvenOutMonth(int period, boolean noNative) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.work().requireEditable(period);
      SolveRequest request = new SolveSettings("", true, noNative).lasting(EvenOutJob.TIME);
      visit
          .session()
          .solve(
              "evening out " + PlanFacts.periodName(visit.work().problem(), period),
              visit.line(),
              visit.line().inView(),
              request.doing(new EvenOutJob(period)));
    }
  }

  /** Goes on by one period, with these entries for the one that is added. */
  record NextMonth(List<TypedEntry> entries) implements Action {
    @Override
    public void applyTo(Visit visit) {
      String past = PlanFacts.periodName(visit.work().problem(), 1);
      SetEdits.Edited edited =
          new SetEdits(Advance.of(visit.work(), visit.checker()), visit.decimalMark())
              .enter(entries);
      if (!edited.faults().isEmpty()) {
        throw new InvalidInputException("", edited.faults());
      }
      visit
          .notes()
          .add(
              "the line of "
                  + past
                  + " is today's line, and the rest of the plan is the agreed plan");
      visit.save("going on to next month", edited.draft());
      if (visit.line().scenarios().size() > 1) {
        visit.notes().add("the other scenarios stay as they were");
      }
    }
  }
}
