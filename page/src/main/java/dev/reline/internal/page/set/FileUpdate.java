package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.page.work.Refusals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays a changed task file, or a forecast, over a scenario, and keeps all that it does not give.
 */
public final class FileUpdate {
  /** What a task file always speaks of, also by its silence. */
  private static final Set<String> OWN_KEYS = Set.of("id", "time", "after");

  private FileUpdate() {}

  /**
   * Takes a file's tasks. A task that the line has already keeps what the file gives for no task.
   */
  public static void tasks(ProblemDraft draft, Loaded file) {
    takeUnits(draft, file);
    ObjectNode other = ProblemDraft.treeOf(file.problem());
    Map<String, ObjectNode> old = new HashMap<>();
    draft.rows(TaskGrid.ID).forEach(task -> old.put(task.path("id").asText(), task));
    List<JsonNode> costs =
        old.values().stream().map(task -> task.path("moveCost")).distinct().limit(2).toList();
    draft.root().set(TaskGrid.ID, other.get(TaskGrid.ID));
    Set<String> given = new HashSet<>(OWN_KEYS);
    draft.rows(TaskGrid.ID).forEach(task -> given.addAll(NamedValues.names(task)));
    for (ObjectNode task : draft.rows(TaskGrid.ID)) {
      ObjectNode same = old.get(task.path("id").asText());
      if (same != null) {
        task.setAll(same.remove(given));
      } else if (costs.size() == 1 && !given.contains("moveCost")) {
        ProblemDraft.put(task, "moveCost", costs.get(0));
      }
    }
    for (String key : List.of("limits", "equipment")) {
      NamedValues.names(other.path(key))
          .forEach(
              name ->
                  draft
                      .root()
                      .withObjectProperty(key)
                      .putIfAbsent(name, other.path(key).get(name)));
    }
    new TaskGrid(draft).pruneGroups();
  }

  /** Takes a file's periods. The plan follows them by name. */
  public static void forecast(ProblemDraft draft, Loaded file) {
    takeUnits(draft, file);
    new ForecastGrid(draft).replace(file.problem().periods());
  }

  /** Takes its warnings too. */
  private static void takeUnits(ProblemDraft draft, Loaded file) {
    file.warnings().stream()
        .filter(text -> !draft.notes().contains(text))
        .forEach(draft.notes()::add);
    String unit = file.timeUnit().orElse(draft.timeUnit());
    if (!draft.timeUnit().isEmpty() && !unit.equals(draft.timeUnit())) {
      throw Refusals.of(
          "the file's times are in "
              + unit
              + ", and those of the open line in "
              + draft.timeUnit());
    }
    draft.setUnits(
        unit, draft.currency().isEmpty() ? file.currency().orElse("") : draft.currency());
  }
}
