package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records which cells of a file were used, so that all others can be named. */
final class CellLedger {
  private static final int SHOWN = 12;

  /** A table of tasks or periods; its reader fills in the rows, and the role of each column. */
  static final class Layout {
    final Header header;
    final List<Row> rows = new ArrayList<>();
    final Map<Integer, String> roles = new HashMap<>();

    /** Rows that a note of their own names as not used. */
    final List<Row> skipped = new ArrayList<>();

    private Layout(Header header) {
      this.header = header;
    }
  }

  /** The columns accounted for, by sheet and row as the spreadsheet shows them. */
  private final Map<String, Map<Integer, BitSet>> taken = new HashMap<>();

  private final List<Layout> layouts = new ArrayList<>();

  /** Returns the layout of a table, whose rows count as used in the columns that have a role. */
  Layout layout(Header header) {
    return layouts.stream()
        .filter(layout -> layout.header.equals(header))
        .findFirst()
        .orElseGet(
            () -> {
              layouts.add(new Layout(header));
              return layouts.get(layouts.size() - 1);
            });
  }

  void take(Spot spot) {
    if (spot.column() >= 0) {
      boolean turned = spot.sheet().turned();
      taken
          .computeIfAbsent(spot.sheet().name(), sheet -> new HashMap<>())
          .computeIfAbsent(turned ? spot.column() + 1 : spot.row().number(), row -> new BitSet())
          .set(turned ? spot.row().number() - 1 : spot.column());
    }
  }

  void take(Sheet sheet, Row row) {
    IntStream.range(0, row.width()).forEach(column -> take(new Spot(sheet, row, column)));
  }

  /** Takes these columns of a table, with their titles. */
  void take(Header header, List<Row> rows, Collection<Integer> columns) {
    Stream.concat(header.top.stream(), rows.stream())
        .forEach(row -> columns.forEach(column -> take(header.spot(row, column))));
  }

  boolean isTaken(Spot spot) {
    boolean turned = spot.sheet().turned();
    BitSet row =
        taken
            .getOrDefault(spot.sheet().name(), Map.of())
            .get(turned ? spot.column() + 1 : spot.row().number());
    return row != null && row.get(turned ? spot.row().number() - 1 : spot.column());
  }

  boolean touches(Sheet sheet) {
    return taken.containsKey(sheet.name());
  }

  /** Returns the columns that hold something in a table's rows, of which nothing was used. */
  List<Integer> unusedColumns(Layout layout) {
    Header header = layout.header;
    return header.where(
        column ->
            !layout.roles.containsKey(column)
                && layout.rows.stream().anyMatch(row -> !row.cell(column).isEmpty())
                && layout.rows.stream()
                    .noneMatch(
                        row -> !row.cell(column).isEmpty() && isTaken(header.spot(row, column))));
  }

  /** Notes every sheet, column, row and cell that holds something and was not used. */
  void report(Reading reading, List<Sheet> sheets) {
    layouts.forEach(layout -> take(layout.header, layout.rows, layout.roles.keySet()));
    for (Layout layout : layouts) {
      List<Integer> unused = unusedColumns(layout);
      if (!unused.isEmpty()) {
        reading.note(layout.header.sheet, "not used: " + layout.header.describe(unused, ", "));
      }
      take(layout.header, layout.rows, unused);
      Stream.concat(
              layout.header.top.stream().filter(row -> !layout.header.sheet.turned()),
              layout.skipped.stream())
          .forEach(row -> take(layout.header.sheet, row));
    }
    List<Sheet> unread = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (reading.own
          && layouts.stream()
              .noneMatch(layout -> layout.header.sheet.name().equals(sheet.name()))) {
        if (!touches(sheet) && !TableReader.OWN_SHEETS.contains(sheet.name())) {
          unread.add(sheet);
        }
      } else if (touches(sheet)) {
        reportRest(reading, sheet);
      } else {
        unread.add(sheet);
      }
    }
    unread.removeIf(sheet -> sheet.rows().isEmpty());
    if (!unread.isEmpty()) {
      reading.builder.notes.add(
          "not read: "
              + (unread.size() > 1 ? "sheets " : "sheet ")
              + TaskTableFinder.names(unread));
    }
  }

  private void reportRest(Reading reading, Sheet sheet) {
    List<Integer> rows = new ArrayList<>();
    Map<Integer, List<Integer>> rowsByColumn = new TreeMap<>();
    Map<Integer, BitSet> used = taken.getOrDefault(sheet.name(), Map.of());
    for (Row row : sheet.rows()) {
      BitSet columns = used.get(row.number());
      if (columns == null) {
        rows.add(row.number());
        continue;
      }
      for (int column = columns.nextClearBit(0);
          column < row.width();
          column = columns.nextClearBit(column + 1)) {
        if (!row.cell(column).isEmpty() && !row.cell(column).merged()) {
          rowsByColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(row.number());
        }
      }
    }
    List<String> parts = new ArrayList<>();
    if (!rows.isEmpty()) {
      parts.add(rows(rows));
    }
    rowsByColumn.forEach(
        (column, numbers) -> parts.add("column " + Sheet.letters(column) + " in " + rows(numbers)));
    if (!parts.isEmpty()) {
      reading.note(sheet, "not used: " + shortened(parts, "; "));
    }
  }

  /** Returns the likes of "rows 1-3, 9". */
  private static String rows(List<Integer> numbers) {
    List<String> runs = new ArrayList<>();
    for (int from = 0; from < numbers.size(); ) {
      int to = from;
      while (to + 1 < numbers.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
        to++;
      }
      runs.add(numbers.get(from) + (to > from ? "-" + numbers.get(to) : ""));
      from = to + 1;
    }
    return (numbers.size() > 1 ? "rows " : "row ") + shortened(runs, ", ");
  }

  private static String shortened(List<String> parts, String joiner) {
    return String.join(joiner, parts.subList(0, Math.min(SHOWN, parts.size())))
        + (parts.size() > SHOWN ? " and " + (parts.size() - SHOWN) + " more" : "");
  }

  /** Returns how the tables were read, as far as reading got. */
  List<TableLayout> layouts(String file) {
    return layouts.stream().map(layout -> describe(file, layout)).toList();
  }

  private TableLayout describe(String file, Layout layout) {
    Header header = layout.header;
    Set<Integer> used =
        Stream.concat(header.top.stream(), layout.rows.stream())
            .map(Row::number)
            .collect(Collectors.toSet());
    Set<Integer> skipped = layout.skipped.stream().map(Row::number).collect(Collectors.toSet());
    return new TableLayout(
        file,
        header.sheet.name(),
        header.sheet.turned(),
        header.top.isEmpty() ? 0 : header.top.get(0).number(),
        header
            .where(column -> !header.title(column).isEmpty() || !header.sample(column).isEmpty())
            .stream()
            .map(
                column ->
                    new TableLayout.Column(
                        column, header.title(column), layout.roles.getOrDefault(column, "")))
            .toList(),
        header.sheet.rows().stream()
            .filter(row -> !layout.rows.isEmpty() && !used.contains(row.number()))
            .filter(
                row ->
                    skipped.contains(row.number())
                        || IntStream.range(0, row.width())
                            .noneMatch(column -> isTaken(header.spot(row, column))))
            .map(Row::number)
            .toList());
  }
}
