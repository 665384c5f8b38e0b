package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Tells the rows of periods from totals and from whatever follows the table. */
record PeriodRows(Reading reading, PeriodTable table, List<Field> figures) {
  /** Fills in the names and rows of a table whose figures are known, and returns it. */
  static PeriodTable find(Reading reading, PeriodTable table) {
    PeriodRows finder = new PeriodRows(reading, table, table.figures());
    if (table.groups.isEmpty()) {
      table.name = finder.names();
      finder.collect();
    }
    table.rows.addAll(table.groups.keySet());
    finder.dropSums();
    return table;
  }

  /** Names that read like no period stand before the figures; words are better than numbers. */
  private Field names() {
    Header header = table.header;
    Field dated = PeriodNames.column(reading, header, figures);
    // Under the tasks, a figure that is merged across their columns is one figure.
    boolean wide =
        header.has(Role.TASK, Role.ID, Role.TIME) && any(header.rows(), this::repeatsMerged);
    List<Row> rows = head(header.rows(), 2);
    if (dated.exists()
        || wide
        || header.isGiven(Role.PERIOD)
        || rows.size() < 2
        || !all(rows, this::hasFigure)) {
      return dated;
    }
    Comparator<Field> byWords =
        Comparator.comparing(column -> !Numbers.isNumber(column.cell(rows.get(0))));
    return header.columns.stream()
        .takeWhile(column -> !figures.contains(column))
        .filter(column -> column.is(Role.UNKNOWN, Role.NAME) && all(rows, column::isFilled))
        .filter(column -> !column.has(Word.PRODUCT) || figures.size() > 1)
        .max(byWords.thenComparing(column -> Set.copyOf(column.sample()).size()))
        .orElse(header.none);
  }

  private boolean hasFigure(Row row) {
    return any(figures, column -> reading.isFigure(column.cell(row)));
  }

  private boolean repeatsMerged(Row row) {
    return hasFigure(row)
        && all(figures, column -> !column.isFilled(row) || column.cell(row).merged());
  }

  private void collect() {
    Header header = table.header;
    Field name = table.name;
    List<Row> rows = table.rows;
    List<Row> pending = new ArrayList<>();
    int previous = header.top.isEmpty() ? 0 : header.top.get(header.top.size() - 1).number();
    for (Row row : header.rows()) {
      Label label = reading.label(name.cell(row));
      boolean gap = row.number() > previous + 1;
      previous = row.number();
      boolean empty = !any(figures, column -> column.isFilled(row));
      if (!name.exists() && (!hasFigure(row) || (!rows.isEmpty() && (gap || repeatsMerged(row))))) {
        break;
      }
      if (row.isStruck()) {
        table.skipped.add(row);
      }
      boolean titles = all(figures, column -> column.text(row).equalsIgnoreCase(column.title));
      if (row.isStruck()
          || label.has(Word.TOTAL)
          || label.is(Word.SUMMARY, Word.PROBABILITY)
          || (empty ? !name.isFilled(row) : titles)) {
        continue;
      }
      boolean other =
          name.text(row).length() > 1
              && (label.is(
                      Word.TASK,
                      Word.ID,
                      Word.FROM,
                      Word.AVAILABLE,
                      Word.CYCLE,
                      Word.MIX,
                      Word.CASE,
                      Word.PATTERN)
                  || SettingFinder.isOne(label));
      if (!rows.isEmpty() && (other || (gap && !hasFigure(row)))) {
        break;
      }
      // A period with no figure is a fault between others, and unused below the last.
      pending.add(row);
      reading.requireAtMost(
          name.exists() ? rows.size() + pending.size() : 0,
          Limits.PERIODS,
          "periods",
          header.sheet);
      if (!empty) {
        rows.addAll(pending);
        pending.clear();
      }
    }
    if (!name.exists()
        && header.has(Role.TIME)
        && !rows.isEmpty()
        && !varies(rows, figures.get(0)::text)) {
      rows.subList(1, rows.size()).clear();
    }
  }

  /** Drops the quarters among months, and any row that stands out and adds up its neighbours. */
  private void dropSums() {
    List<Row> rows = List.copyOf(table.rows);
    List<Field> demands = table.demands();
    BitSet marked =
        Sums.unusual(
            map(
                map(rows, table.name::cell),
                cell -> reading.label(cell).has(Word.MONTH) ? "month" : Sums.form(cell.text())));
    where(
            indices(rows.size()),
            i -> any(demands, column -> column.cell(rows.get(i)).kind() == Cell.Kind.SUM))
        .forEach(marked::set);
    BitSet sums = Sums.among(rows.stream().mapToDouble(table::roughly).toArray(), marked);
    sums.stream().forEach(i -> table.rows.remove(rows.get(i)));
  }
}
