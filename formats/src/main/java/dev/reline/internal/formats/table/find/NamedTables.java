package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.NamedTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the tables of shift patterns and of equipment, before they can be taken for tasks. */
record NamedTables(Reading reading, FileLayout layout) {
  /** The figures of each table; a title has the first of these meanings that fits. */
  private static final List<Word> OF_PATTERNS =
      List.of(
          Word.START_COST,
          Word.PREMIUM,
          Word.WAGE,
          Word.FACTOR,
          Word.COST,
          Word.CURRENT,
          Word.TIME);

  private static final List<Word> OF_EQUIPMENT =
      List.of(
          Word.INSTALL, Word.RUNNING, Word.SPARE, Word.PURCHASE, Word.COST, Word.LIMIT, Word.OWNED);

  void patterns(List<Sheet> sheets) {
    layout.patterns =
        find(
            sheets,
            OF_PATTERNS,
            label -> label.has(Word.PATTERN) || label.is(Word.PER_SHIFT, Word.SHIFTS),
            this::listsPatterns);
  }

  void equipment(List<Sheet> sheets) {
    layout.equipment =
        find(
            sheets,
            OF_EQUIPMENT,
            label -> label.has(Word.EQUIPMENT),
            table -> table.roles.size() > 1);
  }

  /** An early, a late and a night shift of equal length are parts of a day, and no choices. */
  private boolean listsPatterns(NamedTable table) {
    Field time = table.column(table.column(Word.FACTOR).exists() ? Word.FACTOR : Word.TIME);
    boolean announced =
        table.name.has(Word.PATTERN) || Label.of(table.header.sheet.name()).has(Word.PATTERN);
    boolean priced =
        any(List.of(Word.PREMIUM, Word.WAGE, Word.FACTOR), word -> table.column(word).exists());
    return time.exists()
        && (reading.own || (varies(table.rows, time::text) && (announced || priced)));
  }

  private Optional<NamedTable> find(
      List<Sheet> sheets, List<Word> words, Predicate<Label> names, Predicate<NamedTable> fits) {
    for (Sheet sheet : where(sheets, sheet -> !sheet.hidden())) {
      boolean announced = names.test(Label.of(sheet.name()));
      Predicate<Label> name =
          names.or(
              label ->
                  announced
                      && (label.has(Word.NAME, Word.KIND) || label.is(Word.ID, Word.PRODUCT)));
      for (int index : where(sheet.edges(), at -> reading.says(sheet.rows().get(at), name))) {
        Header header = Header.at(reading, sheet, index);
        Optional<NamedTable> table =
            header
                .columns(column -> name.test(column.label) && meaning(column, words).isEmpty())
                .stream()
                .flatMap(column -> table(column, words).stream())
                .filter(fits)
                .findFirst();
        if (table.isPresent()) {
          layout.claim(table.get().rows, table.get().roles.keySet());
          layout.tables.add(table.get());
          return table.filter(found -> !found.rows.isEmpty());
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Word> meaning(Field column, List<Word> words) {
    boolean hours =
        column.is(Role.TIME, Role.AVAILABLE)
            || (column.label.unit().isPresent() && column.title.length() > 1);
    return first(words, word -> word == Word.TIME ? hours : column.label.mentions(word));
  }

  /** The table reaches from the column of names to the next that has no title, on either side. */
  private Optional<NamedTable> table(Field name, List<Word> words) {
    Header header = name.header;
    int from = name.index;
    while (header.column(from - 1).isTitled()) {
      from--;
    }
    Map<Word, Field> figures = new EnumMap<>(Word.class);
    for (Field column : header.columns.stream().skip(from).takeWhile(Field::isTitled).toList()) {
      Optional<Word> word = meaning(column, words);
      if (column.is(Role.TASK, Role.AFTER, Role.SUCCESSORS, Role.STATION, Role.PERIOD, Role.TIME)
          && word.isEmpty()
          && !column.equals(name)) {
        return Optional.empty();
      }
      word.ifPresent(found -> figures.putIfAbsent(found, column));
    }
    NamedTable table = new NamedTable(name, figures);
    int last = header.top.get(header.top.size() - 1).number();
    for (Row row : head(header.rows(), Header.WIDEST)) {
      boolean entry =
          name.isFilled(row)
              && (name.text(row).startsWith("\"")
                  || !RowSigns.isPlainTotal(reading.label(name.cell(row))));
      if (!reading.own && !table.rows.isEmpty() && (!entry || row.number() > last + 1)) {
        break;
      }
      (entry && !row.isStruck() ? table.rows : table.skipped).add(row);
      last = row.number();
    }
    boolean sound =
        any(
            figures.values(),
            column -> any(head(table.rows, 2), row -> reading.isFigure(column.cell(row))));
    return Optional.of(table)
        .filter(found -> reading.own ? header.sheet.name().matches("Shifts|Equipment") : sound);
  }
}
