package dev.reline.internal.page.action;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.page.open.Example;
import dev.reline.internal.page.open.FileChoices;
import dev.reline.internal.page.open.Lack;
import dev.reline.internal.page.open.Uploads;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.set.ProblemDraft;
import dev.reline.internal.page.work.Lineage;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Problem;
import java.util.Map;
import java.util.Optional;

/** The step Open. */
public final class OpenActions {
  private OpenActions() {}

  record RemoveFile(Uploads.Slot slot) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> uploads.remove(slot));
    }
  }

  record TryExample(String id) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> Example.load(id, uploads));
    }
  }

  record TakeOffer(int index) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> uploads.takeOffer(index));
    }
  }

  record ChooseRole(int sheet, int column, String role) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> uploads.chooseRole(sheet, column, role));
    }
  }

  record Supply(Map<Lack, String> typed) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> uploads.supply(typed, visit.decimalMark()));
    }
  }

  record ForgetChoices() implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().changeUploads(uploads -> uploads.choose(FileChoices.NONE));
    }
  }

  record Resume(String id) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().resume(id);
    }
  }

  /**
   * Opens the dropped problem, with any dropped plan, as a new line; unless it is in view already.
   */
  public record UseFiles() implements Action {
    @Override
    public void applyTo(Visit visit) {
      Session session = visit.session();
      Work read = dropped(session);
      if (session.folder().isPresent() && session.work().problem().equals(read.problem())) {
        addPlan(visit, session.work());
      } else {
        session.begin(PlannedLine.of(withDroppedPlan(visit, read).orElse(read)));
      }
      session.changeUploads(Uploads::markUsed);
    }
  }

  /** Lays the dropped tasks and demand over the scenario in view. */
  record UpdateFromFiles() implements Action {
    @Override
    public void applyTo(Visit visit) {
      Uploads uploads = visit.session().uploads();
      ProblemDraft draft = uploads.laidOver(visit.work());
      Work laid = draft.toWork(visit.checker());
      Work updated =
          uploads.file(Uploads.Slot.TASKS).isPresent() ? laid.withWarnings(draft.notes()) : laid;
      visit
          .session()
          .change("the update from the files", withDroppedPlan(visit, updated).orElse(updated));
      visit.session().changeUploads(Uploads::markUsed);
    }
  }

  /** Puts the whole dropped problem in place of the one in view, and keeps only the plan. */
  record ReplaceFromFiles() implements Action {
    @Override
    public void applyTo(Visit visit) {
      Work read = dropped(visit.session());
      Work replaced =
          visit
              .work()
              .withProblem(
                  read.problem(),
                  Lineage.byName(visit.work().problem(), read.problem()),
                  visit.checker())
              .withUnits(read.context().timeUnit(), read.context().currency())
              .withWarnings(read.context().warnings());
      visit
          .session()
          .change("the update from the files", withDroppedPlan(visit, replaced).orElse(replaced));
      visit.session().changeUploads(Uploads::markUsed);
    }
  }

  /** Opens the dropped plan for the problem in view. */
  record OpenPlan() implements Action {
    @Override
    public void applyTo(Visit visit) {
      addPlan(visit, visit.work());
      visit.session().changeUploads(Uploads::markUsed);
    }
  }

  /** Returns the dropped problem, or refuses if it could not be read. */
  public static Work dropped(Session session) {
    Loaded read =
        session.uploads().loaded().orElseThrow(() -> Refusals.of("no problem was read yet"));
    return Work.of(read.problem(), ReportContext.of(read));
  }

  /**
   * Puts any dropped plan for a problem in view. It replaces no other plan: unless a scenario has
   * it already, or the one in view waits for it, it becomes a scenario with the name of its file.
   */
  public static void addPlan(Visit visit, Work base) {
    PlannedLine line = visit.line();
    withDroppedPlan(visit, base)
        .ifPresent(
            opened -> {
              String file = visit.session().uploads().view().planFile();
              Optional<Scenario> same =
                  line.scenarios().stream()
                      .filter(each -> each.work().problem().equals(base.problem()))
                      .filter(each -> each.work().result().plan().equals(opened.result().plan()))
                      .findFirst();
              boolean waits =
                  line.work().result().plan().isEmpty()
                      && line.work().problem().equals(base.problem());
              visit
                  .session()
                  .change(
                      "opening " + file,
                      same.map(scenario -> line.showing(scenario.id()))
                          .orElseGet(
                              () ->
                                  waits
                                      ? line.with(line.inView(), opened)
                                      : line.addingInView(
                                          file.replaceFirst("(?<=.)\\.\\w+$", ""), opened)));
            });
  }

  /** The file's bound is not taken: it may have been proven for another problem. */
  private static Optional<Work> withDroppedPlan(Visit visit, Work base) {
    Uploads uploads = visit.session().uploads();
    return uploads
        .file(Uploads.Slot.PLAN)
        .map(
            file -> {
              StoredPlan stored = PlanFiles.read(file);
              Problem problem = base.problem();
              PlanMatch match = stored.matchedTo(problem);
              if (2 * match.addedTasks().size() > problem.tasks().size()) {
                throw Refusals.of(
                    uploads.view().planFile()
                        + " is no plan of this line, since it lacks most of its tasks");
              }
              visit.notes().addAll(match.warnings());
              return base.withOpened(
                  Lineage.of(match, problem.periods().size()).carry(stored.plan(), problem),
                  visit.checker());
            });
  }
}
