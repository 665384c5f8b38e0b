package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the arcs of a table's tasks, from wherever they are listed. */
final class Precedence {
  private final Reading reading;
  private final TaskTable table;
  private final Header header;
  private final List<Row> rows;
  private final List<Collection<Integer>> before = new ArrayList<>();
  private final ListReader lists;
  private int arcs;

  Precedence(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
    header = table.header;
    rows = table.found.rows;
    lists = new ListReader(reading, table.ids);
    // Our own workbook keeps even a predecessor that a problem lists twice.
    table.tasks.forEach(
        task -> before.add(reading.own ? new ArrayList<>() : new LinkedHashSet<>()));
  }

  /** Gives the table's tasks their predecessors, and returns the number of arcs. */
  int read(List<ArcTables.Link> links, List<Sheet> sheets) {
    List<Integer> columns = header.columns(Role.AFTER, Role.SUCCESSORS);
    columns.forEach(this::readColumn);
    readLinks(links);
    if (arcs == 0 && !reading.own && !header.isGiven(Role.AFTER)) {
      MatrixReader.read(reading, table.ids, sheets, this::add);
    }
    if (arcs == 0 && columns.isEmpty() && !header.isGiven(Role.AFTER)) {
      new UnnamedLists(reading, table).read(this::add);
    }

    for (int task = 0; task < before.size(); task++) {
      table.tasks.set(
          task,
          table
              .tasks
              .get(task)
              .withAfter(before.get(task).stream().map(table.ids::get).toArray(String[]::new)));
    }
    return arcs;
  }

  private void add(int first, int second) {
    arcs += before.get(second).add(first) ? 1 : 0;
    if (arcs > Limits.ARCS) {
      throw reading.builder.faults.fatal(
          "", "the file is over the limit of " + Limits.ARCS + " precedence arcs");
    }
  }

  private void readColumn(int column) {
    boolean successors = header.role(column) == Role.SUCCESSORS;
    table.recordSource(successors ? "successors" : "after", column);
    List<Integer> owners = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    for (int task = 0; task < rows.size(); task++) {
      for (Row row :
          Stream.concat(
                  Stream.of(rows.get(task)),
                  table.found.continued.getOrDefault(task, List.of()).stream())
              .toList()) {
        for (int at = column; at == column || (at < row.width() && spills(row, at)); at++) {
          owners.add(task);
          spots.add(header.spot(row, at));
        }
      }
    }
    requireLists(column);
    List<List<Integer>> listed = lists.read(spots);
    int backwards = 0;
    int forwards = 0;
    for (int i = 0; i < spots.size(); i++) {
      int task = owners.get(i);
      for (int other : listed.get(i)) {
        backwards += other < task ? 1 : 0;
        forwards += other > task ? 1 : 0;
        add(successors ? task : other, successors ? other : task);
      }
    }
    // Lists that all run against the table's order may be headed in a way that reads both ways.
    boolean vague =
        header.label(column).has(Word.PRECEDENCE) && !header.label(column).has(Word.AFTER);
    boolean doubtful =
        successors ? backwards > 1 && forwards == 0 : vague && forwards > 1 && backwards == 0;
    if (doubtful && !header.isGiven(header.role(column))) {
      UnnamedLists.doubt(reading, header, column);
    }
  }

  /** Where most entries name no task, the column is misread, and one message says so. */
  private void requireLists(int column) {
    List<Row> listing =
        rows.stream()
            .filter(row -> !TaskIds.isNone(row.text(column)))
            .limit(Header.SAMPLE_ROWS)
            .toList();
    List<Row> unknown =
        listing.stream()
            .filter(
                row -> {
                  TaskIds.References list = table.ids.read(row.cell(column), false);
                  return list.tasks().isEmpty() && !list.unknown().isEmpty();
                })
            .toList();
    if (unknown.size() > 2 && unknown.size() * 2 > listing.size()) {
      List<Offer> offers =
          header.offers(
              Role.ID,
              header.where(
                  other ->
                      !table.uses(other)
                          || header.role(other) == Role.TASK
                          || header.role(other) == Role.NAME));
      offers.add(header.offer(header.role(column), List.of()));
      throw reading.builder.faults.fatal(
          header.sheet.place(unknown.get(0), column),
          "expected ids of "
              + (table.id == IdColumn.POSITION
                  ? "tasks, which count from 1,"
                  : "column " + header.describe(table.id))
              + " in column "
              + header.describe(column)
              + ", but most entries name no task, such as "
              + header.spot(unknown.get(0), column).shown(),
          offers);
    }
  }

  /** A list may run on into columns with no header, until a gap or a remark. */
  private boolean spills(Row row, int column) {
    Cell cell = row.cell(column);
    return header.title(column).isEmpty()
        && header.role(column) == Role.UNKNOWN
        && !table.uses(column)
        && !cell.isEmpty()
        && (header.isTitled()
            || (column > table.time.first() && !UnnamedLists.isFigure(cell, table.ids)))
        && (header.sheet.name().isEmpty() || table.ids.read(cell, false).unknown().isEmpty());
  }

  private void readLinks(List<ArcTables.Link> links) {
    List<List<Integer>> listed =
        lists.read(links.stream().flatMap(link -> link.spots().stream()).toList());
    int next = 0;
    for (ArcTables.Link link : links) {
      List<Integer> firsts = listed.get(next++);
      if (link.spots().size() > 1) {
        List<Integer> seconds = listed.get(next++);
        firsts.forEach(first -> seconds.forEach(second -> add(first, second)));
      } else if (firsts.size() == 2) {
        add(firsts.get(0), firsts.get(1));
      } else if (firsts.size() > 2 || (firsts.size() == 1 && reading.builder.faults.isEmpty())) {
        reading.fault(
            link.spots().get(0),
            "expected two tasks, the earlier one first, found " + link.spots().get(0).shown());
      }
    }
    links.stream()
        .map(link -> link.spots().get(0).sheet())
        .filter(sheet -> !sheet.name().equals(header.sheet.name()))
        .collect(
            Collectors.toMap(
                Sheet::name, sheet -> sheet, (first, again) -> first, LinkedHashMap::new))
        .values()
        .forEach(sheet -> reading.note(sheet, "arcs"));
  }
}
