package dev.reline.internal.formats.table.grid;

import java.util.List;

/**
 * A row that holds something.
 *
 * @param number as the spreadsheet shows it, or the line of a text file, from 1
 * @param cells from column A to the last that is not empty
 * @param hidden whether it is hidden or filtered out
 */
public record Row(int number, List<Cell> cells, boolean hidden) {
  /** Returns the cell in a column, counted from 0; any column outside the row is empty. */
  public Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  public String text(int column) {
    return cell(column).text();
  }

  public int width() {
    return cells.size();
  }

  /** Tells whether more than half of what it holds is struck through. */
  public boolean isStruck() {
    return cells.stream()
            .mapToInt(cell -> cell.struck() ? 1 : cell.isEmpty() || cell.merged() ? 0 : -1)
            .sum()
        > 0;
  }
}
