package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A demand or a mix by model: in a column for each model, or in a row for each period and model.
 */
final class ModelFigures {
  final Header header;

  /** Where each row is for one model: the first row of each period, with the cell of each model. */
  final Map<Row, Map<String, Spot>> groups = new LinkedHashMap<>();

  /** All the rows of those groups. */
  final List<Row> members = new ArrayList<>();

  /** Cells that name a model which has a figure, and no times. */
  final List<Spot> strangers = new ArrayList<>();

  /** Cells that give a second figure for one model and period. */
  final List<Spot> repeats = new ArrayList<>();

  /** The column of the models' names, or -1. */
  int product = -1;

  private final Reading reading;
  private final Map<String, Integer> units = new LinkedHashMap<>();
  private final Map<String, Integer> shares = new LinkedHashMap<>();
  private int figure = -1;

  /** Holds no model's figures, until a search finds some. */
  ModelFigures(Reading reading, Header header) {
    this.reading = reading;
    this.header = header;
  }

  /** Returns those of these names that some table gives a demand or a mix for. */
  static List<String> named(
      Reading reading, List<Sheet> sheets, List<String> names, boolean forecast) {
    Set<String> named = new HashSet<>();
    for (Sheet sheet : sheets) {
      PeriodFinder.headers(reading, sheet, names)
          .forEach(header -> named.addAll(of(reading, header, names, forecast).models()));
      written(reading, sheet)
          .forEach(
              spot ->
                  Offer.weights(spot.text())
                      .orElseThrow()
                      .keySet()
                      .forEach(name -> reading.model(name, names).ifPresent(named::add)));
    }
    return names.stream().filter(named::contains).toList();
  }

  /** Returns the cells such as "Base=3, Lux=1" beside the label "Mix". */
  static Stream<Spot> written(Reading reading, Sheet sheet) {
    return Settings.edges(sheet)
        .map(sheet.rows()::get)
        .flatMap(
            row ->
                IntStream.range(1, Math.min(Header.WIDEST, row.width()))
                    .filter(
                        column ->
                            row.text(column).contains("=")
                                && reading.label(row.cell(column - 1)).has(Word.MIX)
                                && Offer.weights(row.text(column)).isPresent())
                    .mapToObj(column -> new Spot(sheet, row, column)));
  }

  /** Finds the figures of these models; in the file of a {@code forecast} they need no label. */
  static ModelFigures of(Reading reading, Header header, List<String> models, boolean forecast) {
    ModelFigures figures = new ModelFigures(reading, header);
    if (reading.own) {
      figures.units.putAll(header.qualified(QualifiedTitle.DEMAND));
      figures.shares.putAll(header.qualified(QualifiedTitle.MIX));
    }
    if (!models.isEmpty() && figures.isEmpty() && !PeriodNames.runAcross(reading, header, models)) {
      boolean announced =
          forecast || Label.of(header.sheet.name()).has(Word.DEMAND, Word.MIX, Word.PERIOD);
      figures.findColumns(models, announced);
      if (figures.isEmpty()) {
        figures.findRows(models, announced);
      }
    }
    return figures;
  }

  private void findColumns(List<String> models, boolean announced) {
    // Beside the tasks, whose times have the same titles, they start after the periods' names.
    boolean ofTasks =
        header.has(Role.TASK, Role.AFTER, Role.SUCCESSORS, Role.STATION)
            || (header.has(Role.ID) && !announced);
    int from =
        ofTasks ? header.columns(Role.PERIOD).stream().findFirst().orElse(header.width()) : 0;
    for (int column = from; column < header.width(); column++) {
      Optional<String> model = reading.model(header.title(column), models);
      boolean wanted =
          header.isGiven(Role.DEMAND)
              ? header.role(column) == Role.DEMAND || header.label(column).mentions(Word.MIX)
              : header.role(column) != Role.TIME;
      if (model.isPresent() && wanted && holdsFigures(column)) {
        (isShare(column) ? shares : units).putIfAbsent(model.get(), column);
      }
    }
    // A row labelled "Mix" under the titles is read from the other side, as a column.
    boolean labelled =
        header.rows().stream()
            .limit(2)
            .anyMatch(row -> reading.label(row.cell(0)).has(Word.MIX, Word.DEMAND));
    if (labelled
        || columns().stream().allMatch(column -> header.sample(column).isEmpty())
        || (!announced
            && !numbersPeriods()
            && PeriodNames.columns(reading, header, columns()).isEmpty())) {
      units.clear();
      shares.clear();
    }
  }

  /** A bad value among them is a fault of the table, and no sign of another. */
  private boolean holdsFigures(int column) {
    List<Cell> first = header.sample(column).stream().limit(3).toList();
    return first.isEmpty()
        || first.stream().anyMatch(cell -> Numbers.isNumber(cell) || TaskIds.isNone(cell.text()));
  }

  /** Models down the side, under 1, 2, 3 or P1, P2, P3, have their periods across. */
  private boolean numbersPeriods() {
    int corner = header.first(column -> !header.sample(column).isEmpty()).orElse(0);
    return header.sheet.turned()
        && (header.title(corner).isEmpty() || header.label(corner).is(Word.PRODUCT))
        && header.sample(corner).stream()
            .allMatch(
                cell ->
                    cell.text().matches("(?i)[pmt]? ?\\d{1,4}")
                        || reading.label(cell).has(Word.TOTAL));
  }

  private boolean isShare(int column) {
    Label sheet = Label.of(header.sheet.name());
    return header.label(column).mentions(Word.MIX)
        || (sheet.has(Word.MIX)
            && !sheet.has(Word.DEMAND)
            && !header.label(column).has(Word.DEMAND));
  }

  private void findRows(List<String> models, boolean announced) {
    Optional<Integer> names =
        header.first(
            column ->
                reading.model(header.title(column), models).isEmpty()
                    && header.sample(column).stream()
                        .anyMatch(cell -> reading.model(cell.text(), models).isPresent()));
    List<Integer> filled =
        header.where(
            column ->
                names.isPresent()
                    && column != names.get()
                    && header.rows().stream()
                        .limit(Header.SAMPLE_ROWS)
                        .anyMatch(
                            row ->
                                Numbers.isNumber(row.cell(column))
                                    && reading.model(row.text(names.get()), models).isPresent()));
    List<Integer> unnamed =
        TaskHeaders.having(filled, column -> header.role(column) == Role.UNKNOWN);
    Optional<Integer> figures =
        filled.stream()
            .filter(column -> header.role(column) == Role.DEMAND)
            .findFirst()
            .or(
                () ->
                    filled.stream()
                        .filter(
                            column ->
                                header.label(column).has(Word.MIX)
                                    && header
                                        .label(column)
                                        .consistsOf(Word.MIX, Word.PRODUCT, Word.DEMAND))
                        .findFirst())
            .or(
                () ->
                    unnamed.stream()
                        .filter(
                            column ->
                                announced
                                    && unnamed.size() == 1
                                    && !header.has(Role.TASK, Role.AFTER)
                                    && !header.title(column).isEmpty())
                        .findFirst());
    // One figure merged over several models is their total.
    if (figures.isPresent() && header.sample(figures.get()).stream().noneMatch(Cell::merged)) {
      product = names.orElseThrow();
      figure = figures.get();
      group(models, PeriodNames.column(reading, header, List.of(figure, product)).orElse(-1));
    }
  }

  /** A period's name, or a model's, may be written once for the rows below it. */
  private void group(List<String> models, int name) {
    Map<String, Row> firsts = new HashMap<>();
    String period = "";
    String title = "";
    int last = 0;
    for (Row row : header.rows()) {
      if (last > 0
          && row.number() > last + 1
          && reading.model(row.text(product), models).isEmpty()
          && !Numbers.isNumber(row.cell(figure))) {
        break;
      }
      last = row.number();
      period = row.cell(name).isEmpty() ? period : row.text(name);
      title = row.cell(product).isEmpty() && !row.cell(name).isEmpty() ? title : row.text(product);
      Optional<String> model = reading.model(title, models);
      if (Label.of(period).has(Word.TOTAL)
          || (model.isEmpty()
              && (title.isEmpty()
                  || !Numbers.isNumber(row.cell(figure))
                  || Label.of(title)
                      .has(Word.TOTAL, Word.SUMMARY, Word.AVAILABLE, Word.CYCLE, Word.DAYS)))) {
        continue;
      }
      members.add(row);
      if (model.isEmpty()) {
        strangers.add(header.spot(row, product));
      } else if (groups
              .computeIfAbsent(
                  firsts.computeIfAbsent(period, key -> row), key -> new LinkedHashMap<>())
              .put(model.get(), header.spot(row, figure))
          != null) {
        repeats.add(header.spot(row, name < 0 ? product : name));
      }
    }
  }

  boolean isEmpty() {
    return units.isEmpty() && shares.isEmpty() && groups.isEmpty();
  }

  /** Tells whether there are counts of units, and not only shares. */
  boolean hasUnits() {
    return groups.isEmpty() ? !units.isEmpty() : !isShare(figure);
  }

  Set<String> models() {
    return Stream.concat(Stream.of(units, shares), groups.values().stream())
        .flatMap(byModel -> byModel.keySet().stream())
        .collect(Collectors.toSet());
  }

  List<Integer> columns() {
    return groups.isEmpty()
        ? Stream.concat(units.values().stream(), shares.values().stream()).sorted().toList()
        : List.of(figure);
  }

  /** Returns the filled cells of a period's units, or of its shares, by model. */
  Map<String, Spot> spots(Row period, boolean ofUnits) {
    Map<String, Spot> spots =
        new LinkedHashMap<>(
            ofUnits == hasUnits() ? groups.getOrDefault(period, Map.of()) : Map.of());
    (ofUnits ? units : shares)
        .forEach((model, column) -> spots.put(model, header.spot(period, column)));
    spots.values().removeIf(Spot::isEmpty);
    return spots;
  }
}
