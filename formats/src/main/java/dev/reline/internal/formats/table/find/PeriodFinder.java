package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.Table;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the forecast among a file's sheets, and a mix that is stated apart from it. */
final class PeriodFinder {
  private static final Pattern LABELLED = Pattern.compile("([^:=\\d]{2,60})[:=] *(\\d.{0,40})");
  private static final int SMALL_SHEET = 800;

  /** With {@code --column}, any of so many first rows may be the header. */
  private static final int GIVEN_ROWS = 10;

  private final Reading reading;
  private final FileLayout layout;
  private final Optional<TaskTable> tasks;
  private final ModelFigures byModel;
  private final List<PeriodTable> tables = new ArrayList<>();

  /** The available times that are stated once. */
  private final List<Field> available = new ArrayList<>();

  /** With no table of tasks, the file is a forecast, and its demand needs no header. */
  PeriodFinder(Reading reading, FileLayout layout, Optional<TaskTable> tasks) {
    this.reading = reading;
    this.layout = layout;
    this.tasks = tasks;
    byModel = new ModelFigures(reading, layout.models, tasks.isEmpty());
  }

  void find(List<Sheet> sheets) {
    for (Sheet sheet : sheets) {
      headers(reading, sheet, layout.models).forEach(this::consider);
      sheet.edgeRows().forEach(row -> searchLabelled(sheet, row));
    }
    if (!any(tables, PeriodFinder::givesPace)) {
      where(
              sheets,
              sheet ->
                  tasks.isEmpty()
                      || (Label.of(sheet.name()).is(Word.DEMAND)
                          && !tasks.get().header.isOn(sheet)))
          .forEach(this::searchUnnamed);
    }
    Comparator<PeriodTable> likelier =
        Comparator.<PeriodTable, Boolean>comparing(table -> table.rows.size() > 1)
            .thenComparing(table -> table.name.exists())
            .thenComparing(this::isDated)
            .thenComparing(table -> table.cycle.exists())
            .thenComparing(table -> table.header.has(Role.AVAILABLE))
            .thenComparing(PeriodTable::isByModel);
    List<PeriodTable> paced = where(tables, PeriodFinder::givesPace);
    if (!paced.isEmpty()) {
      PeriodTable best = Collections.max(paced, likelier);
      Optional<PeriodTable> rival =
          first(
              paced,
              other -> likelier.compare(other, best) == 0 && !figures(other).equals(figures(best)));
      if (rival.isPresent()) {
        throw reading.fatal(
            best.header.place(),
            "there is another cycle time or forecast at "
                + rival.get().header.place()
                + "; keep one of them");
      }
      if (tasks.isPresent()
          && best.rows.size() > 1
          && !best.hasUnits()
          && !isDated(best)
          && !Label.of(best.header.sheet.name()).has(Word.PERIOD, Word.DEMAND, Word.CYCLE)) {
        reading.doubt(
            best.header.sheet,
            "the figures in "
                + best.cycle
                + " are taken for a forecast, though nothing names them as periods");
      }
      new PeriodColumns(reading, layout, best).adopt(available.stream().findFirst());
    }
    if (!layout.models.isEmpty() && layout.periods.filter(PeriodTable::isByModel).isEmpty()) {
      layout.mixes =
          tables.stream()
              .filter(PeriodTable::isByModel)
              .max(Comparator.comparingInt(table -> table.rows.size()));
      layout.mixes.ifPresent(table -> new PeriodColumns(reading, layout, table).claim());
      layout.mix =
          sheets.stream()
              .flatMap(sheet -> byModel.written(sheet).stream())
              .filter(spot -> layout.mixes.isEmpty())
              .findFirst();
      layout.mix.ifPresent(spot -> layout.claim(spot.sheet(), spot.row()));
    }
  }

  /** Returns the rows and columns of a sheet that may head periods, or figures of these models. */
  static List<Header> headers(Reading reading, Sheet sheet, List<String> models) {
    boolean given =
        reading.periodColumns.containsKey(Role.DEMAND)
            || reading.periodColumns.containsKey(Role.CYCLE);
    Predicate<Cell> title =
        cell ->
            reading.label(cell).has(Word.CYCLE, Word.DEMAND, Word.AVAILABLE, Word.HIGH)
                || (!models.isEmpty()
                    && (reading.label(cell).has(Word.MIX, Word.PRODUCT)
                        || reading.model(cell.text(), models).isPresent()));
    List<Header> headers = new ArrayList<>();
    for (Sheet way :
        List.of(
            sheet, new Sheet(sheet.name(), false, head(sheet.rows(), SMALL_SHEET), false).turn())) {
      for (int index : way.edges()) {
        List<Cell> cells = head(way.rows().get(index).cells(), Header.WIDEST);
        if (any(cells, title) || (given && index < GIVEN_ROWS && !any(cells, reading::isFigure))) {
          headers.add(Header.at(reading, way, index).with(reading.periodColumns));
        }
      }
    }
    return where(
        headers,
        header ->
            !header.rows().isEmpty() && !(given && PeriodNames.runAcross(reading, header, models)));
  }

  private static boolean givesPace(PeriodTable table) {
    return table.cycle.exists() || table.hasUnits();
  }

  private boolean isDated(PeriodTable table) {
    return PeriodNames.columns(reading, table.header, table.figures()).contains(table.name);
  }

  private static List<String> figures(PeriodTable table) {
    return map(
        table.rows,
        row -> table.cycle.exists() ? table.cycle.text(row) : String.valueOf(table.roughly(row)));
  }

  /** Takes "Cycle time: 60 s" in one cell for a header over a value. */
  private void searchLabelled(Sheet sheet, Row row) {
    for (int column = 0; column < Math.min(row.width(), Header.WIDEST); column++) {
      Spot spot = new Spot(sheet, row, column);
      Matcher parts = LABELLED.matcher(spot.text());
      if (parts.matches()
          && Label.of(parts.group(1)).is(Word.CYCLE, Word.DEMAND, Word.AVAILABLE)
          && !any(layout.tasks, table -> table.holds(sheet, row))) {
        List<Row> rows =
            List.of(spot.holding(parts.group(1)).row(), spot.holding(parts.group(2)).row());
        consider(Header.at(reading, new Sheet(sheet.name(), false, rows, false), 0));
      }
    }
  }

  private void consider(Header header) {
    PeriodTable table = byModel.in(header);
    consider(table);
    // Across the tasks' sheet, a mix and a cycle time are labels in one column, and not one table.
    if (table.groups.size() == 1 && table.ofShares && header.sheet.turned()) {
      consider(new PeriodTable(header));
    }
  }

  private void consider(PeriodTable table) {
    Header header = table.header;
    List<Field> models = table.modelColumns();
    if (table.groups.isEmpty() && any(models, this::isOfTasks)) {
      return;
    }
    boolean named =
        !PeriodNames.columns(
                reading,
                header,
                header.columns(
                    column ->
                        column.is(Role.CYCLE, Role.DEMAND)
                            || models.contains(column)
                            || CaseFinder.isCase(column)))
            .isEmpty();
    List<Field> cycles =
        table.groups.isEmpty() || named ? usable(header, Role.CYCLE, named) : List.of();
    if (table.groups.isEmpty()) {
      table.totals.addAll(
          named || !headsTasks(header) ? usable(header, Role.DEMAND, named) : List.of());
      table.totals.addAll(
          header.columns(
              column ->
                  table.isByModel()
                      && !header.isGiven(Role.DEMAND)
                      && column.is(Role.UNKNOWN)
                      && column.label.is(Word.TOTAL)));
      // Low, Base and High beside the periods' names are demands, though no title says so.
      if (named
          && !table.isByModel()
          && table.totals.size() != 1
          && !header.isGiven(Role.DEMAND)
          && any(header.columns, CaseFinder::isCase)) {
        table.totals.addAll(
            header.columns(
                column ->
                    column.is(Role.UNKNOWN)
                        && (CaseFinder.isCase(column)
                            || (column.has(Word.MIDDLE)
                                && column.label.consistsOf(Word.MIDDLE, Word.CASE)))));
      }
      table.totals.removeAll(models);
    }
    table.cycle = cycles.isEmpty() ? header.none : cycles.get(0);
    if (table.figures().isEmpty()) {
      available.addAll(
          header.columns(
              column ->
                  !named
                      && column.is(Role.AVAILABLE)
                      && reading.isTime(column.cell(header.rows().get(0)))
                      && !isOfTasks(column)));
      return;
    }
    List<Row> rows = PeriodRows.find(reading, table).rows;
    boolean figures =
        any(table.figures(), column -> any(rows, row -> reading.isFigure(column.cell(row))));
    boolean series =
        !PeriodNames.runAcross(reading, header, layout.models)
            && !isStudy(table)
            && (named || table.isByModel() || !listsOtherThings(table));
    if (figures && (rows.size() == 1 || series)) {
      if (varies(cycles, column -> map(rows, column::text))) {
        throw reading.ambiguous(Role.CYCLE, cycles);
      }
      add(table);
    }
  }

  /** Of several demands the sum of the others is meant, unless {@code --column} adds them up. */
  private void add(PeriodTable table) {
    Header header = table.header;
    List<Field> demands = List.copyOf(table.totals);
    tables.add(table);
    if (demands.size() < 2 || header.isGiven(Role.DEMAND)) {
      return;
    }
    Predicate<Field> total =
        column ->
            all(
                table.rows,
                row ->
                    table.roughly(row) == 0
                        || Sums.equal(
                            2 * Numbers.roughCount(column.cell(row)), table.roughly(row)));
    Predicate<Field> either =
        varies(demands, column -> map(table.rows, column::text)) ? total : column -> true;
    Optional<Field> meant =
        new CaseFinder(reading, layout, table).middle(demands).or(() -> first(demands, either));
    if (meant.isEmpty()) {
      layout.tables.add(new Table(header));
      throw header.has(Role.DEMAND)
          ? reading.ambiguous(Role.DEMAND, demands)
          : reading.ambiguous(Role.DEMAND, demands, header.offer(Role.DEMAND, demands));
    }
    table.totals.retainAll(List.of(meant.get()));
  }

  /** With no named periods a figure needs a plain label: "Max cycle time" is a result. */
  private List<Field> usable(Header header, Role role, boolean named) {
    List<Field> columns =
        where(
            header.columns(role),
            column -> !reading.isTime(Cell.of(column.title)) && !isOfTasks(column));
    if (named) {
      return where(columns, column -> any(head(header.rows(), 3), column::isFilled));
    }
    return where(
        columns,
        column ->
            reading.isFigure(column.cell(header.rows().get(0)))
                && (tasks.isEmpty() || header.isGiven(role) || isPlain(column.label))
                && !isInTaskRow(column));
  }

  private static boolean isPlain(Label label) {
    return label.is(Word.CYCLE)
        || (label.has(Word.CYCLE) && label.has(Word.TO))
        || (label.has(Word.DEMAND)
            && !label.has(Word.FREQUENCY)
            && label.consistsOf(Word.DEMAND, Word.PERIOD, Word.PER_DAY, Word.PER_SHIFT));
  }

  /** Cycle times by task, station or product are no forecast, nor are a stopwatch's readings. */
  private boolean listsOtherThings(PeriodTable table) {
    Header header = table.header;
    boolean amidFigures =
        !table.hasUnits()
            && count(
                    header.columns(Role.UNKNOWN, Role.TIME, Role.OTHER),
                    column ->
                        !column.equals(table.name)
                            && any(head(column.sample(), 1), reading::isTime))
                > 1;
    return headsTasks(header)
        || (header.has(Role.STATION, Role.TASK, Role.ID) && !header.sheet.turned())
        || any(header.columns(Role.UNKNOWN), column -> column.has(Word.PRODUCT))
        || tasks.filter(line -> amidFigures || namesTasks(table, line)).isPresent();
  }

  private boolean isStudy(PeriodTable table) {
    return tasks.isPresent()
        && !table.hasUnits()
        && !table.header.isGiven(Role.CYCLE)
        && (Label.of(table.header.sheet.name()).has(Word.STUDY)
            || table.name.has(Word.STUDY, Word.PERSON));
  }

  private static boolean namesTasks(PeriodTable table, TaskTable line) {
    Set<String> names = new HashSet<>(map(line.rows, line.column(Role.NAME)::text));
    Predicate<String> task =
        text ->
            text.chars().anyMatch(Character::isLetter)
                && (names.contains(text) || line.ids.find(text).isPresent());
    return count(map(table.rows, table.name::text), task) * 2 > table.rows.size();
  }

  private boolean headsTasks(Header header) {
    return tasks.filter(table -> table.header.isAt(header)).isPresent();
  }

  private boolean isOfTasks(Field column) {
    return tasks
        .filter(
            table ->
                table.header.isAt(column.header) && table.uses(table.header.column(column.index)))
        .isPresent();
  }

  /** Tells whether a title, read across, is a cell of one of the tasks. */
  private boolean isInTaskRow(Field column) {
    Header header = column.header;
    Row row = new Row(column.index + 1, List.of(), false);
    return header.sheet.turned()
        && tasks
            .filter(
                table ->
                    table.holds(header.sheet, row)
                        && table.uses(
                            table.header.column(
                                header.top.get(header.top.size() - 1).number() - 1)))
            .isPresent();
  }

  /** The demand is the one column, or row, of figures beside the names of the periods. */
  private void searchUnnamed(Sheet sheet) {
    List<Row> rows = sheet.rows();
    boolean flat =
        (rows.size() <= 3 && any(rows, row -> row.width() > 3))
            || (rows.size() == 2
                && rows.get(0).width() == 3
                && all(rows.get(1).cells(), Numbers::isNumber));
    Sheet down = runsAcross(sheet) || (flat && !runsAcross(sheet.turn())) ? sheet.turn() : sheet;
    Optional<Row> start =
        first(head(down.rows(), SMALL_SHEET), row -> Numbers.isNumber(row.cell(row.width() - 1)));
    if (start.isEmpty()) {
      return;
    }
    Row row = start.get();
    int index = down.rows().indexOf(row);
    boolean titled = index > 0 && down.rows().get(index - 1).width() >= row.width();
    Header header =
        (titled ? Header.at(reading, down, index - 1) : Header.absent(reading, down, index))
            .with(reading.periodColumns);
    Predicate<Field> figure =
        column ->
            Numbers.isNumber(column.cell(row))
                && column.is(Role.UNKNOWN, Role.DEMAND)
                && (column.index > 0 || row.width() == 1)
                && column.label.unit().isEmpty();
    PeriodTable table = new PeriodTable(header);
    table.totals.addAll(
        header.isGiven(Role.DEMAND) ? header.columns(Role.DEMAND) : header.columns(figure));
    if (!table.totals.isEmpty() && !PeriodRows.find(reading, table).rows.isEmpty()) {
      add(table);
    }
  }

  private boolean runsAcross(Sheet sheet) {
    return any(
        head(sheet.edges(), GIVEN_ROWS),
        index -> PeriodNames.runAcross(reading, Header.at(reading, sheet, index), layout.models));
  }
}
