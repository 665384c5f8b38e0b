package dev.reline.internal.formats.table.account;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.varies;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.NamedTable;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.Table;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Task;
import dev.reline.result.Warning;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns of what was left unused but seems to matter, and of what may have been meant otherwise. */
public record Doubts(Reading reading, FileLayout layout) {
  private static final Pattern SIDE =
      Pattern.compile("(?i)[LREBF]|L ?/ ?R|LH|RH|left|right|either|both|any|front|rear|-");
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,20}(\\d{1,4})");

  /** Figures may be times if their sum is within this factor of the times' sum. */
  private static final double ALIKE = 2;

  public void warn(List<Sheet> sheets) {
    layout.tables.forEach(this::struck);
    for (TaskTable table : layout.tasks) {
      List<Row> rows = map(table.tasks(), table.rows::get);
      List<Field> unclaimed = layout.unclaimed(table);
      for (Field column :
          table.header.columns(
              column -> unclaimed.contains(column) || table.attributes.containsValue(column))) {
        if (!column.is(Role.SET_ASIDE)
            && table.adjoins(column)
            && !(reading.own && QualifiedTitle.isOne(column.title))) {
          unused(table, rows, column);
        }
      }
      times(table, rows);
    }
    layout.periods.filter(layout.tables::contains).ifPresent(this::periods);
    for (NamedTable table :
        Stream.concat(layout.patterns.stream(), layout.equipment.stream()).toList()) {
      where(
              layout.unclaimed(table),
              column ->
                  column.isTitled()
                      && !column.is(Role.NUMBER, Role.ID)
                      && table.adjoins(column, table.name)
                      && any(table.rows, row -> Numbers.isNumber(column.cell(row))))
          .forEach(column -> reading.unused(table.header.sheet, column + " is not used"));
    }
    where(sheets, sheet -> !sheet.hidden() && !reading.own).forEach(this::labels);
    List<Task> tasks = reading.builder.tasks;
    if (!reading.own
        && tasks.size() > 1
        && !reading.options.inOrder()
        && !any(layout.tasks, table -> table.header.isGiven(Role.AFTER))
        && all(tasks, task -> task.after().isEmpty())) {
      reading.builder.warn(
          Warning.Kind.NO_PRECEDENCE,
          "no precedence was found, so the tasks may be done in any order",
          Offer.of("The tasks are done in the order of their rows", "--in-order", ""));
    }
  }

  /** Warns of a figure whose label is almost that of a setting, as "Wage per hour" is. */
  private void labels(Sheet sheet) {
    Word[] settings = {Word.WAGE, Word.STOCK, Word.OVERTIME, Word.HOLDING_COST, Word.SHORTAGE_COST};
    for (Row row :
        where(
            sheet.edgeRows(),
            row -> Numbers.isNumber(row.cell(1)) && !Numbers.isNumber(row.cell(2)))) {
      if (reading.label(row.cell(0)).has(settings)
          && !layout.touches(sheet, row)
          && !any(layout.tables, table -> table.holds(sheet, row))) {
        reading.unused(
            sheet,
            Faults.quote(row.text(0))
                + " in row "
                + row.number()
                + " is no setting that Reline knows, and is not used");
      }
    }
  }

  private void periods(PeriodTable table) {
    Header header = table.header;
    for (Field column : where(layout.unclaimed(table), column -> !column.is(Role.SET_ASIDE))) {
      if (column.has(Word.WAGE, Word.PREMIUM)
          || (column.has(Word.COST) && column.has(Word.STOCK, Word.OVERTIME, Word.SHIFTS))
          || column.has(Word.HOLDING_COST, Word.SHORTAGE_COST)) {
        reading.unused(
            header.sheet,
            column + " is not used: wages and other rates are the same in every period");
      } else if (column.has(Word.OVERTIME, Word.SHIFTS, Word.PATTERN)) {
        Role role = column.has(Word.OVERTIME) ? Role.OVERTIME : Role.SHIFTS;
        String meaning =
            role == Role.OVERTIME
                ? "the most overtime beyond the available time"
                : "the most shifts, each of the available time";
        reading.unused(
            header.sheet,
            column + " is not used, though it may be " + meaning,
            header.offer(role, List.of(column)));
      } else if (column.has(Word.STOCK)) {
        reading.unused(header.sheet, column + " is not used");
      }
    }
  }

  private void struck(Table table) {
    Header header = table.header;
    List<Row> left = where(table.skipped, Row::isStruck);
    if (!left.isEmpty()) {
      reading.unused(header.sheet, "left out, since struck through: " + header.describe(left));
    }
    List<Row> kept =
        where(
            table.allRows(), row -> any(table.roles.keySet(), column -> column.cell(row).struck()));
    if (!kept.isEmpty()) {
      reading.doubt(
          header.sheet,
          "read as they stand, though some cells are struck through: " + header.describe(kept));
    }
  }

  private void times(TaskTable table, List<Row> rows) {
    Header header = table.header;
    TimeColumns time = table.time;
    List<Row> again = where(rows, row -> time.cell(row).merged() && time.models().size() < 2);
    if (!again.isEmpty()) {
      reading.doubt(
          header.sheet,
          "a time that is merged over several tasks is counted in full for each, again in "
              + header.describe(again)
              + "; if it is theirs together, split it among them");
    }
    if (time.plain().size() > 1 && time.form() == TimeColumns.Form.EITHER) {
      String sides =
          time.main().label.mentions(Word.SIDE)
              ? "; the sides are not used, since a station has only one"
              : ", whichever it fills";
      reading.unused(
          header.sheet,
          "each task's time is taken from " + header.describe(time.plain(), " or ") + sides);
    }
  }

  private void unused(TaskTable table, List<Row> rows, Field column) {
    Header header = table.header;
    Sheet sheet = header.sheet;
    List<Cell> cells = map(where(rows, column::isFilled), column::cell);
    int figures = count(cells, cell -> reading.isFigure(cell) || cell.kind() == Cell.Kind.ERROR);
    boolean people =
        column.is(Role.WORKERS)
            || (column.has(Word.PERSON) && column.has(Word.NEEDED, Word.COUNT, Word.FREQUENCY));
    if (column.label.is(Word.FREQUENCY)) {
      if (!all(cells, cell -> cell.text().matches("1([.,]0*)?"))) {
        reading.unused(sheet, "the times are not multiplied by " + column);
      }
    } else if (!people
        && figures * 2 > cells.size()
        && isSecondTime(table.time.main(), rows, column)) {
      List<Field> both =
          header.columns(other -> other.equals(column) || table.time.contains(other));
      Offer[] offers = {header.offer(Role.TIME, List.of(column)), header.offer(Role.TIME, both)};
      reading.unused(
          sheet,
          column + " may hold times too, and is not used",
          table.time.models().isEmpty() ? offers : new Offer[0]);
    } else if ((column.has(Word.SIDE) && !column.is(Role.TIME))
        || holdsSides(map(cells, Cell::text))) {
      reading.unused(
          sheet,
          column
              + " is not used: stations have no sides here, so a plan may put left and right together");
    } else if (column.has(Word.EQUIPMENT) && column.has(Word.COST)) {
      reading.unused(
          sheet,
          column + " is not used: prices belong in a table with a row for each kind of equipment");
    } else if (people && figures > 0) {
      reading.unused(
          sheet,
          column + " is not used: one person does a task here, and none needs several at once");
    } else if (all(reading.builder.tasks, task -> task.station().isEmpty())
        && !header.isGiven(Role.STATION)
        && (people || column.has(Word.PERSON) || runsInBlocks(rows, column))) {
      reading.unused(
          sheet,
          column + " may hold today's stations, and is not used for them",
          header.offer(Role.STATION, List.of(column)));
    }
  }

  private boolean isSecondTime(Field time, List<Row> rows, Field column) {
    if (TimeColumns.agree(reading, rows, time, column)
        || (TimeColumns.isObservation(column) && time.has(Word.AVERAGE))) {
      return false;
    }
    double ratio = sum(rows, column) / sum(rows, time);
    boolean alike =
        column.is(Role.CYCLE) || (column.is(Role.UNKNOWN) && ratio < ALIKE && ratio > 1 / ALIKE);
    return column.is(Role.TIME)
        || TimeColumns.looksLikeTime(column)
        || (alike && varies(where(rows, column::isFilled), column::text));
  }

  private double sum(List<Row> rows, Field column) {
    return rows.stream()
        .mapToDouble(row -> reading.times.roughly(column.cell(row), column.header.none.label))
        .filter(Double::isFinite)
        .sum();
  }

  private static boolean holdsSides(List<String> texts) {
    List<Character> initials = map(texts, text -> Character.toUpperCase(text.charAt(0)));
    return initials.containsAll(List.of('L', 'R')) && all(texts, SIDE.asMatchPredicate());
  }

  /** Tells whether a column counts up from 1 with repeats, as 1, 1, 2, 3, 3 does. */
  private static boolean runsInBlocks(List<Row> rows, Field column) {
    int last = 0;
    for (Row row : rows) {
      Matcher numbered = NUMBERED.matcher(column.text(row));
      int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
      if (number != last && number != last + 1) {
        return false;
      }
      last = number;
    }
    return last > 1 && last < rows.size() && column.is(Role.UNKNOWN);
  }
}
