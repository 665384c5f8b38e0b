package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sheet of a workbook, or a whole text table.
 *
 * @param name empty for a text table
 * @param rows those that hold something, in order
 * @param turned whether rows and columns have been exchanged
 */
public record Sheet(String name, boolean hidden, List<Row> rows, boolean turned) {
  private static final int COLUMNS = 16_384;
  private static final int EDGE_ROWS = 200;

  /** Names a cell for a message: {@code sheet "Tasks", row 4, column C}. Columns count from 0. */
  public String place(Row row, int column) {
    return prefix()
        + (turned
            ? "row " + (column + 1) + ", column " + letters(row.number() - 1)
            : "row " + row.number() + ", column " + letters(column));
  }

  public String place(Row row) {
    return prefix() + (turned ? "column " : "row ") + label(row);
  }

  public String place() {
    return name.isEmpty() ? "" : "sheet " + Faults.quote(name);
  }

  /** Returns what the spreadsheet calls a row. */
  public String label(Row row) {
    return turned ? letters(row.number() - 1) : String.valueOf(row.number());
  }

  /** Returns what the spreadsheet calls a column. */
  public String label(int column) {
    return turned ? String.valueOf(column + 1) : letters(column);
  }

  /** Returns the positions of the first and last rows, where labels stand if anywhere. */
  public List<Integer> edges() {
    return IntStream.range(0, rows.size())
        .filter(index -> index < EDGE_ROWS || index >= rows.size() - EDGE_ROWS)
        .boxed()
        .toList();
  }

  public List<Row> edgeRows() {
    return edges().stream().map(rows::get).toList();
  }

  /** Names it in a list of sheets. */
  public String shown() {
    return Faults.quote(name) + (hidden ? " (hidden)" : "");
  }

  /** Returns this sheet with rows as columns, or with no rows if it is too long to be meant so. */
  public Sheet turn() {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    int height = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
    List<Row> columns = new ArrayList<>();
    if (height > COLUMNS || (long) width * height > SheetBuilder.CELLS) {
      return new Sheet(name, hidden, columns, !turned);
    }
    List<Row> spread = rows.stream().map(row -> spread(row, width)).toList();
    for (int column = 0; column < width; column++) {
      List<Cell> cells = new ArrayList<>();
      boolean ownContent = false;
      for (int i = 0; i < rows.size(); i++) {
        Row row = spread.get(i);
        ownContent |= !rows.get(i).cell(column).isEmpty();
        if (!row.cell(column).isEmpty() && row.number() > cells.size()) {
          cells.addAll(Collections.nCopies(row.number() - 1 - cells.size(), Cell.EMPTY));
          cells.add(row.cell(column).turned());
        }
      }
      if (ownContent) {
        columns.add(new Row(column + 1, List.copyOf(cells), false));
      }
    }
    return new Sheet(name, hidden, columns, !turned);
  }

  /** Read across, a wide cell holds for each column under it, unless it is its row's label. */
  private Row spread(Row row, int width) {
    if (turned || row.cells().stream().allMatch(cell -> cell.span() == 1)) {
      return row;
    }
    List<Cell> cells = new ArrayList<>();
    boolean labelled = false;
    while (cells.size() < row.width()) {
      Cell cell = row.cell(cells.size());
      cells.add(cell);
      int copies = labelled ? Math.min(cell.span() - 1, width - cells.size()) : 0;
      cells.addAll(
          Collections.nCopies(copies, new Cell(cell.text(), cell.kind(), true, cell.unit())));
      labelled |= !cell.isEmpty();
    }
    return new Row(row.number(), cells, row.hidden());
  }

  /** Returns A for column 0, and AA for column 26. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private String prefix() {
    return name.isEmpty() ? "" : place() + ", ";
  }
}
