package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The summary rows of a project planner's outline, which stand for the rows under them. */
final class Outline {
  private Outline() {}

  /** Returns the positions of the tasks under each summary row, by its own position. */
  static Map<Integer, List<Integer>> summaries(TaskTable table) {
    Header header = table.header;
    List<Row> rows = table.found.rows;
    Optional<Integer> level =
        header.first(
            column ->
                header.label(column).has(Word.OUTLINE)
                    && rows.stream().allMatch(row -> row.text(column).matches("\\d{1,2}")));
    if (level.isPresent()) {
      table.recordSource("outline level", level.get());
      int[] depth =
          rows.stream().mapToInt(row -> Integer.parseInt(row.text(level.get()))).toArray();
      return groups(rows.size(), (head, task) -> depth[task] > depth[head]);
    }
    // Codes such as 2 and 2.1 may as well be two tasks, so the time must be a sum or be missing.
    int code =
        header
            .first(column -> header.title(column).matches("(?i)wbs.*|outline n.*"))
            .orElse(table.id);
    Map<Integer, List<Integer>> groups =
        groups(
            rows.size(),
            (head, task) -> rows.get(task).text(code).startsWith(rows.get(head).text(code) + "."));
    boolean sums =
        groups.entrySet().stream()
            .allMatch(group -> standsFor(table, group.getKey(), group.getValue()));
    return sums && groups.values().stream().anyMatch(members -> members.size() > 1)
        ? groups
        : Map.of();
  }

  /** A row that one of the tasks under it waits for is a task itself. */
  private static boolean standsFor(TaskTable table, int head, List<Integer> members) {
    List<Row> rows = table.found.rows;
    return (table.time.cell(rows.get(head)).isEmpty()
            || Sums.equal(table.value(head), members.stream().mapToDouble(table::value).sum()))
        && table.header.columns(Role.AFTER).stream()
            .noneMatch(
                column ->
                    members.stream()
                        .anyMatch(
                            member ->
                                table
                                    .ids
                                    .read(rows.get(member).cell(column), false)
                                    .tasks()
                                    .contains(head)));
  }

  private static Map<Integer, List<Integer>> groups(
      int size, BiPredicate<Integer, Integer> isUnder) {
    IntPredicate heads = row -> row + 1 < size && isUnder.test(row, row + 1);
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    IntStream.range(0, size)
        .filter(heads)
        .forEach(
            head ->
                groups.put(
                    head,
                    IntStream.range(head + 1, size)
                        .takeWhile(task -> isUnder.test(head, task))
                        .filter(heads.negate())
                        .boxed()
                        .toList()));
    return groups;
  }
}
