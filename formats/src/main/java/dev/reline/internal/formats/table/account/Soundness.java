package dev.reline.internal.formats.table.account;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.Fault;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Refuses, in one message, a reading of the tasks that the figures themselves speak against. */
public record Soundness(Reading reading, FileLayout layout, TaskTable table) {
  /** Fewer figures than these beside a table are remarks. */
  private static final int FEW = 3;

  /** A table that no header explains must read without a fault. */
  public void requireGuessToHold() {
    if (!table.guessed) {
      return;
    }
    Sheet sheet = table.header.sheet;
    Set<String> seen = new HashSet<>();
    Predicate<Row> figures =
        row ->
            all(row.cells(), cell -> cell.isEmpty() || reading.isTime(cell))
                && table.time.cell(row).isEmpty();
    Optional<Fault> fault =
        reading
            .builder
            .faults
            .firstUnsettled()
            .or(
                () ->
                    first(table.skipped, figures)
                        .map(row -> new Fault(sheet.place(row), "the row has figures but no time")))
            .or(
                () ->
                    first(
                            table.id.spots(table.rows),
                            id -> table.id.exists() && !seen.add(id.text()))
                        .map(
                            id -> new Fault(id.place(), "the id " + id.shown() + " occurs twice")));
    if (fault.isPresent()) {
      String cause =
          "the table has no known header, and with the times in "
              + table.time.main()
              + " it does not read ("
              + fault.get().cause()
              + "); "
              + TaskTable.USUAL_TITLES;
      throw reading.builder.faults.instead(fault.get().place(), cause, readings());
    }
  }

  /** Whatever the header, the tasks must have work, and use most of their table's figures. */
  public void requireWork() {
    Header header = table.header;
    List<Task> tasks = reading.builder.tasks;
    if (reading.own || !reading.builder.faults.isEmpty() || tasks.isEmpty()) {
      return;
    }
    List<Field> others = header.columns(column -> !table.uses(column) && holdsTimes(column));
    if (all(
        tasks, task -> task.time().isZero() && all(task.modelTimes().values(), Series::isZero))) {
      throw reading.fatal(
          header.place(),
          "every time in "
              + header.describe(table.time.columns(), " and ")
              + " is 0; expected the work of each task. If these are formulas, open the file in a spreadsheet and save it again",
          header.offers(Role.TIME, others));
    }
    // Many columns beside one or two tasks are rather the rows of a table that runs the other way.
    boolean crossed =
        table.rows.size() < FEW
            && !header.isGiven(Role.TIME)
            && (header.sheet.turned() || table.guessed);
    List<Field> beside =
        where(layout.unclaimed(table), column -> crossed && any(column.sample(), reading::isTime));
    List<Row> below = where(table.lost, row -> !layout.touches(header.sheet, row));
    if (Math.max(beside.size(), below.size()) >= Math.max(FEW, table.rows.size() + 1)) {
      String left =
          beside.size() > below.size() ? header.describe(beside, ", ") : header.describe(below);
      throw reading.fatal(
          header.place(),
          "only "
              + Phrases.count(table.rows.size(), "task")
              + " can be read, which leaves most of the table's figures unused ("
              + left
              + "); "
              + TaskTable.USUAL_TITLES
              + ", with a row for each task");
    }
  }

  /** Returns each column of figures as the time, with a column of lists if there is one. */
  private List<Offer> readings() {
    Header header = table.header;
    List<Field> others = header.columns(column -> !column.equals(table.id));
    List<Field> lists = where(others, this::holdsLists);
    Offer arcs =
        first(lists, column -> direction(column).up() > 0)
            .map(column -> header.offer(Role.AFTER, List.of(column)))
            .orElse(header.offer(lists.isEmpty() ? Role.AFTER : Role.SUCCESSORS, head(lists, 1)));
    return map(
        header.offers(
            Role.TIME, where(others, column -> !lists.contains(column) && holdsTimes(column))),
        time -> time.and(arcs));
  }

  private boolean holdsTimes(Field column) {
    return all(table.rows, row -> reading.isTime(column.cell(row)));
  }

  private boolean holdsLists(Field column) {
    return direction(column).isClear()
        && all(
            map(head(table.rows, Header.SAMPLE_ROWS), column::cell),
            cell -> table.isList(cell) && !table.isFigure(cell));
  }

  private TaskTable.Direction direction(Field column) {
    return table.direction(column.spots(head(table.rows, Header.SAMPLE_ROWS)));
  }
}
