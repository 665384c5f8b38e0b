package dev.reline.internal.formats.table.account;

import static dev.reline.internal.formats.table.layout.Lists.joined;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.Table;
import dev.reline.internal.formats.table.values.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Names every sheet, column, row and cell that holds something and was not used. */
public record Leftovers(Reading reading, FileLayout layout) {
  public void report(List<Sheet> sheets) {
    layout.tables.forEach(table -> layout.claim(table.allRows(), table.roles.keySet()));
    for (Table table : layout.tables) {
      Header header = table.header;
      List<Field> unused = layout.unclaimed(table);
      if (!unused.isEmpty()) {
        reading.note(header.sheet, "not used: " + header.describe(unused, ", "));
      }
      layout.claim(table.allRows(), unused);
      table.skipped.forEach(row -> layout.claim(header.sheet, row));
      where(header.top, row -> !header.sheet.turned())
          .forEach(row -> layout.claim(header.sheet, row));
    }
    where(sheets, layout::touches).forEach(this::report);
    List<Sheet> unread =
        where(
            sheets,
            sheet ->
                !layout.touches(sheet)
                    && !sheet.rows().isEmpty()
                    && !(reading.own && sheet.name().equals("Periods")));
    if (!unread.isEmpty()) {
      reading.builder.notes.add(
          "not read: "
              + (unread.size() > 1 ? "sheets " : "sheet ")
              + joined(unread, Sheet::shown, ", "));
    }
  }

  private void report(Sheet sheet) {
    List<Integer> rows = new ArrayList<>();
    Map<Integer, List<Integer>> rowsByColumn = new TreeMap<>();
    for (Row row : sheet.rows()) {
      if (!layout.touches(sheet, row)) {
        rows.add(row.number());
        continue;
      }
      for (int column = 0; column < row.width(); column++) {
        if (!row.cell(column).isEmpty()
            && !row.cell(column).merged()
            && !layout.isClaimed(new Spot(sheet, row, column))) {
          rowsByColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(row.number());
        }
      }
    }
    List<String> parts = new ArrayList<>(rows.isEmpty() ? List.of() : List.of(rows(rows)));
    rowsByColumn.forEach(
        (column, numbers) -> parts.add("column " + Sheet.letters(column) + " in " + rows(numbers)));
    if (!parts.isEmpty()) {
      reading.note(sheet, "not used: " + joined(parts, part -> part, "; "));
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
    return (numbers.size() > 1 ? "rows " : "row ") + joined(runs, run -> run, ", ");
  }
}
