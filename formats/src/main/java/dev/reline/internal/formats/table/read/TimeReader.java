package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.layout.TimeColumns.Form;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the times of a table's tasks, from one column or from several. */
final class TimeReader {
  private final Reading reading;
  private final TaskTable table;
  private final TimeColumns time;

  /** By column, and then by the position of the task. */
  private final Map<Field, Map<Integer, Series>> read = new HashMap<>();

  TimeReader(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
    time = table.time;
    for (Field column : time.form() == Form.MARKS ? time.plain() : time.columns()) {
      List<Integer> tasks = where(table.tasks(), task -> counts(column, table.rows.get(task)));
      List<Series> times =
          reading.times.taskTimes(column.spots(map(tasks, table.rows::get)), unitTitle(column));
      Map<Integer, Series> byTask = read.computeIfAbsent(column, key -> new HashMap<>());
      indices(tasks.size()).forEach(i -> byTask.put(tasks.get(i), times.get(i)));
    }
  }

  /** The S of "Model S" is no second. */
  private String unitTitle(Field column) {
    Optional<String> model =
        first(time.models().keySet(), name -> column.equals(time.models().get(name)));
    return reading.own && QualifiedTitle.isOne(column.title)
        ? ""
        : model.map(name -> column.title.replace(name, "Time")).orElse(column.title);
  }

  /** Tells whether a cell must hold a time. */
  private boolean counts(Field column, Row row) {
    Cell cell = column.cell(row);
    boolean stated =
        reading.isTime(cell)
            || cell.kind() == Cell.Kind.ERROR
            || reading.isMark(cell)
            || !TaskIds.isNone(cell.text());
    if (time.form() == Form.SUM) {
      return stated || time.of(row).equals(column);
    }
    if (time.models().isEmpty() || time.form() == Form.MARKS) {
      return time.of(row).equals(column) && (stated || !isOtherModels(column, row));
    }
    if (!time.plain().contains(column)) {
      return stated;
    }
    boolean common = !any(time.models().values(), model -> model.isFilled(row));
    return reading.own ? common || !cell.isEmpty() : common && !cell.isEmpty();
  }

  /** Where {@code --column} picks one model, a task that only others need takes no time. */
  private boolean isOtherModels(Field column, Row row) {
    boolean skipped =
        table.header.isGiven(Role.TIME)
            && !Numbers.isStated(column.spot(row))
            && !column.has(Word.TIME)
            && any(table.header.columns(Role.UNKNOWN), other -> reading.isTime(other.cell(row)));
    if (skipped) {
      reading.doubt(table.header.sheet, "tasks with nothing in " + column + " take no time");
    }
    return skipped;
  }

  /** Returns the task at a position with its times. */
  Task task(int position) {
    Row row = table.rows.get(position);
    Optional<Series> plain =
        time.plain().stream()
            .flatMap(column -> at(column, position).stream())
            .reduce(TimeReader::sum);
    boolean marks = time.form() == Form.MARKS;
    Map<String, Series> byModel = new LinkedHashMap<>();
    time.models()
        .forEach(
            (model, column) ->
                (marks ? plain.filter(any -> isMarked(column.spot(row))) : at(column, position))
                    .ifPresent(series -> byModel.put(model, series)));
    if (!marks && plain.isPresent() && !byModel.isEmpty()) {
      reading.fault(
          time.main().spot(row), "the task has both one time for all models and times by model");
    }
    Task task = Task.of(table.ids.get(position), plain.filter(any -> !marks).orElse(Series.ZERO));
    if (!time.models().isEmpty()
        && byModel.isEmpty()
        && (marks || plain.isEmpty())
        && !table.totals.get(position)) {
      reading.doubt(
          table.header.sheet,
          table.header.describe(List.of(row))
              + ": no model has a time for task "
              + Faults.quote(task.id()));
    }
    if (!table.model.isEmpty()) {
      byModel.put(table.model, task.time());
    }
    return byModel.isEmpty() ? task : task.withModelTimes(byModel);
  }

  private static Series sum(Series a, Series b) {
    return new Series(
        map(
            indices(Math.max(a.values().size(), b.values().size())),
            i -> a.at(i + 1).add(b.at(i + 1))));
  }

  private Optional<Series> at(Field column, int position) {
    return Optional.ofNullable(read.getOrDefault(column, Map.of()).get(position));
  }

  private boolean isMarked(Spot spot) {
    if (!reading.isMark(spot.cell()) && !TaskIds.isNone(spot.text())) {
      reading.fault(spot, "expected 1, x, 0 or nothing, found " + spot.shown());
    }
    return reading.isMark(spot.cell());
  }
}
