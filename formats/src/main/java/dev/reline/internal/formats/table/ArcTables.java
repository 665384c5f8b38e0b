package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds arcs that are listed apart from the tasks: on a sheet of their own, below or beside them.
 */
final class ArcTables {
  /** The cells of the earlier and of the later tasks, or one cell that holds a pair. */
  record Link(List<Spot> spots) {}

  private static final int HEADER_ROWS = 60;

  private final Reading reading;
  private final Header tasks;
  private final List<Link> links = new ArrayList<>();

  private ArcTables(Reading reading, Header tasks) {
    this.reading = reading;
    this.tasks = tasks;
  }

  static List<Link> find(Reading reading, Header tasks, List<Sheet> sheets) {
    ArcTables tables = new ArcTables(reading, tasks);
    boolean listed = tasks.has(Role.AFTER, Role.SUCCESSORS);
    if (!tasks.isGiven(Role.AFTER)) {
      // Beside lists in the tasks' own rows, only a sheet named for precedence adds to them.
      sheets.stream().filter(sheet -> !listed || isNamedForArcs(sheet)).forEach(tables::search);
    }
    return tables.links;
  }

  static boolean isEnd(Label label) {
    return isEnd(label, Word.FROM) || isEnd(label, Word.TO);
  }

  private static boolean isEnd(Label label, Word end) {
    return label.is(end)
        || (label.has(end)
            && label.has(Word.TASK, Word.ID)
            && label.consistsOf(end, Word.TASK, Word.ID));
  }

  private static boolean isNamedForArcs(Sheet sheet) {
    return Label.of(sheet.name()).has(Word.PRECEDENCE, Word.AFTER, Word.SUCCESSORS);
  }

  private void search(Sheet sheet) {
    boolean home = sheet.name().equals(tasks.sheet.name());
    if (Label.of(sheet.name()).has(Word.TOGETHER, Word.APART)) {
      return;
    }
    for (int index = 0; index < sheet.rows().size() - 1; index++) {
      Row row = sheet.rows().get(index);
      boolean apart =
          index < HEADER_ROWS || (home && row.cells().stream().noneMatch(reading::isTime));
      if (apart
          && row.cells().stream()
              .limit(Header.WIDEST)
              .map(reading::label)
              .anyMatch(
                  label ->
                      isEnd(label) || label.has(Word.AFTER, Word.PRECEDENCE, Word.SUCCESSORS))) {
        Header header = Header.at(reading, sheet, index);
        if (read(header, home && header.body == tasks.body && !tasks.sheet.turned(), home)) {
          return;
        }
      }
    }
    if (!home && isNamedForArcs(sheet) && sheet.rows().stream().allMatch(row -> row.width() <= 2)) {
      sheet.rows().stream()
          .filter(
              row ->
                  !reading.label(row.cell(0)).is(Word.TASK, Word.ID)
                      && !row.text(0).matches("(?i)task ?\\d?|.{30,}"))
          .forEach(
              row ->
                  links.add(
                      new Link(
                          IntStream.range(0, row.width())
                              .mapToObj(column -> new Spot(sheet, row, column))
                              .toList())));
    }
  }

  private boolean read(Header header, boolean besideTasks, boolean home) {
    Optional<Integer> from = header.first(column -> isEnd(header.label(column), Word.FROM));
    Optional<Integer> to =
        header.first(
            column -> isEnd(header.label(column), Word.TO) && !from.equals(Optional.of(column)));
    List<Integer> afters = header.columns(Role.AFTER);
    List<Integer> successors = header.columns(Role.SUCCESSORS);
    Optional<Integer> task =
        header.columns(Role.ID, Role.TASK).stream()
            .findFirst()
            .or(
                () ->
                    header.columns(Role.NUMBER, Role.NAME).stream()
                        .findFirst()
                        .filter(column -> afters.isEmpty() || successors.isEmpty()));
    if (from.isPresent() && to.isPresent()) {
      boolean ofArcs =
          besideTasks
              || task.filter(
                      column -> header.role(column) == Role.TASK && !isEnd(header.label(column)))
                  .isEmpty();
      return ofArcs
          && !header.has(Role.DEMAND, Role.CYCLE)
          && (header.title(from.get()) + header.title(to.get())).length() > 1
          && add(header, from.get(), to.get());
    }
    if (besideTasks || (afters.isEmpty() && successors.isEmpty())) {
      return false;
    }
    if (task.isPresent()) {
      afters.forEach(column -> add(header, column, task.get()));
      successors.forEach(column -> add(header, task.get(), column));
      return true;
    }
    if (!afters.isEmpty() && !successors.isEmpty()) {
      return add(header, afters.get(0), successors.get(0));
    }
    // One title over pairs, in one cell or in two, unless a header of its own follows.
    Row first = header.rows().isEmpty() ? new Row(0, List.of(), false) : header.rows().get(0);
    int column = afters.isEmpty() ? successors.get(0) : afters.get(0);
    if (header.where(other -> !header.title(other).isEmpty()).size() > 1
        || first.width() > column + 2
        || (home && header.body <= tasks.body)
        || (first.cells().stream()
                .map(reading::label)
                .allMatch(label -> isEnd(label) || Role.of(label) != Role.UNKNOWN)
            && first.text(column).length() > 1
            && !reading.label(first.cell(column)).endsInNumber())
        || first.text(column).matches("[iu]")) {
      return false;
    }
    reading.ledger.take(header, List.of(), List.of(column));
    rows(header)
        .forEach(
            row ->
                links.add(
                    new Link(
                        row.cell(column + 1).isEmpty()
                            ? List.of(header.spot(row, column))
                            : List.of(header.spot(row, column), header.spot(row, column + 1)))));
    return true;
  }

  private boolean add(Header header, int first, int second) {
    List<Row> rows =
        rows(header)
            .filter(row -> !row.cell(first).isEmpty() && !row.cell(second).isEmpty())
            .toList();
    // A matrix whose tasks are lettered has "A" and "I" in its header too, over marks.
    if (header.title(first).length() == 1
        && header.title(second).length() == 1
        && header.width() > 4) {
      return false;
    }
    if (!rows.isEmpty()) {
      reading.ledger.take(
          header,
          rows(header)
              .filter(row -> !row.cell(first).isEmpty() || !row.cell(second).isEmpty())
              .toList(),
          List.of(first, second));
    }
    for (Row row : rows) {
      int last = first;
      do {
        links.add(new Link(List.of(header.spot(row, last), header.spot(row, second))));
      } while (first > second && header.title(++last).isEmpty() && !row.cell(last).isEmpty());
    }
    return !rows.isEmpty();
  }

  /** Returns the rows down to the header of the next table. */
  private Stream<Row> rows(Header header) {
    return header.rows().stream()
        .takeWhile(
            row ->
                !reading.label(row.cell(0)).is(Word.PERIOD, Word.CYCLE, Word.DEMAND)
                    && !(header.sheet.name().equals(tasks.sheet.name())
                        && header.body < tasks.body
                        && !tasks.sheet.turned()
                        && row.number() >= tasks.sheet.rows().get(tasks.body - 1).number()));
  }
}
