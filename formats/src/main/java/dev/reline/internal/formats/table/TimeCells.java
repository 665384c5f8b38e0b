package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.QualifiedTitle;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads the times of a table's tasks, from one column or from several. */
final class TimeCells {
  private final Reading reading;
  private final Header header;
  private final TimeColumns columns;

  /** By column, and then by the number of the row. */
  private final Map<Integer, Map<Integer, Series>> read = new HashMap<>();

  /** Reads the cells of these rows; those that are {@code excused} need have no time. */
  TimeCells(
      Reading reading, Header header, TimeColumns columns, List<Row> rows, Predicate<Row> excused) {
    this.reading = reading;
    this.header = header;
    this.columns = columns;
    for (int column : columns.marks() ? columns.plain() : columns.all()) {
      List<Row> filled =
          rows.stream().filter(row -> !excused.test(row) && counts(row, column)).toList();
      List<Series> times = reading.times.taskTimes(header.spots(filled, column), unitTitle(column));
      Map<Integer, Series> byRow = read.computeIfAbsent(column, key -> new HashMap<>());
      IntStream.range(0, filled.size())
          .forEach(i -> byRow.put(filled.get(i).number(), times.get(i)));
    }
  }

  /** The S of "Model S" is no second. */
  private String unitTitle(int column) {
    String title = header.title(column);
    return columns.models().entrySet().stream()
        .filter(model -> model.getValue() == column)
        .map(
            model ->
                reading.own && QualifiedTitle.isOne(title)
                    ? ""
                    : title.replace(model.getKey(), "Time"))
        .findFirst()
        .orElse(title);
  }

  private boolean counts(Row row, int column) {
    if (columns.models().isEmpty() || columns.marks()) {
      return columns.of(row) == column && !isOtherModels(row, column);
    }
    if (columns.plain().contains(column)) {
      return reading.own
          ? !row.cell(column).isEmpty() || isBlank(row)
          : !row.cell(column).isEmpty() && isBlank(row);
    }
    return reading.isTime(row.cell(column))
        || row.cell(column).kind() == Cell.Kind.ERROR
        || reading.isMark(row.cell(column))
        || !TaskIds.isNone(row.text(column));
  }

  /** Where {@code --column} picks one model, a task that only others need takes no time. */
  private boolean isOtherModels(Row row, int column) {
    boolean skipped =
        !reading.isTime(row.cell(column))
            && row.text(column).matches("\\p{Pd}?")
            && header.isGiven(Role.TIME)
            && !header.label(column).has(Word.TIME)
            && header.columns(Role.UNKNOWN).stream()
                .anyMatch(other -> reading.isTime(row.cell(other)));
    if (skipped) {
      reading.warn(
          header.sheet,
          "tasks with nothing in column " + header.describe(column) + " take no time",
          List.of());
    }
    return skipped;
  }

  private boolean isBlank(Row row) {
    return columns.models().values().stream().allMatch(column -> row.cell(column).isEmpty());
  }

  /** Returns a task with the times of its row. */
  Task task(String id, Row row) {
    Optional<Series> plain =
        columns.plain().stream().flatMap(column -> at(row, column).stream()).findFirst();
    Map<String, Series> byModel = new LinkedHashMap<>();
    columns
        .models()
        .forEach(
            (model, column) ->
                (columns.marks() ? plain.filter(time -> isMarked(row, column)) : at(row, column))
                    .ifPresent(time -> byModel.put(model, time)));
    if (!columns.marks() && plain.isPresent() && !byModel.isEmpty()) {
      reading.fault(
          header.spot(row, columns.first()),
          "the task has both one time for all models and times by model");
    }
    if (!columns.models().isEmpty() && byModel.isEmpty() && (columns.marks() || plain.isEmpty())) {
      reading.builder.warnings.add(
          header.sheet.place(row) + ": no model has a time for task " + Faults.quote(id));
      return Task.of(id, Series.ZERO);
    }
    Task task = Task.of(id, plain.orElse(Series.ZERO));
    return byModel.isEmpty() ? task : task.withModelTimes(byModel);
  }

  private Optional<Series> at(Row row, int column) {
    return Optional.ofNullable(read.getOrDefault(column, Map.of()).get(row.number()));
  }

  private boolean isMarked(Row row, int column) {
    boolean marked = reading.isMark(row.cell(column));
    if (!marked && !TaskIds.isNone(row.text(column))) {
      reading.fault(
          header.spot(row, column),
          "expected 1, x, 0 or nothing, found " + header.spot(row, column).shown());
    }
    return marked;
  }
}
