package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.read.ReadOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds a precedence matrix: ids along a row and down a column, and marks where they cross. */
record ArcMatrix(Reading reading, FileLayout layout, TaskTable table) {
  private static final int HEADER_ROWS = 200;

  /** A marked cell, with the tasks of its row and its column. */
  private record Mark(int rowTask, int columnTask, Spot spot) {}

  boolean find() {
    for (Sheet sheet : table.ids.size() > 2 ? table.sheets : List.<Sheet>of()) {
      if (labelled(sheet) || unlabelled(sheet)) {
        return true;
      }
    }
    return false;
  }

  private boolean labelled(Sheet sheet) {
    int size = table.ids.size();
    for (int top = 0; top < Math.min(sheet.rows().size(), HEADER_ROWS + size); top++) {
      NavigableMap<Integer, Integer> columns = columnTasks(sheet.rows().get(top));
      for (int side = 0;
          columns.size() >= size - 1 && side < Math.min(columns.firstKey(), HEADER_ROWS);
          side++) {
        Map<Integer, Row> rows = new LinkedHashMap<>();
        for (Row row : sheet.rows().subList(top + 1, sheet.rows().size())) {
          table.ids.find(row.text(side)).ifPresent(task -> rows.putIfAbsent(task, row));
        }
        if (rows.size() * 2 > size && take(sheet, rows, columns)) {
          for (Row row : rows.values()) {
            layout.claim(new Spot(sheet, row, side));
          }
          layout.claim(sheet, sheet.rows().get(top));
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the longest run of cells that name different tasks, by column. */
  private NavigableMap<Integer, Integer> columnTasks(Row row) {
    NavigableMap<Integer, Integer> run = new TreeMap<>();
    NavigableMap<Integer, Integer> best = run;
    Set<Integer> seen = new HashSet<>();
    for (int column = 1; row.width() >= table.ids.size() && column < row.width(); column++) {
      OptionalInt task = table.ids.find(row.text(column));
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

  /** A sheet of nothing but zeros and ones, with a row and a column for each task in order. */
  private boolean unlabelled(Sheet sheet) {
    int size = table.ids.size();
    List<Row> bits =
        where(
            sheet.rows(),
            row -> row.width() == size && all(row.cells(), cell -> cell.text().matches("[01]")));
    Map<Integer, Row> rows = new TreeMap<>();
    Map<Integer, Integer> columns = new TreeMap<>();
    for (int task = 0; bits.size() == size && task < size; task++) {
      rows.put(task, bits.get(task));
      columns.put(task, task);
    }
    return take(sheet, rows, columns);
  }

  /**
   * Tasks are listed in about the order of the work, which shows the direction if all marks agree.
   */
  private boolean take(Sheet sheet, Map<Integer, Row> rows, Map<Integer, Integer> columns) {
    List<Mark> marks = new ArrayList<>();
    rows.forEach(
        (task, row) ->
            columns.forEach(
                (column, other) ->
                    mark(new Mark(task, other, new Spot(sheet, row, column)), marks)));
    if (marks.isEmpty()) {
      return false;
    }
    Predicate<Mark> above = mark -> mark.rowTask() < mark.columnTask();
    boolean rowFirst =
        reading
            .options
            .matrix()
            .map(ReadOptions.Matrix.ROW_FIRST::equals)
            .orElse(above.test(marks.get(0)));
    Optional<Mark> against = first(marks, rowFirst ? above.negate() : above);
    if (against.isPresent() && reading.options.matrix().isEmpty()) {
      throw reading.fatal(
          against.get().spot().place(),
          "the matrix has marks on both sides of its diagonal, so either task of a pair may come first",
          List.of(
              Offer.of("The row's task comes first", "--matrix", "row-first"),
              Offer.of("The column's task comes first", "--matrix", "column-first")));
    }
    for (Mark mark : marks) {
      Link.End row = Link.End.of(mark.rowTask());
      Link.End column = Link.End.of(mark.columnTask());
      table.links.add(rowFirst ? new Link(row, column) : new Link(column, row));
    }
    rows.values()
        .forEach(row -> columns.keySet().forEach(at -> layout.claim(new Spot(sheet, row, at))));
    reading.note(
        sheet,
        "precedence matrix, the " + (rowFirst ? "row" : "column") + "'s task first (see --matrix)");
    return true;
  }

  /** The diagonal says nothing, and -1 only mirrors a mark on the other side of it. */
  private void mark(Mark mark, List<Mark> marks) {
    Spot spot = mark.spot();
    if (mark.rowTask() == mark.columnTask() || spot.isEmpty() || spot.text().equals("0")) {
      return;
    }
    if (reading.isMark(spot.cell())) {
      marks.add(mark);
      reading.requireAtMost(marks.size(), Limits.ARCS, "precedence arcs", spot.sheet());
    } else if (!TaskIds.isNone(spot.text())) {
      reading.fault(
          spot, "expected 1, x, 0 or nothing in the precedence matrix, found " + spot.shown());
    }
  }
}
