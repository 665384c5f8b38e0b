package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the names of periods, and the column that holds them. */
final class PeriodNames {
  private static final Pattern DATED =
      Pattern.compile(
          "(?i)(q|w|kw|cw|wk|fy)[ -]?\\d{1,4}([ /'-]+\\d{2,4})?|\\d{4}[-/. ][qwm]?\\d{1,2}([-/.]\\d{1,2})?|(\\d{1,2}[-/.])?\\d{1,2}[-/.]\\d{4}|\\d{1,2}/\\d{1,2}(/\\d\\d)?|.*\\d[月월]");
  private static final int SAMPLE = 12;

  private PeriodNames() {}

  /** Tells whether a cell reads like a month, a week or a date. */
  static boolean isOne(Reading reading, Cell cell) {
    Label label = reading.label(cell);
    return cell.kind() == Cell.Kind.DATE
        || DATED.matcher(cell.text()).matches()
        || (label.has(Word.MONTH) && label.consistsOf(Word.MONTH))
        || (label.has(Word.PERIOD) && label.endsInNumber());
  }

  /** Tells whether a header's titles are mostly periods, so that its table runs the other way. */
  static boolean runAcross(Reading reading, Header header, List<String> models) {
    int periods =
        count(
            header.columns,
            column ->
                isOne(reading, Cell.of(column.title))
                    && reading.model(column.title, models).isEmpty());
    return periods > 1 && periods * 2 >= count(header.columns, Field::isTitled);
  }

  static boolean fill(Reading reading, Field column) {
    List<Cell> cells = head(column.sample(), SAMPLE);
    return count(cells, cell -> isOne(reading, cell)) * 2 > cells.size();
  }

  /** Returns the columns that are headed as periods or read like them, beside these figures. */
  static List<Field> columns(Reading reading, Header header, List<Field> figures) {
    List<Row> rows = head(header.rows(), 2);
    boolean turned = header.sheet.turned();
    // Across a sheet, the "Date" of a title block names no periods: they need a row of figures.
    if (turned
        && (figures.isEmpty()
            || !all(rows, row -> any(figures, column -> reading.isFigure(column.cell(row)))))) {
      return List.of();
    }
    boolean open = !header.isGiven(Role.PERIOD) && !header.has(Role.TASK, Role.AFTER);
    return header.columns(
        column ->
            !figures.contains(column)
                && (column.is(Role.PERIOD)
                    ? !turned || any(rows, column::isFilled)
                    : open && column.sample().size() > 1 && fill(reading, column)));
  }

  /** Returns the column that tells the periods apart best; words are better than numbers. */
  static Field column(Reading reading, Header header, List<Field> figures) {
    List<Row> rows = head(header.rows(), Limits.PERIODS);
    Comparator<Field> byNames =
        Comparator.comparingInt(
            column -> Set.copyOf(map(where(rows, column::isFilled), column::text)).size());
    return columns(reading, header, figures).stream()
        .max(byNames.thenComparing(column -> !any(head(column.sample(), 1), Cell::isNumber)))
        .orElse(header.none);
  }
}
