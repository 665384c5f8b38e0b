package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;

/** The product models. A renamed one keeps its times and its demand. */
record ModelGrid(ProblemDraft draft) implements SetGrid {
  private static final String KEY = "models";

  @Override
  public String id() {
    return KEY;
  }

  @Override
  public String noun() {
    return "model";
  }

  @Override
  public int size() {
    return draft.models().size();
  }

  @Override
  public List<SetField> columns() {
    return List.of(
        SetField.of(
            "models.name", "Model", ValueForm.TEXT, row -> draft.models().get(row), this::rename));
  }

  /**
   * The first model is the one product so far. A further one has the first's times, and no demand.
   */
  @Override
  public void insert(int row) {
    String name = SetGrid.freeName("Model ", size() + 1, draft.models());
    for (ObjectNode period : draft.rows("periods")) {
      JsonNode demand = period.path("demand");
      if (size() > 0) {
        period.withObjectProperty(demand.isObject() ? "demand" : "mix").put(name, 0);
      } else if (demand.isNumber()) {
        period.putObject("demand").set(name, demand);
      } else {
        period.putObject("mix").put(name, 1);
      }
    }
    for (ObjectNode task : draft.rows("tasks")) {
      if (task.path("time") instanceof ObjectNode times) {
        ProblemDraft.put(times, name, times.path(draft.models().get(0)).deepCopy());
      }
    }
    draft.root().withArrayProperty(KEY).insert(row, name);
  }

  /** The last model becomes the one product. */
  @Override
  public void remove(int row) {
    String name = draft.root().withArrayProperty(KEY).remove(row).asText();
    if (size() > 0) {
      holders().forEach(values -> NamedValues.remove(values, name));
      return;
    }
    draft.root().remove(KEY);
    for (ObjectNode period : draft.rows("periods")) {
      period.remove("mix");
      unwrap(period, "demand", name);
    }
    draft.rows("tasks").forEach(task -> unwrap(task, "time", name));
  }

  private static void unwrap(ObjectNode owner, String key, String name) {
    if (owner.path(key) instanceof ObjectNode values) {
      owner.set(key, values.has(name) ? values.get(name) : IntNode.valueOf(0));
    }
  }

  private void rename(int row, String text) {
    String was = draft.models().get(row);
    String now = NamedValues.checked(text, was, draft.models(), noun());
    draft.root().withArrayProperty(KEY).set(row, now);
    holders().forEach(values -> NamedValues.rename(values, was, now));
  }

  private Stream<JsonNode> holders() {
    return Stream.concat(
        draft.rows("periods").stream()
            .flatMap(period -> Stream.of(period.path("demand"), period.path("mix"))),
        draft.rows("tasks").stream().map(task -> task.path("time")));
  }
}
