package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The columns that hold the tasks' times.
 *
 * @param plain those whose time holds for all models
 * @param models the column of each model
 */
public record TimeColumns(Form form, List<Field> plain, Map<String, Field> models) {
  /** Times in two units agree but for rounding. */
  private static final double ROUNDING = 0.04;

  /** How the columns make up a task's time. */
  public enum Form {
    /** Each row fills one of the plain columns, or else those of the models. */
    EITHER,
    /** The plain columns are parts of one time. */
    SUM,
    /** The models' columns only mark the tasks that each model needs. */
    MARKS
  }

  public List<Field> columns() {
    return Stream.concat(plain.stream(), models.values().stream())
        .sorted(Comparator.comparingInt(column -> column.index))
        .toList();
  }

  public Field main() {
    return plain.isEmpty() ? columns().get(0) : plain.get(0);
  }

  public boolean contains(Field column) {
    return plain.contains(column) || models.containsValue(column);
  }

  /** Returns the first column in which a row has a time other than none. */
  public Field of(Row row) {
    if (plain.size() == 1 && (form == Form.MARKS || models.isEmpty())) {
      return main();
    }
    List<Field> filled = where(columns(), column -> column.isFilled(row));
    return first(filled, column -> !TaskIds.isNone(column.text(row)))
        .orElse(filled.isEmpty() ? main() : filled.get(0));
  }

  public Cell cell(Row row) {
    return of(row).cell(row);
  }

  /** Returns a row's time, added over its parts or models, for comparing it with a sum. */
  public double roughly(Reading reading, Row row) {
    boolean several = form == Form.SUM || (form == Form.EITHER && !models.isEmpty());
    return (several ? columns() : List.of(of(row)))
        .stream().mapToDouble(column -> reading.seconds(column, row)).sum();
  }

  /** A symbol such as t, a unit, or clock values mark a time where no header says "time". */
  public static boolean looksLikeTime(Field column) {
    return column.is(Role.UNKNOWN, Role.TASK, Role.NAME)
        && (column.label.is(Word.TIME_SYMBOL, Word.AVERAGE)
            || (column.has(Word.TIME_SYMBOL) && column.has(Word.TOTAL))
            || (column.label.unit().isPresent()
                && !column.title.contains("/")
                && column.title.length() > 1)
            || any(
                head(column.header.rows(), 3), row -> column.cell(row).kind() == Cell.Kind.CLOCK));
  }

  public static boolean isObservation(Field column) {
    return (column.label.endsInNumber() || column.has(Word.OBSERVATION))
        && !column.has(Word.AVERAGE)
        && !column.label.is(Word.TIME);
  }

  /** Tells whether column {@code b} repeats the times of {@code a}, and adds none. */
  public static boolean agree(Reading reading, List<Row> rows, Field a, Field b) {
    double tolerance = a.label.unit().equals(b.label.unit()) ? 1e-9 : ROUNDING;
    return all(
        rows,
        row ->
            reading.isTime(a.cell(row))
                ? a.cell(row).equals(b.cell(row))
                    || (reading.isTime(b.cell(row))
                        && Math.abs(reading.seconds(a, row) - reading.seconds(b, row))
                            <= tolerance * reading.seconds(a, row))
                : !reading.isTime(b.cell(row)) || a.isFilled(row));
  }
}
