package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  static boolean runAcross(Reading reading, Header header) {
    return runAcross(reading, header, reading.builder.models);
  }

  static boolean runAcross(Reading reading, Header header, List<String> models) {
    List<Integer> titled = header.where(column -> !header.title(column).isEmpty());
    long periods =
        titled.stream()
            .map(header::title)
            .filter(
                title -> isOne(reading, Cell.of(title)) && reading.model(title, models).isEmpty())
            .count();
    return periods > 1 && periods * 2 >= titled.size();
  }

  static boolean fill(Reading reading, Header header, int column) {
    List<Cell> cells = header.sample(column).stream().limit(SAMPLE).toList();
    return cells.stream().filter(cell -> isOne(reading, cell)).count() * 2 > cells.size();
  }

  /** Returns the columns that are headed as periods or read like them, beside these figures. */
  static List<Integer> columns(Reading reading, Header header, List<Integer> figures) {
    List<Row> first = header.rows().stream().limit(2).toList();
    // Across a sheet, the "Date" of a title block names no periods: they need a row of figures.
    boolean series =
        !header.sheet.turned()
            || figures.stream()
                .anyMatch(
                    column -> first.stream().allMatch(row -> reading.isFigure(row.cell(column))))
            || (figures.size() > 1
                && first.stream()
                    .allMatch(
                        row ->
                            figures.stream()
                                .anyMatch(column -> reading.isFigure(row.cell(column)))));
    return header.where(
        column ->
            series
                && !figures.contains(column)
                && (header.role(column) == Role.PERIOD
                    ? !header.sheet.turned()
                        || first.stream().anyMatch(row -> !row.cell(column).isEmpty())
                    : !header.isGiven(Role.PERIOD)
                        && !header.has(Role.TASK, Role.AFTER)
                        && header.sample(column).size() > 1
                        && fill(reading, header, column)));
  }

  /** Returns the column that tells the periods apart best; words are better than numbers. */
  static Optional<Integer> column(Reading reading, Header header, List<Integer> figures) {
    return columns(reading, header, figures).stream()
        .max(
            Comparator.<Integer>comparingLong(
                    column ->
                        header.rows().stream()
                            .limit(Limits.PERIODS)
                            .map(row -> row.text(column))
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .count())
                .thenComparing(
                    column -> header.sample(column).stream().limit(1).noneMatch(Cell::isNumber)));
  }
}
