package dev.reline.internal.formats.table.grid;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, ends included. Rows and columns count from 0. */
record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  private static final String CELL = "\\$?([A-Za-z]{1,3})\\$?([1-9]\\d{0,6})";
  private static final Pattern RANGE = Pattern.compile(CELL + "(?::" + CELL + ")?");

  /** Parses B2 or $B$2:C5. */
  static Optional<CellRange> parse(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return Optional.empty();
    }
    int last = range.group(3) == null ? 1 : 3;
    return Optional.of(
        new CellRange(
            Integer.parseInt(range.group(2)) - 1,
            column(range.group(1)),
            Integer.parseInt(range.group(last + 1)) - 1,
            column(range.group(last))));
  }

  /** Returns the column of a reference such as AB12. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }
}
