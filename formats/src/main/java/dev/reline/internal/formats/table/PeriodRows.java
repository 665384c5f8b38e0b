package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of periods from totals and from whatever follows the table. */
final class PeriodRows {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");
  private static final int SAMPLE = 50;
  private static final int MONTHS = 12;

  final List<Row> rows = new ArrayList<>();

  /** The column of the names, or -1. */
  final int name;

  private final Reading reading;
  private final Header header;
  private final List<Integer> figures;

  /** Takes the columns of which a period fills one at least. */
  PeriodRows(Reading reading, Header header, List<Integer> figures, ModelFigures byModel) {
    this.reading = reading;
    this.header = header;
    this.figures = figures;
    if (byModel.groups.isEmpty()) {
      // Under the tasks, a figure that is merged across their columns is one figure.
      boolean wide =
          header.has(Role.TASK, Role.ID, Role.TIME)
              && header.rows().stream().anyMatch(this::repeatsMerged);
      name =
          PeriodNames.column(reading, header, figures)
              .or(() -> untitledNames().filter(column -> !wide))
              .orElse(-1);
      collect();
    } else {
      name =
          PeriodNames.column(reading, header, List.of(byModel.columns().get(0), byModel.product))
              .orElse(-1);
      rows.addAll(byModel.groups.keySet());
    }
  }

  /** Names stand before the figures, under no title or any; words are better than numbers. */
  private Optional<Integer> untitledNames() {
    return header
        .where(
            column ->
                column < Collections.min(figures)
                    && !header.isGiven(Role.PERIOD)
                    && (header.role(column) == Role.UNKNOWN || header.role(column) == Role.NAME)
                    && (!header.label(column).has(Word.PRODUCT) || figures.size() > 1)
                    && header.rows().size() > 1
                    && header.rows().stream()
                        .limit(2)
                        .allMatch(row -> !row.cell(column).isEmpty() && hasFigure(row)))
        .stream()
        .max(
            Comparator.<Integer, Boolean>comparing(
                    column -> !Numbers.isNumber(header.rows().get(0).cell(column)))
                .thenComparing(column -> Set.copyOf(header.sample(column)).size()));
  }

  private boolean hasFigure(Row row) {
    return figures.stream().anyMatch(column -> reading.isFigure(row.cell(column)));
  }

  private boolean repeatsMerged(Row row) {
    return hasFigure(row)
        && figures.stream().map(row::cell).allMatch(cell -> cell.isEmpty() || cell.merged());
  }

  private void collect() {
    List<Row> pending = new ArrayList<>();
    int previous = header.top.isEmpty() ? 0 : header.top.get(header.top.size() - 1).number();
    for (Row row : header.rows()) {
      Label label = reading.label(row.cell(name));
      boolean gap = row.number() > previous + 1;
      previous = row.number();
      boolean empty = figures.stream().allMatch(column -> row.cell(column).isEmpty());
      if (name < 0 && (!hasFigure(row) || (!rows.isEmpty() && (gap || repeatsMerged(row))))) {
        break;
      }
      boolean total =
          !row.text(name).startsWith("\"")
              && (label.has(Word.TOTAL) || (!reading.own && label.is(Word.SUMMARY)));
      if (total
          || (empty && row.cell(name).isEmpty())
          || (!empty
              && figures.stream()
                  .allMatch(column -> row.text(column).equalsIgnoreCase(header.title(column))))) {
        continue;
      }
      if (!reading.own
          && !rows.isEmpty()
          && ((label.is(
                      Word.TASK,
                      Word.ID,
                      Word.FROM,
                      Word.AVAILABLE,
                      Word.CYCLE,
                      Word.WAGE,
                      Word.MIX)
                  && row.text(name).length() > 1)
              || (gap && !hasFigure(row)))) {
        break;
      }
      // A period with no figure is a fault between others, and unused below the last.
      pending.add(row);
      if (!empty || reading.own) {
        rows.addAll(pending);
        pending.clear();
      }
      if (rows.size() + pending.size() > Limits.PERIODS && name >= 0) {
        throw reading.builder.faults.fatal(
            header.place(), "the table is over the limit of " + Limits.PERIODS + " periods");
      }
    }
    if (name < 0
        && header.has(Role.TIME)
        && rows.stream().map(row -> row.text(figures.get(0))).distinct().count() == 1) {
      rows.subList(1, rows.size()).clear();
    }
  }

  /**
   * Drops the quarters among months, and any other row that stands out and adds up its neighbours.
   */
  void dropSums(ToDoubleFunction<Row> demand, List<Integer> demands) {
    BitSet marked =
        reading.own
            ? new BitSet()
            : Sums.unusual(rows.stream().map(row -> form(row.cell(name))).toList());
    IntStream.range(0, rows.size())
        .filter(
            i ->
                demands.stream()
                    .anyMatch(column -> rows.get(i).cell(column).kind() == Cell.Kind.SUM))
        .forEach(marked::set);
    Sums.among(rows.stream().mapToDouble(demand).toArray(), marked).stream()
        .mapToObj(rows::get)
        .toList()
        .forEach(rows::remove);
  }

  private String form(Cell cell) {
    return reading.label(cell).has(Word.MONTH) ? "month" : Sums.form(cell.text());
  }

  /** A name may come round again, as January does, but not be listed once for each market. */
  void requireConsecutive() {
    List<Integer> keys = PeriodNames.columns(reading, header, figures);
    Map<List<String>, Row> seen = new HashMap<>();
    for (int i = 0; !reading.own && name >= 0 && i < rows.size(); i++) {
      Row row = rows.get(i);
      Row earlier =
          seen.put(Stream.concat(keys.stream(), Stream.of(name)).map(row::text).toList(), row);
      if (earlier == null
          || row.cell(name).isEmpty()
          || keys.stream().anyMatch(key -> row.cell(key).isEmpty())) {
        continue;
      }
      Optional<Integer> other =
          header.first(
              column ->
                  !keys.contains(column)
                      && !figures.contains(column)
                      && !row.cell(column).isEmpty()
                      && !earlier.cell(column).isEmpty()
                      && !reading.isFigure(row.cell(column))
                      && !row.text(column).equals(earlier.text(column)));
      if (other.isPresent()
          || earlier.equals(rows.get(i - 1))
          || YEAR.matcher(row.text(name)).find()
          || tooSoon(row, seen.size())) {
        throw reading.builder.faults.fatal(
            header.sheet.place(row, name),
            "the period "
                + Faults.quote(nameOf(row))
                + " is listed again, after "
                + header.sheet.place(earlier, name)
                + other
                    .map(
                        column ->
                            ", with another " + "entry in " + header.describe(List.of(column), ""))
                    .orElse("")
                + "; add up its figures, so that each period is listed once");
      }
    }
  }

  /** Months and numbered periods come round only after a year. */
  private boolean tooSoon(Row row, int names) {
    return names < MONTHS
        && (reading.isFigure(row.cell(name)) || reading.label(row.cell(name)).has(Word.MONTH));
  }

  String nameOf(Row row) {
    boolean months =
        rows.stream()
            .limit(SAMPLE)
            .allMatch(
                other ->
                    other.cell(name).kind() == Cell.Kind.DATE && other.text(name).endsWith("-01"));
    String text = row.text(name);
    if (months && text.endsWith("-01")) {
      return text.substring(0, text.length() - "-01".length());
    }
    return reading.own ? Quoting.unquote(text) : text.replaceAll("\\s+", " ");
  }

  /** Returns the first cells of a column, from which its decimal mark is learnt. */
  List<Spot> sample(int column) {
    return header.spots(rows.subList(0, Math.min(rows.size(), SAMPLE)), column);
  }
}
