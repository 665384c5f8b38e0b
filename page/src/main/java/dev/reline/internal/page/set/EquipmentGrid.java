package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The kinds of equipment. Renaming or removing one carries through to the tasks that need it. */
record EquipmentGrid(ProblemDraft draft) implements SetGrid {
  private static final String KEY = "equipment";
  private static final String NEEDS = "needs";

  SetSection section() {
    return new SetSection(
        "Equipment",
        "Tasks at one station share a machine, and each worker there has one. The task list says which a task needs. Prices are for one unit.",
        true,
        List.of(
            SetField.setting(draft, "stations", "maxKinds", "Most kinds", ValueForm.COUNTS)
                .withHelp("At one station. A list goes by station.", "no limit")),
        List.of(this));
  }

  @Override
  public String id() {
    return KEY;
  }

  @Override
  public String noun() {
    return "machine";
  }

  @Override
  public int size() {
    return names().size();
  }

  @Override
  public List<SetField> columns() {
    String currency = draft.currency();
    return List.of(
        SetField.of(
            "equipment.name", "Machine", ValueForm.TEXT, row -> names().get(row), this::rename),
        column("purchase", SetField.heading("Purchase", currency), ValueForm.AMOUNT),
        column("install", SetField.heading("Installing", currency), ValueForm.AMOUNT),
        column("running", SetField.heading("Running a period", currency), ValueForm.AMOUNT),
        column("spare", "Spare today", ValueForm.COUNT),
        column("max", "Most in use", ValueForm.COUNT).withBlank(row -> "no limit"));
  }

  /** Returns the task list's column of the kinds that each task needs. */
  SetField needs() {
    return SetField.column(draft, TaskGrid.ID, NEEDS, "Equipment", ValueForm.TEXT)
        .withEntry(
            (row, text) ->
                ProblemDraft.put(
                    draft.row(TaskGrid.ID, row), NEEDS, NamedValues.among(text, names(), noun())));
  }

  @Override
  public void insert(int row) {
    NamedValues.insert(
        kinds(), row, SetGrid.freeName("Machine ", size() + 1, names()), kinds().objectNode());
  }

  @Override
  public void remove(int row) {
    String name = names().get(row);
    kinds().remove(name);
    draft.rows(TaskGrid.ID).forEach(task -> NamedValues.replaceItem(task, NEEDS, name, List.of()));
  }

  private void rename(int row, String text) {
    String was = names().get(row);
    String now = NamedValues.checked(text, was, names(), noun());
    NamedValues.rename(kinds(), was, now);
    draft
        .rows(TaskGrid.ID)
        .forEach(task -> NamedValues.replaceItem(task, NEEDS, was, List.of(now)));
  }

  private SetField column(String key, String label, ValueForm form) {
    return SetField.of(
        KEY + "." + key,
        label,
        form,
        row -> form.show(kind(row).path(key), draft),
        (row, text) -> ProblemDraft.put(kind(row), key, form.read(text, draft)));
  }

  private ObjectNode kind(int row) {
    return kinds().withObjectProperty(names().get(row));
  }

  private ObjectNode kinds() {
    return draft.root().withObjectProperty(KEY);
  }

  private List<String> names() {
    return NamedValues.names(draft.root().path(KEY));
  }
}
