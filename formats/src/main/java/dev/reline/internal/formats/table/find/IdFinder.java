package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the column of ids: the one that the precedence refers to, or else the one so headed.
 *
 * @param rows those that have a time
 * @param references the first cells that list tasks
 */
record IdFinder(Reading reading, TaskTable table, List<Row> rows, List<Cell> references) {
  private static final int SAMPLE = 300;
  private static final List<Role> PREFERENCE =
      List.of(
          Role.ID, Role.TASK, Role.NUMBER, Role.NAME, Role.UNKNOWN, Role.STATION, Role.SET_ASIDE);

  static Field find(Reading reading, TaskTable table, List<Link> links) {
    Header header = table.header;
    TimeColumns time = table.time;
    Field headed = header.column(Role.ID, Role.TASK);
    if (header.rows().size() > 2 * Limits.TASKS) {
      // A table that is far too long is refused before any time is spent on it.
      Stream<Row> timed = header.rows().stream().filter(row -> !time.cell(row).isEmpty());
      long ids = timed.map(headed::text).distinct().limit(2L * Limits.TASKS).count();
      reading.requireAtMost((ids + 1) / 2 + 1, Limits.TASKS, "tasks", header.sheet);
    }
    if (header.isGiven(Role.ID)) {
      return header.column(Role.ID);
    }
    List<Row> rows =
        header.rows().stream()
            .filter(row -> time.cell(row).kind() != Cell.Kind.SUM && reading.isTime(time.cell(row)))
            .limit(Limits.TASKS + 1L)
            .toList();
    Stream<Spot> inTable =
        header.columns(Role.AFTER, Role.SUCCESSORS).stream()
            .flatMap(column -> column.spots(rows).stream());
    List<Cell> references =
        Stream.concat(inTable, links.stream().flatMap(Link::spots))
            .map(Spot::cell)
            .distinct()
            .limit(SAMPLE)
            .filter(cell -> !TaskIds.isNone(cell.text()))
            .toList();
    return new IdFinder(reading, table, rows, references).choose();
  }

  private Field choose() {
    Header header = table.header;
    List<Field> candidates = new ArrayList<>(header.columns(this::isCandidate));
    candidates.sort(Comparator.comparingInt(this::rank));
    // A mistyped predecessor must not hand the role to a column that happens to hold it.
    Field best = first(candidates, this::resolves).orElse(header.none);
    if (best.exists()) {
      List<Field> rivals =
          where(candidates, column -> column.equals(best) || isRival(best, column));
      if (rivals.size() > 1) {
        throw reading.ambiguous(Role.ID, rivals);
      }
      return best;
    }
    if (resolves(header.none) && (!header.has(Role.ID) || references.size() > 2)) {
      return header.none;
    }
    return candidates.stream()
        .filter(
            column ->
                column.is(Role.ID, Role.TASK, Role.NUMBER)
                    || (column.index == 0 && !column.is(Role.STATION)))
        .filter(column -> isUnique(column) || (!column.is(Role.NAME) && !isProse(column)))
        .min(Comparator.comparing(this::isProse))
        .orElse(header.none);
  }

  private boolean isCandidate(Field column) {
    if (table.time.contains(column)
        || !PREFERENCE.contains(column.role())
        || (column.is(Role.STATION) && table.header.isGiven(Role.STATION))
        || count(rows, column::isFilled) * 2 < rows.size()) {
      return false;
    }
    return column.is(Role.ID, Role.TASK)
        || (column.index == 0 && !column.is(Role.STATION))
        || (isUnique(column) && (column.index < table.time.main().index || column.isTitled()));
  }

  private int rank(Field column) {
    // "Machine ID" names something else, and shows it by repeating.
    boolean foreign =
        !column.has(Word.TASK) && new HashSet<>(values(column)).size() * 3 < rows.size() * 2;
    return foreign ? PREFERENCE.size() : PREFERENCE.indexOf(column.role());
  }

  /** Two columns of numbers, such as "No." and "Task", may both fit the lists and disagree. */
  private boolean isRival(Field best, Field other) {
    if (rank(other) > PREFERENCE.indexOf(Role.NUMBER) || !isUnique(other)) {
      return false;
    }
    boolean literal =
        !Collections.disjoint(new HashSet<>(values(best)), map(references, Cell::text));
    return (!best.is(Role.ID) || other.is(Role.ID) || !literal)
        && known(other) >= known(best)
        && !map(lists(other), TaskIds.References::tasks)
            .equals(map(lists(best), TaskIds.References::tasks));
  }

  private boolean isUnique(Field column) {
    return new HashSet<>(values(column)).size() * 10 >= values(column).size() * 9;
  }

  private boolean isProse(Field column) {
    return count(
                values(column),
                text -> text.length() > 4 && text.chars().noneMatch(Character::isDigit))
            * 2
        > rows.size();
  }

  private List<String> values(Field column) {
    return map(where(rows, column::isFilled), column::text);
  }

  private boolean resolves(Field column) {
    return !references.isEmpty() && known(column) * 2 >= references.size();
  }

  private int known(Field column) {
    return count(lists(column), list -> list.unknown().isEmpty());
  }

  /** Returns what the references would list if a column held the ids. */
  private List<TaskIds.References> lists(Field column) {
    List<String> known =
        new ArrayList<>(
            column.exists()
                ? map(rows, column::text)
                : map(indices(rows.size()), i -> String.valueOf(i + 1)));
    known.addAll(reading.builder.knownIds);
    TaskIds ids = new TaskIds(known, false);
    return map(references, cell -> ids.read(cell, false));
  }
}
