package dev.reline.internal.page.action;

import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.SolveFinding;
import dev.reline.internal.page.work.Work;
import java.util.List;

/**
 * Whatever starts or stops a solve. A change that goes with it is part of the same step to undo.
 */
final class SolveActions {
  private SolveActions() {}

  /** Solves a scenario, which need not be in view. */
  record Solve(String scenario, SolveSettings settings) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().solve("the solve", visit.line(), scenario, settings.read(visit));
    }
  }

  record Stop() implements Action {
    @Override
    public void requireVersion(Session session, long seen) {
      session.requireThisSolve(seen);
    }

    @Override
    public void applyTo(Visit visit) {
      visit.session().stop();
    }
  }

  /** Applies a remedy that the last solve found, and solves. */
  record ApplyRemedy(int index, SolveSettings settings) implements Action {
    @Override
    public void applyTo(Visit visit) {
      List<SolveFinding.Fix> fixes =
          visit.work().finding().map(SolveFinding::fixes).orElse(List.of());
      if (index < 0 || index >= fixes.size()) {
        throw Refusals.of("there is no such remedy; solve again");
      }
      SolveFinding.Fix fix = fixes.get(index);
      solve(
          visit, "the remedy", visit.work().withProblem(fix.changed(), visit.checker()), settings);
      visit.notes().add("applied: " + PlainWords.of(fix.advice()));
    }
  }

  record UnfreezeAndSolve(SolveSettings settings) implements Action {
    @Override
    public void applyTo(Visit visit) {
      solve(visit, "unfreezing and solving", visit.work().withFrozen(0), settings);
    }
  }

  /**
   * Adds a variation of the scenario in view, which stays in view, and solves it.
   *
   * @param demandPercent as typed; {@code maxWorkers} likewise. Either may be blank
   */
  record Vary(String demandPercent, String maxWorkers, SolveSettings settings) implements Action {
    @Override
    public void applyTo(Visit visit) {
      Variation variation = Variation.read(visit.reader(), demandPercent, maxWorkers);
      Work work = visit.work();
      Work varied =
          work.withProblem(variation.applyTo(work.problem(), work.frozen()), visit.checker());
      PlannedLine next = visit.line().adding(variation.nameAfter(visit.line()), varied);
      visit
          .session()
          .solve(
              "the scenario " + next.last().name(), next, next.last().id(), settings.read(visit));
    }
  }

  private static void solve(Visit visit, String action, Work start, SolveSettings settings) {
    String id = visit.line().inView();
    visit.session().solve(action, visit.line().with(id, start), id, settings.read(visit));
  }
}
