package dev.reline.internal.formats.plan;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a plan from the columns period, station, task and, where there are such, workers, period
 * name and those of the pace, with rows in any order. All other cells follow from these and go
 * stale when a planner edits them, so they are not read.
 */
final class AssignmentsReader {
  private static final List<String> COLUMNS = Assignments.HEADER.subList(0, 3);
  private static final List<String> READ =
      List.of(
          "period",
          "station",
          "task",
          Assignments.WORKERS,
          PaceCells.SHIFT,
          PaceCells.STOCK,
          PaceCells.SHORT);
  private static final int ROWS_ABOVE_HEADER = 50;
  private static final Pattern OWN_SHEET = Pattern.compile("(?i)" + Assignments.SHEET + "( \\d+)?");

  /** No three zeros after the mark: 1.000 may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})(?:[.,](?:00?|0{4,}))?");

  private final Faults faults;
  private final PlanSize size;
  private final PaceCells paces;
  private final NavigableMap<Integer, Map<Integer, StationRows>> periods = new TreeMap<>();

  /** By period. Rows that were copied to another period may disagree, and then it has no name. */
  private final Map<Integer, String> names = new HashMap<>();

  private record Table(
      Sheet sheet,
      int headerIndex,
      int period,
      int station,
      int task,
      int workers,
      int name,
      List<String> headings) {}

  /** What the rows of one station in one period say. */
  private static final class StationRows {
    final List<String> tasks = new ArrayList<>();
    int workers = 1;

    /** The number of the first row that states the workers, or 0. */
    int workersRow;
  }

  private AssignmentsReader(InputFile file) {
    faults = new Faults(file.name());
    size = new PlanSize(faults);
    paces = new PaceCells(faults);
  }

  static StoredPlan read(InputFile file) {
    AssignmentsReader reader = new AssignmentsReader(file);
    List<Sheet> sheets = Grids.read(file, () -> Encodings.detect(file));
    reader.tables(sheets).forEach(reader::readRows);
    sheets.stream()
        .filter(
            sheet ->
                sheet.name().equalsIgnoreCase(PaceCells.SHEET) && reader.table(sheet).isEmpty())
        .forEach(reader::readPaces);
    Plan plan = reader.plan();
    return StoredPlan.of(
        plan,
        IntStream.rangeClosed(1, plan.periods().size())
            .mapToObj(period -> reader.names.getOrDefault(period, ""))
            .toList());
  }

  /** Tells whether a file has any row of a plan, sound or not. */
  static boolean hasRows(InputFile file) {
    AssignmentsReader reader = new AssignmentsReader(file);
    return Grids.read(file, () -> Encodings.detect(file)).stream()
        .flatMap(sheet -> reader.table(sheet).stream())
        .anyMatch(table -> table.headerIndex() + 1 < table.sheet().rows().size());
  }

  private List<Table> tables(List<Sheet> sheets) {
    List<Sheet> own = sheets.stream().filter(AssignmentsReader::isOwn).toList();
    List<Sheet> candidates =
        own.isEmpty() ? sheets.stream().filter(sheet -> !sheet.hidden()).toList() : own;
    List<Table> tables = candidates.stream().flatMap(sheet -> table(sheet).stream()).toList();
    if (tables.isEmpty() || tables.size() < own.size()) {
      throw faults.fatal(
          "", "there is no plan here: expected a table with the columns period, station and task");
    }
    if (own.isEmpty() && tables.size() > 1) {
      throw faults.fatal(
          "",
          tables.get(0).sheet().place()
              + " and "
              + tables.get(1).sheet().place()
              + " both hold a plan; name the one that counts \""
              + Assignments.SHEET
              + "\"");
    }
    return tables;
  }

  private static boolean isOwn(Sheet sheet) {
    return OWN_SHEET.matcher(sheet.name()).matches();
  }

  private Optional<Table> table(Sheet sheet) {
    return table(sheet, COLUMNS);
  }

  private Optional<Table> table(Sheet sheet, List<String> required) {
    for (int i = 0; i < Math.min(ROWS_ABOVE_HEADER, sheet.rows().size()); i++) {
      Row row = sheet.rows().get(i);
      List<String> headings =
          row.cells().stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
      if (headings.containsAll(required)) {
        for (String column : READ) {
          if (headings.indexOf(column) != headings.lastIndexOf(column)) {
            throw faults.fatal(
                sheet.place(row, headings.lastIndexOf(column)),
                "a second column is named \"" + column + "\"; rename the one that does not count");
          }
        }
        return Optional.of(
            new Table(
                sheet,
                i,
                headings.indexOf("period"),
                headings.indexOf("station"),
                headings.indexOf("task"),
                headings.indexOf(Assignments.WORKERS),
                headings.indexOf(Assignments.PERIOD_NAME),
                headings));
      }
    }
    return Optional.empty();
  }

  private void readPaces(Sheet sheet) {
    Table table =
        table(sheet, Stream.concat(Stream.of("period"), PaceCells.HEADER.stream()).toList())
            .orElseThrow(
                () ->
                    faults.fatal(
                        sheet.place(),
                        "expected a table with the columns period, "
                            + Phrases.list(PaceCells.HEADER)));
    for (Row row : sheet.rows().subList(table.headerIndex() + 1, sheet.rows().size())) {
      if (row.cells().stream().allMatch(Cell::isEmpty)) {
        continue;
      }
      int period = number(sheet, row, table.period(), "period");
      if (!periods.containsKey(period)) {
        faults.add(
            sheet.place(row, table.period()), "period " + period + " has a pace, but no tasks");
      }
      paces.read(sheet, row, table.headings(), period, IdCells::fromWorkbook);
    }
  }

  private void readRows(Table table) {
    Sheet sheet = table.sheet();
    for (Row row : sheet.rows().subList(table.headerIndex() + 1, sheet.rows().size())) {
      Cell task = row.cell(table.task());
      if (task.isEmpty() && row.cell(table.station()).isEmpty()) {
        continue;
      }
      int period = number(sheet, row, table.period(), "period");
      int station = number(sheet, row, table.station(), "station");
      size.period(period, () -> sheet.place(row, table.period()));
      size.station(station, task.isEmpty() ? 0 : 1, () -> sheet.place(row, table.station()));
      StationRows rows =
          periods
              .computeIfAbsent(period, absent -> new TreeMap<>())
              .computeIfAbsent(station, absent -> new StationRows());
      if (!row.cell(table.name()).isEmpty()) {
        names.merge(
            period,
            CsvTable.unguard(row.text(table.name())),
            (one, other) -> PlanMatch.key(one).equals(PlanMatch.key(other)) ? one : "");
      }
      paces.read(
          sheet,
          row,
          table.headings(),
          period,
          isOwn(sheet) ? IdCells::fromWorkbook : IdCells::fromCsv);
      if (!row.cell(table.workers()).isEmpty()) {
        readWorkers(table, row, rows);
      }
      if (task.kind() == Cell.Kind.ERROR) {
        faults.add(
            sheet.place(row, table.task()),
            "expected a task's id, found an error or a formula with no stored result");
      } else if (!task.isEmpty()) {
        // Any other sheet may be our CSV file, saved as a workbook.
        rows.tasks.add(
            isOwn(sheet) ? IdCells.fromWorkbook(task.text()) : IdCells.fromCsv(task.text()));
      }
    }
  }

  /** A task that was given another station by hand may still carry the workers of its old one. */
  private void readWorkers(Table table, Row row, StationRows rows) {
    String place = table.sheet().place(row, table.workers());
    Matcher whole = WHOLE.matcher(row.text(table.workers()));
    if (!whole.matches()) {
      faults.add(
          place, "expected a number of workers, found " + Faults.quote(row.text(table.workers())));
      return;
    }
    int workers = Integer.parseInt(whole.group(1));
    size.workers(workers, () -> place);
    if (rows.workersRow == 0) {
      rows.workers = workers;
      rows.workersRow = row.number();
    } else if (workers != rows.workers) {
      faults.add(
          place,
          "the station has "
              + Phrases.count(workers, "worker")
              + " here, but "
              + rows.workers
              + " in row "
              + rows.workersRow
              + "; give the same number in each of its rows, or leave the cell empty");
    }
  }

  /** Returns a number from 1; anything else is reported, and 1 stands in for it. */
  private int number(Sheet sheet, Row row, int column, String what) {
    String text = row.text(column);
    Matcher whole = WHOLE.matcher(text);
    int number = whole.matches() ? Integer.parseInt(whole.group(1)) : 0;
    if (number < 1) {
      faults.add(
          sheet.place(row, column),
          "expected the number of a "
              + what
              + ", from 1 up to the limit of "
              + (what.equals("period") ? Limits.PERIODS : Limits.STATION_NUMBER)
              + ", found "
              + (text.isEmpty() ? "an empty cell" : Faults.quote(text)));
    }
    return Math.max(1, number);
  }

  private Plan plan() {
    faults.throwIfAny();
    if (periods.isEmpty()) {
      throw faults.fatal("", "the file holds no plan: the table has no rows");
    }
    List<Plan.Layout> layouts = new ArrayList<>();
    for (int period = 1; period <= periods.lastKey(); period++) {
      Map<Integer, StationRows> stations = periods.get(period);
      if (stations == null) {
        throw faults.fatal(
            "",
            "period " + period + " has no rows, but period " + periods.higherKey(period) + " has");
      }
      layouts.add(
          new Plan.Layout(
              stations.entrySet().stream()
                  .map(
                      station ->
                          new Plan.Station(
                              station.getKey(),
                              station.getValue().tasks,
                              station.getValue().workers))
                  .toList(),
              paces.paceOf(period)));
    }
    return new Plan(layouts);
  }
}
