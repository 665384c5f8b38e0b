package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells the rows of tasks from totals, headings, unused slots and whatever follows the table. */
final class TaskRows {
  private final Reading reading;
  private final FileLayout layout;
  private final TaskTable table;
  private final Sheet sheet;
  private final TimeColumns time;
  private final Field id;
  private final RowSigns signs;
  private final Map<String, Integer> positions = new HashMap<>();

  /** Rows with an id alone or a time alone: faults between tasks, but harmless below the last. */
  private final List<Row> incomplete = new ArrayList<>();

  /** Rows that are taken for headings or remarks, but might be tasks. */
  private final List<Row> doubtful = new ArrayList<>();

  private int lastRow;

  TaskRows(Reading reading, FileLayout layout, TaskTable table) {
    this.reading = reading;
    this.layout = layout;
    this.table = table;
    sheet = table.header.sheet;
    time = table.time;
    id = table.id;
    signs = new RowSigns(reading, table);
  }

  void find() {
    List<Row> body = table.header.rows();
    for (int index = 0; index < body.size(); index++) {
      Row row = body.get(index);
      if (!table.rows.isEmpty()
          && (signs.startsAnotherTable(row, afterGap(row))
              || layout.isClaimed(time.main().spot(row)))) {
        break;
      }
      if (signs.hasText(row) || signs.hasDetail(row)) {
        take(row, body.subList(index + 1, body.size()));
      }
      reading.requireAtMost(
          Math.max(table.rows.size() + incomplete.size(), table.skipped.size() / 2),
          Limits.TASKS,
          "tasks",
          sheet);
    }
    incomplete.forEach(this::settle);
    table.rows.sort(Comparator.comparingInt(Row::number));
    table.skipped.addAll(doubtful);
    table.lost.addAll(where(doubtful, row -> any(row.cells(), reading::isTime)));
    List<Row> among =
        where(
            doubtful,
            row ->
                row.number() < lastRow
                    && (signs.lacksCodes() || hasFigures(row))
                    && row.number() > table.rows.get(0).number());
    if (!among.isEmpty()) {
      reading.doubt(
          sheet,
          table.header.describe(among)
              + " stands among the tasks, but is taken for a heading or a remark, since it has no time or no id like theirs");
    }
  }

  private boolean hasFigures(Row row) {
    return count(row.cells(), cell -> !cell.isEmpty()) > 1 && any(row.cells(), reading::isFigure);
  }

  private void take(Row row, List<Row> below) {
    if (row.isStruck() || signs.repeatsHeader(row) || signs.isSetting(row)) {
      table.skipped.add(row);
    } else if (continued(row) >= 0) {
      table.further.add(row);
      table
          .continued
          .computeIfAbsent(table.rows.get(continued(row)).number(), task -> new ArrayList<>())
          .add(row);
      lastRow = row.number();
    } else if (signs.isTotal(row) || isUnlabelledFigure(row) || headsGroup(row, below)) {
      signs.beginSubtotal();
      stationHeading(row).ifPresent(spot -> table.headings.put(row.number(), spot));
      table.skipped.add(row);
    } else if (!reading.isTime(time.cell(row))) {
      takeUntimed(row);
    } else if (signs.hasWordForCode(row) && afterGap(row) && !signs.hasLinks(row)) {
      doubtful.add(row);
    } else if (id.exists() && !id.isFilled(row)) {
      incomplete.add(row);
    } else {
      add(row);
    }
  }

  /** A sum with no label, or the zero of a formula that was filled down too far. */
  private boolean isUnlabelledFigure(Row row) {
    boolean unnamed =
        id.exists() ? !id.isFilled(row) : !signs.hasText(row) && !signs.textColumns.isEmpty();
    return unnamed
        && reading.isTime(time.cell(row))
        && !signs.hasLinks(row)
        && (signs.isSum(row) || (!signs.hasText(row) && time.roughly(reading, row) == 0));
  }

  /** A row with no id, or with only a station's name, whose time is the sum of the rows below. */
  private boolean headsGroup(Row row, List<Row> below) {
    boolean nameless = id.exists() && !id.isFilled(row);
    if (!reading.isTime(time.cell(row))
        || signs.hasLinks(row)
        || (!nameless && stationHeading(row).isEmpty())) {
      return false;
    }
    double total = time.roughly(reading, row);
    double sum = 0;
    for (int i = 0; i < below.size() && sum < total && !Sums.equal(total, sum); i++) {
      Row next = below.get(i);
      sum += id.isFilled(next) && stationHeading(next).isEmpty() ? time.roughly(reading, next) : 0;
    }
    return Sums.equal(total, sum);
  }

  /** Returns the cell of a row that holds, but for times, only the likes of "Station 2". */
  private Optional<Spot> stationHeading(Row row) {
    List<Field> filled =
        table.header.columns(
            column ->
                column.isFilled(row)
                    && !column.cell(row).merged()
                    && !(time.contains(column) && reading.isTime(column.cell(row))));
    return first(
            filled,
            column ->
                filled.size() == 1 && TaskColumns.namesStation(reading.label(column.cell(row))))
        .map(column -> column.spot(row));
  }

  private void takeUntimed(Row row) {
    Optional<Spot> heading = stationHeading(row);
    if (heading.isPresent()) {
      table.headings.put(row.number(), heading.get());
      layout.claim(heading.get());
    } else if (!isMeantAsTask(row)) {
      doubtful.add(row);
    } else if (signs.hasDetail(row)) {
      add(row);
    } else {
      incomplete.add(row);
    }
  }

  /** Tells whether a row with no usable time is a faulty task, and not a heading or a remark. */
  private boolean isMeantAsTask(Row row) {
    String text = id.text(row);
    boolean attempted = !time.cell(row).isEmpty();
    if (text.isEmpty()) {
      return !afterGap(row)
          && (id.exists() ? attempted && signs.hasLinks(row) : attempted || signs.hasLinks(row));
    }
    boolean firstCode = table.rows.isEmpty() && RowSigns.isCode(text) && !text.contains(" ");
    return signs.hasUsualId(row)
        || firstCode
        || (!afterGap(row) && !text.startsWith("#") && (attempted || signs.hasLinks(row)));
  }

  private void settle(Row row) {
    boolean otherWork =
        id.isFilled(row)
            && any(
                table.header.columns,
                column ->
                    !column.equals(id)
                        && TimeColumns.looksLikeTime(column)
                        && reading.seconds(column, row) > 0);
    if (!signs.hasLinks(row) && !otherWork && row.number() > lastRow + (id.isFilled(row) ? 0 : 1)) {
      (id.isFilled(row) ? table.skipped : doubtful).add(row);
    } else if (id.isFilled(row)) {
      table.rows.add(row);
    } else {
      reading.fault(
          id.spot(row), "the row has a time but no id, and is not the sum of those above");
    }
  }

  private void add(Row row) {
    if (id.isFilled(row)) {
      positions.putIfAbsent(id.text(row), table.rows.size());
    }
    table.rows.add(row);
    signs.learn(row);
    lastRow = row.number();
  }

  private boolean afterGap(Row row) {
    return !table.rows.isEmpty() && row.number() > lastRow + 1;
  }

  /** Returns the task that a row repeats or leaves out, to name one more arc of it; or -1. */
  private int continued(Row row) {
    boolean leftOut = !id.isFilled(row) && time.cell(row).isEmpty() && !afterGap(row);
    int task = leftOut ? table.rows.size() - 1 : positions.getOrDefault(id.text(row), -1);
    if (task < 0 || !signs.hasLinks(row)) {
      return -1;
    }
    Predicate<Field> same = column -> column.cell(row).equals(column.cell(table.rows.get(task)));
    List<Field> describing =
        table.header.columns(
            column ->
                time.contains(column)
                    || (signs.textColumns.contains(column)
                        && !column.is(Role.NUMBER)
                        && column.isTitled()));
    return all(describing, same.or(column -> !column.isFilled(row)))
            && !all(signs.linkColumns, same)
        ? task
        : -1;
  }
}
