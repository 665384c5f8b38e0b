package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the forecast among a file's sheets. */
final class PeriodFinder {
  private static final Pattern LABELLED = Pattern.compile("([^:=\\d]{2,60})[:=] *(\\d.{0,40})");
  private static final int SMALL_SHEET = 800;

  /** With {@code --column}, any of so many first rows may be the header. */
  private static final int GIVEN_ROWS = 10;

  private static final Comparator<PeriodTable> LIKELIER =
      Comparator.<PeriodTable, Boolean>comparing(table -> table.rows.size() > 1)
          .thenComparing(PeriodTable::isNamed)
          .thenComparing(PeriodTable::isDated)
          .thenComparing(PeriodTable::hasCycleTime)
          .thenComparing(table -> table.header.has(Role.AVAILABLE))
          .thenComparing(table -> !table.demand.byModel.isEmpty());

  private final Reading reading;
  private final Optional<TaskTable> tasks;
  private final List<PeriodTable> tables = new ArrayList<>();
  private final List<WorkingTime.Stated> available = new ArrayList<>();

  /** With no table of tasks, the file is a forecast, and its demand needs no header. */
  PeriodFinder(Reading reading, Optional<TaskTable> tasks) {
    this.reading = reading;
    this.tasks = tasks;
  }

  /**
   * Reads the periods into the draft, if there are any, and a mix that is stated apart from them.
   */
  void read(List<Sheet> sheets) {
    boolean ownSheet =
        reading.own && sheets.stream().anyMatch(sheet -> sheet.name().equals("Periods"));
    List<Sheet> searched =
        sheets.stream().filter(sheet -> !ownSheet || sheet.name().equals("Periods")).toList();
    for (Sheet sheet : searched) {
      headers(reading, sheet, reading.builder.models).forEach(this::consider);
      if (!reading.own) {
        Settings.edges(sheet).forEach(index -> searchLabelled(sheet, sheet.rows().get(index)));
      }
    }
    if (tables.stream().noneMatch(PeriodFinder::givesPace)) {
      searched.stream()
          .filter(
              sheet ->
                  tasks.isEmpty()
                      || (Label.of(sheet.name()).is(Word.DEMAND)
                          && !tasks.get().header.sheet.name().equals(sheet.name())))
          .forEach(this::searchUnnamed);
    }
    Optional<PeriodTable> best = tables.stream().filter(PeriodFinder::givesPace).max(LIKELIER);
    best.ifPresent(this::take);
    if (!reading.builder.models.isEmpty()
        && reading.builder.periods.stream().allMatch(period -> period.mix().isEmpty())) {
      tables.stream()
          .filter(table -> !table.demand.byModel.isEmpty() && !best.equals(Optional.of(table)))
          .max(Comparator.comparingInt(table -> table.rows.size()))
          .ifPresentOrElse(
              PeriodTable::lendMix,
              () ->
                  sheets.stream()
                      .flatMap(sheet -> ModelFigures.written(reading, sheet))
                      .findFirst()
                      .ifPresent(this::readMix));
    }
  }

  /** Returns the rows and columns of a sheet that may head periods, or figures of these models. */
  static Stream<Header> headers(Reading reading, Sheet sheet, List<String> models) {
    Stream<Sheet> ways =
        reading.own
            ? Stream.of(sheet)
            : Stream.of(
                sheet,
                new Sheet(
                        sheet.name(),
                        false,
                        sheet.rows().stream().limit(SMALL_SHEET).toList(),
                        false)
                    .turn());
    boolean given =
        reading.periodColumns.containsKey(Role.DEMAND)
            || reading.periodColumns.containsKey(Role.CYCLE);
    return ways.flatMap(
            way ->
                Settings.edges(way)
                    .filter(index -> index < way.rows().size() - 1)
                    .filter(
                        index ->
                            (given
                                    && index < GIVEN_ROWS
                                    && way.rows().get(index).cells().stream()
                                        .noneMatch(reading::isFigure))
                                || way.rows().get(index).cells().stream()
                                    .limit(Header.WIDEST)
                                    .anyMatch(
                                        cell ->
                                            reading
                                                    .label(cell)
                                                    .has(Word.CYCLE, Word.DEMAND, Word.AVAILABLE)
                                                || (!models.isEmpty()
                                                    && (reading
                                                            .label(cell)
                                                            .has(Word.MIX, Word.PRODUCT)
                                                        || reading
                                                            .model(cell.text(), models)
                                                            .isPresent()))))
                    .map(index -> Header.at(reading, way, index).with(reading.periodColumns)))
        .filter(
            header ->
                !header.rows().isEmpty() && !(given && PeriodNames.runAcross(reading, header)));
  }

  private static boolean givesPace(PeriodTable table) {
    return table.hasCycleTime() || table.demand.hasUnits();
  }

  private void take(PeriodTable best) {
    Optional<PeriodTable> rival =
        tables.stream()
            .filter(
                other ->
                    givesPace(other)
                        && LIKELIER.compare(other, best) == 0
                        && !other.figures().equals(best.figures()))
            .findFirst();
    if (rival.isPresent()) {
      throw reading.builder.faults.fatal(
          best.header.place(),
          "there is another cycle time or forecast at "
              + rival.get().header.place()
              + "; keep one of them");
    }
    best.read(available.stream().findFirst());
  }

  private void readMix(Spot spot) {
    Offer.weights(spot.text())
        .orElseThrow()
        .forEach(
            (name, weight) ->
                reading.builder.mix.put(
                    reading.model(name, reading.builder.models).orElse(name), weight));
    reading.builder.origin("mix", spot.place());
    reading.ledger.take(spot.sheet(), spot.row());
    reading.note(spot.sheet(), "the mix is " + spot.text());
  }

  private boolean isTask(Sheet sheet, Row row) {
    return tasks
        .filter(
            table ->
                table.header.sheet.name().equals(sheet.name())
                    && !table.header.sheet.turned()
                    && table.found.holds(row))
        .isPresent();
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
    ModelFigures byModel =
        ModelFigures.of(reading, header, reading.builder.models, tasks.isEmpty());
    consider(header, byModel);
    // Across the tasks' sheet, a mix and a cycle time are labels in one column, and not one table.
    if (byModel.groups.size() == 1 && !byModel.hasUnits() && header.sheet.turned()) {
      consider(header, new ModelFigures(reading, header));
    }
  }

  private void consider(Header header, ModelFigures byModel) {
    if (byModel.groups.isEmpty()
        && byModel.columns().stream().anyMatch(column -> isTaskColumn(header, column))) {
      return;
    }
    boolean named =
        !PeriodNames.columns(
                reading,
                header,
                Stream.concat(
                        header.columns(Role.CYCLE, Role.DEMAND).stream(),
                        byModel.columns().stream())
                    .toList())
            .isEmpty();
    List<Integer> cycles =
        byModel.groups.isEmpty() || named ? usable(header, Role.CYCLE, named) : List.of();
    List<Integer> demands =
        new ArrayList<>(
            named || !headsTasks(header) ? usable(header, Role.DEMAND, named) : List.of());
    if (!byModel.isEmpty()) {
      demands.addAll(
          header.where(
              column ->
                  !header.isGiven(Role.DEMAND)
                      && header.role(column) == Role.UNKNOWN
                      && header.label(column).is(Word.TOTAL)));
      demands.removeIf(column -> !byModel.groups.isEmpty() || byModel.columns().contains(column));
    }
    if (cycles.isEmpty() && demands.isEmpty() && byModel.isEmpty()) {
      header.columns(Role.AVAILABLE).stream()
          .filter(
              column ->
                  !named
                      && reading.isTime(header.rows().get(0).cell(column))
                      && !isTaskColumn(header, column))
          .forEach(
              column ->
                  available.add(
                      new WorkingTime.Stated(header, header.spot(header.rows().get(0), column))));
      return;
    }
    int cycle = cycles.isEmpty() ? -1 : cycles.get(0);
    PeriodTable table =
        new PeriodTable(reading, cycle, new PeriodDemand(reading, byModel, demands));
    boolean figures =
        table.rows.stream()
            .anyMatch(
                row ->
                    reading.own
                        || table.columns().stream().map(row::cell).anyMatch(reading::isFigure));
    if (figures
        && (table.rows.size() == 1 || !PeriodNames.runAcross(reading, header))
        && (named || table.rows.size() == 1 || !byModel.isEmpty() || !listsOtherThings(header))) {
      if (differ(cycles, table.rows)) {
        throw reading.ambiguous(header, Role.CYCLE, cycles);
      }
      tables.add(
          demands.size() < 2
              ? table
              : new PeriodTable(
                  reading,
                  cycle,
                  new PeriodDemand(reading, byModel, totals(header, demands, table.rows))));
    }
  }

  /**
   * Of several demands the sum of the others is meant, unless {@code --column} says which add up.
   */
  private List<Integer> totals(Header header, List<Integer> demands, List<Row> rows) {
    if (header.isGiven(Role.DEMAND)) {
      return demands;
    }
    if (!differ(demands, rows)) {
      return demands.subList(0, 1);
    }
    return demands.stream()
        .filter(
            total ->
                rows.stream()
                    .allMatch(
                        row -> {
                          double all =
                              demands.stream()
                                  .mapToDouble(column -> Numbers.roughCount(row.cell(column)))
                                  .sum();
                          return all == 0
                              || Sums.equal(2 * Numbers.roughCount(row.cell(total)), all);
                        }))
        .findFirst()
        .map(List::of)
        .orElseThrow(
            () -> {
              List<Offer> offers = header.offers(Role.DEMAND, demands);
              if (demands.stream().noneMatch(column -> header.role(column) == Role.DEMAND)) {
                offers.add(header.offer(Role.DEMAND, demands));
              }
              reading.ledger.layout(header);
              return reading.builder.faults.fatal(
                  header.place(), header.ambiguity(Role.DEMAND, demands), offers);
            });
  }

  private static boolean differ(List<Integer> columns, List<Row> rows) {
    return columns.stream()
            .map(column -> rows.stream().map(row -> row.text(column)).toList())
            .distinct()
            .count()
        > 1;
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
        .filter(column -> reading.isFigure(header.rows().get(0).cell(column)))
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
    return tasks.filter(table -> table.header.isAt(header)).isPresent();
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

  /** The demand is the one column, or row, of figures beside the names of the periods. */
  private void searchUnnamed(Sheet sheet) {
    boolean across =
        (sheet.rows().size() <= 3 && sheet.rows().stream().anyMatch(row -> row.width() > 3))
            || (sheet.rows().size() == 2
                && sheet.rows().get(0).width() == 3
                && sheet.rows().get(1).cells().stream().allMatch(Numbers::isNumber));
    Sheet down = runsAcross(sheet) || (across && !runsAcross(sheet.turn())) ? sheet.turn() : sheet;
    for (int index = 0; index < Math.min(SMALL_SHEET, down.rows().size()); index++) {
      Row row = down.rows().get(index);
      if (Numbers.isNumber(row.cell(row.width() - 1))) {
        Header header =
            index > 0 && down.rows().get(index - 1).width() >= row.width()
                ? Header.at(reading, down, index - 1)
                : Header.absent(reading, down, index);
        header.with(reading.periodColumns);
        List<Integer> figures =
            header.where(
                column ->
                    Numbers.isNumber(row.cell(column))
                        && (header.role(column) == Role.UNKNOWN
                            || header.role(column) == Role.DEMAND)
                        && (column > 0 || row.width() == 1)
                        && header.label(column).unit().isEmpty());
        List<Integer> demands = header.isGiven(Role.DEMAND) ? header.columns(Role.DEMAND) : figures;
        ModelFigures none = new ModelFigures(reading, header);
        List<Row> rows =
            demands.isEmpty()
                ? List.of()
                : new PeriodTable(reading, -1, new PeriodDemand(reading, none, demands)).rows;
        if (!rows.isEmpty()) {
          tables.add(
              new PeriodTable(
                  reading, -1, new PeriodDemand(reading, none, totals(header, demands, rows))));
        }
        return;
      }
    }
  }

  private boolean runsAcross(Sheet sheet) {
    return IntStream.range(0, Math.min(GIVEN_ROWS, sheet.rows().size()))
        .anyMatch(index -> PeriodNames.runAcross(reading, Header.at(reading, sheet, index)));
  }
}
