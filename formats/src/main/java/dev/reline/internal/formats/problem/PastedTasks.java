package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the tasks of a pasted table in place of a draft's own. */
final class PastedTasks {
  private PastedTasks() {}

  static void read(
      TableReader tables,
      InputFile block,
      ReadOptions options,
      ProblemBuilder line,
      boolean othersStay) {
    ProblemBuilder pasted = new ProblemBuilder(block.name());
    pasted.unit = line.unit;
    pasted.limits.putAll(line.limits);
    Map<String, Task> old = new LinkedHashMap<>();
    line.tasks.forEach(task -> old.put(task.id(), task));
    pasted.knownIds.addAll(othersStay ? old.keySet() : List.of());
    try {
      tables.read(
          block,
          options.withCycleTimes(List.of(BigDecimal.ONE)),
          pasted,
          names ->
              names.stream()
                  .filter(
                      name ->
                          line.models.stream()
                              .anyMatch(
                                  model -> Titles.modelKey(model).equals(Titles.modelKey(name))))
                  .toList());
    } finally {
      line.tables.addAll(pasted.tables);
      line.faults.addAll(pasted.faults);
    }
    Set<String> roles =
        pasted.tables.stream()
            .flatMap(table -> table.columns().stream())
            .map(TableLayout.Column::role)
            .collect(Collectors.toSet());
    Set<String> ids =
        pasted.tasks.stream().map(Task::id).collect(Collectors.toCollection(HashSet::new));
    ids.addAll(pasted.knownIds);
    line.tasks.clear();
    line.tasks.addAll(othersStay ? old.values() : List.of());
    for (Task task : pasted.tasks) {
      Map<String, Series> times = new LinkedHashMap<>();
      task.modelTimes()
          .forEach((model, time) -> times.put(Overrides.spelling(model, line.models), time));
      Task spelled = times.isEmpty() ? task : task.withModelTimes(times);
      Task before = old.get(task.id());
      int position = before == null || !othersStay ? -1 : line.tasks.indexOf(before);
      Task next = before == null ? spelled : merged(before, spelled, roles, ids);
      if (position < 0) {
        line.tasks.add(next);
      } else {
        line.tasks.set(position, next);
      }
    }
    Stream.of(line.together, line.apart)
        .forEach(
            groups -> {
              groups.replaceAll(group -> group.stream().filter(ids::contains).toList());
              groups.removeIf(group -> group.size() < 2);
            });
    line.together.addAll(pasted.together);
    line.apart.addAll(pasted.apart);
    line.limits.putAll(pasted.limits);
    line.unit = pasted.unit;
    line.machines.putAll(pasted.machines);
    line.locator = othersStay ? line.locator : pasted.locator;
    line.notes.addAll(pasted.notes);
    boolean linked = line.tasks.stream().anyMatch(task -> !task.after().isEmpty());
    line.warnings.putAll(pasted.warnings);
    line.warnings
        .keySet()
        .removeIf(warning -> linked && warning.kind() == Warning.Kind.NO_PRECEDENCE);
    List<String> gone = old.keySet().stream().filter(id -> !ids.contains(id)).sorted().toList();
    if (!gone.isEmpty()) {
      line.warn(
          Warning.Kind.DOUBTFUL_READING,
          "the line loses "
              + Phrases.count(gone.size(), "task")
              + " that the block does not list, such as "
              + Faults.quote(gone.get(0)));
    }
  }

  /** Returns a task with what the block has columns for, and otherwise as it was. */
  private static Task merged(Task before, Task pasted, Set<String> roles, Set<String> ids) {
    Task task =
        pasted.modelTimes().isEmpty()
            ? before.withModelTimes(Map.of()).withTime(pasted.time())
            : before.withModelTimes(pasted.modelTimes());
    boolean linked = roles.contains("after") || roles.contains("successors");
    task =
        task.withAfter(
            (linked ? pasted : before)
                .after().stream().filter(ids::contains).toArray(String[]::new));
    task = roles.contains("name") ? task.withName(pasted.name()) : task;
    task = roles.contains("move-cost") ? task.withMoveCost(pasted.moveCost()) : task;
    task =
        roles.contains("allowed-stations")
            ? task.withAllowedStations(pasted.allowedStations())
            : task;
    task = roles.contains("uses") ? task.withUses(joined(before.uses(), pasted.uses())) : task;
    task = roles.contains("agreed") ? task.withAgreed(pasted.agreed()) : task;
    task = task.withAttributes(joined(before.attributes(), pasted.attributes()));
    if (pasted.station().isPresent()) {
      return task.withStation(pasted.station().getAsInt());
    }
    return roles.contains("station") ? task.withoutStation() : task;
  }

  private static <T> Map<String, T> joined(Map<String, T> before, Map<String, T> pasted) {
    Map<String, T> all = new LinkedHashMap<>(before);
    all.putAll(pasted);
    return all;
  }
}
