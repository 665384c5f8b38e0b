package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.read.ReadOptions;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows that look like tasks but stand for a group of them, once the arcs are known. */
record TotalRows(Reading reading, TaskTable table) {
  void find() {
    table.summaries.putAll(outline());
    table.summaries.keySet().forEach(table.totals::set);
    if (table.summaries.isEmpty()) {
      table.totals.or(sums());
    }
    if (!table.totals.isEmpty()) {
      reading.note(
          table.header.sheet,
          "not used as tasks, since each is the sum of other rows: " + describe(table.totals));
    }
  }

  private BitSet sums() {
    List<Row> rows = table.rows;
    Field name = table.column(Role.NAME);
    Field level = table.header.column(column -> column.label.is(Word.LEVEL));
    double[] times = IntStream.range(0, rows.size()).mapToDouble(this::time).toArray();
    BitSet marked = Sums.unusual(map(indices(rows.size()), i -> Sums.form(table.ids.get(i))));
    marked.or(
        Sums.unusual(map(rows, row -> Sums.form(name.text(row)).replaceAll(".*[a9].*", "phrase"))));
    marked.or(Sums.unusual(map(rows, level::text)));
    BitSet unlinked = unlinked();
    unlinked.stream()
        .filter(
            i ->
                table.time.cell(rows.get(i)).kind() == Cell.Kind.SUM
                    || reading.label(name.cell(rows.get(i))).has(Word.TOTAL))
        .forEach(marked::set);
    marked.and(unlinked);
    BitSet sums = Sums.among(times, marked);
    if (!sums.isEmpty()) {
      return sums;
    }
    if (unlinked.cardinality() == rows.size() && rows.size() > 3) {
      unlinked.clear(1, rows.size());
    }
    // That every row without arcs is a sum is no chance, if there are several.
    BitSet alike = Sums.among(times, unlinked);
    if (alike.cardinality() > 1 && alike.equals(unlinked)) {
      return alike;
    }
    if (!alike.isEmpty()) {
      reading.doubt(
          table.header.sheet,
          describe(alike)
              + " has no arcs, and its time is the sum of other rows; it is read as a task, so delete it if it is a total");
    }
    return sums;
  }

  private BitSet unlinked() {
    BitSet unlinked = new BitSet();
    unlinked.set(0, table.rows.size());
    boolean ranges = reading.options.dash().equals(Optional.of(ReadOptions.Dash.RANGE));
    for (Link link : table.links) {
      List<List<Integer>> ends =
          map(
              link.ends(),
              end ->
                  end.list()
                      .map(spot -> table.ids.read(spot.cell(), ranges).tasks())
                      .orElse(List.of(end.task())));
      if (!any(ends, List::isEmpty)) {
        ends.forEach(tasks -> tasks.forEach(unlinked::clear));
      }
    }
    return unlinked;
  }

  /** Returns the positions of the tasks under each summary row of a project planner's outline. */
  private Map<Integer, List<Integer>> outline() {
    List<Row> rows = table.rows;
    Field level =
        table.header.column(
            column ->
                column.has(Word.OUTLINE) && all(rows, row -> column.text(row).matches("\\d{1,2}")));
    if (table.use(level, "outline-level").exists()) {
      List<Integer> depth = map(rows, row -> Integer.valueOf(level.text(row)));
      return groups((head, task) -> depth.get(task) > depth.get(head));
    }
    // Codes such as 2 and 2.1 may as well be two tasks, so the time must be a sum or be missing.
    Field code =
        first(table.header.columns, column -> column.title.matches("(?i)wbs.*|outline n.*"))
            .orElse(table.id);
    Map<Integer, List<Integer>> groups =
        groups(
            (head, task) -> code.text(rows.get(task)).startsWith(code.text(rows.get(head)) + "."));
    boolean sums = all(groups.entrySet(), group -> standsFor(group.getKey(), group.getValue()));
    return sums && any(groups.values(), members -> members.size() > 1) ? groups : Map.of();
  }

  /** A row that one of the tasks under it waits for is a task itself. */
  private boolean standsFor(int head, List<Integer> members) {
    Field after = table.header.column(Role.AFTER);
    return (table.time.cell(table.rows.get(head)).isEmpty()
            || Sums.equal(time(head), members.stream().mapToDouble(this::time).sum()))
        && !any(
            members, task -> table.list(after.cell(table.rows.get(task))).tasks().contains(head));
  }

  private Map<Integer, List<Integer>> groups(BiPredicate<Integer, Integer> isUnder) {
    int size = table.rows.size();
    Predicate<Integer> heads = row -> row + 1 < size && isUnder.test(row, row + 1);
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    for (int head : where(indices(size), heads)) {
      Stream<Integer> below = IntStream.range(head + 1, size).boxed();
      groups.put(
          head, below.takeWhile(task -> isUnder.test(head, task)).filter(heads.negate()).toList());
    }
    return groups;
  }

  private double time(int position) {
    return table.time.roughly(reading, table.rows.get(position));
  }

  private String describe(BitSet positions) {
    return table.header.describe(positions.stream().mapToObj(table.rows::get).toList());
  }
}
