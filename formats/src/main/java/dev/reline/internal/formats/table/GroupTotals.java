package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Task;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes the rows out of a table that look like tasks, but stand for a group of them. */
final class GroupTotals {
  private final Reading reading;
  private final TaskTable table;
  private final List<Row> rows;

  GroupTotals(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
    rows = table.found.rows;
  }

  /**
   * Returns the positions of those rows, once the arcs are known; a summary's arcs go to its tasks.
   */
  BitSet find() {
    BitSet totals = new BitSet();
    if (reading.own) {
      return totals;
    }
    if (table.summaries.isEmpty()) {
      totals.or(sums());
    } else {
      table.summaries.keySet().forEach(totals::set);
      passArcsDown();
    }
    if (!totals.isEmpty()) {
      reading.note(
          table.header.sheet,
          "not used as tasks, since each is the sum of other rows: " + describe(totals));
    }
    return totals;
  }

  private BitSet sums() {
    double[] times = IntStream.range(0, rows.size()).mapToDouble(table::value).toArray();
    BitSet unlinked = unlinked();
    BitSet marked =
        Sums.unusual(
            IntStream.range(0, rows.size()).mapToObj(i -> Sums.form(table.ids.get(i))).toList());
    marked.or(
        Sums.unusual(
            table.tasks.stream()
                .limit(rows.size())
                .map(task -> Sums.form(task.name()).replaceAll(".*[a9].*", "phrase"))
                .toList()));
    table
        .header
        .first(column -> table.header.label(column).is(Word.LEVEL))
        .ifPresent(
            level -> marked.or(Sums.unusual(rows.stream().map(row -> row.text(level)).toList())));
    IntStream.range(0, rows.size())
        .filter(
            i ->
                table.time.cell(rows.get(i)).kind() == Cell.Kind.SUM
                    || (unlinked.get(i) && Label.of(table.tasks.get(i).name()).has(Word.TOTAL)))
        .forEach(marked::set);
    marked.and(unlinked);
    BitSet sums = Sums.among(times, marked);
    if (!sums.isEmpty()) {
      return sums;
    }
    if (unlinked.cardinality() == rows.size()) {
      unlinked.clear(1, Math.max(1, rows.size() > 3 ? rows.size() : 0));
    }
    // That every row without arcs is a sum is no chance, if there are several.
    BitSet alike = Sums.among(times, unlinked);
    if (alike.cardinality() > 1 && alike.equals(unlinked)) {
      return alike;
    }
    if (!alike.isEmpty()) {
      reading.warn(
          table.header.sheet,
          describe(alike)
              + " has no arcs, and its time is the sum of other rows; it is read as a task, so delete it if it is a total",
          List.of());
    }
    return new BitSet();
  }

  private BitSet unlinked() {
    Set<String> earlier =
        table.tasks.stream().flatMap(task -> task.after().stream()).collect(Collectors.toSet());
    BitSet unlinked = new BitSet();
    IntStream.range(0, rows.size())
        .filter(i -> table.tasks.get(i).after().isEmpty() && !earlier.contains(table.ids.get(i)))
        .forEach(unlinked::set);
    return unlinked;
  }

  private void passArcsDown() {
    List<Task> tasks = table.tasks;
    Map<String, List<String>> under = new HashMap<>();
    List<Set<String>> after =
        tasks.stream().<Set<String>>map(task -> new LinkedHashSet<>(task.after())).toList();
    table.summaries.forEach(
        (head, members) -> {
          under.put(table.ids.get(head), members.stream().map(table.ids::get).toList());
          members.forEach(member -> after.get(member).addAll(tasks.get(head).after()));
        });
    long arcs = 0;
    for (int i = 0; i < tasks.size(); i++) {
      String[] ids =
          after.get(i).stream()
              .flatMap(id -> under.getOrDefault(id, List.of(id)).stream())
              .distinct()
              .toArray(String[]::new);
      tasks.set(i, tasks.get(i).withAfter(ids));
      arcs += ids.length;
      if (arcs > Limits.ARCS) {
        throw reading.builder.faults.fatal(
            "", "the file is over the limit of " + Limits.ARCS + " precedence arcs");
      }
    }
  }

  private String describe(BitSet positions) {
    return table.found.list(positions.stream().mapToObj(rows::get).toList());
  }
}
