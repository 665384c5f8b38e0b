package dev.reline.internal.page.action;

import dev.reline.internal.page.set.PastedBlock;
import dev.reline.internal.page.set.SetEdits;
import dev.reline.internal.page.set.TypedEntry;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;
import java.util.List;
import java.util.function.Function;

/** The step Set. */
final class SetActions {
  private SetActions() {}

  /** Saves those entries that can be saved, and names the fault of each other one. */
  record Enter(List<TypedEntry> entries) implements Action {
    @Override
    public void applyTo(Visit visit) {
      edit(visit, edits -> edits.enter(entries));
    }
  }

  record InsertRow(String table, int row) implements Action {
    @Override
    public void applyTo(Visit visit) {
      edit(visit, edits -> edits.insert(table, row));
    }
  }

  record RemoveRows(String table, int first, int last) implements Action {
    @Override
    public void applyTo(Visit visit) {
      edit(visit, edits -> edits.remove(table, first, last));
    }
  }

  record PreviewPaste(PastedBlock block) implements Query<PastedBlock.PasteView> {
    @Override
    public PastedBlock.PasteView answer(PlannedLine line, PlanCheck checker, char decimalMark) {
      return block.preview(line.work(), decimalMark);
    }
  }

  record Paste(PastedBlock block) implements Action {
    @Override
    public void applyTo(Visit visit) {
      visit
          .session()
          .change(
              "the paste",
              block.applyTo(visit.work(), visit.decimalMark()).toWork(visit.checker()));
    }
  }

  private static void edit(Visit visit, Function<SetEdits, SetEdits.Edited> edit) {
    SetEdits.Edited edited = edit.apply(new SetEdits(visit.work(), visit.decimalMark()));
    visit.save(edited.action(), edited.draft());
    visit.faults().addAll(edited.faults());
  }
}
