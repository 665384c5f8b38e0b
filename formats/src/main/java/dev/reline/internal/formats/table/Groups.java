package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the tasks that share a station or keep apart: from a column of the tasks, or from a sheet.
 */
final class Groups {
  private final Reading reading;
  private final TaskTable table;
  private final ListReader lists;

  Groups(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
    lists = new ListReader(reading, table.ids);
  }

  void read(List<Sheet> sheets) {
    Header header = table.header;
    for (int column : header.columns(Role.TOGETHER, Role.APART)) {
      table.recordSource(header.role(column).option(), column);
      List<Spot> spots = header.spots(table.found.rows, column);
      List<List<Integer>> others = lists.read(spots);
      for (int task = 0; task < spots.size(); task++) {
        for (int other : others.get(task)) {
          add(header.role(column) == Role.APART, List.of(task, other), spots.get(task));
        }
      }
    }
    sheets.stream()
        .filter(sheet -> !sheet.name().equals(header.sheet.name()))
        .forEach(this::readSheet);
  }

  /** A row names its rule in its first cell, or the sheet's name does so for all its rows. */
  private void readSheet(Sheet sheet) {
    Label name = Label.of(sheet.name());
    boolean ofRules = reading.own && sheet.name().equals("Rules");
    int groups = 0;
    for (Row row : sheet.rows()) {
      Label rule = reading.label(row.cell(0));
      boolean named = rule.is(Word.TOGETHER, Word.APART);
      if (!named && !name.has(Word.TOGETHER, Word.APART)) {
        if (ofRules
            && row.width() > 1
            && !row.cell(1).isEmpty()
            && !row.equals(sheet.rows().get(0))) {
          reading.fault(
              new Spot(sheet, row, 0),
              "expected together or apart, found " + new Spot(sheet, row, 0).shown());
        }
        continue;
      }
      List<Spot> spots =
          IntStream.range(named ? 1 : 0, ofRules ? Math.min(2, row.width()) : row.width())
              .mapToObj(column -> new Spot(sheet, row, column))
              .toList();
      boolean listsTasks =
          spots.stream()
              .anyMatch(
                  spot ->
                      table.ids.read(spot.cell(), false).unknown().isEmpty() && !spot.isEmpty());
      if (!spots.isEmpty()
          && (ofRules ? !spots.get(0).isEmpty() : listsTasks || (!named && groups > 0))) {
        add(
            (named ? rule : name).has(Word.APART),
            lists.read(spots).stream().flatMap(List::stream).toList(),
            spots.get(0));
        reading.ledger.take(sheet, row);
        groups++;
      }
    }
    if (groups > 0 && !reading.own) {
      reading.note(sheet, groups + " groups of tasks that share a station or keep apart");
    }
  }

  private void add(boolean apart, List<Integer> tasks, Spot spot) {
    List<List<String>> groups = apart ? reading.builder.apart : reading.builder.together;
    if (groups.size() >= Limits.TASKS) {
      throw reading.builder.faults.fatal(
          spot.place(), "the file is over the limit of " + Limits.TASKS + " groups of tasks");
    }
    reading.builder.origin((apart ? "apart[" : "together[") + groups.size() + "]", spot.place());
    groups.add(tasks.stream().map(table.ids::get).toList());
  }
}
