package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * One cell.
 *
 * @param text its content, trimmed; a number in plain digits with a point, a date as 2027-01-31
 * @param kind what the spreadsheet holds; every cell of a text file is text
 */
public record Cell(String text, Kind kind) {
  public static final Cell EMPTY = new Cell("", Kind.TEXT);

  /** What a cell holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number that a formula adds up from other rows. */
    SUM,
    /** A fraction of a day, shown with seconds. */
    CLOCK,
    /** A fraction of a day, shown as hours and minutes. */
    CLOCK_HOURS,
    DATE,
    /** An error such as #REF!, or a formula with no stored result. */
    ERROR
  }

  /** Returns a text cell without the spaces, also invisible ones, round it. */
  public static Cell of(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return from == to ? EMPTY : new Cell(text.substring(from, to), Kind.TEXT);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Returns the number that the spreadsheet holds; text is not parsed. */
  public Optional<BigDecimal> number() {
    return kind == Kind.TEXT || kind == Kind.DATE || kind == Kind.ERROR
        ? Optional.empty()
        : FigureLimits.parse(text);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || Character.isSpaceChar(c)
        || c == '\u200b'
        || c == '\u200e'
        || c == '\u200f'
        || c == '\uFEFF';
  }
}
