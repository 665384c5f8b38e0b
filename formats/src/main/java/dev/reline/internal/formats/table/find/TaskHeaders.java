package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the row of a sheet, or its column, that most likely heads a table of tasks. */
record TaskHeaders(Reading reading, FileLayout layout) {
  static final int HEADER_ROWS = 60;
  private static final Comparator<Candidate> LIKELIER =
      Comparator.comparing(Candidate::evidence).thenComparingLong(Candidate::roles);

  /** How sure it is that a table lists tasks, from least to most. */
  enum Evidence {
    NO_FIGURES,
    BARE_FIGURES,
    TIME_ALONE,
    UNNAMED_TIME,
    NAMED_TIME,
    TIME_AND_PRECEDENCE
  }

  record Candidate(Header header, List<Field> times, Evidence evidence) {
    boolean reaches(Evidence least) {
      return evidence.compareTo(least) >= 0;
    }

    boolean isSure() {
      return reaches(isLinked(header) ? Evidence.UNNAMED_TIME : Evidence.NAMED_TIME);
    }

    long roles() {
      return header.columns.stream()
          .map(Field::role)
          .filter(role -> role != Role.UNKNOWN)
          .distinct()
          .count();
    }

    String sheet() {
      return header.sheet.name();
    }
  }

  Optional<Candidate> inSheet(Sheet sheet) {
    Optional<Candidate> down = headed(sheet);
    if (down.filter(Candidate::isSure).isPresent()) {
      return down;
    }
    return headed(sheet.turn())
        .filter(across -> across.isSure() && !(down.isPresent() && outweighs(down.get(), across)))
        .or(() -> down)
        .or(() -> bare(sheet));
  }

  private static boolean isLinked(Header header) {
    return header.has(Role.AFTER, Role.SUCCESSORS);
  }

  /** Read across, a column of names such as "Fit second arm" would pass for a header. */
  private static boolean outweighs(Candidate down, Candidate across) {
    int corner = Math.max(0, down.header().column(Field::isTitled).index);
    Label time = across.times().get(0).label;
    boolean named =
        time.has(Word.TIME, Word.CYCLE)
            || time.consistsOf(Word.TIME_SYMBOL)
            || isLinked(across.header());
    return down.evidence() == Evidence.UNNAMED_TIME
        && (across.header().top.get(0).number() != corner + 1 || !named);
  }

  private Optional<Candidate> headed(Sheet sheet) {
    String given = reading.taskColumns.getOrDefault(Role.TIME, "");
    Predicate<Row> titled =
        row ->
            reading.says(row, label -> Role.of(label) != Role.UNKNOWN)
                || (given.length() > 1
                    && any(row.cells(), cell -> cell.text().equalsIgnoreCase(given)));
    return IntStream.range(0, Math.min(HEADER_ROWS, sheet.rows().size() - 1))
        .filter(index -> titled.test(sheet.rows().get(index)))
        .mapToObj(index -> Header.at(reading, sheet, index).with(reading.taskColumns))
        .flatMap(header -> candidate(header).stream())
        .max(LIKELIER);
  }

  private Optional<Candidate> candidate(Header header) {
    boolean ofTasks = isLinked(header) || any(header.columns, column -> column.has(Word.TASK));
    boolean ofPeriods =
        header.has(Role.PERIOD, Role.AVAILABLE) && header.has(Role.DEMAND, Role.CYCLE);
    if (!ofTasks && (ofPeriods || PeriodNames.runAcross(reading, header, layout.models))) {
      return Optional.empty();
    }
    List<Field> figures =
        header.columns(column -> !isFigureTitle(column) && holdsTimes(column) && !isLimit(column));
    List<Field> times = timeColumns(header, figures, ofTasks);
    if (!times.isEmpty()) {
      return evidence(header, times).map(evidence -> new Candidate(header, times, evidence));
    }
    List<Field> unnamed =
        where(
            figures,
            column ->
                isUnnamed(column)
                    && column.isTitled()
                    && (isLinked(header) || !holdsLists(column)));
    boolean plausible =
        !unnamed.isEmpty()
            && !(header.sheet.turned() && header.rows().size() == 1)
            && !header.has(Role.TIME)
            && (isLinked(header) || header.has(Role.ID, Role.TASK))
            && !any(header.columns, this::isFigureTitle);
    return Optional.of(new Candidate(header, unnamed, Evidence.UNNAMED_TIME))
        .filter(table -> plausible);
  }

  private static boolean isUnnamed(Field column) {
    return column.is(Role.UNKNOWN) && !ArcTables.isEnd(column.label);
  }

  /** Returns the columns of figures whose header makes them the tasks' times. */
  private List<Field> timeColumns(Header header, List<Field> figures, boolean ofTasks) {
    List<Field> headed = where(figures, column -> column.is(Role.TIME));
    // Words under "Time source" are no rival to figures under "Time".
    List<Field> timed = where(headed, column -> any(column.sample(), reading::isTime));
    List<Field> named = timed.isEmpty() ? headed : timed;
    if (header.isGiven(Role.TIME)) {
      return named;
    }
    List<Field> times = named.isEmpty() ? unnamedTimes(figures) : named;
    Predicate<Field> cycle =
        column ->
            column.is(Role.CYCLE)
                && (ofTasks || header.has(Role.ID))
                && count(column.sample(), reading::isTime) > 1;
    if (times.isEmpty()) {
      // With no other time, a "cycle time" or "working time" over tasks is theirs.
      boolean working = ofTasks && !header.has(Role.PERIOD, Role.DEMAND);
      return where(figures, cycle.or(column -> working && column.is(Role.AVAILABLE)));
    }
    // Beside a time, a cycle time that is the same in every row is the line's.
    Predicate<Field> own =
        column -> varies(column.sample(), Cell::text) && !header.has(Role.PERIOD);
    return where(figures, cycle.and(own).or(times::contains));
  }

  /** "Standard" beside "Deluxe" is no standard time. */
  private static List<Field> unnamedTimes(List<Field> figures) {
    List<Field> times = where(figures, TimeColumns::looksLikeTime);
    boolean word =
        any(
            times,
            column ->
                column.label.is(Word.TIME_SYMBOL)
                    && column.label.unit().isEmpty()
                    && column.title.length() > 2);
    return where(
        figures,
        column -> times.contains(column) || (word && column.is(Role.UNKNOWN) && column.isTitled()));
  }

  private boolean isLimit(Field column) {
    return !column.is(Role.TIME)
        && any(reading.options.limits().keySet(), name -> Titles.isLimit(column.title, name));
  }

  private Optional<Evidence> evidence(Header header, List<Field> times) {
    // A sheet of help has the headers too, over words.
    if (!any(times, column -> any(column.sample(), this::isMeantAsTime))) {
      return Optional.of(Evidence.NO_FIGURES);
    }
    if (isLinked(header)) {
      return Optional.of(Evidence.TIME_AND_PRECEDENCE);
    }
    // Read across, a list of settings is a header over one row.
    if (header.rows().size() == 1 && (header.sheet.turned() || !times.get(0).is(Role.TIME))) {
      return Optional.empty();
    }
    if (header.has(Role.ID, Role.TASK, Role.NAME, Role.NUMBER)) {
      return Optional.of(Evidence.NAMED_TIME);
    }
    boolean loads = header.has(Role.STATION) && header.columns.size() == 2;
    boolean title = count(header.columns, Field::isTitled) == 1 && header.columns.size() > 1;
    boolean setting = any(header.columns, this::isFigureTitle);
    return loads || title || setting ? Optional.empty() : Optional.of(Evidence.TIME_ALONE);
  }

  private boolean isMeantAsTime(Cell cell) {
    return reading.isTime(cell) || cell.kind() == Cell.Kind.ERROR;
  }

  /** Among titles that are sure, a long number is a product's. */
  private boolean isFigureTitle(Field column) {
    return reading.isTime(Cell.of(column.title))
        && !(column.title.matches("\\d{3,}")
            && isLinked(column.header)
            && !column.header.has(Role.TIME));
  }

  /** A table with no header, or none in a known language, starts with its first row of figures. */
  private Optional<Candidate> bare(Sheet sheet) {
    for (int index = 0; index < Math.min(HEADER_ROWS, sheet.rows().size()); index++) {
      Row row = sheet.rows().get(index);
      int id = first(indices(row.width()), column -> !row.cell(column).isEmpty()).orElse(0);
      if (any(head(row.cells().subList(id + 1, row.width()), Header.WIDEST), reading::isTime)) {
        Row above = index > 0 ? sheet.rows().get(index - 1) : row;
        boolean titled =
            above.width() >= row.width()
                && !any(above.cells(), reading::isTime)
                && !above.cell(id + 1).isEmpty();
        Header header =
            titled ? Header.at(reading, sheet, index - 1) : Header.absent(reading, sheet, index);
        return bare(header.with(reading.taskColumns), id, titled);
      }
    }
    return Optional.empty();
  }

  private Optional<Candidate> bare(Header header, int id, boolean titled) {
    boolean given = header.isGiven(Role.TIME);
    List<Field> times =
        header.columns(
            column ->
                holdsTimes(column)
                    && (given
                        ? column.is(Role.TIME)
                        : column.index > id && isUnnamed(column) && !holdsLists(column)));
    List<Label> names = map(header.column(id).sample(), reading::label);
    boolean other =
        PeriodNames.runAcross(reading, header, layout.models)
            || count(names, SettingFinder::isOne) > 1
            || header.has(Role.PERIOD, Role.DEMAND, Role.CYCLE)
            || (header.has(Role.TIME) && !given)
            || (!titled
                && any(head(names, 1), name -> name.is(Word.PERIOD, Word.DEMAND, Word.CYCLE)));
    // With no header, the columns after the first figures are the entries of a list.
    return times.isEmpty() || other || header.rows().size() < 2
        ? Optional.empty()
        : Optional.of(
            new Candidate(header, titled || given ? times : head(times, 1), Evidence.BARE_FIGURES));
  }

  /** Knows a column that starts with "none" and goes on with ids. */
  private static boolean holdsLists(Field column) {
    List<Row> rows = column.header.sample();
    TaskIds ids = new TaskIds(map(rows, row -> row.text(0)), false);
    return TaskIds.isNone(column.text(rows.get(0)))
        && all(rows, row -> ids.read(column.cell(row), false).unknown().isEmpty());
  }

  private boolean holdsTimes(Field column) {
    Header header = column.header;
    if (header.rows().isEmpty() || layout.isClaimed(column.spot(header.rows().get(0)))) {
      return false;
    }
    // Under a header that says "time", bad values are faults of the table, not signs of another.
    if (column.is(Role.TIME)) {
      return any(column.sample(), this::isMeantAsTime)
          || (!column.sample().isEmpty()
              && header.has(Role.AFTER)
              && header.has(Role.ID, Role.TASK));
    }
    List<Cell> cells =
        where(column.sample(), cell -> reading.isTime(cell) || !TaskIds.isNone(cell.text()));
    return !cells.isEmpty()
        && reading.isTime(cells.get(0))
        && count(cells, reading::isTime) * 2 >= cells.size()
        && (cells.size() * 3 >= header.sample().size() || TimeColumns.looksLikeTime(column));
  }
}
