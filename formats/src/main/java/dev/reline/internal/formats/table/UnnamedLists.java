package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads precedence that no header announces. Lists that all point up the table are predecessors,
 * and lists that all point down are successors.
 */
final class UnnamedLists {
  private static final int SAMPLE_ROWS = 100;

  private final Reading reading;
  private final TaskTable table;
  private final Header header;
  private final List<Row> rows;

  UnnamedLists(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
    header = table.header;
    rows = table.found.rows;
  }

  static void doubt(Reading reading, Header header, int column) {
    reading.builder.faults.add(
        header.place(),
        "column " + header.describe(column) + " may list predecessors or successors",
        List.of(
            header.offer(Role.AFTER, List.of(column)),
            header.offer(Role.SUCCESSORS, List.of(column)),
            header.offer(Role.AFTER, List.of())));
  }

  /** Tells whether a cell is a decimal figure, which only a header could make a list. */
  static boolean isFigure(Cell cell, TaskIds ids) {
    return cell.text().matches("\\d*\\.\\d*[1-9]\\d*|0,\\d+")
        && ids.find(cell.text()).isEmpty()
        && (cell.text().contains(".") || ids.find("0").isEmpty());
  }

  void read(BiConsumer<Integer, Integer> arc) {
    if (!header.isTitled()) {
      readRest(arc);
      return;
    }
    for (int column : header.columns(Role.UNKNOWN, Role.TASK)) {
      if (table.uses(column)
          || figure(column).isPresent()
          || rows.stream()
                      .limit(SAMPLE_ROWS)
                      .filter(row -> !table.ids.read(row.cell(column), false).unknown().isEmpty())
                      .count()
                  * 2
              > SAMPLE_ROWS) {
        continue;
      }
      List<TaskIds.References> lists =
          rows.stream().map(row -> table.ids.read(row.cell(column), false)).toList();
      long unknown = lists.stream().filter(list -> !list.unknown().isEmpty()).count();
      boolean several = lists.stream().anyMatch(list -> list.tasks().size() > 1);
      List<List<Integer>> tasks = lists.stream().map(TaskIds.References::tasks).toList();
      if (unknown * 4 > rows.size()
          || tasks.stream().allMatch(List::isEmpty)
          || (!several && direction(tasks) == 0)) {
        continue;
      }
      // Single small numbers could as well be counts or levels.
      if (!several && table.ids.get(0).matches("\\d")) {
        doubt(reading, header, column);
      } else {
        take(header.spots(rows, column), column, arc);
      }
    }
  }

  /** With no header, all that follows the time is a list, or two with a semicolon between. */
  private void readRest(BiConsumer<Integer, Integer> arc) {
    int from = Math.max(table.time.first(), table.id) + 1;
    for (int column :
        header.where(
            other ->
                other > table.id
                    && other != table.time.first()
                    && header.role(other) == Role.UNKNOWN)) {
      Optional<Spot> figure = figure(column);
      if (figure.isPresent()) {
        reading.fault(figure.get(), "expected tasks, found the figure " + figure.get().shown());
        return;
      }
      reading.ledger.take(header, rows, List.of(column));
    }
    List<String> rests =
        rows.stream()
            .map(
                row ->
                    IntStream.range(from, row.width())
                        .filter(column -> header.role(column) == Role.UNKNOWN)
                        .mapToObj(row::text)
                        .collect(Collectors.joining(" ")))
            .toList();
    boolean two = rests.stream().allMatch(rest -> rest.chars().filter(c -> c == ';').count() == 1);
    for (int side = 0; side < (two ? 2 : 1); side++) {
      List<Spot> spots = new ArrayList<>();
      for (int task = 0; task < rows.size(); task++) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(from, Cell.EMPTY));
        cells.add(Cell.of(two ? rests.get(task).split(";", -1)[side] : rests.get(task)));
        spots.add(header.spot(new Row(rows.get(task).number(), cells, false), from));
      }
      take(spots, from, arc);
    }
    for (int column = table.id + 1; column < table.time.first(); column++) {
      if (!table.uses(column) || isLists(column)) {
        take(header.spots(rows, column), column, arc);
      }
    }
  }

  private Optional<Spot> figure(int column) {
    return header.spots(rows, column).stream()
        .filter(spot -> isFigure(spot.cell(), table.ids))
        .findFirst();
  }

  private boolean isLists(int column) {
    return rows.stream()
        .allMatch(row -> table.ids.read(row.cell(column), false).unknown().isEmpty());
  }

  private void take(List<Spot> spots, int column, BiConsumer<Integer, Integer> arc) {
    List<List<Integer>> lists = new ListReader(reading, table.ids).read(spots);
    int direction = direction(lists);
    if (lists.stream().allMatch(List::isEmpty)) {
      return;
    }
    if (direction == 0) {
      doubt(reading, header, column);
      return;
    }
    table.recordSource(direction < 0 ? "after" : "successors", column);
    for (int task = 0; task < lists.size(); task++) {
      for (int other : lists.get(task)) {
        arc.accept(Math.min(task, other), Math.max(task, other));
      }
    }
  }

  /** Returns -1 if every list points up the table, 1 if every one points down, and otherwise 0. */
  static int direction(List<List<Integer>> lists) {
    List<Integer> signs =
        IntStream.range(0, lists.size())
            .boxed()
            .flatMap(task -> lists.get(task).stream().map(other -> Integer.signum(other - task)))
            .distinct()
            .toList();
    return signs.size() == 1 ? signs.get(0) : 0;
  }
}
