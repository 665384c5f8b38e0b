package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the tasks into the draft. The tables of several models are joined by id. */
public final class TaskReader {
  /** The row that a task was first read from. */
  private record Origin(TaskTable table, Row row) {
    String place(String key) {
      Field column =
          key.equals("time")
              ? table.time.of(row)
              : Role.named(key).map(table::column).orElse(table.header.none);
      return column.exists() ? column.spot(row).place() : table.header.sheet.place(row);
    }
  }

  private final Reading reading;
  private final FileLayout layout;
  private final ProblemBuilder builder;
  private final List<Origin> origins = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  public TaskReader(Reading reading, FileLayout layout) {
    this.reading = reading;
    this.layout = layout;
    builder = reading.builder;
  }

  public void read() {
    builder.models.addAll(layout.models);
    List<Task> elsewhere = new ArrayList<>();
    for (TaskTable table : layout.tasks) {
      List<Task> tasks = tasks(table);
      ArcReader arcs = new ArcReader(reading, table);
      List<List<String>> after = arcs.predecessors();
      arcs.groups();
      Set<String> seen = new HashSet<>();
      for (int i : table.tasks()) {
        Task task = tasks.get(i).withAfter(after.get(i).toArray(String[]::new));
        add(task, new Origin(table, table.rows.get(i)), seen.add(task.id()));
      }
      // A model's sheet may have arcs into a task that only other models need.
      for (int i = table.rows.size(); i < after.size(); i++) {
        elsewhere.add(Task.of(table.ids.get(i), 0).withAfter(after.get(i).toArray(String[]::new)));
      }
    }
    for (Task other : where(elsewhere, task -> positions.containsKey(task.id()))) {
      int position = positions.getOrDefault(other.id(), 0);
      builder.tasks.set(position, withArcs(builder.tasks.get(position), other));
    }
    builder.locator = this::locate;
  }

  private String locate(String place) {
    if (!place.startsWith("tasks[")) {
      return place.equals("tasks") ? layout.tasks.get(0).header.place() : place;
    }
    int close = place.indexOf(']');
    return origins
        .get(Integer.parseInt(place.substring("tasks[".length(), close)))
        .place(place.substring(Math.min(place.length(), close + 2)));
  }

  /** Returns a task for each row, as yet with no predecessors. */
  private List<Task> tasks(TaskTable table) {
    TimeReader times = new TimeReader(reading, table);
    StationNames stations = layout.stations.orElseThrow();
    Field name = table.column(Role.NAME);
    Field allowed = table.column(Role.ALLOWED);
    Field agreed = table.column(Role.AGREED);
    Field machines = table.column(Role.EQUIPMENT);
    Field moveCost = table.column(Role.MOVE_COST);
    reading.numbers.noteCurrency(moveCost.title);
    builder.costsStated |= moveCost.exists();
    List<Optional<Series>> costs = figures(table, moveCost, reading.numbers::amounts);
    Map<String, List<Optional<BigDecimal>>> uses = new LinkedHashMap<>();
    table.limits.forEach(
        (limit, column) -> uses.put(limit, figures(table, column, reading.numbers::amount)));
    List<Task> tasks = new ArrayList<>();
    for (int i : indices(table.rows.size())) {
      Row row = table.rows.get(i);
      Spot id = table.id.spot(row);
      if (id.cell().kind() == Cell.Kind.ERROR
          || id.cell().kind() == Cell.Kind.DATE
          || (table.id.exists() && id.isEmpty())) {
        reading.fault(id, "expected an id, found " + id.shown());
      }
      Map<String, BigDecimal> used = new LinkedHashMap<>();
      uses.forEach((limit, amounts) -> amounts.get(i).ifPresent(amount -> used.put(limit, amount)));
      Map<String, String> attributes = new LinkedHashMap<>();
      table.attributes.forEach(
          (title, column) -> {
            if (column.isFilled(row)) {
              attributes.put(title, reading.text(column.spot(row)));
            }
          });
      Task task =
          times
              .task(i)
              .withName(reading.text(name.spot(row)))
              .withMoveCost(costs.get(i).orElse(Series.ZERO))
              .withAllowedStations(stations.stations(allowed.spot(row)))
              .withUses(used)
              .withAttributes(attributes);
      if (agreed.isFilled(row)) {
        task =
            task.withAgreed(
                map(
                    List.of(agreed.text(row).split("[;,]", -1)),
                    entry -> stations.station(agreed.spot(row).holding(entry))));
      }
      if (machines.isFilled(row) && !table.totals.get(i)) {
        builder.machines.put(task.id(), machines.text(row));
      }
      OptionalInt station = stations.station(table.today.get(i));
      tasks.add(station.isPresent() ? task.withStation(station.getAsInt()) : task);
    }
    return tasks;
  }

  /** Reads a column in which a dash, or nothing, is no figure. */
  private <T> List<Optional<T>> figures(TaskTable table, Field column, Function<Spot, T> reader) {
    List<Spot> spots = column.spots(table.rows);
    reading.numbers.beginColumn(spots);
    return map(spots, spot -> Optional.of(spot).filter(Numbers::isStated).map(reader));
  }

  /** An id that one table repeats is added again, and so refused with its place. */
  private void add(Task task, Origin origin, boolean fresh) {
    List<Task> tasks = builder.tasks;
    int position = fresh ? positions.computeIfAbsent(task.id(), id -> tasks.size()) : tasks.size();
    if (position < tasks.size()) {
      tasks.set(position, join(tasks.get(position), task, origins.get(position), origin));
    } else {
      tasks.add(task);
      origins.add(origin);
    }
  }

  private Task join(Task first, Task again, Origin earlier, Origin later) {
    Map<String, Series> times = new LinkedHashMap<>(first.modelTimes());
    times.putAll(again.modelTimes());
    Map<String, BigDecimal> uses = new LinkedHashMap<>(first.uses());
    again.uses().forEach((limit, amount) -> uses.merge(limit, amount, BigDecimal::max));
    Map<String, String> attributes = new LinkedHashMap<>(first.attributes());
    again.attributes().forEach(attributes::putIfAbsent);
    Task blank = Task.of(first.id(), 0);
    BiFunction<Role, Function<Task, ?>, Task> agreed =
        (role, part) -> {
          if (Stream.of(first, again, blank).map(part).distinct().count() == 3) {
            String cause =
                "a task's "
                    + Label.fold(role.option())
                    + " is the same for all models, but this differs from "
                    + earlier.place(role.option());
            builder.faults.add(
                later.place(role.option()),
                cause,
                List.of(later.table().header.offer(role, List.of())));
          }
          return part.apply(first).equals(part.apply(blank)) ? again : first;
        };
    OptionalInt station = agreed.apply(Role.STATION, Task::station).station();
    Task task =
        withArcs(first, again)
            .withModelTimes(times)
            .withUses(uses)
            .withAttributes(attributes)
            .withName(first.name().isEmpty() ? again.name() : first.name())
            .withMoveCost(agreed.apply(Role.MOVE_COST, Task::moveCost).moveCost())
            .withAllowedStations(
                agreed.apply(Role.ALLOWED, Task::allowedStations).allowedStations());
    return station.isPresent() ? task.withStation(station.getAsInt()) : task;
  }

  private static Task withArcs(Task task, Task other) {
    return task.withAfter(
        Stream.concat(task.after().stream(), other.after().stream())
            .distinct()
            .toArray(String[]::new));
  }
}
