package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Collects the rows of a file's sheets within limits that keep them in a small heap. */
final class SheetBuilder {
  static final int ROWS = 2_100_000;
  static final int CELLS = 16_000_000;
  static final int COLUMNS = 16_384;
  static final int DISTINCT_CELLS = 1_000_000;

  private final InputFile file;
  private final Map<Cell, Cell> known = new HashMap<>();
  private List<Row> rows = new ArrayList<>();
  private int rowCount;
  private int cellCount;

  SheetBuilder(InputFile file) {
    this.file = file;
  }

  void add(int number, List<Cell> cells, boolean hidden) {
    count(cells.size());
    require(++rowCount, ROWS, "rows");
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    require(width, COLUMNS, "columns");
    if (width > 0) {
      Cell[] shared = new Cell[width];
      for (int i = 0; i < width; i++) {
        shared[i] =
            cells.get(i).isEmpty()
                ? Cell.EMPTY
                : known.computeIfAbsent(cells.get(i), Function.identity());
      }
      require(known.size(), DISTINCT_CELLS, "different values");
      rows.add(new Row(number, List.of(shared), hidden));
    }
  }

  /**
   * Repeats the first cell of a range that is merged downwards in each row that the range covers.
   */
  void merge(int firstRow, int lastRow, int column) {
    int first =
        Collections.binarySearch(
            rows, new Row(firstRow, List.of(), false), Comparator.comparingInt(Row::number));
    for (int i = first + 1; first >= 0 && i < rows.size() && rows.get(i).number() <= lastRow; i++) {
      Row row = rows.get(i);
      Cell cell = rows.get(first).cell(column);
      count(Math.max(row.width(), column + 1));
      if (row.cell(column).isEmpty() && !cell.isEmpty()) {
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
        cells.set(column, cell);
        rows.set(i, new Row(row.number(), List.copyOf(cells), row.hidden()));
      }
    }
  }

  Sheet finish(String name, boolean hidden) {
    Sheet sheet = new Sheet(name, hidden, Collections.unmodifiableList(rows), false);
    rows = new ArrayList<>();
    return sheet;
  }

  void require(long count, int limit, String what) {
    if (count > limit) {
      throw file.refusal("", "the file is over the limit of " + limit + " " + what);
    }
  }

  private void count(int cells) {
    cellCount += cells;
    require(cellCount, CELLS, "cells");
  }
}
