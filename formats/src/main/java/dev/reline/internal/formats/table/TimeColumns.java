package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.TaskIds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The columns that hold the tasks' times.
 *
 * @param plain those whose time holds for all models; of several, each row fills one
 * @param models the column of each model
 * @param marks whether the models' columns only mark the tasks that each model needs
 */
record TimeColumns(List<Integer> plain, Map<String, Integer> models, boolean marks) {
  static TimeColumns of(List<Integer> plain) {
    return new TimeColumns(plain, Map.of(), false);
  }

  List<Integer> all() {
    return Stream.concat(plain.stream(), models.values().stream()).sorted().toList();
  }

  int first() {
    return plain.isEmpty() ? Collections.min(models.values()) : plain.get(0);
  }

  boolean contains(int column) {
    return plain.contains(column) || models.containsValue(column);
  }

  /** Returns the first column in which a row has a time other than none. */
  int of(Row row) {
    if (plain.size() == 1 && (marks || models.isEmpty())) {
      return plain.get(0);
    }
    return all().stream()
        .filter(column -> !row.cell(column).isEmpty())
        .min(Comparator.comparing(column -> TaskIds.isNone(row.text(column))))
        .orElse(first());
  }

  Cell cell(Row row) {
    return row.cell(of(row));
  }
}
