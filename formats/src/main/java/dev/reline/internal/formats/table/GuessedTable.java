package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.Fault;
import dev.reline.model.Series;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Refuses, in one message, a reading that the figures themselves speak against. */
record GuessedTable(Reading reading, TaskTable table) {
  static final String EXPECTED = "head the columns Task, Time and Predecessors";

  /** Checks a table that no header explains. */
  void requireSound() {
    Header header = table.header;
    Set<String> seen = new HashSet<>();
    Optional<Fault> fault =
        reading
            .builder
            .faults
            .firstUnsettled()
            .or(
                () ->
                    table.found.skipped.stream()
                        .filter(
                            row ->
                                row.cells().stream()
                                        .allMatch(cell -> cell.isEmpty() || reading.isTime(cell))
                                    && table.time.cell(row).isEmpty())
                        .map(
                            row ->
                                new Fault(
                                    header.sheet.place(row), "the row has figures but no time"))
                        .findFirst())
            .or(
                () ->
                    table.found.rows.stream()
                        .filter(
                            row -> table.id != IdColumn.POSITION && !seen.add(row.text(table.id)))
                        .map(
                            row ->
                                new Fault(
                                    header.sheet.place(row, table.id),
                                    "the id " + Faults.quote(row.text(table.id)) + " occurs twice"))
                        .findFirst());
    if (fault.isPresent()) {
      throw reading.builder.faults.instead(
          fault.get().place(),
          "the table has no known header, and with the times in column "
              + header.describe(table.time.first())
              + " it does not read ("
              + fault.get().cause()
              + "); "
              + EXPECTED,
          readings());
    }
  }

  void requireWork() {
    if (!reading.own
        && reading.builder.faults.isEmpty()
        && !table.tasks.isEmpty()
        && table.tasks.stream()
            .allMatch(
                task ->
                    task.time().isZero()
                        && task.modelTimes().values().stream().allMatch(Series::isZero))) {
      Header header = table.header;
      throw reading.builder.faults.fatal(
          header.place(),
          "every time in "
              + header.describe(table.time.all(), " and ")
              + " is 0; expected the work of each task. If these are formulas, open the file in a spreadsheet and save it again",
          header.offers(
              Role.TIME, header.where(column -> !table.uses(column) && holdsTimes(column))));
    }
  }

  /** Returns each column of figures as the time, with a column of lists if there is one. */
  private List<Offer> readings() {
    Header header = table.header;
    List<Integer> others = header.where(column -> column != table.id);
    Offer lists =
        others.stream()
            .filter(column -> direction(column) != 0)
            .min(Comparator.comparingInt(this::direction))
            .map(
                column ->
                    header.offer(
                        direction(column) < 0 ? Role.AFTER : Role.SUCCESSORS, List.of(column)))
            .orElse(header.offer(Role.AFTER, List.of()));
    return header
        .offers(
            Role.TIME,
            TaskHeaders.having(others, column -> direction(column) == 0 && holdsTimes(column)))
        .stream()
        .map(time -> time.and(lists))
        .toList();
  }

  private boolean holdsTimes(int column) {
    return table.found.rows.stream().allMatch(row -> reading.isTime(row.cell(column)));
  }

  private int direction(int column) {
    List<Cell> cells =
        table.found.rows.stream().limit(Header.SAMPLE_ROWS).map(row -> row.cell(column)).toList();
    List<TaskIds.References> lists =
        cells.stream().map(cell -> table.ids.read(cell, false)).toList();
    return cells.stream().anyMatch(cell -> UnnamedLists.isFigure(cell, table.ids))
            || lists.stream().anyMatch(list -> !list.unknown().isEmpty())
        ? 0
        : UnnamedLists.direction(lists.stream().map(TaskIds.References::tasks).toList());
  }
}
