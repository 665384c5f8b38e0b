package dev.reline.internal.page.action;

import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.page.work.PlanPaces;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Plan;
import java.math.BigDecimal;
import java.util.Locale;

/** The shift pattern, stock and shortage of a plan's periods. */
final class PaceActions {
  private PaceActions() {}

  /** A part of a pace. */
  enum PacePart {
    PATTERN,
    STOCK,
    SHORTAGE
  }

  /** Changes one part of the pace of a period, from 1, to what was chosen or typed. */
  record EditPace(int period, PacePart part, String text) implements Action {
    @Override
    public void applyTo(Visit visit) {
      Work work = visit.work();
      Plan plan =
          PlanPaces.edited(
              work,
              period,
              pace ->
                  switch (part) {
                    case PATTERN -> pace.withShift(text);
                    case STOCK -> pace.withStock(units(visit));
                    case SHORTAGE -> pace.withShortage(units(visit));
                  });
      visit
          .session()
          .change(
              "the "
                  + part.name().toLowerCase(Locale.ROOT)
                  + " of "
                  + PlanFacts.periodName(work.problem(), period),
              work.withPlan(plan, visit.checker()));
    }

    private BigDecimal units(Visit visit) {
      BigDecimal units = visit.reader().figure(text, Entries.Kind.COUNT).orElse(BigDecimal.ZERO);
      if (units.signum() < 0 || units.scale() > 0 || units.doubleValue() > Integer.MAX_VALUE) {
        throw Refusals.of("give a whole number of units, from 0 to " + Integer.MAX_VALUE);
      }
      return units;
    }
  }

  /** Keeps the lines, and takes their cheapest paces. */
  record ChooseBestPaces() implements Action {
    @Override
    public void applyTo(Visit visit) {
      Work paced = PlanPaces.best(visit.work(), visit.checker());
      if (paced.equals(visit.work())) {
        visit.notes().add("no other paces make these lines cheaper");
      }
      visit.session().change("the best paces", paced);
    }
  }
}
