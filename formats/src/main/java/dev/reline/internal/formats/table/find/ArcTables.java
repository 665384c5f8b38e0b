package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds arcs that are listed apart from the tasks: on a sheet of their own, below or beside them.
 */
record ArcTables(Reading reading, FileLayout layout, Header tasks, List<Link> links) {
  static List<Link> find(Reading reading, FileLayout layout, Header tasks, List<Sheet> sheets) {
    ArcTables tables = new ArcTables(reading, layout, tasks, new ArrayList<>());
    boolean listed = tasks.has(Role.AFTER, Role.SUCCESSORS);
    for (Sheet sheet : tasks.isGiven(Role.AFTER) ? List.<Sheet>of() : sheets) {
      int before = tables.links.size();
      // Beside lists in the tasks' own rows, only a sheet named for precedence adds to them.
      if ((!listed || isNamedForArcs(sheet))
          && !Label.of(sheet.name()).has(Word.TOGETHER, Word.APART)) {
        tables.search(sheet);
      }
      if (tables.links.size() > before && !tasks.isOn(sheet)) {
        reading.note(sheet, "arcs");
      }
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

  static boolean isNamedForArcs(Sheet sheet) {
    return Label.of(sheet.name()).has(Word.PRECEDENCE, Word.AFTER, Word.SUCCESSORS);
  }

  private void search(Sheet sheet) {
    boolean home = tasks.isOn(sheet);
    for (int index = 0; index < sheet.rows().size() - 1; index++) {
      Row row = sheet.rows().get(index);
      if ((index < TaskHeaders.HEADER_ROWS || (home && !any(row.cells(), reading::isTime)))
          && reading.says(
              row, label -> isEnd(label) || label.has(Word.AFTER, Word.PRECEDENCE, Word.SUCCESSORS))
          && take(Header.at(reading, sheet, index))) {
        return;
      }
    }
    if (!home && isNamedForArcs(sheet) && all(sheet.rows(), row -> row.width() <= 2)) {
      for (Row row : sheet.rows()) {
        if (!reading.label(row.cell(0)).is(Word.TASK, Word.ID)
            && !row.text(0).matches("(?i)task ?\\d?|.{30,}")) {
          addPair(new Spot(sheet, row, 0));
        }
      }
    }
  }

  private boolean take(Header header) {
    Field from = header.column(column -> isEnd(column.label, Word.FROM));
    Field to = header.column(column -> isEnd(column.label, Word.TO) && !column.equals(from));
    List<Field> lists = header.columns(Role.AFTER, Role.SUCCESSORS);
    boolean both = header.has(Role.AFTER) && header.has(Role.SUCCESSORS);
    Field task =
        header.has(Role.ID, Role.TASK) || both
            ? header.column(Role.ID, Role.TASK)
            : header.column(Role.NUMBER, Role.NAME);
    if (from.exists() && to.exists()) {
      boolean ofArcs = header.isAt(tasks) || !task.is(Role.TASK) || isEnd(task.label);
      return ofArcs && !header.has(Role.DEMAND, Role.CYCLE) && add(from, to);
    }
    if (header.isAt(tasks) || lists.isEmpty()) {
      return false;
    }
    if (task.exists()) {
      header.columns(Role.AFTER).forEach(column -> add(column, task));
      header.columns(Role.SUCCESSORS).forEach(column -> add(task, column));
      return true;
    }
    return both
        ? add(header.column(Role.AFTER), header.column(Role.SUCCESSORS))
        : pairs(lists.get(0));
  }

  /** One title over pairs, in one cell or in two, unless a header of its own follows. */
  private boolean pairs(Field column) {
    Header header = column.header;
    Row top = header.rows().isEmpty() ? new Row(0, List.of(), false) : header.rows().get(0);
    boolean titles =
        all(
                map(top.cells(), reading::label),
                label -> isEnd(label) || Role.of(label) != Role.UNKNOWN)
            && column.text(top).length() > 1
            && !reading.label(column.cell(top)).endsInNumber();
    if (titles
        || column.text(top).matches("[iu]")
        || count(header.columns, Field::isTitled) > 1
        || top.width() > column.index + 2
        || (tasks.isOn(header.sheet) && header.body <= tasks.body)) {
      return false;
    }
    layout.claim(List.of(), List.of(column));
    column.spots(rows(header)).forEach(this::addPair);
    return true;
  }

  private void addPair(Spot spot) {
    links.add(Link.of(spot, spot.beside(1).isEmpty() ? spot : spot.beside(1)));
  }

  private boolean add(Field earlier, Field later) {
    Header header = earlier.header;
    List<Row> listed = where(rows(header), row -> earlier.isFilled(row) || later.isFilled(row));
    List<Row> arcs = where(listed, row -> earlier.isFilled(row) && later.isFilled(row));
    // A matrix whose tasks are lettered has "A" and "I" in its header too, over marks.
    if (arcs.isEmpty()
        || (earlier.title.length() == 1
            && later.title.length() == 1
            && header.columns.size() > 4)) {
      return false;
    }
    layout.claim(header.isAt(tasks) ? arcs : listed, List.of(earlier, later));
    for (Row row : arcs) {
      Spot spot = earlier.spot(row);
      do {
        links.add(Link.of(spot, later.spot(row)));
        spot = spot.beside(1);
      } while (earlier.index > later.index
          && !header.column(spot.column()).isTitled()
          && !spot.isEmpty());
    }
    return true;
  }

  /** Returns the rows down to the header of the next table. */
  private List<Row> rows(Header header) {
    boolean above = tasks.isOn(header.sheet) && header.body < tasks.body && !tasks.sheet.turned();
    List<Row> rows =
        above ? header.sheet.rows().subList(header.body, tasks.body - 1) : header.rows();
    return rows.stream()
        .takeWhile(row -> !reading.label(row.cell(0)).is(Word.PERIOD, Word.CYCLE, Word.DEMAND))
        .toList();
  }
}
