package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives the plain columns of a table of tasks their roles. */
record TaskColumns(Reading reading, TaskTable table) {
  void find() {
    Header header = table.header;
    requireRowsUnderTheirTitles();
    table.use(table.id, Role.ID.option());
    table.use(name(), Role.NAME.option());
    table.time.columns().forEach(column -> table.use(column, Role.TIME.option()));
    boolean headed = header.has(Role.STATION) || header.isGiven(Role.STATION);
    today(
        only(
            Role.STATION,
            headed ? header.columns(Role.STATION) : header.columns(this::holdsStations)));
    only(Role.MOVE_COST, header.columns(Role.MOVE_COST));
    Stream.of(Role.ALLOWED, Role.AGREED, Role.EQUIPMENT)
        .forEach(role -> only(role, header.columns(role)));
    table.limits.values().forEach(column -> table.use(column, "uses"));
  }

  /** Keeps the remaining columns of text, once all other tables have taken theirs. */
  void attributes(FileLayout layout) {
    for (Field column : layout.unclaimed(table)) {
      List<Cell> cells = map(where(table.rows, column::isFilled), column::cell);
      boolean text =
          count(cells, cell -> reading.isFigure(cell) || cell.kind() == Cell.Kind.ERROR) * 2
              <= cells.size();
      if (text
          && column.isTitled()
          && table.adjoins(column)
          && !column.is(Role.SET_ASIDE)
          && !column.role().isOfPeriods()
          && !table.attributes.containsValue(column)) {
        table.attributes.putIfAbsent(column.title.replaceAll("\\s+", " "), column);
      }
    }
    table.attributes.values().forEach(column -> table.use(column, "attribute"));
  }

  private Field name() {
    Header header = table.header;
    List<Role> order =
        header.isGiven(Role.NAME)
            ? List.of(Role.NAME)
            : List.of(Role.NAME, Role.TASK, Role.ID, Role.UNKNOWN);
    Comparator<Field> byRole = Comparator.comparingInt(column -> order.indexOf(column.role()));
    return header.columns(column -> order.contains(column.role()) && mayBeName(column)).stream()
        .min(byRole.thenComparing(column -> !column.has(Word.TASK) && !column.label.is(Word.NAME)))
        .orElse(header.none);
  }

  private boolean mayBeName(Field column) {
    List<Row> rows = head(table.rows, 20);
    boolean text =
        count(rows, row -> column.text(row).chars().anyMatch(Character::isLetter)) * 2
            > rows.size();
    boolean afterId =
        column.index == table.id.index + 1
            && column.index < table.time.main().index
            && !holdsStations(column);
    return !column.equals(table.id)
        && !table.time.contains(column)
        && (!column.has(Word.EQUIPMENT) || column.has(Word.TASK) || table.header.isGiven(Role.NAME))
        && (column.is(Role.NAME)
            || (text
                && (column.is(Role.TASK) || (column.is(Role.ID) ? !table.id.exists() : afterId))));
  }

  /** Gives a role to the one column that can have it; "current" beats "proposed". */
  private Field only(Role role, List<Field> candidates) {
    Header header = table.header;
    List<Field> filled =
        where(
            candidates,
            column ->
                !column.equals(table.id)
                    && !table.time.contains(column)
                    && any(table.rows, column::isFilled));
    List<Field> current = where(filled, column -> column.label.mentions(Word.CURRENT));
    List<Field> rivals = current.isEmpty() ? filled : current;
    if (rivals.size() > 1
        && varies(
            rivals,
            column ->
                map(table.rows, row -> column.text(row).replaceAll("\\p{L}+\\W*(?=\\d)", "")))) {
      List<Offer> offers = header.offers(role, rivals, header.offer(role, List.of()));
      reading.builder.faults.add(header.place(), header.ambiguity(role, rivals), offers);
    }
    return table.use(rivals.isEmpty() ? header.none : rivals.get(0), role.option());
  }

  /** A station may be named once, beside or above the first of its tasks. */
  private void today(Field column) {
    List<Spot> today = table.today;
    today.addAll(column.spots(table.rows));
    List<String> named = map(where(table.rows, column::isFilled), column::text);
    if (named.isEmpty() && !table.headings.isEmpty() && !table.header.isGiven(Role.STATION)) {
      today.replaceAll(
          spot ->
              Optional.ofNullable(table.headings.floorEntry(spot.row().number()))
                  .map(Map.Entry::getValue)
                  .orElse(spot));
      reading.builder.notes.add("today's stations are taken from the headings between the tasks");
    } else if (!reading.own
        && named.size() > 1
        && !today.get(0).isEmpty()
        && named.size() == Set.copyOf(named).size()
        && any(head(today, named.size()), Spot::isEmpty)) {
      for (int i = 1; i < today.size(); i++) {
        today.set(i, today.get(today.get(i).isEmpty() ? i - 1 : i));
      }
      reading.doubt(
          table.header.sheet,
          "each station is named once, so a task with no station is taken to be at the one above it");
    }
  }

  static boolean namesStation(Label label) {
    return label.has(Word.STATION) && label.consistsOf(Word.STATION);
  }

  /** Whatever its title, a column of "Station 1", "Station 2" holds stations. */
  private boolean holdsStations(Field column) {
    List<Label> labels = map(column.sample(), reading::label);
    return column.is(Role.UNKNOWN)
        && labels.size() > 1
        && all(labels, label -> namesStation(label) && label.endsInNumber());
  }

  /** In a text table, a separator in a value that lacks quotes pushes its row to the right. */
  private void requireRowsUnderTheirTitles() {
    Header header = table.header;
    List<Field> titled = header.columns(Field::isTitled);
    if (!header.sheet.name().isEmpty()
        || header.sheet.turned()
        || titled.isEmpty()
        || header.columns.size() == Header.WIDEST) {
      return;
    }
    Field last = titled.get(titled.size() - 1);
    if (last.is(Role.AFTER, Role.SUCCESSORS)
        || Grids.endsWithSeparator(reading.file, header.top.get(0))) {
      return;
    }
    List<Spot> beyond =
        where(map(last.spots(table.rows), spot -> spot.beside(1)), spot -> !spot.isEmpty());
    if (beyond.size() == table.rows.size()
        && header.column(0).isTitled()
        && header.column(0).is(Role.UNKNOWN)) {
      throw reading.fatal(
          header.place(),
          "every row has more cells than the header, so one column has no header; give each column a title");
    }
    if (last.is(Role.TIME)
        || table.time.contains(last)
        || header.has(Role.AFTER, Role.SUCCESSORS)) {
      for (Spot spot : beyond) {
        reading.fault(
            spot,
            "the row has more cells than the header; put quotes round a value that holds the separator, or give the column a title");
      }
    }
  }
}
