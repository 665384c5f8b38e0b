package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The layout of a workbook that Reline wrote, which its sheets and titles give outright. */
record OwnLayout(Reading reading, FileLayout layout, List<Sheet> sheets) {
  /** Lays out the sheet of tasks, unless it is gone or {@code --sheet} names another. */
  boolean tasks(UnaryOperator<List<String>> models) {
    Optional<Header> found =
        header("Tasks", reading.taskColumns, Role.ID, Role.TIME)
            .filter(header -> reading.options.sheet().orElse("Tasks").equalsIgnoreCase("Tasks"));
    if (found.isEmpty()) {
      return false;
    }
    Header header = found.get();
    TaskFinder.requireGivenColumns(reading, header);
    Map<String, Field> byModel = header.qualified(QualifiedTitle.TIME);
    TimeColumns time =
        byModel.isEmpty()
            ? new TimeFinder(reading, header).find(header.columns(Role.TIME), models)
            : new TimeColumns(TimeColumns.Form.EITHER, List.of(header.column(Role.TIME)), byModel);
    TaskTable table = new TaskTable(time, "", false, where(sheets, sheet -> !sheet.hidden()));
    table.id = header.column(Role.ID);
    for (Row row : header.rows()) {
      boolean task =
          table.id.isFilled(row)
              ? !isTotal(table.id, row)
              : !time.cell(row).isEmpty()
                  && time.cell(row).kind() != Cell.Kind.SUM
                  && !reading.says(row, label -> label.has(Word.TOTAL));
      (task && !row.isStruck() ? table.rows : table.skipped).add(row);
    }
    reading.requireAtMost(table.rows.size(), Limits.TASKS, "tasks", header.sheet);
    table.limits.putAll(header.qualified(QualifiedTitle.USES));
    table.attributes.putAll(header.qualified(QualifiedTitle.ATTRIBUTE));
    layout.tasks.add(table);
    layout.tables.add(table);
    new TaskFinder(reading, layout)
        .complete(
            List.of(
                ArcTables.find(
                    reading,
                    layout,
                    header,
                    where(table.sheets, sheet -> ArcTables.isNamedForArcs(sheet)))));
    return true;
  }

  /** Lays out the sheet of periods, unless it is gone. */
  boolean periods() {
    Optional<Header> found =
        header("Periods", reading.periodColumns, Role.PERIOD)
            .filter(header -> header.has(Role.DEMAND, Role.CYCLE) && !header.sheet.turned());
    if (found.isEmpty()) {
      return false;
    }
    Header header = found.get();
    PeriodTable table = new ModelFigures(reading, layout.models, true).in(header);
    table.name = header.column(Role.PERIOD);
    Predicate<Field> filled =
        column -> any(header.rows(), column::isFilled) && !table.modelColumns().contains(column);
    table.cycle = first(header.columns(Role.CYCLE), filled).orElse(header.none);
    table.totals.addAll(
        head(
            where(header.columns(Role.DEMAND), filled),
            header.isGiven(Role.DEMAND) ? Header.WIDEST : 1));
    List<Field> figures = table.figures();
    for (Row row : table.groups.isEmpty() ? header.rows() : table.groups.keySet()) {
      boolean period =
          table.name.isFilled(row)
              ? !isTotal(table.name, row)
              : any(
                  figures,
                  column -> column.isFilled(row) && column.cell(row).kind() != Cell.Kind.SUM);
      (period && !row.isStruck() ? table.rows : table.skipped).add(row);
    }
    reading.requireAtMost(table.rows.size(), Limits.PERIODS, "periods", header.sheet);
    if (!table.rows.isEmpty() && !figures.isEmpty()) {
      new PeriodColumns(reading, layout, table).adopt(Optional.empty());
    }
    return true;
  }

  /** Lays out the sheets that have a name and a value in each row. */
  void settings() {
    SettingFinder finder = new SettingFinder(reading, layout);
    for (Spot name : Stream.concat(names("Costs").stream(), names("Line").stream()).toList()) {
      Label label = reading.label(name.cell());
      Optional<Word> word = SettingFinder.word(label);
      if (word.isPresent()) {
        finder.take(word.get(), name.beside(1));
      } else if (!label.is(Word.FORMAT)) {
        reading.fault(name, "unknown setting " + Faults.quote(name.text()));
      }
    }
    Header tasks = layout.tasks.get(0).header;
    for (Spot name : names("Limits")) {
      String limit = reading.text(name);
      if (layout.limits.put(limit, Map.of(1, name.beside(1))) != null) {
        reading.fault(name, "the limit " + Faults.quote(limit) + " is given twice");
      } else if (!layout.tasks.get(0).limits.containsKey(limit)
          && !any(tasks.columns, column -> Titles.isLimit(column.title, limit))) {
        reading.fault(name, StationFigures.unknownLimit(name));
      }
    }
    for (Spot name : names("Rules")) {
      Label rule = reading.label(name.cell());
      if (rule.is(Word.TOGETHER, Word.APART)) {
        finder.group(layout.tasks.get(0), rule, OptionalInt.empty(), List.of(name.beside(1)));
      } else {
        reading.fault(name, "expected together or apart, found " + name.shown());
      }
    }
    // The rest of these sheets explains them.
    for (Sheet sheet :
        where(sheets, sheet -> sheet.name().matches("Costs|Line|Limits|Rules|Guide"))) {
      sheet.rows().forEach(row -> layout.claim(sheet, row));
    }
  }

  /** Returns the first cell of each row, below the titles, that has a value in its second. */
  private List<Spot> names(String name) {
    return sheet(name).stream()
        .flatMap(sheet -> sheet.rows().stream().skip(1).map(row -> new Spot(sheet, row, 0)))
        .filter(spot -> !spot.beside(1).isEmpty())
        .toList();
  }

  private Optional<Sheet> sheet(String name) {
    return first(sheets, sheet -> reading.own && !sheet.hidden() && sheet.name().equals(name));
  }

  private Optional<Header> header(String name, Map<Role, String> given, Role... roles) {
    return sheet(name).stream()
        .flatMap(
            sheet ->
                head(sheet.edges(), Header.SAMPLE_ROWS).stream()
                    .map(index -> Header.at(reading, sheet, index).with(given)))
        .filter(header -> all(List.of(roles), header::has))
        .findFirst();
  }

  /** We write in quotes any name that reads like a total. */
  private boolean isTotal(Field name, Row row) {
    return !name.text(row).startsWith("\"") && RowSigns.isPlainTotal(reading.label(name.cell(row)));
  }
}
