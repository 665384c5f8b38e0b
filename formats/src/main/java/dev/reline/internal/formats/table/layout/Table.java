package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.first;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.words.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rows under a header, and the role of each column that is used in them. */
public class Table {
  public final Header header;

  /** The first row of each task, period or other entry. */
  public final List<Row> rows = new ArrayList<>();

  /** Further rows of those entries. */
  public final List<Row> further = new ArrayList<>();

  /** Rows among them that are no entries, and that a note of their own names. */
  public final List<Row> skipped = new ArrayList<>();

  public final Map<Field, String> roles = new LinkedHashMap<>();

  public Table(Header header) {
    this.header = header;
  }

  /** Gives a column its role, unless it has one or is none, and returns it. */
  public Field use(Field column, String role) {
    if (column.exists()) {
      roles.putIfAbsent(column, role);
    }
    return column;
  }

  public boolean uses(Field column) {
    return roles.containsKey(column);
  }

  public List<Row> allRows() {
    return Stream.concat(rows.stream(), further.stream()).toList();
  }

  /** Tells whether a row of the sheet, as the spreadsheet shows it, is an entry. */
  public boolean holds(Sheet sheet, Row row) {
    return header.isOn(sheet)
        && !header.sheet.turned()
        && Collections.binarySearch(rows, row, Comparator.comparingInt(Row::number)) >= 0;
  }

  /** Returns the first column that was given a role, or none. */
  public Field column(Role role) {
    return first(roles.keySet(), column -> role.option().equals(roles.get(column)))
        .orElse(header.none);
  }

  /** Tells whether two columns are of one table; beyond an empty column there is another. */
  public boolean adjoins(Field a, Field b) {
    return all(
        header.columns.subList(Math.min(a.index, b.index), Math.max(a.index, b.index)),
        between -> between.isTitled() || !between.sample().isEmpty());
  }
}
