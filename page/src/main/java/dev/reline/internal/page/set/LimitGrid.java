package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/** The limits of a station. A renamed one keeps what each task uses of it. */
record LimitGrid(ProblemDraft draft) implements SetGrid {
  private static final String KEY = "limits";

  @Override
  public String id() {
    return KEY;
  }

  @Override
  public String noun() {
    return "limit";
  }

  @Override
  public int size() {
    return names().size();
  }

  @Override
  public List<SetField> columns() {
    return List.of(
        SetField.of("limits.name", "Limit", ValueForm.TEXT, row -> names().get(row), this::rename),
        SetField.of(
                "limits.most",
                "Most at a station",
                ValueForm.AMOUNTS,
                row -> ValueForm.AMOUNTS.show(limits().path(names().get(row)), draft),
                (row, text) -> limits().set(names().get(row), ValueForm.AMOUNTS.read(text, draft)))
            .required("a limit needs a figure"));
  }

  @Override
  public void insert(int row) {
    NamedValues.insert(
        limits(), row, SetGrid.freeName("Limit ", size() + 1, names()), IntNode.valueOf(0));
  }

  @Override
  public void remove(int row) {
    String name = names().get(row);
    holders().forEach(values -> NamedValues.remove(values, name));
  }

  private void rename(int row, String text) {
    String was = names().get(row);
    String now = NamedValues.checked(text, was, names(), noun());
    holders().forEach(values -> NamedValues.rename(values, was, now));
  }

  private Stream<JsonNode> holders() {
    return Stream.concat(
        Stream.of(limits()), draft.rows("tasks").stream().map(task -> task.path("uses")));
  }

  private ObjectNode limits() {
    return draft.root().withObjectProperty(KEY);
  }

  private List<String> names() {
    return NamedValues.names(draft.root().path(KEY));
  }
}
