package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.layout.TimeColumns.Form;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Chooses among the columns that hold times, or takes them as those of several models. */
record TimeFinder(Reading reading, Header header) {
  /** A column of marks may also hold a total and a weight. */
  private static final int OTHER_THAN_MARKS = 2;

  /** {@code named} picks the titles that are models. */
  TimeColumns find(List<Field> times, UnaryOperator<List<String>> named) {
    if (header.isGiven(Role.TIME)) {
      return new TimeColumns(times.size() > 1 ? Form.SUM : Form.EITHER, times, Map.of());
    }
    Map<String, Field> models = new LinkedHashMap<>();
    header
        .columns(this::mayBeModel)
        .forEach(column -> models.putIfAbsent(Titles.model(column.title), column));
    models.keySet().retainAll(named.apply(List.copyOf(models.keySet())));
    List<Field> plain =
        head(
            where(
                times,
                column ->
                    column.is(Role.TIME)
                        && !models.containsValue(column)
                        && column.label.consistsOf(Word.TIME, Word.TASK, Word.AVERAGE)),
            1);
    if (models.isEmpty()
        || (models.size() == 1 && !plain.isEmpty() && reading.options.mix().isEmpty())) {
      return new TimeColumns(Form.EITHER, single(times), Map.of());
    }
    if (!plain.isEmpty() && all(models.values(), this::holdsMarks)) {
      return new TimeColumns(Form.MARKS, plain, models);
    }
    List<Row> common =
        where(header.rows(), row -> !any(models.values(), model -> model.isFilled(row)));
    return new TimeColumns(
        Form.EITHER,
        where(plain, column -> any(common, row -> reading.isTime(column.cell(row)))),
        models);
  }

  private boolean mayBeModel(Field column) {
    List<Cell> cells = column.sample();
    return column.is(Role.UNKNOWN, Role.TIME, Role.CYCLE, Role.OTHER)
        && !reading.modelKey(column.title).isEmpty()
        && !(reading.own && QualifiedTitle.isOne(column.title))
        && count(cells, cell -> reading.isTime(cell) || isMarkOrNone(cell)) * 2 >= cells.size();
  }

  private boolean isMarkOrNone(Cell cell) {
    return reading.isMark(cell) || TaskIds.isNone(cell.text());
  }

  private boolean holdsMarks(Field column) {
    int others = count(column.sample(), cell -> !isMarkOrNone(cell));
    return others <= OTHER_THAN_MARKS && others * 2 < column.sample().size();
  }

  /**
   * Several columns must agree, unless one averages numbered observations or each row fills one.
   */
  private List<Field> single(List<Field> columns) {
    List<Field> summed = where(columns, column -> !TimeColumns.isObservation(column));
    boolean observations = columns.size() - summed.size() > 1;
    List<Field> rivals =
        observations && any(summed, column -> column.has(Word.AVERAGE)) ? summed : columns;
    Field main =
        first(rivals, column -> column.label.unit().equals(Optional.of(ChronoUnit.SECONDS)))
            .orElse(rivals.get(0));
    if (all(
        rivals,
        column -> column.equals(main) || TimeColumns.agree(reading, header.rows(), main, column))) {
      return List.of(main);
    }
    if (complement(rivals)) {
      return rivals;
    }
    List<Offer> others = new ArrayList<>();
    // A total beside its parts is their sum already, and readings of one time do not add up.
    if (!observations && !any(rivals, column -> column.has(Word.TOTAL))) {
      others.add(header.offer(Role.TIME, rivals));
    }
    List<Field> models = where(rivals, column -> mayBeModel(column) && !column.has(Word.TOTAL));
    if (models.size() > 1
        && !any(models, column -> column.has(Word.PART, Word.SIDE, Word.OBSERVATION))) {
      others.add(Offer.ifModels(map(models, column -> Titles.model(column.title))));
    }
    throw reading.ambiguous(Role.TIME, rivals, others.toArray(Offer[]::new));
  }

  /** Times by side, or by kind of work: but for totals, no row has two that differ. */
  private boolean complement(List<Field> columns) {
    boolean sides = all(columns, column -> column.label.mentions(Word.SIDE));
    boolean timed =
        all(columns, column -> column.is(Role.TIME) || TimeColumns.looksLikeTime(column));
    for (Row row : header.rows()) {
      List<Field> filled = where(columns, column -> reading.seconds(column, row) > 0);
      boolean one =
          filled.size() < 2 || (sides && !varies(filled, column -> reading.seconds(column, row)));
      if (!one
          && !any(
              row.cells(),
              cell -> cell.kind() == Cell.Kind.SUM || reading.label(cell).has(Word.TOTAL))) {
        return false;
      }
    }
    return sides || timed;
  }
}
