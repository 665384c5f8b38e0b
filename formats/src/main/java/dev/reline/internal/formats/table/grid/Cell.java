package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell.
 *
 * @param text its content, trimmed; a number in plain digits with a point, a date as 2027-01-31
 * @param kind what the spreadsheet holds; every cell of a text file is text
 * @param merged whether it only repeats the first cell of a merged range; equality ignores this
 * @param unit a word that its number format shows after the number, as in 1.5 min; often empty
 * @param span the columns that it covers, where it stands once for them all
 * @param struck whether it is struck through; equality ignores this
 */
public record Cell(String text, Kind kind, boolean merged, String unit, int span, boolean struck) {
  public static final Cell EMPTY = new Cell("", Kind.TEXT);

  /** What a cell holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number that a formula adds up from other rows of its column. */
    SUM,
    /** A number that a formula adds up from other columns of its row. */
    SUM_ACROSS,
    /** A fraction of a day, shown with seconds. */
    CLOCK,
    /** A fraction of a day, shown as hours and minutes. */
    CLOCK_HOURS,
    DATE,
    /** An error such as #REF!, or a formula that cannot be calculated; the text says which. */
    ERROR
  }

  public Cell(String text, Kind kind, boolean merged, String unit) {
    this(text, kind, merged, unit, 1, false);
  }

  public Cell(String text, Kind kind) {
    this(text, kind, false, "");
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

  /** Tells whether it is a number, typed or calculated, that is shown as no time or date. */
  public boolean isNumber() {
    return kind == Kind.NUMBER || kind == Kind.SUM || kind == Kind.SUM_ACROSS;
  }

  /** Returns the number that the spreadsheet holds; text is not parsed. */
  public Optional<BigDecimal> number() {
    return kind == Kind.TEXT || kind == Kind.DATE || kind == Kind.ERROR
        ? Optional.empty()
        : FigureLimits.parse(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && kind == cell.kind
        && text.equals(cell.text)
        && unit.equals(cell.unit);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + kind.name().hashCode();
  }

  /** Returns this cell as it is once rows and columns are exchanged. */
  Cell turned() {
    return switch (kind) {
      case SUM -> new Cell(text, Kind.SUM_ACROSS, merged, unit, 1, struck);
      case SUM_ACROSS -> new Cell(text, Kind.SUM, merged, unit, 1, struck);
      default -> this;
    };
  }

  Cell struckThrough() {
    return new Cell(text, kind, merged, unit, span, true);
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
