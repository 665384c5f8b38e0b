package dev.reline.internal.page.action;

import dev.reline.internal.page.saved.LineFolder;
import dev.reline.internal.page.work.PlannedLine;

/** The scenarios of a line, and its history. */
final class ScenarioActions {
  private ScenarioActions() {}

  record Undo() implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().step(LineFolder::undo);
    }
  }

  record Redo() implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit.session().step(LineFolder::redo);
    }
  }

  record ShowScenario(String id) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit
          .session()
          .change("the switch to " + visit.line().scenario(id).name(), visit.line().showing(id));
    }
  }

  /** Copies the scenario in view, and puts the copy in view. */
  record CopyScenario(String name) implements Action {
    @Override
    public void applyTo(Visit visit) {
      PlannedLine next = visit.line().addingInView(name, visit.work());
      visit.session().change("the copy " + next.shown().name(), next);
    }
  }

  record RenameScenario(String id, String name) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit
          .session()
          .change("renaming " + visit.line().scenario(id).name(), visit.line().renaming(id, name));
    }
  }

  record DeleteScenario(String id) implements Action {
    @Override
    public void applyTo(Visit visit) {
      String name = visit.line().scenario(id).name();
      visit.session().change("deleting " + name, visit.line().without(id));
      visit.notes().add(name + " is deleted; Undo brings it back");
    }
  }
}
