package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.read.ReadOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Reads a precedence matrix: ids along a row and down a column, and marks where they cross. */
final class MatrixReader {
  private static final int HEADER_ROWS = 200;

  /** A marked cell, with the tasks of its row and its column. */
  private record Mark(int rowTask, int columnTask, Spot spot) {}

  private final Reading reading;
  private final TaskIds ids;

  private MatrixReader(Reading reading, TaskIds ids) {
    this.reading = reading;
    this.ids = ids;
  }

  static void read(
      Reading reading, TaskIds ids, List<Sheet> sheets, BiConsumer<Integer, Integer> arc) {
    MatrixReader reader = new MatrixReader(reading, ids);
    sheets.stream()
        .filter(sheet -> ids.size() > 2)
        .map(reader::search)
        .filter(marks -> !marks.isEmpty())
        .findFirst()
        .ifPresent(marks -> reader.take(marks, arc));
  }

  private List<Mark> search(Sheet sheet) {
    for (int index = 0; index < Math.min(sheet.rows().size(), HEADER_ROWS + ids.size()); index++) {
      Map<Integer, Integer> columnTasks = columnTasks(sheet.rows().get(index));
      int left = columnTasks.keySet().stream().findFirst().orElse(0);
      for (int column = 0;
          columnTasks.size() >= ids.size() - 1 && column < Math.min(left, HEADER_ROWS);
          column++) {
        List<Mark> marks = marks(sheet, index + 1, column, columnTasks);
        if (!marks.isEmpty()) {
          account(sheet, index, column, columnTasks.keySet());
          return marks;
        }
      }
    }
    return unlabelled(sheet);
  }

  /** Returns the longest run of cells that name different tasks, by column. */
  private Map<Integer, Integer> columnTasks(Row row) {
    Map<Integer, Integer> best = Map.of();
    Map<Integer, Integer> run = new TreeMap<>();
    Set<Integer> seen = new HashSet<>();
    for (int column = 1; row.width() >= ids.size() && column < row.width(); column++) {
      OptionalInt task = ids.find(row.text(column));
      if (task.isEmpty() || seen.contains(task.getAsInt())) {
        run = new TreeMap<>();
        seen.clear();
      }
      if (task.isPresent()) {
        seen.add(task.getAsInt());
        run.put(column, task.getAsInt());
      }
      best = run.size() > best.size() ? run : best;
    }
    return best;
  }

  private List<Mark> marks(Sheet sheet, int from, int idColumn, Map<Integer, Integer> columnTasks) {
    Map<Integer, Row> rows = new LinkedHashMap<>();
    for (Row row : sheet.rows().subList(from, sheet.rows().size())) {
      ids.find(row.text(idColumn)).ifPresent(task -> rows.putIfAbsent(task, row));
    }
    List<Mark> marks = new ArrayList<>();
    if (rows.size() * 2 > ids.size()) {
      rows.forEach(
          (rowTask, row) ->
              columnTasks.forEach(
                  (column, columnTask) ->
                      mark(rowTask, columnTask, new Spot(sheet, row, column), marks)));
    }
    return marks;
  }

  /** A sheet of nothing but zeros and ones, with a row and a column for each task in order. */
  private List<Mark> unlabelled(Sheet sheet) {
    List<Row> rows =
        sheet.rows().stream()
            .filter(
                row ->
                    row.width() == ids.size()
                        && row.cells().stream()
                            .allMatch(cell -> cell.text().equals("0") || cell.text().equals("1")))
            .toList();
    List<Mark> marks = new ArrayList<>();
    for (int task = 0; rows.size() == ids.size() && task < ids.size(); task++) {
      for (int column = 0; column < ids.size(); column++) {
        mark(task, column, new Spot(sheet, rows.get(task), column), marks);
      }
    }
    if (!marks.isEmpty()) {
      rows.forEach(row -> reading.ledger.take(sheet, row));
    }
    return marks;
  }

  private void account(Sheet sheet, int top, int idColumn, Set<Integer> columns) {
    for (Row row : sheet.rows().subList(top, sheet.rows().size())) {
      if (row.equals(sheet.rows().get(top)) || ids.find(row.text(idColumn)).isPresent()) {
        reading.ledger.take(new Spot(sheet, row, idColumn));
        columns.forEach(column -> reading.ledger.take(new Spot(sheet, row, column)));
      }
    }
  }

  /** The diagonal says nothing, and -1 only mirrors a mark on the other side of it. */
  private void mark(int rowTask, int columnTask, Spot spot, List<Mark> marks) {
    String text = spot.text();
    if (rowTask == columnTask || text.isEmpty() || text.equals("0")) {
      return;
    }
    if (reading.isMark(spot.cell())) {
      marks.add(new Mark(rowTask, columnTask, spot));
    } else if (!TaskIds.isNone(text)) {
      reading.fault(
          spot, "expected 1, x, 0 or nothing in the precedence matrix, found " + spot.shown());
    }
    if (marks.size() > Limits.ARCS) {
      throw reading.builder.faults.fatal(
          spot.place(), "the file is over the limit of " + Limits.ARCS + " precedence arcs");
    }
  }

  /**
   * Tasks are listed in about the order of the work, which shows the direction if all marks agree.
   */
  private void take(List<Mark> marks, BiConsumer<Integer, Integer> arc) {
    Mark first = marks.get(0);
    boolean rowFirst =
        reading
            .options
            .matrix()
            .map(ReadOptions.Matrix.ROW_FIRST::equals)
            .orElse(first.rowTask() < first.columnTask());
    Optional<Mark> against =
        marks.stream().filter(mark -> (mark.rowTask() < mark.columnTask()) != rowFirst).findFirst();
    if (against.isPresent() && reading.options.matrix().isEmpty()) {
      throw reading.builder.faults.fatal(
          against.get().spot().place(),
          "the matrix has marks on both sides of its diagonal, so either task of a pair may come first",
          List.of(
              Offer.of("The row's task comes first", "--matrix", "row-first"),
              Offer.of("The column's task comes first", "--matrix", "column-first")));
    }
    marks.forEach(
        mark ->
            arc.accept(
                rowFirst ? mark.rowTask() : mark.columnTask(),
                rowFirst ? mark.columnTask() : mark.rowTask()));
    reading.note(
        first.spot().sheet(),
        "precedence matrix, the " + (rowFirst ? "row" : "column") + "'s task first (see --matrix)");
  }
}
