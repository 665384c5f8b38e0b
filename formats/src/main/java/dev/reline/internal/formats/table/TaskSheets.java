package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the tasks of a file into its draft: from one table, or from a sheet for each model. */
final class TaskSheets {
  private final Reading reading;
  private final List<TaskTableFinder.Found> found;
  private final List<TaskTable> tables = new ArrayList<>();
  private final TaskList list;
  private final StationNames stations;

  TaskSheets(Reading reading, List<TaskTableFinder.Found> found) {
    this.reading = reading;
    this.found = found;
    list = new TaskList(reading);
    List<List<ArcTables.Link>> links =
        found.stream()
            .map(table -> ArcTables.find(reading, table.header(), table.others()))
            .toList();
    for (int i = 0; i < found.size(); i++) {
      TaskTableFinder.Found table = found.get(i);
      tables.add(
          new TaskTable(
              reading, table, IdColumn.find(reading, table.header(), table.time(), links.get(i))));
      reading.builder.models.addAll(
          table.model().isEmpty() ? table.time().models().keySet() : List.of(table.model()));
    }
    if (tables.size() > 1) {
      List<String> all =
          tables.stream().flatMap(table -> table.ownIds().stream()).distinct().toList();
      tables.forEach(table -> table.know(all));
    }
    int firstNote = reading.builder.notes.size();
    List<List<Spot>> today = tables.stream().map(TaskTable::today).toList();
    stations =
        new StationNames(
            today.stream().flatMap(List::stream).toList(), reading.builder, reading.own);
    for (int i = 0; i < tables.size(); i++) {
      reading.builder.notes.add(firstNote + i, read(i, today.get(i), links.get(i)));
    }
    list.finish(first().header);
    List<Task> tasks = reading.builder.tasks;
    if (!reading.own
        && tasks.size() > 1
        && !first().header.isGiven(Role.AFTER)
        && tasks.stream().allMatch(task -> task.after().isEmpty())) {
      reading.builder.warnings.add(
          "no precedence was found, so the tasks may be done in any order");
    }
    if (!reading.builder.models.isEmpty()) {
      reading.builder.notes.add(
          "the models are "
              + reading.builder.models.stream()
                  .map(Faults::quote)
                  .collect(Collectors.joining(", ")));
    }
  }

  TaskTable first() {
    return tables.get(0);
  }

  /** Reads one table, and returns the note that says how. */
  private String read(int index, List<Spot> today, List<ArcTables.Link> links) {
    TaskTable table = tables.get(index);
    List<Sheet> sheets = found.get(index).others();
    GuessedTable guess = new GuessedTable(reading, table);
    int arcs;
    try {
      table.read(today, stations);
      arcs = new Precedence(reading, table).read(links, sheets);
    } finally {
      if (found.get(index).guessed()) {
        guess.requireSound();
      }
    }
    guess.requireWork();
    new Groups(reading, table).read(index == 0 ? sheets : List.of());
    BitSet totals = new GroupTotals(reading, table).find();
    list.add(table, totals);
    Sheet sheet = table.header.sheet;
    return (sheet.name().isEmpty() ? "" : sheet.place() + ": ")
        + table.describe(totals.cardinality())
        + "; "
        + arcs
        + " arcs";
  }

  /** Reads workers, limits and attributes, from the columns that no other table has taken. */
  void readFurtherColumns() {
    List<Sheet> sheets = found.get(0).others();
    StationTables byStation = new StationTables(reading, stations, sheets);
    LimitColumns limits = new LimitColumns(reading, list);
    sheets.stream()
        .filter(sheet -> reading.own && sheet.name().equals("Limits"))
        .forEach(limits::readOwn);
    for (TaskTable table : tables) {
      byStation.readWorkers(table, list);
      limits.read(table, sheets, byStation);
      new OtherColumns(reading, table, list).read();
    }
    limits.requireKnown(sheets);
  }
}
