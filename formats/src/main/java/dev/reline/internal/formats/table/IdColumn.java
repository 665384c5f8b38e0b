package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column of ids: the one that the precedence refers to, or else the one so headed. */
final class IdColumn {
  /** There is no such column, and a task's id is its position from 1. */
  static final int POSITION = -1;

  private static final int SAMPLE = 300;
  private static final List<Role> PREFERENCE =
      List.of(
          Role.ID, Role.TASK, Role.NUMBER, Role.NAME, Role.UNKNOWN, Role.STATION, Role.SET_ASIDE);

  private final Reading reading;
  private final Header header;
  private final List<Row> rows;
  private final List<Cell> references;

  private IdColumn(Reading reading, Header header, List<Row> rows, List<Cell> references) {
    this.reading = reading;
    this.header = header;
    this.rows = rows;
    this.references = references;
  }

  static int find(Reading reading, Header header, TimeColumns time, List<ArcTables.Link> links) {
    if (header.rows().size() > 2 * Limits.TASKS) {
      header.columns(Role.ID, Role.TASK).stream()
          .findFirst()
          .ifPresent(column -> requireRoom(reading, header, column, time));
    }
    if (header.isGiven(Role.ID) || (reading.own && header.has(Role.ID))) {
      return header.columns(Role.ID).stream().findFirst().orElse(POSITION);
    }
    List<Row> rows =
        header.rows().stream()
            .filter(row -> time.cell(row).kind() != Cell.Kind.SUM && reading.isTime(time.cell(row)))
            .limit(Limits.TASKS + 1L)
            .toList();
    Stream<Cell> inTable =
        header.columns(Role.AFTER, Role.SUCCESSORS).stream()
            .flatMap(column -> rows.stream().map(row -> row.cell(column)));
    Stream<Cell> elsewhere = links.stream().flatMap(link -> link.spots().stream()).map(Spot::cell);
    List<Cell> references =
        Stream.concat(inTable, elsewhere)
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .limit(SAMPLE)
            .filter(cell -> !TaskIds.isNone(cell.text()))
            .toList();
    return new IdColumn(reading, header, rows, references).choose(time);
  }

  /** Refuses a table that is far too long before any time is spent on it. */
  private static void requireRoom(Reading reading, Header header, int column, TimeColumns time) {
    long room = 2L * Limits.TASKS;
    if (header.rows().stream()
            .filter(row -> !time.cell(row).isEmpty())
            .map(row -> row.text(column))
            .distinct()
            .limit(room)
            .count()
        == room) {
      throw reading.builder.faults.fatal(
          header.sheet.place(), "the table is over the limit of " + Limits.TASKS + " tasks");
    }
  }

  private int choose(TimeColumns time) {
    List<Integer> candidates =
        new ArrayList<>(
            header.where(column -> !time.contains(column) && isCandidate(column, time)));
    candidates.sort(Comparator.comparingInt(this::rank));
    // A mistyped predecessor must not hand the role to a column that happens to hold it.
    Optional<Integer> referred =
        candidates.stream()
            .filter(column -> !references.isEmpty() && resolves(ids(column)))
            .findFirst();
    if (referred.isPresent()) {
      int best = referred.get();
      List<Integer> rivals =
          candidates.stream()
              .filter(
                  column ->
                      column == best
                          || (isRival(best, column)
                              && !targets(ids(column)).equals(targets(ids(best)))))
              .toList();
      if (rivals.size() > 1) {
        throw reading.ambiguous(header, Role.ID, rivals);
      }
      return best;
    }
    if (!references.isEmpty()
        && resolves(ids(POSITION))
        && (!header.has(Role.ID) || references.size() > 2)) {
      return POSITION;
    }
    return candidates.stream()
        .filter(
            column ->
                header.role(column) == Role.ID
                    || header.role(column) == Role.TASK
                    || header.role(column) == Role.NUMBER
                    || column == 0)
        .filter(
            column ->
                header.role(column) != Role.STATION
                    && (header.role(column) != Role.NAME || isUnique(column))
                    && (isUnique(column) || !isProse(column)))
        .min(Comparator.comparing(this::isProse))
        .orElse(POSITION);
  }

  private boolean isCandidate(int column, TimeColumns time) {
    Role role = header.role(column);
    if (!PREFERENCE.contains(role)
        || (role == Role.STATION && header.isGiven(role))
        || rows.stream().filter(row -> !row.cell(column).isEmpty()).count() * 2 < rows.size()) {
      return false;
    }
    return role == Role.ID
        || role == Role.TASK
        || (column == 0 && role != Role.STATION)
        || (isUnique(column) && (column < time.first() || !header.title(column).isEmpty()));
  }

  private int rank(int column) {
    // "Machine ID" names something else, and shows it by repeating.
    boolean foreign =
        !header.label(column).has(Word.TASK)
            && values(column).distinct().count() * 3 < rows.size() * 2L;
    return foreign ? PREFERENCE.size() : PREFERENCE.indexOf(header.role(column));
  }

  /** Two columns of numbers, such as "No." and "Task", may both fit the lists and disagree. */
  private boolean isRival(int best, int other) {
    return rank(other) <= PREFERENCE.indexOf(Role.NUMBER)
        && isUnique(other)
        && (header.role(best) != Role.ID || header.role(other) == Role.ID || !isLiteral(best))
        && known(ids(other)) >= known(ids(best));
  }

  private boolean isLiteral(int column) {
    Set<String> values = values(column).collect(Collectors.toSet());
    return references.stream().anyMatch(cell -> values.contains(cell.text()));
  }

  private boolean isUnique(int column) {
    return values(column).distinct().count() * 10 >= values(column).count() * 9;
  }

  private boolean isProse(int column) {
    return values(column)
                .filter(text -> text.length() > 4 && text.chars().noneMatch(Character::isDigit))
                .count()
            * 2
        > rows.size();
  }

  private Stream<String> values(int column) {
    return rows.stream().map(row -> row.text(column)).filter(text -> !text.isEmpty());
  }

  private TaskIds ids(int column) {
    return new TaskIds(
        IntStream.range(0, rows.size())
            .mapToObj(i -> column == POSITION ? String.valueOf(i + 1) : rows.get(i).text(column))
            .toList(),
        false);
  }

  private boolean resolves(TaskIds ids) {
    return known(ids) * 2 >= references.size();
  }

  private long known(TaskIds ids) {
    return references.stream().filter(cell -> ids.read(cell, false).unknown().isEmpty()).count();
  }

  private List<List<Integer>> targets(TaskIds ids) {
    return references.stream().map(cell -> ids.read(cell, false).tasks()).toList();
  }
}
