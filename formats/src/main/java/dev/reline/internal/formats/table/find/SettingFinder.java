package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds labels with a value to their right, and the tasks that share a station or keep apart. */
record SettingFinder(Reading reading, FileLayout layout) {
  private static final List<Word> WORDS = List.copyOf(EnumSet.range(Word.OPENING, Word.LINE_NAME));

  static Optional<Word> word(Label label) {
    return first(WORDS, label::is);
  }

  /** Tells whether a label is that of a setting; "Closing" may as well be a task. */
  static boolean isOne(Label label) {
    return word(label).isPresent() && !label.is(Word.CLOSING, Word.OPENING, Word.LOT);
  }

  void find(TaskTable tasks) {
    int beside = Collections.max(map(tasks.roles.keySet(), column -> column.index)) + 1;
    for (Sheet sheet : tasks.sheets) {
      boolean home = tasks.header.isOn(sheet);
      if (!home || !tasks.header.sheet.turned()) {
        sheet
            .edgeRows()
            .forEach(row -> search(sheet, row, tasks.holds(sheet, row) ? beside : 0, WORDS));
      }
      if (!home && sheet.rows().size() == 2) {
        Sheet turned = sheet.turn();
        turned.edgeRows().forEach(row -> search(turned, row, 0, WORDS));
      }
    }
  }

  /** Finds what the file of a forecast says of overtime, shifts and stock. */
  void allowances(List<Sheet> sheets) {
    List<Word> words = List.copyOf(EnumSet.range(Word.MAX_OVERTIME, Word.LOT));
    where(sheets, sheet -> !reading.own)
        .forEach(sheet -> sheet.edgeRows().forEach(row -> search(sheet, row, 0, words)));
  }

  private void search(Sheet sheet, Row row, int from, List<Word> words) {
    for (int column = from; column < Math.min(Header.WIDEST, row.width() - 1); column++) {
      Label label = reading.label(row.cell(column));
      Spot value = new Spot(sheet, row, column + 1);
      first(words, label::is)
          .filter(word -> fits(word, label, value) && !layout.isClaimed(value))
          .ifPresent(word -> take(word, value));
    }
  }

  /** "Wage (per hour)", "Max load: 58" under a table of stations, or a label over text is none. */
  private static boolean fits(Word word, Label label, Spot value) {
    // A row of figures after such a label goes by period, and belongs to the forecast.
    boolean lone = Numbers.isNumber(value.cell()) && !Numbers.isNumber(value.beside(1).cell());
    return (label.unit().isEmpty()
            || label.is(
                Word.MAX_OVERTIME, Word.SECOND_SHIFT, Word.SECOND_SHIFT_COST, Word.STOCK_TODAY))
        && switch (word) {
          case MAX_OVERTIME,
              MAX_STOCK,
              STOCK_TODAY,
              HOLDING_COST,
              SHORTAGE_COST,
              OVERTIME_PREMIUM ->
              lone;
          case CLOSING -> value.text().matches("(?i)end|anywhere");
          case LEAST_LOAD, GREATEST_LOAD ->
              value.text().matches("0?[.,]\\d+|[01]|\\d{1,3}([.,]\\d+)? ?%");
          // These are more likely a count, or a result.
          case OPEN_STATIONS, WORKERS_TODAY -> false;
          default -> Numbers.isNumber(value.cell());
        };
  }

  void take(Word word, Spot value) {
    Spot earlier = layout.settings.putIfAbsent(word, value);
    if (earlier != null && !earlier.text().equals(value.text())) {
      reading.fault(
          value, value.beside(-1).shown() + " is given twice, also at " + earlier.place());
    }
    layout.claim(value.beside(-1));
    layout.claim(value);
  }

  /** Finds the groups in a column of the tasks, and those on a sheet of their own. */
  void groups(TaskTable table) {
    for (Field column : table.header.columns(Role.TOGETHER, Role.APART)) {
      table.use(column, column.role().option());
      for (int task = 0; task < table.rows.size(); task++) {
        group(
            table,
            Label.of(column.role().option()),
            OptionalInt.of(task),
            List.of(column.spot(table.rows.get(task))));
      }
    }
    if (!reading.own && table.equals(layout.tasks.get(0))) {
      where(table.sheets, sheet -> !table.header.isOn(sheet))
          .forEach(sheet -> groups(table, sheet));
    }
  }

  /** A row names its rule in its first cell, or the sheet's name does so for all its rows. */
  private void groups(TaskTable table, Sheet sheet) {
    Label name = Label.of(sheet.name());
    int groups = 0;
    for (Row row : sheet.rows()) {
      Label rule = reading.label(row.cell(0));
      boolean named = rule.is(Word.TOGETHER, Word.APART);
      if (named || name.has(Word.TOGETHER, Word.APART)) {
        List<Spot> spots =
            map(
                indices(row.width()).subList(named ? 1 : 0, row.width()),
                column -> new Spot(sheet, row, column));
        if (any(spots, spot -> !spot.isEmpty() && table.isList(spot.cell()))
            || (!named && groups > 0)) {
          group(table, named ? rule : name, OptionalInt.empty(), spots);
          layout.claim(sheet, row);
          groups++;
        }
      }
    }
    if (groups > 0) {
      reading.note(sheet, groups + " groups of tasks that share a station or keep apart");
    }
  }

  void group(TaskTable table, Label rule, OptionalInt task, List<Spot> lists) {
    table.groups.add(new TaskTable.Group(rule.has(Word.APART), task, lists));
  }
}
