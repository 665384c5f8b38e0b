package dev.reline.internal.formats.table.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Gives merged cells the value that the spreadsheet shows over them, whatever lies hidden there.
 *
 * <p>Downwards, the first cell holds for every row that has content of its own. Across, a figure
 * holds for every column that has a heading of its own, if those columns are alike, as periods are.
 * Anything else across is only a wide cell, and stands once, until the sheet is {@linkplain
 * Sheet#turn turned}.
 */
final class MergedCells {
  /** No table whose periods run across has more rows. */
  private static final int TALLEST = 250;

  private final List<Row> rows;
  private final IntConsumer work;
  private final Map<Integer, List<Cell>> changed = new HashMap<>();

  private MergedCells(List<Row> rows, IntConsumer work) {
    this.rows = rows;
    this.work = work;
  }

  /**
   * Returns the rows as they are shown.
   *
   * @param work is told of the cells that are visited or added, and may refuse more
   */
  static List<Row> apply(List<Row> rows, List<CellRange> ranges, IntConsumer work) {
    MergedCells uncovered = new MergedCells(rows, work);
    ranges.forEach(uncovered::clear);
    MergedCells filled = new MergedCells(uncovered.result(), work);
    int[] firstRows = filled.firstRowsByColumn();
    ranges.stream()
        .sorted(Comparator.comparingInt(CellRange::firstRow))
        .forEach(range -> filled.fill(range, firstRows));
    return filled.result();
  }

  private void clear(CellRange range) {
    for (int i = from(range); i < rows.size() && rows.get(i).number() <= range.lastRow() + 1; i++) {
      Row row = rows.get(i);
      int first = range.firstColumn() + (row.number() == range.firstRow() + 1 ? 1 : 0);
      work.accept(1);
      for (int column = first; column <= Math.min(range.lastColumn(), row.width() - 1); column++) {
        work.accept(1);
        if (!row.cell(column).isEmpty()) {
          set(i, column, Cell.EMPTY);
        }
      }
    }
  }

  private void fill(CellRange range, int[] firstRows) {
    int top = from(range);
    int left = range.firstColumn();
    if (top == rows.size()
        || rows.get(top).number() != range.firstRow() + 1
        || rows.get(top).cell(left).isEmpty()) {
      return;
    }
    Cell first = rows.get(top).cell(left);
    Cell copy = new Cell(first.text(), first.kind(), true, first.unit());
    int right = isFigure(first) ? Math.min(range.lastColumn(), firstRows.length - 1) : left;
    work.accept(Math.max(1, right - left));
    int[] headed =
        IntStream.rangeClosed(left + 1, right).filter(column -> firstRows[column] < top).toArray();
    int[] across = headed.length > 0 && areAlike(top, left, headed) ? headed : new int[0];
    if (across.length == 0 && range.lastColumn() > left) {
      set(
          top,
          left,
          new Cell(
              first.text(),
              first.kind(),
              false,
              first.unit(),
              range.lastColumn() - left + 1,
              first.struck()));
    }
    for (int i = top; i < rows.size() && rows.get(i).number() <= range.lastRow() + 1; i++) {
      work.accept(1 + across.length);
      if (i > top) {
        set(i, left, copy);
      }
      for (int column : across) {
        set(i, column, copy);
      }
    }
  }

  /** Tells whether, in the block of rows above, columns have figures wherever the left one has. */
  private boolean areAlike(int top, int left, int[] columns) {
    // One wide cell under a table, set apart from it, is a setting rather than two periods.
    if (columns.length == 1 && beginsBlock(top) && !beginsBlock(top - 1)) {
      return false;
    }
    for (int i = top - 1; i >= 0; i--) {
      Row row = changed.containsKey(i) ? new Row(0, changed.get(i), false) : rows.get(i);
      work.accept(columns.length);
      if (top - i > TALLEST
          || (isFigure(row.cell(left))
              && IntStream.of(columns).anyMatch(column -> !isFigure(row.cell(column))))) {
        return false;
      }
      if (beginsBlock(i)) {
        break;
      }
    }
    return true;
  }

  private boolean beginsBlock(int index) {
    return index == 0 || rows.get(index - 1).number() < rows.get(index).number() - 1;
  }

  private static boolean isFigure(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT
        ? cell.text().matches("\\d[\\d.,:'\\h]*+\\p{L}{0,3}")
        : cell.kind() != Cell.Kind.DATE;
  }

  /** Returns, for each column, the index of the first row that has something in it. */
  private int[] firstRowsByColumn() {
    int[] first = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
    Arrays.fill(first, rows.size());
    for (int i = rows.size() - 1; i >= 0; i--) {
      for (int column = 0; column < rows.get(i).width(); column++) {
        if (!rows.get(i).cell(column).isEmpty()) {
          first[column] = i;
        }
      }
    }
    return first;
  }

  /** Returns the index of the first row at or below a range's top. */
  private int from(CellRange range) {
    Row top = new Row(range.firstRow() + 1, List.of(), false);
    int found = Collections.binarySearch(rows, top, Comparator.comparingInt(Row::number));
    return found < 0 ? -found - 1 : found;
  }

  private void set(int index, int column, Cell cell) {
    List<Cell> cells = changed.computeIfAbsent(index, i -> new ArrayList<>(rows.get(i).cells()));
    while (cells.size() <= column) {
      work.accept(1);
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  private List<Row> result() {
    List<Row> result = new ArrayList<>(rows);
    changed.forEach(
        (i, cells) -> {
          List<Cell> trimmed = List.copyOf(cells.subList(0, SheetBuilder.width(cells)));
          result.set(i, new Row(rows.get(i).number(), trimmed, rows.get(i).hidden()));
        });
    result.removeIf(row -> row.width() == 0);
    return result;
  }
}
