package dev.reline.internal.formats.table.grid;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A formula in Excel's notation, without its equals sign.
 *
 * @param row with {@code column}, the cell for which it was written; the cells that share it shift
 *     its references
 * @param kind the kind of number that it gives
 */
record Formula(String text, int row, int column, Cell.Kind kind) {
  /** One that cannot be put into this notation, and so is never calculated. */
  static final Formula UNKNOWN = new Formula("", 0, 0, Cell.Kind.NUMBER);

  private static final int LONGEST_SUM = 8192;
  private static final Pattern SUM_SYNTAX =
      Pattern.compile("(?i)SUM\\(|SUBTOTAL\\((?:10)?9,|[+,()\\s]");

  static Formula of(String text, int row, int column) {
    String bare = text.startsWith("=") ? text.substring(1) : text;
    return new Formula(bare, row, column, kindOf(bare, row, column));
  }

  /** Knows a sum, which does nothing but add cells of its own column or of its own row. */
  private static Cell.Kind kindOf(String text, int row, int column) {
    if (text.length() > LONGEST_SUM) {
      return Cell.Kind.NUMBER;
    }
    boolean down = true;
    boolean across = true;
    int terms = 0;
    for (String term : SUM_SYNTAX.split(text, -1)) {
      if (!term.isEmpty()) {
        CellRange range = CellRange.parse(term).orElse(null);
        if (range == null) {
          return Cell.Kind.NUMBER;
        }
        down &= range.firstColumn() == column && range.lastColumn() == column;
        across &= range.firstRow() == row && range.lastRow() == row;
        terms++;
      }
    }
    boolean adds = terms > 1 || (terms == 1 && text.toUpperCase(Locale.ROOT).contains("SU"));
    if (!adds || down == across) {
      return Cell.Kind.NUMBER;
    }
    return down ? Cell.Kind.SUM : Cell.Kind.SUM_ACROSS;
  }
}
