package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the forecast among a file's sheets. */
final class PeriodFinder {
  private static final Pattern LABELLED = Pattern.compile("([^:=\\d]{2,60})[:=] *(\\d.{0,40})");
  private static final int SMALL_SHEET = 400;

  private final Reading reading;
  private final Optional<TaskTable> tasks;
  private final List<PeriodTable> tables = new ArrayList<>();
  private final List<WorkingTime.Stated> available = new ArrayList<>();

  /** With no table of tasks, the file is a forecast, and its demand needs no header. */
  PeriodFinder(Reading reading, Optional<TaskTable> tasks) {
    this.reading = reading;
    this.tasks = tasks;
  }

  /** Reads the periods into the draft, if there are any. */
  void read(List<Sheet> sheets) {
    List<Sheet> searched =
        sheets.stream()
            .filter(
                sheet ->
                    !reading.own
                        || sheet.name().equals("Periods")
                        || sheets.stream().noneMatch(other -> other.name().equals("Periods")))
            .toList();
    for (Sheet sheet : searched) {
      search(sheet);
      if (!reading.own) {
        search(
            new Sheet(
                    sheet.name(),
                    false,
                    sheet.rows().stream()
                        .filter(row -> row.number() <= SMALL_SHEET || !isTask(sheet, row))
                        .limit(2L * SMALL_SHEET)
                        .toList(),
                    false)
                .turn());
        Settings.edges(sheet).forEach(index -> searchLabelled(sheet, sheet.rows().get(index)));
      }
    }
    if (tables.isEmpty() && tasks.isEmpty()) {
      searched.forEach(this::searchUnnamed);
    }
    tables.stream().max(Comparator.comparingInt(PeriodFinder::rank)).ifPresent(this::take);
  }

  private static int rank(PeriodTable table) {
    return (table.rows.size() > 1 ? 4 : 0)
        + (table.isNamed() ? 2 : 0)
        + (table.hasCycleTime() ? 1 : 0);
  }

  private void take(PeriodTable best) {
    Optional<PeriodTable> rival =
        tables.stream()
            .filter(other -> rank(other) == rank(best) && !other.figures().equals(best.figures()))
            .findFirst();
    if (rival.isPresent()) {
      throw reading.draft.faults.fatal(
          best.header.place(),
          "there is another cycle time or forecast at "
              + rival.get().header.place()
              + (tasks.isPresent() ? "; give --cycle-time or --demand" : "; keep one of them"));
    }
    best.read(available.stream().findFirst());
  }

  private boolean isTask(Sheet sheet, Row row) {
    return tasks
        .filter(
            table ->
                table.header.sheet.name().equals(sheet.name())
                    && !table.header.sheet.turned()
                    && Collections.binarySearch(
                            table.found.rows, row, Comparator.comparingInt(Row::number))
                        >= 0)
        .isPresent();
  }

  private void search(Sheet sheet) {
    Settings.edges(sheet)
        .filter(index -> index < sheet.rows().size() - 1)
        .forEach(
            index -> {
              boolean given =
                  index < 10
                      && (reading.given.containsKey(Role.DEMAND)
                          || reading.given.containsKey(Role.CYCLE));
              if (given
                  || sheet.rows().get(index).cells().stream()
                      .limit(Header.WIDEST)
                      .anyMatch(
                          cell ->
                              reading.label(cell).has(Word.CYCLE, Word.DEMAND, Word.AVAILABLE))) {
                consider(Header.at(reading, sheet, index));
              }
            });
  }

  /** Reads "Cycle time: 60 s" in one cell as a header over a value. */
  private void searchLabelled(Sheet sheet, Row row) {
    for (int column = 0; column < Math.min(row.width(), Header.WIDEST); column++) {
      Matcher labelled = LABELLED.matcher(row.text(column));
      if (labelled.matches()
          && Label.of(labelled.group(1)).is(Word.CYCLE, Word.DEMAND, Word.AVAILABLE)
          && !isTask(sheet, row)) {
        consider(
            Header.at(
                reading,
                new Sheet(
                    sheet.name(),
                    false,
                    List.of(
                        alone(row, column, labelled.group(1)),
                        alone(row, column, labelled.group(2))),
                    false),
                0));
      }
    }
  }

  private static Row alone(Row row, int column, String text) {
    return new Row(
        row.number(),
        Stream.concat(Collections.nCopies(column, Cell.EMPTY).stream(), Stream.of(Cell.of(text)))
            .toList(),
        false);
  }

  private void consider(Header header) {
    if (header.rows().isEmpty()) {
      return;
    }
    boolean named = !PeriodTable.periodColumns(reading, header).isEmpty();
    Row first = header.rows().get(0);
    List<Integer> cycles = usable(header, Role.CYCLE, named);
    List<Integer> demands =
        named || !headsTasks(header) ? usable(header, Role.DEMAND, named) : List.of();
    if (cycles.isEmpty() && demands.isEmpty()) {
      header.columns(Role.AVAILABLE).stream()
          .filter(
              column ->
                  !named && reading.isTime(first.cell(column)) && !isTaskColumn(header, column))
          .forEach(
              column ->
                  available.add(
                      new WorkingTime.Stated(
                          header.spot(first, column), header.titleWithUnit(column))));
      return;
    }
    PeriodTable table =
        new PeriodTable(
            reading,
            header,
            cycles.isEmpty() ? -1 : cycles.get(0),
            demands.isEmpty() ? -1 : demands.get(0));
    boolean figures =
        table.rows.stream()
            .anyMatch(
                row ->
                    reading.own
                        || Stream.concat(cycles.stream(), demands.stream())
                            .map(row::cell)
                            .anyMatch(this::isFigure));
    if (figures && (named || table.rows.size() == 1 || !listsOtherThings(header))) {
      requireOne(header, Role.CYCLE, cycles, table);
      requireOne(header, Role.DEMAND, demands, table);
      tables.add(table);
    }
  }

  /** With no named periods a figure needs a plain label: "Max cycle time" is a result. */
  private List<Integer> usable(Header header, Role role, boolean named) {
    Stream<Integer> columns =
        header.columns(role).stream()
            .filter(
                column ->
                    !reading.isTime(Cell.of(header.title(column)))
                        && !isTaskColumn(header, column));
    if (named) {
      return columns
          .filter(
              column ->
                  header.rows().stream()
                      .limit(reading.own ? Limits.PERIODS : 3)
                      .anyMatch(row -> !row.cell(column).isEmpty()))
          .toList();
    }
    return columns
        .filter(column -> isFigure(header.rows().get(0).cell(column)))
        .filter(column -> tasks.isEmpty() || header.isGiven(role) || isPlain(header.label(column)))
        .filter(column -> !header.sheet.turned() || !isTaskRow(header, column))
        .toList();
  }

  /** Cycle times by task, station or product are not a forecast. */
  private boolean listsOtherThings(Header header) {
    return headsTasks(header)
        || (header.has(Role.STATION, Role.TASK, Role.ID) && !header.sheet.turned())
        || header.columns(Role.UNKNOWN).stream()
            .anyMatch(column -> header.label(column).has(Word.PRODUCT));
  }

  private boolean headsTasks(Header header) {
    return tasks
        .map(table -> table.header)
        .filter(
            other ->
                other.sheet.name().equals(header.sheet.name())
                    && other.sheet.turned() == header.sheet.turned()
                    && other.body == header.body)
        .isPresent();
  }

  private boolean isTaskColumn(Header header, int column) {
    return headsTasks(header) && tasks.orElseThrow().uses(column);
  }

  private boolean isTaskRow(Header turned, int column) {
    return isTask(turned.sheet, new Row(column + 1, List.of(), false))
        && tasks
            .filter(table -> table.uses(turned.sheet.rows().get(turned.body - 1).number() - 1))
            .isPresent();
  }

  private static boolean isPlain(Label label) {
    return label.is(Word.CYCLE)
        || (label.has(Word.DEMAND)
            && !label.has(Word.FREQUENCY)
            && label.consistsOf(Word.DEMAND, Word.PERIOD, Word.PER_DAY, Word.PER_SHIFT))
        || (label.has(Word.CYCLE) && label.has(Word.TO));
  }

  private boolean isFigure(Cell cell) {
    return Numbers.isNumber(cell) || reading.isTime(cell);
  }

  private void requireOne(Header header, Role role, List<Integer> columns, PeriodTable table) {
    if (columns.stream()
            .map(column -> table.rows.stream().map(row -> row.text(column)).toList())
            .distinct()
            .count()
        > 1) {
      throw reading.draft.faults.fatal(header.place(), header.ambiguity(role, columns));
    }
  }

  /** The demand is the one column, or row, of figures beside the names of the periods. */
  private void searchUnnamed(Sheet sheet) {
    boolean across =
        (sheet.rows().size() <= 3 && sheet.rows().stream().anyMatch(row -> row.width() > 3))
            || (sheet.rows().size() == 2
                && sheet.rows().get(0).width() == 3
                && sheet.rows().get(1).cells().stream().allMatch(Numbers::isNumber));
    Sheet down = across ? sheet.turn() : sheet;
    for (int index = 0; index < Math.min(SMALL_SHEET, down.rows().size()); index++) {
      Row row = down.rows().get(index);
      if (Numbers.isNumber(row.cell(row.width() - 1))) {
        Header header =
            index > 0 && down.rows().get(index - 1).width() >= row.width()
                ? Header.at(reading, down, index - 1)
                : Header.absent(reading, down, index);
        List<Integer> figures =
            header.where(
                column ->
                    Numbers.isNumber(row.cell(column))
                        && (header.role(column) == Role.UNKNOWN
                            || header.role(column) == Role.DEMAND)
                        && (column > 0 || row.width() == 1)
                        && header.label(column).unit().isEmpty());
        List<Integer> demands = header.isGiven(Role.DEMAND) ? header.columns(Role.DEMAND) : figures;
        if (demands.size() > 1) {
          throw reading.draft.faults.fatal(header.place(), header.ambiguity(Role.DEMAND, demands));
        }
        demands.forEach(column -> tables.add(new PeriodTable(reading, header, -1, column)));
        tables.removeIf(table -> table.rows.isEmpty());
        return;
      }
    }
  }
}
