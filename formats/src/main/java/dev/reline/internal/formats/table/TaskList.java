package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The draft's tasks with the rows that they came from. Sheets of several models are joined by id.
 */
final class TaskList {
  /** A row of a table, and the position of its task in the draft. */
  record Entry(TaskTable table, Row row, int task) {}

  private final Reading reading;
  private final List<Task> tasks;
  private final List<Entry> entries = new ArrayList<>();

  /** The first row of each task. */
  private final List<Entry> firsts = new ArrayList<>();

  private final Map<String, Integer> positions = new HashMap<>();

  /** Arcs into a task from the sheet of a model that does not need it. */
  private final List<Task> elsewhere = new ArrayList<>();

  TaskList(Reading reading) {
    this.reading = reading;
    tasks = reading.builder.tasks;
  }

  /** Adds a table's tasks, but for the rows at these positions. */
  void add(TaskTable table, BitSet totals) {
    List<Row> rows = table.found.rows;
    Set<String> seen = new HashSet<>();
    for (int i = totals.nextClearBit(0); i < rows.size(); i = totals.nextClearBit(i + 1)) {
      Task task = table.tasks.get(i);
      task = table.model.isEmpty() ? task : task.withModelTimes(Map.of(table.model, task.time()));
      int position =
          seen.add(task.id())
              ? positions.computeIfAbsent(task.id(), id -> tasks.size())
              : tasks.size();
      Entry entry = new Entry(table, rows.get(i), position);
      entries.add(entry);
      if (position < tasks.size()) {
        tasks.set(position, join(tasks.get(position), task, entry));
      } else {
        tasks.add(task);
        firsts.add(entry);
      }
    }
    Set<Row> dropped = totals.stream().mapToObj(rows::get).collect(Collectors.toSet());
    table.layout.rows.removeIf(row -> !dropped.isEmpty() && dropped.contains(row));
    table.layout.skipped.addAll(dropped);
    elsewhere.addAll(table.tasks.subList(rows.size(), table.tasks.size()));
  }

  /** Completes the arcs, and lets the draft name the cell of a fault. */
  void finish(Header header) {
    for (Task other : elsewhere) {
      Integer position = positions.get(other.id());
      if (position != null) {
        tasks.set(position, withArcs(tasks.get(position), other));
      }
    }
    reading.builder.locator =
        place -> {
          if (!place.startsWith("tasks[")) {
            return place.equals("tasks") ? header.place() : place;
          }
          int close = place.indexOf(']');
          Entry entry = firsts.get(Integer.parseInt(place.substring("tasks[".length(), close)));
          return entry.table().place(entry.row(), place.substring(close + 2));
        };
  }

  List<Entry> entries(TaskTable table) {
    return entries.stream().filter(entry -> entry.table().equals(table)).toList();
  }

  Task task(Entry entry) {
    return tasks.get(entry.task());
  }

  void change(Entry entry, UnaryOperator<Task> change) {
    tasks.set(entry.task(), change.apply(task(entry)));
  }

  private Task join(Task first, Task again, Entry entry) {
    Map<String, Series> times = new LinkedHashMap<>(first.modelTimes());
    times.putAll(again.modelTimes());
    OptionalInt station =
        agreed(first.station(), again.station(), OptionalInt.empty(), "station", entry);
    Task task =
        withArcs(first, again)
            .withModelTimes(times)
            .withName(first.name().isEmpty() ? again.name() : first.name())
            .withMoveCost(
                agreed(first.moveCost(), again.moveCost(), Series.ZERO, "moveCost", entry))
            .withAllowedStations(
                agreed(
                    first.allowedStations(),
                    again.allowedStations(),
                    List.of(),
                    "allowedStations",
                    entry));
    return station.isPresent() ? task.withStation(station.getAsInt()) : task;
  }

  private <T> T agreed(T first, T again, T none, String key, Entry entry) {
    if (!first.equals(none) && !again.equals(none) && !first.equals(again)) {
      Entry earlier = firsts.get(entry.task());
      reading.builder.faults.add(
          entry.table().place(entry.row(), key),
          "a task's "
              + Label.fold(key)
              + " is the same for all models, but this differs from "
              + earlier.table().place(earlier.row(), key),
          List.of(entry.table().header.offer(Role.named(key).orElseThrow(), List.of())));
    }
    return first.equals(none) ? again : first;
  }

  private static Task withArcs(Task task, Task other) {
    return task.withAfter(
        Stream.concat(task.after().stream(), other.after().stream())
            .distinct()
            .toArray(String[]::new));
  }
}
