package dev.reline.internal.page.action;

import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.page.session.Session;
import dev.reline.internal.page.set.ProblemDraft;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * One request's way to the session, and what its action has to tell the user.
 *
 * @param decimalMark that of the user's browser
 * @param faults of entries that were not saved, though others may have been
 */
public record Visit(Session session, char decimalMark, List<String> notes, List<Fault> faults) {
  public Visit(Session session, char decimalMark) {
    this(session, decimalMark, new ArrayList<>(), new ArrayList<>());
  }

  PlannedLine line() {
    return session.line();
  }

  Work work() {
    return session.work();
  }

  PlanCheck checker() {
    return session.checker();
  }

  /** Returns the reader of typed figures, for the scenario in view. */
  Entries reader() {
    return new Entries(work().loaded(), decimalMark);
  }

  /** Makes an edited problem that of the scenario in view. */
  void save(String action, ProblemDraft draft) {
    session.change(action, draft.toWork(checker()));
    notes.addAll(draft.notes());
  }
}
