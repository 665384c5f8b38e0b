package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the row of a sheet, or its column, that most likely heads a table of tasks. */
final class TaskHeaders {
  static final int HEADER_ROWS = 60;
  private static final int SAMPLE_ROWS = Header.SAMPLE_ROWS;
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

  record Candidate(Header header, List<Integer> times, Evidence evidence) {
    boolean isSure() {
      return evidence.compareTo(Evidence.NAMED_TIME) >= 0
          || (evidence == Evidence.UNNAMED_TIME && header.has(Role.AFTER, Role.SUCCESSORS));
    }

    long roles() {
      return IntStream.range(0, header.width())
          .mapToObj(header::role)
          .filter(role -> role != Role.UNKNOWN)
          .distinct()
          .count();
    }
  }

  private final Reading reading;

  TaskHeaders(Reading reading) {
    this.reading = reading;
  }

  Optional<Candidate> inSheet(Sheet sheet) {
    Optional<Candidate> down = headed(sheet);
    return down.filter(Candidate::isSure)
        .or(
            () ->
                headed(sheet.turn())
                    .filter(
                        across ->
                            across.isSure()
                                && down.filter(rival -> outweighs(rival, across)).isEmpty()))
        .or(() -> down)
        .or(() -> bare(sheet));
  }

  /** Read across, a column of names such as "Fit second arm" would pass for a header. */
  private static boolean outweighs(Candidate down, Candidate across) {
    if (down.evidence() != Evidence.UNNAMED_TIME) {
      return false;
    }
    int corner = down.header().first(column -> !down.header().title(column).isEmpty()).orElse(0);
    Label time = across.header().label(across.times().get(0));
    return across.header().top.get(0).number() != corner + 1
        || !(time.has(Word.TIME, Word.CYCLE)
            || time.consistsOf(Word.TIME_SYMBOL)
            || across.header().has(Role.AFTER, Role.SUCCESSORS));
  }

  private Optional<Candidate> headed(Sheet sheet) {
    Optional<Candidate> best = Optional.empty();
    for (int index = 0; index < Math.min(HEADER_ROWS, sheet.rows().size() - 1); index++) {
      if (sheet.rows().get(index).cells().stream()
          .limit(Header.WIDEST)
          .anyMatch(
              cell -> Role.of(reading.label(cell)) != Role.UNKNOWN || isNamedInOption(cell))) {
        Optional<Candidate> candidate =
            candidate(Header.at(reading, sheet, index).with(reading.taskColumns));
        if (candidate.isPresent()
            && (best.isEmpty() || LIKELIER.compare(candidate.get(), best.get()) > 0)) {
          best = candidate;
        }
      }
    }
    return best;
  }

  private boolean isNamedInOption(Cell cell) {
    return cell.text().length() > 1
        && cell.text().equalsIgnoreCase(reading.taskColumns.get(Role.TIME));
  }

  private Optional<Candidate> candidate(Header header) {
    boolean linked = header.has(Role.AFTER, Role.SUCCESSORS);
    boolean ofTasks =
        linked || header.first(column -> header.label(column).has(Word.TASK)).isPresent();
    if (!ofTasks
        && ((header.has(Role.PERIOD, Role.AVAILABLE) && header.has(Role.DEMAND, Role.CYCLE))
            || PeriodNames.runAcross(reading, header))) {
      return Optional.empty();
    }
    List<Integer> figures =
        header.where(
            column ->
                !isFigureTitle(header, column)
                    && holdsTimes(header, column)
                    && !isLimit(header, column));
    List<Integer> times = timeColumns(header, figures, ofTasks);
    if (!times.isEmpty()) {
      return evidence(header, times).map(evidence -> new Candidate(header, times, evidence));
    }
    List<Integer> unnamed =
        having(
            figures,
            column ->
                header.role(column) == Role.UNKNOWN
                    && !header.title(column).isEmpty()
                    && !ArcTables.isEnd(header.label(column)));
    boolean plausible =
        !unnamed.isEmpty()
            && !header.has(Role.TIME)
            && (linked || header.has(Role.ID, Role.TASK))
            && header.first(column -> isFigureTitle(header, column)).isEmpty();
    return Optional.of(unnamed)
        .filter(columns -> plausible)
        .map(columns -> linked ? columns : withoutReferences(header, columns))
        .filter(columns -> !columns.isEmpty())
        .map(columns -> new Candidate(header, columns, Evidence.UNNAMED_TIME));
  }

  /** Returns the columns of figures whose header makes them the tasks' times. */
  private List<Integer> timeColumns(Header header, List<Integer> figures, boolean ofTasks) {
    List<Integer> headed = having(figures, column -> header.role(column) == Role.TIME);
    // Words under "Time source" are no rival to figures under "Time".
    List<Integer> timed =
        having(headed, column -> header.sample(column).stream().anyMatch(reading::isTime));
    List<Integer> named = timed.isEmpty() ? headed : timed;
    if (header.isGiven(Role.TIME)) {
      return named;
    }
    List<Integer> times = named.isEmpty() ? unnamedTimes(header, figures) : named;
    List<Integer> cycles =
        having(
            figures,
            column ->
                header.role(column) == Role.CYCLE
                    && (ofTasks || header.has(Role.ID))
                    && header.sample(column).stream().filter(reading::isTime).count() > 1);
    if (times.isEmpty()) {
      // With no other time, a "cycle time" or "working time" over tasks is theirs.
      return having(
          figures,
          column ->
              cycles.contains(column)
                  || (header.role(column) == Role.AVAILABLE
                      && ofTasks
                      && !header.has(Role.PERIOD, Role.DEMAND)));
    }
    // Beside a time, a cycle time that is the same in every row is the line's.
    return having(
        figures,
        column -> times.contains(column) || (cycles.contains(column) && varies(header, column)));
  }

  /** "Standard" beside "Deluxe" is no standard time. */
  private static List<Integer> unnamedTimes(Header header, List<Integer> figures) {
    List<Integer> times = having(figures, column -> looksLikeTime(header, column));
    boolean word =
        times.stream()
            .anyMatch(
                column ->
                    header.label(column).is(Word.TIME_SYMBOL)
                        && header.label(column).unit().isEmpty()
                        && header.title(column).length() > 2);
    return having(
        figures,
        column ->
            times.contains(column)
                || (word
                    && header.role(column) == Role.UNKNOWN
                    && !header.title(column).isEmpty()));
  }

  private boolean isLimit(Header header, int column) {
    return header.role(column) != Role.TIME
        && reading.options.limits().keySet().stream()
            .anyMatch(name -> LimitColumns.isNamed(header.title(column), name));
  }

  private Optional<Evidence> evidence(Header header, List<Integer> times) {
    // A sheet of help has the headers too, over words.
    if (!reading.own
        && header.rows().stream()
            .limit(SAMPLE_ROWS)
            .flatMap(row -> times.stream().map(row::cell))
            .noneMatch(cell -> reading.isTime(cell) || cell.kind() == Cell.Kind.ERROR)) {
      return Optional.of(Evidence.NO_FIGURES);
    }
    if (header.has(Role.AFTER, Role.SUCCESSORS)) {
      return Optional.of(Evidence.TIME_AND_PRECEDENCE);
    }
    // Read across, a list of settings is a header over one row.
    if (header.rows().size() == 1
        && (header.sheet.turned() || header.role(times.get(0)) != Role.TIME)) {
      return Optional.empty();
    }
    if (header.has(Role.ID, Role.TASK, Role.NAME, Role.NUMBER)) {
      return Optional.of(Evidence.NAMED_TIME);
    }
    boolean loads = header.has(Role.STATION) && header.width() == 2;
    boolean title =
        header.where(column -> !header.title(column).isEmpty()).size() == 1 && header.width() > 1;
    boolean setting = header.first(column -> isFigureTitle(header, column)).isPresent();
    return loads || title || setting ? Optional.empty() : Optional.of(Evidence.TIME_ALONE);
  }

  /** Among titles that are sure, a long number is a product's. */
  private boolean isFigureTitle(Header header, int column) {
    return reading.isTime(Cell.of(header.title(column)))
        && !(header.title(column).matches("\\d{3,}")
            && header.has(Role.AFTER, Role.SUCCESSORS)
            && !header.has(Role.TIME));
  }

  /** A symbol such as t, a unit, or clock values mark a time where no header says "time". */
  static boolean looksLikeTime(Header header, int column) {
    Label label = header.label(column);
    Role role = header.role(column);
    boolean free = role == Role.UNKNOWN || role == Role.TASK || role == Role.NAME;
    return free
        && (label.is(Word.TIME_SYMBOL, Word.AVERAGE)
            || (label.has(Word.TIME_SYMBOL) && label.has(Word.TOTAL))
            || (label.unit().isPresent()
                && !header.title(column).contains("/")
                && header.title(column).length() > 1)
            || header.rows().stream()
                .limit(3)
                .anyMatch(row -> row.cell(column).kind() == Cell.Kind.CLOCK));
  }

  /** A table with no header, or none in a known language, starts with its first row of figures. */
  private Optional<Candidate> bare(Sheet sheet) {
    for (int index = 0; index < Math.min(HEADER_ROWS, sheet.rows().size()); index++) {
      Row row = sheet.rows().get(index);
      int id =
          IntStream.range(0, row.width())
              .filter(column -> !row.cell(column).isEmpty())
              .findFirst()
              .orElse(0);
      if (row.cells().stream().skip(id + 1L).limit(Header.WIDEST).anyMatch(reading::isTime)) {
        boolean titled =
            index > 0
                && sheet.rows().get(index - 1).width() >= row.width()
                && sheet.rows().get(index - 1).cells().stream().noneMatch(reading::isTime)
                && !sheet.rows().get(index - 1).cell(id + 1).isEmpty();
        Header header =
            (titled ? Header.at(reading, sheet, index - 1) : Header.absent(reading, sheet, index))
                .with(reading.taskColumns);
        List<Integer> figures =
            header.where(
                column ->
                    holdsTimes(header, column)
                        && (header.isGiven(Role.TIME)
                            ? header.role(column) == Role.TIME
                            : column > id
                                && header.role(column) == Role.UNKNOWN
                                && !ArcTables.isEnd(header.label(column))));
        boolean other =
            PeriodNames.runAcross(reading, header)
                || header.sample(id).stream().map(reading::label).filter(Settings::isOne).count()
                    > 1
                || header.has(Role.PERIOD, Role.DEMAND, Role.CYCLE)
                || (header.has(Role.TIME) && !header.isGiven(Role.TIME))
                || (!titled
                    && Role.of(reading.label(row.cell(id))).compareTo(Role.PERIOD) >= 0
                    && reading.label(row.cell(id)).is(Word.PERIOD, Word.DEMAND, Word.CYCLE));
        List<Integer> times =
            header.isGiven(Role.TIME) ? figures : withoutReferences(header, figures);
        if (times.isEmpty() || other || header.rows().size() < 2) {
          return Optional.empty();
        }
        // With no header, the columns after the first figures are the entries of a list.
        return Optional.of(
            new Candidate(header, titled ? times : times.subList(0, 1), Evidence.BARE_FIGURES));
      }
    }
    return Optional.empty();
  }

  /** Drops the columns that start with "none" and go on with ids. */
  private static List<Integer> withoutReferences(Header header, List<Integer> columns) {
    List<Row> rows = header.rows().stream().limit(SAMPLE_ROWS).toList();
    TaskIds ids = new TaskIds(rows.stream().map(row -> row.text(0)).toList(), false);
    return having(
        columns,
        column ->
            !TaskIds.isNone(rows.get(0).text(column))
                || !rows.stream()
                    .allMatch(row -> ids.read(row.cell(column), false).unknown().isEmpty()));
  }

  private boolean holdsTimes(Header header, int column) {
    List<Cell> cells =
        header.sample(column).stream()
            .filter(
                cell ->
                    header.role(column) == Role.TIME
                        || reading.isTime(cell)
                        || !TaskIds.isNone(cell.text()))
            .toList();
    long times = cells.stream().filter(reading::isTime).count();
    // Under a header that says "time", bad values are faults of the table, not signs of another.
    return header.role(column) == Role.TIME
        ? reading.own
            || times > 0
            || cells.stream().anyMatch(cell -> cell.kind() == Cell.Kind.ERROR)
            || (!cells.isEmpty() && header.has(Role.AFTER) && header.has(Role.ID, Role.TASK))
        : times > 0
            && times * 2 >= cells.size()
            && reading.isTime(cells.get(0))
            && cells.size() * 3 >= Math.min(SAMPLE_ROWS, header.rows().size());
  }

  private static boolean varies(Header header, int column) {
    return header.rows().stream()
                .limit(SAMPLE_ROWS)
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .count()
            > 1
        && !header.has(Role.PERIOD);
  }

  static List<Integer> having(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).toList();
  }
}
