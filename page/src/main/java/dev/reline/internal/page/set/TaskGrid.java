package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.reline.internal.page.work.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The tasks. Renaming or removing one carries through to the predecessors and rules that name it.
 */
record TaskGrid(ProblemDraft draft) implements SetGrid {
  static final String ID = "tasks";
  private static final String TIME = "time";
  private static final String AFTER = "after";
  private static final List<String> GROUPS = List.of("together", "apart");

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String noun() {
    return "task";
  }

  @Override
  public int size() {
    return draft.root().path(ID).size();
  }

  @Override
  public List<SetField> columns() {
    List<SetField> columns = new ArrayList<>();
    columns.add(
        column("id", "Task", ValueForm.TEXT)
            .withEntry(this::rename)
            .required("a task needs an id"));
    columns.add(column("name", "Name", ValueForm.TEXT));
    if (draft.models().isEmpty()) {
      columns.add(
          column(TIME, SetField.heading("Time", draft.timeUnit()), ValueForm.TIMES)
              .required("a task needs a time; it may be 0"));
    }
    draft.models().forEach(model -> columns.add(timeOf(model)));
    columns.add(column(AFTER, "Predecessors", ValueForm.TASKS));
    columns.add(column("station", "Station today", ValueForm.COUNT));
    columns.add(
        column("moveCost", SetField.heading("Move cost", draft.currency()), ValueForm.AMOUNTS));
    columns.add(column("allowedStations", "Allowed stations", ValueForm.STATIONS));
    EquipmentGrid equipment = new EquipmentGrid(draft);
    if (equipment.size() > 0) {
      columns.add(equipment.needs());
    }
    draft.root().path("limits").fieldNames().forEachRemaining(limit -> columns.add(useOf(limit)));
    return columns;
  }

  @Override
  public void insert(int row) {
    boolean numbered = ids().stream().allMatch(id -> id.matches("\\d+"));
    List<JsonNode> costs =
        draft.rows(ID).stream().map(task -> task.path("moveCost")).distinct().limit(2).toList();
    String id = SetGrid.freeName(numbered ? "" : "T", size() + 1, ids());
    ObjectNode task =
        draft.root().withArrayProperty(ID).insertObject(row).put("id", id).put(TIME, 0);
    if (costs.size() == 1) {
      ProblemDraft.put(task, "moveCost", costs.get(0));
    }
  }

  /** Its successors take on its predecessors, so that the order of the others holds. */
  @Override
  public void remove(int row) {
    JsonNode task = draft.root().withArrayProperty(ID).remove(row);
    String id = task.path("id").asText();
    List<JsonNode> before = ProblemDraft.items(task.path(AFTER)).toList();
    draft.rows(ID).forEach(other -> substitute(other.path(AFTER), id, before));
    pruneGroups();
  }

  List<String> ids() {
    return draft.rows(ID).stream().map(task -> task.path("id").asText()).toList();
  }

  /** Takes tasks that are gone out of the groups, and drops a group that no longer binds. */
  void pruneGroups() {
    Set<String> known = Set.copyOf(ids());
    for (String key : GROUPS) {
      List<JsonNode> groups = ProblemDraft.items(draft.root().path(key)).toList();
      ArrayNode kept = draft.root().putArray(key);
      for (JsonNode group : groups) {
        List<JsonNode> members =
            ProblemDraft.items(group).filter(id -> known.contains(id.asText())).toList();
        if (members.size() > 1 || members.size() == group.size()) {
          kept.addArray().addAll(members);
        }
      }
    }
  }

  private void rename(int row, String text) {
    String was = draft.row(ID, row).path("id").asText();
    String now = text.strip();
    if (!now.equals(was) && ids().contains(now)) {
      throw Refusals.of("another task has the id " + now);
    }
    List<JsonNode> other = List.of(TextNode.valueOf(now));
    draft.row(ID, row).put("id", now);
    draft.rows(ID).forEach(task -> substitute(task.path(AFTER), was, other));
    GROUPS.forEach(key -> draft.root().path(key).forEach(group -> substitute(group, was, other)));
    draft.noteRenamed(was, now);
  }

  private static void substitute(JsonNode ids, String id, List<JsonNode> others) {
    if (ids instanceof ArrayNode list) {
      List<JsonNode> now =
          ProblemDraft.items(list)
              .flatMap(each -> each.asText().equals(id) ? others.stream() : Stream.of(each))
              .distinct()
              .toList();
      list.removeAll().addAll(now);
    }
  }

  private SetField column(String key, String label, ValueForm form) {
    return SetField.column(draft, ID, key, label, form);
  }

  private SetField timeOf(String model) {
    return SetField.of(
        "tasks.time." + model,
        SetField.heading("Time of " + model, draft.timeUnit()),
        ValueForm.TIMES,
        row -> {
          JsonNode time = draft.row(ID, row).path(TIME);
          return ValueForm.TIMES.show(time.isObject() ? time.path(model) : time, draft);
        },
        (row, text) -> {
          JsonNode value = ValueForm.TIMES.read(text, draft);
          ObjectNode task = draft.row(ID, row);
          JsonNode shared = task.path(TIME);
          if (!shared.isObject()) {
            ObjectNode times = task.putObject(TIME);
            draft.models().forEach(each -> times.set(each, shared.deepCopy()));
          }
          ProblemDraft.put(task.withObjectProperty(TIME), model, value);
        });
  }

  private SetField useOf(String limit) {
    return SetField.of(
        "tasks.uses." + limit,
        "Uses of " + limit,
        ValueForm.AMOUNT,
        row -> ValueForm.AMOUNT.show(draft.row(ID, row).path("uses").path(limit), draft),
        (row, text) ->
            ProblemDraft.put(
                draft.row(ID, row).withObjectProperty("uses"),
                limit,
                ValueForm.AMOUNT.read(text, draft)));
  }
}
