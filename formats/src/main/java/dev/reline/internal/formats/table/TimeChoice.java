package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses among the columns that hold times, or takes them as those of several models. */
record TimeChoice(Reading reading, Header header) {
  private static final Set<Role> OF_MODELS =
      EnumSet.of(Role.UNKNOWN, Role.TIME, Role.CYCLE, Role.OTHER);

  /** Times in two units agree but for rounding. */
  private static final double ROUNDING = 0.04;

  /** A column of marks may also hold a total and a weight. */
  private static final int OTHER_THAN_MARKS = 2;

  /** Returns the columns of the models, if any are named. */
  Optional<TimeColumns> byModel(List<Integer> times, ModelNames names) {
    Map<String, Integer> models =
        reading.own ? header.qualified(QualifiedTitle.TIME) : new LinkedHashMap<>();
    if (!models.isEmpty()) {
      return Optional.of(
          new TimeColumns(header.columns(Role.TIME).stream().limit(1).toList(), models, false));
    }
    header
        .where(column -> !header.isGiven(Role.TIME) && mayBeModel(column))
        .forEach(column -> models.putIfAbsent(Titles.model(header.title(column)), column));
    models.keySet().retainAll(names.among(List.copyOf(models.keySet())));
    List<Integer> plain =
        times.stream()
            .filter(column -> header.role(column) == Role.TIME && !models.containsValue(column))
            .filter(column -> header.label(column).consistsOf(Word.TIME, Word.TASK, Word.AVERAGE))
            .limit(1)
            .toList();
    if (models.isEmpty()
        || (models.size() == 1 && !plain.isEmpty() && reading.options.mix().isEmpty())) {
      return Optional.empty();
    }
    boolean marks = !plain.isEmpty() && models.values().stream().allMatch(this::holdsMarks);
    boolean common =
        !plain.isEmpty()
            && header.rows().stream()
                .anyMatch(
                    row ->
                        reading.isTime(row.cell(plain.get(0)))
                            && models.values().stream()
                                .allMatch(column -> row.cell(column).isEmpty()));
    return Optional.of(new TimeColumns(marks || common ? plain : List.of(), models, marks));
  }

  private boolean mayBeModel(int column) {
    List<Cell> cells = header.sample(column);
    return OF_MODELS.contains(header.role(column))
        && !reading.modelKey(header.title(column)).isEmpty()
        && !(reading.own && QualifiedTitle.isOne(header.title(column)))
        && cells.stream()
                    .filter(
                        cell ->
                            reading.isTime(cell)
                                || reading.isMark(cell)
                                || TaskIds.isNone(cell.text()))
                    .count()
                * 2
            >= cells.size();
  }

  private boolean holdsMarks(int column) {
    List<Cell> cells = header.sample(column);
    long others =
        cells.stream()
            .filter(cell -> !reading.isMark(cell) && !TaskIds.isNone(cell.text()))
            .count();
    return others <= OTHER_THAN_MARKS && others * 2 < cells.size();
  }

  /**
   * Several columns must agree, unless one averages numbered observations or each row fills one.
   */
  TimeColumns single(List<Integer> columns) {
    List<Integer> summed =
        TaskHeaders.having(columns, column -> !isObservation(header.label(column)));
    boolean observations =
        columns.size() - summed.size() > 1
            && summed.stream().anyMatch(column -> header.label(column).has(Word.AVERAGE));
    List<Integer> rivals = observations ? summed : columns;
    int first =
        rivals.stream()
            .filter(column -> header.label(column).unit().equals(Optional.of(ChronoUnit.SECONDS)))
            .findFirst()
            .orElse(rivals.get(0));
    if (rivals.stream()
        .allMatch(column -> column == first || agree(header.rows(), first, column))) {
      return TimeColumns.of(List.of(first));
    }
    if (complement(rivals)) {
      return TimeColumns.of(rivals);
    }
    List<Offer> offers = header.offers(Role.TIME, rivals);
    List<String> models =
        rivals.stream()
            .filter(this::mayBeModel)
            .map(column -> Titles.model(header.title(column)))
            .toList();
    if (models.size() > 1) {
      offers.add(Offer.equalMix(models));
    }
    throw reading.builder.faults.fatal(header.place(), header.ambiguity(Role.TIME, rivals), offers);
  }

  static boolean isObservation(Label label) {
    return (label.endsInNumber() || label.has(Word.OBSERVATION))
        && !label.has(Word.AVERAGE)
        && !label.is(Word.TIME);
  }

  /** Tells whether column {@code b} repeats the times of {@code a}, and adds none. */
  boolean agree(List<Row> rows, int a, int b) {
    return rows.stream()
        .allMatch(
            row ->
                reading.isTime(row.cell(a))
                    ? same(row, a, b)
                    : !reading.isTime(row.cell(b)) || !row.cell(a).isEmpty());
  }

  private boolean same(Row row, int a, int b) {
    double tolerance = header.label(a).unit().equals(header.label(b).unit()) ? 1e-9 : ROUNDING;
    return row.cell(a).equals(row.cell(b))
        || Math.abs(seconds(row, a) - seconds(row, b)) <= tolerance * seconds(row, a);
  }

  private double seconds(Row row, int column) {
    return reading.times.roughly(row.cell(column), header.label(column));
  }

  /** Times by side, or by kind of work: but for totals, no row has two that differ. */
  private boolean complement(List<Integer> columns) {
    boolean sides = columns.stream().allMatch(column -> header.label(column).mentions(Word.SIDE));
    return (sides || columns.stream().allMatch(column -> header.role(column) == Role.TIME))
        && header.rows().stream()
            .filter(
                row ->
                    row.cells().stream()
                        .noneMatch(
                            cell ->
                                cell.kind() == Cell.Kind.SUM
                                    || reading.label(cell).has(Word.TOTAL)))
            .allMatch(
                row -> {
                  List<Integer> filled =
                      TaskHeaders.having(columns, column -> seconds(row, column) > 0);
                  return filled.stream()
                      .skip(1)
                      .allMatch(column -> sides && same(row, filled.get(0), column));
                });
  }
}
