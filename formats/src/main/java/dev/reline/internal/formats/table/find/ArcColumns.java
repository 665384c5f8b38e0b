package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the lists of predecessors and successors in the tasks' own rows. Where no header announces
 * them, lists that all point up the table are predecessors, and those that point down successors.
 */
record ArcColumns(Reading reading, FileLayout layout, TaskTable table) {
  private static final int SAMPLE_ROWS = 100;

  void find() {
    Header header = table.header;
    List<Field> headed = header.columns(Role.AFTER, Role.SUCCESSORS);
    headed.forEach(this::headed);
    if (!reading.own
        && !header.isGiven(Role.AFTER)
        && table.links.stream()
            .flatMap(Link::spots)
            .allMatch(spot -> table.list(spot.cell()).tasks().isEmpty())) {
      boolean matrix = new ArcMatrix(reading, layout, table).find();
      if (!matrix && headed.isEmpty() && header.isTitled()) {
        header.columns(Role.UNKNOWN, Role.TASK).forEach(this::unnamed);
      } else if (!matrix && headed.isEmpty()) {
        untitled();
      }
    }
    table.links.forEach(link -> link.spots().forEach(layout::claim));
  }

  private void headed(Field column) {
    boolean successors = column.is(Role.SUCCESSORS);
    table.use(column, column.role().option());
    requireLists(column);
    for (int task = 0; task < table.rows.size(); task++) {
      List<Row> rows = new ArrayList<>(List.of(table.rows.get(task)));
      rows.addAll(table.continued.getOrDefault(rows.get(0).number(), List.of()));
      for (Row row : rows) {
        for (Spot spot = column.spot(row);
            spot.column() == column.index || spills(spot);
            spot = spot.beside(1)) {
          if (!spot.isEmpty()) {
            table.links.add(Link.of(task, spot, successors));
          }
        }
      }
    }
    // Lists that all run against the table's order may be headed in a way that reads both ways.
    boolean vague = column.has(Word.PRECEDENCE) && !column.has(Word.AFTER);
    if ((successors || vague) && !table.header.isGiven(column.role())) {
      TaskTable.Direction direction = table.direction(column.spots(table.rows));
      if (direction.isClear() && (successors ? direction.up() : direction.down()) > 1) {
        doubt(column);
      }
    }
  }

  /** Where most entries name no task, the column is misread, and one message says so. */
  private void requireLists(Field column) {
    Header header = table.header;
    List<Spot> listing =
        column.spots(table.rows).stream()
            .filter(spot -> !TaskIds.isNone(spot.text()))
            .limit(Header.SAMPLE_ROWS)
            .toList();
    List<Spot> unknown =
        where(
            listing,
            spot -> table.list(spot.cell()).tasks().isEmpty() && !table.isList(spot.cell()));
    if (unknown.size() > 2 && unknown.size() * 2 > listing.size() && !table.guessed) {
      List<Field> others =
          header.columns(other -> !table.uses(other) || other.is(Role.TASK, Role.NAME));
      String ids = table.id.exists() ? table.id.toString() : "tasks, which count from 1,";
      throw reading.fatal(
          unknown.get(0).place(),
          "expected ids of "
              + ids
              + " in "
              + column
              + ", but most entries name no task, such as "
              + unknown.get(0).shown(),
          header.offers(Role.ID, others, header.offer(column.role(), List.of())));
    }
  }

  /** A list may run on into columns with no header, until a gap or a remark. */
  private boolean spills(Spot spot) {
    Field column = table.header.column(spot.column());
    return !spot.isEmpty()
        && !column.isTitled()
        && column.is(Role.UNKNOWN)
        && !table.uses(column)
        && (table.header.isTitled()
            || (spot.column() > table.time.main().index && !table.isFigure(spot.cell())))
        && (spot.sheet().name().isEmpty() || table.isList(spot.cell()));
  }

  private void unnamed(Field column) {
    List<Cell> cells = map(table.rows, column::cell);
    if (table.uses(column)
        || any(cells, table::isFigure)
        || count(head(cells, SAMPLE_ROWS), cell -> !table.isList(cell)) * 2 > SAMPLE_ROWS) {
      return;
    }
    boolean several = any(cells, cell -> table.list(cell).tasks().size() > 1);
    if (count(cells, cell -> !table.isList(cell)) * 4 > cells.size()
        || !(several || table.direction(column.spots(table.rows)).isClear())) {
      return;
    }
    // Single small numbers could as well be counts or levels.
    if (!several && table.ids.get(0).matches("\\d")) {
      doubt(column);
    } else {
      take(column.spots(table.rows), column);
    }
  }

  /** With no header, all that follows the time is a list, or two with a semicolon between. */
  private void untitled() {
    Header header = table.header;
    int time = table.time.main().index;
    int from = Math.max(time, table.id.index) + 1;
    for (Field column :
        header.columns(
            other ->
                other.index > table.id.index
                    && other.is(Role.UNKNOWN)
                    && !table.time.contains(other))) {
      Optional<Spot> figure = first(column.spots(table.rows), spot -> table.isFigure(spot.cell()));
      if (figure.isPresent()) {
        reading.fault(figure.get(), "expected tasks, found the figure " + figure.get().shown());
        return;
      }
      layout.claim(table.rows, List.of(column));
    }
    List<Spot> rests = map(table.rows, row -> rest(new Spot(header.sheet, row, from)));
    boolean two = all(rests, rest -> rest.text().split(";", -1).length == 2);
    for (int side : indices(two ? 2 : 1)) {
      take(
          two ? map(rests, rest -> rest.holding(rest.text().split(";", -1)[side])) : rests,
          header.column(from));
    }
    for (Field column :
        header.columns(other -> other.index > table.id.index && other.index < time)) {
      if (!table.uses(column) || all(table.rows, row -> table.isList(column.cell(row)))) {
        take(column.spots(table.rows), column);
      }
    }
  }

  private Spot rest(Spot from) {
    IntStream columns =
        IntStream.range(from.column(), from.row().width())
            .filter(column -> table.header.column(column).is(Role.UNKNOWN));
    return from.holding(columns.mapToObj(from.row()::text).collect(Collectors.joining(" ")));
  }

  private void take(List<Spot> lists, Field column) {
    TaskTable.Direction direction = table.direction(lists);
    boolean successors = direction.down() > 0;
    if (direction.isClear()) {
      table.roles.remove(column, Role.NAME.option());
      table.use(column, (successors ? Role.SUCCESSORS : Role.AFTER).option());
    } else if (successors) {
      doubt(column);
    }
    for (int task = 0; task < lists.size(); task++) {
      if (direction.isClear() || !table.isList(lists.get(task).cell())) {
        table.links.add(Link.of(task, lists.get(task), successors));
      }
    }
  }

  private void doubt(Field column) {
    Header header = table.header;
    List<Offer> offers =
        header.offers(
            Role.AFTER,
            List.of(column),
            header.offer(Role.SUCCESSORS, List.of(column)),
            header.offer(Role.AFTER, List.of()));
    reading.builder.faults.add(
        header.place(), column + " may list predecessors or successors", offers);
  }
}
