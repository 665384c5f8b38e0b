package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A cell as a workbook stores it.
 *
 * @param value of a formula, its stored result; of a date or a clock, a count of days
 */
record StoredCell(Type type, String value, NumberStyle style, @Nullable Formula formula) {
  /** What a cell's value is. */
  enum Type {
    NONE,
    NUMBER,
    TEXT,
    /** TRUE or FALSE. */
    BOOLEAN,
    ERROR
  }

  static final StoredCell BLANK = of(Type.NONE, "");
  static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

  /** What a spreadsheet shows of a double; the digits after these are noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LAST_DAY = 2_958_465;
  private static final double NOISE = 1e-12;

  static StoredCell of(Type type, String value) {
    return new StoredCell(type, value, NumberStyle.PLAIN, null);
  }

  static StoredCell number(String value, NumberStyle style) {
    return new StoredCell(Type.NUMBER, value, style, null);
  }

  static StoredCell truth(boolean value) {
    return of(Type.BOOLEAN, value ? "TRUE" : "FALSE");
  }

  StoredCell withFormula(@Nullable Formula source) {
    return new StoredCell(type, value, style, source);
  }

  StoredCell withValueOf(StoredCell result) {
    return new StoredCell(result.type, result.value, style, formula);
  }

  /**
   * Tells whether the value is one that programs store for a formula that they do not calculate.
   */
  boolean isPlaceholder() {
    return value.isEmpty() || (type == Type.NUMBER && Double.parseDouble(value) == 0);
  }

  /** Returns the cell as a spreadsheet shows it. */
  Cell shown(LocalDate dayZero) {
    return switch (type) {
      case NONE ->
          formula == null
              ? Cell.EMPTY
              : new Cell("a formula with no stored result", Cell.Kind.ERROR);
      case NUMBER -> shownNumber(dayZero);
      case TEXT, BOOLEAN -> Cell.of(value);
      case ERROR -> new Cell(value, Cell.Kind.ERROR);
    };
  }

  private Cell shownNumber(LocalDate dayZero) {
    if (value.length() > FigureLimits.LONGEST) {
      return Cell.of(value);
    }
    BigDecimal number = FigureLimits.parse(new BigDecimal(value, SHOWN).toString()).orElse(null);
    if (number == null) {
      return Cell.of(Math.abs(Double.parseDouble(value)) < NOISE ? "0" : value);
    }
    double days = number.doubleValue();
    if (style.equals(NumberStyle.DATE) && days >= 1 && days <= LAST_DAY) {
      return new Cell(dayZero.plusDays(number.longValue()).toString(), Cell.Kind.DATE);
    }
    Cell.Kind kind =
        switch (style.display()) {
          case PLAIN -> formula == null ? Cell.Kind.NUMBER : formula.kind();
          case DATE -> days >= 0 && days < 1 ? Cell.Kind.CLOCK : Cell.Kind.NUMBER;
          case SECONDS -> Cell.Kind.CLOCK;
          case HOURS -> Cell.Kind.CLOCK_HOURS;
          case ELAPSED -> days >= 1 ? Cell.Kind.CLOCK_HOURS : Cell.Kind.CLOCK;
        };
    return new Cell(number.stripTrailingZeros().toPlainString(), kind, false, style.unit());
  }
}
