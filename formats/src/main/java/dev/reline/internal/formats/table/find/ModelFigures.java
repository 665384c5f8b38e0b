package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a demand or a mix by model: in a column for each model, or a row for each period and model.
 *
 * @param forecast whether the file is a forecast, in which such figures need no label
 */
record ModelFigures(Reading reading, List<String> models, boolean forecast) {
  /** A column of models names one within so many cells. */
  private static final int FIRST_NAMES = 8;

  /** Returns the models that some table gives a demand or a mix for. */
  List<String> named(List<Sheet> sheets) {
    Set<String> named = new HashSet<>();
    for (Sheet sheet : sheets) {
      for (PeriodTable table : map(PeriodFinder.headers(reading, sheet, models), this::in)) {
        Stream.concat(Stream.of(table.units, table.shares), table.groups.values().stream())
            .forEach(byModel -> named.addAll(byModel.keySet()));
      }
      for (Spot spot : written(sheet)) {
        Offer.weights(spot.text())
            .orElseThrow()
            .keySet()
            .forEach(name -> reading.model(name, models).ifPresent(named::add));
      }
    }
    return where(models, named::contains);
  }

  /** Returns the cells such as "Base=3, Lux=1" beside the label "Mix". */
  List<Spot> written(Sheet sheet) {
    return sheet.edgeRows().stream()
        .flatMap(
            row ->
                indices(Math.min(Header.WIDEST, row.width())).stream()
                    .map(column -> new Spot(sheet, row, column)))
        .filter(
            spot ->
                spot.text().contains("=") && reading.label(spot.beside(-1).cell()).has(Word.MIX))
        .filter(spot -> Offer.weights(spot.text()).isPresent())
        .toList();
  }

  /** Returns a table with the models' figures that stand under a header, if any do. */
  PeriodTable in(Header header) {
    PeriodTable table = new PeriodTable(header);
    if (reading.own) {
      table.units.putAll(header.qualified(QualifiedTitle.DEMAND));
      table.shares.putAll(header.qualified(QualifiedTitle.MIX));
    }
    if (!models.isEmpty()
        && !table.isByModel()
        && !PeriodNames.runAcross(reading, header, models)) {
      boolean announced =
          forecast || Label.of(header.sheet.name()).has(Word.DEMAND, Word.MIX, Word.PERIOD);
      if (!inColumns(table, announced)) {
        inRows(table, announced);
      }
    }
    return table;
  }

  private boolean inColumns(PeriodTable table, boolean announced) {
    Header header = table.header;
    // Beside the tasks, whose times have the same titles, they start after the periods' names.
    boolean ofTasks =
        header.has(Role.TASK, Role.AFTER, Role.SUCCESSORS, Role.STATION)
            || (header.has(Role.ID) && !announced);
    Field period = header.column(Role.PERIOD);
    for (Field column :
        header.columns(column -> !ofTasks || (period.exists() && column.index >= period.index))) {
      boolean wanted =
          header.isGiven(Role.DEMAND)
              ? column.is(Role.DEMAND) || column.label.mentions(Word.MIX)
              : !column.is(Role.TIME);
      reading
          .model(column.title, models)
          .filter(model -> wanted && holdsFigures(column))
          .ifPresent(
              model -> (isShare(column) ? table.shares : table.units).putIfAbsent(model, column));
    }
    // A row labelled "Mix" under the titles is read from the other side, as a column.
    boolean labelled =
        any(head(header.rows(), 2), row -> reading.label(row.cell(0)).has(Word.MIX, Word.DEMAND));
    List<Field> columns = table.modelColumns();
    if (labelled
        || all(columns, column -> column.sample().isEmpty())
        || (!announced
            && !numbersPeriods(header)
            && PeriodNames.columns(reading, header, columns).isEmpty())) {
      table.units.clear();
      table.shares.clear();
    }
    return table.isByModel();
  }

  /** A bad value among them is a fault of the table, and no sign of another. */
  private static boolean holdsFigures(Field column) {
    List<Cell> cells = head(column.sample(), 3);
    return cells.isEmpty()
        || any(cells, cell -> Numbers.isNumber(cell) || TaskIds.isNone(cell.text()));
  }

  /** Models down the side, under 1, 2, 3 or P1, P2, P3, have their periods across. */
  private boolean numbersPeriods(Header header) {
    Field corner = header.column(column -> !column.sample().isEmpty());
    return header.sheet.turned()
        && (!corner.isTitled() || corner.label.is(Word.PRODUCT))
        && all(
            corner.sample(),
            cell ->
                cell.text().matches("(?i)[pmt]? ?\\d{1,4}") || reading.label(cell).has(Word.TOTAL));
  }

  private static boolean isShare(Field column) {
    Label sheet = Label.of(column.header.sheet.name());
    return column.label.mentions(Word.MIX)
        || (sheet.has(Word.MIX) && !sheet.has(Word.DEMAND) && !column.has(Word.DEMAND));
  }

  private boolean isModel(String text) {
    return reading.model(text, models).isPresent();
  }

  private void inRows(PeriodTable table, boolean announced) {
    Header header = table.header;
    Field product =
        header.column(
            column ->
                !isModel(column.title)
                    && any(head(column.sample(), FIRST_NAMES), cell -> isModel(cell.text())));
    List<Row> rows = where(header.sample(), row -> isModel(product.text(row)));
    List<Field> filled =
        header.columns(
            column ->
                !column.equals(product) && any(rows, row -> Numbers.isNumber(column.cell(row))));
    List<Field> unnamed = where(filled, column -> column.is(Role.UNKNOWN));
    boolean lone = announced && unnamed.size() == 1 && !header.has(Role.TASK, Role.AFTER);
    Field figure =
        first(filled, column -> column.is(Role.DEMAND))
            .or(
                () ->
                    first(
                        filled,
                        column ->
                            column.has(Word.MIX)
                                && column.label.consistsOf(Word.MIX, Word.PRODUCT, Word.DEMAND)))
            .or(() -> first(unnamed, column -> lone && column.isTitled()))
            .orElse(header.none);
    // One figure merged over several models is their total.
    if (figure.exists() && !any(figure.sample(), Cell::merged)) {
      table.name = PeriodNames.column(reading, header, List.of(figure, product));
      group(table, product, figure);
      table.product = table.groups.isEmpty() ? header.none : product;
      table.figure = table.groups.isEmpty() ? header.none : figure;
      table.ofShares = isShare(figure);
    }
  }

  /** A period's name, or a model's, may be written once for the rows below it. */
  private void group(PeriodTable table, Field product, Field figure) {
    Field name = table.name;
    Map<String, Row> firsts = new HashMap<>();
    String period = "";
    String title = "";
    int last = 0;
    for (Row row : table.header.rows()) {
      boolean counted = Numbers.isNumber(figure.cell(row));
      if (last > 0 && row.number() > last + 1 && !isModel(product.text(row)) && !counted) {
        break;
      }
      last = row.number();
      period = name.isFilled(row) ? name.text(row) : period;
      title = !product.isFilled(row) && name.isFilled(row) ? title : product.text(row);
      Optional<String> model = reading.model(title, models);
      boolean stranger =
          counted
              && !title.isEmpty()
              && !Label.of(title)
                  .has(Word.TOTAL, Word.SUMMARY, Word.AVAILABLE, Word.CYCLE, Word.DAYS);
      if (Label.of(period).has(Word.TOTAL) || (model.isEmpty() && !stranger)) {
        continue;
      }
      table.further.add(row);
      if (model.isEmpty()) {
        table.faults.putIfAbsent(unknown(title, models), product.spot(row));
      } else if (table
              .groups
              .computeIfAbsent(
                  firsts.computeIfAbsent(period, key -> row), key -> new LinkedHashMap<>())
              .put(model.get(), figure.spot(row))
          != null) {
        Spot again = (name.exists() ? name : product).spot(row);
        table.faults.putIfAbsent(
            again.shown() + " is listed again for one model and period; add up its figures", again);
      }
    }
  }

  static String unknown(String name, List<String> models) {
    return "unknown model "
        + Faults.quote(name)
        + "; the tasks have times for "
        + String.join(", ", models);
  }
}
