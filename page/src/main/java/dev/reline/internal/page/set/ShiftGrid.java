package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The shift patterns. Renaming or removing one carries through to the periods that allow it. */
record ShiftGrid(ProblemDraft draft) implements SetGrid {
  private static final String KEY = "shifts";
  private static final String NAME = "name";
  private static final String TODAY = "today";

  @Override
  public String id() {
    return KEY;
  }

  @Override
  public String noun() {
    return "pattern";
  }

  @Override
  public int size() {
    return draft.root().path(KEY).size();
  }

  @Override
  public List<SetField> columns() {
    return List.of(
        column(NAME, "Pattern", ValueForm.TEXT).withEntry(this::rename),
        column("time", "Working time (%)", ValueForm.PERCENT).withBlank(row -> "100"),
        column("wage", "Wages (%)", ValueForm.PERCENT).withBlank(row -> "100"),
        column("cost", SetField.heading("Cost a period", draft.currency()), ValueForm.AMOUNT),
        column("startCost", SetField.heading("Cost to start", draft.currency()), ValueForm.AMOUNT),
        SetField.of(
            "shifts.today",
            "Worked today",
            ValueForm.TEXT,
            row -> row == today() ? "yes" : "",
            this::markToday));
  }

  /** Returns the forecast's column of the patterns that each period may work. */
  SetField allowed() {
    return SetField.column(draft, "periods", KEY, "Shift patterns", ValueForm.TEXT)
        .withBlank(row -> "all")
        .withEntry(
            (row, text) ->
                ProblemDraft.put(
                    draft.row("periods", row),
                    KEY,
                    NamedValues.among(
                        text.strip().equalsIgnoreCase("all") ? "" : text,
                        names(),
                        "shift pattern")));
  }

  /** One pattern is no choice, so the first comes with the usual hours beside it. */
  @Override
  public void insert(int row) {
    if (size() == 0) {
      ArrayNode patterns = draft.root().putArray(KEY);
      patterns.addObject().put(NAME, "Day").put(TODAY, true);
      patterns
          .addObject()
          .put(NAME, "Overtime")
          .put("time", new BigDecimal("1.15"))
          .put("wage", new BigDecimal("1.225"));
      draft
          .notes()
          .add(
              "Overtime begins as 15 % more hours at time and a half; type your own figures over it");
      return;
    }
    draft.row(KEY, today()).put(TODAY, true);
    String name = SetGrid.freeName("Pattern ", size() + 1, names());
    draft.root().withArrayProperty(KEY).insertObject(row).put(NAME, name);
  }

  /** A period that allowed only this pattern then allows all. */
  @Override
  public void remove(int row) {
    String name = names().get(row);
    draft.root().withArrayProperty(KEY).remove(row);
    draft.rows("periods").forEach(period -> NamedValues.replaceItem(period, KEY, name, List.of()));
    if (size() == 0) {
      draft.root().remove(KEY);
    }
  }

  private void rename(int row, String text) {
    String was = names().get(row);
    String now = NamedValues.checked(text, was, names(), noun());
    draft.row(KEY, row).put(NAME, now);
    draft
        .rows("periods")
        .forEach(period -> NamedValues.replaceItem(period, KEY, was, List.of(now)));
    draft.notePatternRenamed(was, now);
  }

  private void markToday(int row, String text) {
    if (text.strip().matches("(?i)|no?|0|false")) {
      draft.row(KEY, row).remove(TODAY);
    } else {
      draft.rows(KEY).forEach(pattern -> pattern.remove(TODAY));
      draft.row(KEY, row).put(TODAY, true);
    }
  }

  private int today() {
    return IntStream.range(0, size())
        .filter(row -> draft.row(KEY, row).path(TODAY).asBoolean())
        .findFirst()
        .orElse(0);
  }

  private SetField column(String key, String label, ValueForm form) {
    return SetField.column(draft, KEY, key, label, form);
  }

  private List<String> names() {
    return draft.rows(KEY).stream().map(pattern -> pattern.path(NAME).asText()).toList();
  }
}
