package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a row looks like beside the tasks above it: another task, a total, a setting or a header.
 */
final class RowSigns {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** The columns that say which task a row is about. */
  final List<Field> textColumns;

  final List<Field> linkColumns;
  private final Reading reading;
  private final TimeColumns time;
  private final Field id;
  private final Set<String> ids = new HashSet<>();
  private final Set<String> shapes = new HashSet<>();
  private final List<Cell> firstIds = new ArrayList<>();
  private boolean onlyCodes = true;
  private double total;
  private double subtotal;

  RowSigns(Reading reading, TaskTable table) {
    this.reading = reading;
    time = table.time;
    id = table.id;
    linkColumns = table.header.columns(Role.AFTER, Role.SUCCESSORS);
    textColumns =
        table.header.columns(
            column ->
                !time.contains(column)
                    && !linkColumns.contains(column)
                    && (column.equals(id)
                        || column.index == 0
                        || column.is(Role.TASK, Role.NAME, Role.NUMBER, Role.STATION)));
  }

  /** Learns from a row that is a task. */
  void learn(Row row) {
    String text = id.text(row);
    onlyCodes &= isCode(text);
    if (isCode(text)) {
      shapes.add(shape(text));
    }
    if (!text.isEmpty() && ids.add(text) && firstIds.size() < 3) {
      firstIds.add(id.cell(row));
    }
    double value = time.roughly(reading, row);
    total += value;
    subtotal += value;
  }

  void beginSubtotal() {
    subtotal = 0;
  }

  /** Tells whether a row's id has the form of those above, as OP200 has that of OP10. */
  boolean hasUsualId(Row row) {
    return shapes.contains(shape(id.text(row)));
  }

  /** Tells whether a row has a word where every task above it has a code. */
  boolean hasWordForCode(Row row) {
    return onlyCodes && ids.size() > 2 && id.isFilled(row) && !isCode(id.text(row));
  }

  /** Tells whether no row so far has a code for an id, so that a heading looks like a task. */
  boolean lacksCodes() {
    return shapes.isEmpty();
  }

  boolean hasLinks(Row row) {
    return any(
        linkColumns, column -> ids.contains(column.text(row)) || !TaskIds.isNone(column.text(row)));
  }

  boolean hasText(Row row) {
    return any(textColumns, column -> column.isFilled(row));
  }

  /** Tells whether a row says more of its task than the id and a count of rows. */
  boolean hasDetail(Row row) {
    return hasLinks(row)
        || !time.cell(row).isEmpty()
        || any(
            textColumns,
            column -> !column.equals(id) && !column.is(Role.NUMBER) && column.isFilled(row));
  }

  boolean repeatsHeader(Row row) {
    Field main = time.main();
    return main.isTitled()
        && (main.text(row).equalsIgnoreCase(main.title)
            || any(
                id.header.top, top -> main.isFilled(top) && main.text(top).equals(main.text(row))))
        && !reading.isTime(main.cell(row));
  }

  /** Tells whether a row heads periods, arcs or a matrix below the tasks. */
  boolean startsAnotherTable(Row row, boolean afterGap) {
    if (repeatsHeader(row) || hasUsualId(row) || (reading.isTime(time.cell(row)) && !afterGap)) {
      return false;
    }
    List<Label> titles =
        map(
            where(
                head(row.cells(), Math.max(time.main().index, id.index) + 1),
                cell -> cell.text().length() > 1),
            reading::label);
    return any(
            titles,
            label ->
                label.is(
                    Word.PERIOD,
                    Word.AFTER,
                    Word.PRECEDENCE,
                    Word.SUCCESSORS,
                    Word.DEMAND,
                    Word.FROM))
        || (afterGap
            && !time.cell(row).isEmpty()
            && any(titles, label -> label.is(Word.PRODUCT, Word.STATION, Word.LIMIT)))
        || (afterGap && PeriodNames.isOne(reading, id.cell(row)))
        || (firstIds.size() == 3 && Collections.indexOfSubList(row.cells(), firstIds) > 0);
  }

  /** "Total leak check" is a task, unless its time is the sum of those above it. */
  boolean isTotal(Row row) {
    if (hasUsualId(row) || (ids.isEmpty() && isCode(id.text(row)))) {
      // A count of rows may run on into the total.
      return isSum(row) && !hasLinks(row) && any(labels(row), label -> label.is(Word.TOTAL));
    }
    if (hasLinks(row)
        && !any(linkColumns, column -> reading.label(column.cell(row)).has(Word.TOTAL))) {
      return false;
    }
    boolean apart = (id.exists() && !id.isFilled(row)) || isSum(row);
    return (time.cell(row).kind() == Cell.Kind.SUM && isSum(row))
        || any(
            labels(row),
            label ->
                label.is(Word.SUMMARY) || isPlainTotal(label) || (apart && label.has(Word.TOTAL)));
  }

  static boolean isPlainTotal(Label label) {
    return label.has(Word.TOTAL)
        && label.consistsOf(
            Word.TOTAL, Word.TIME, Word.STATION, Word.TASK, Word.SUMMARY, Word.CYCLE, Word.NAME);
  }

  boolean isSetting(Row row) {
    if (hasUsualId(row) || isCode(id.text(row)) || hasLinks(row) || labels(row).isEmpty()) {
      return false;
    }
    Label label = labels(row).get(0);
    boolean mix =
        !time.models().isEmpty()
            && label.has(Word.MIX, Word.DEMAND)
            && label.consistsOf(
                Word.MIX, Word.DEMAND, Word.PRODUCT, Word.PERIOD, Word.PER_DAY, Word.PER_SHIFT);
    return mix || label.is(Word.CYCLE, Word.DEMAND, Word.AVAILABLE) || SettingFinder.isOne(label);
  }

  /** Tells whether a row's time is the sum of all tasks above it, or of those since a subtotal. */
  boolean isSum(Row row) {
    double value = time.roughly(reading, row);
    return Sums.equal(value, total) || Sums.equal(value, subtotal);
  }

  static boolean isCode(String text) {
    return !text.isEmpty()
        && (text.length() <= 2
            || (text.length() <= 24 && text.chars().anyMatch(Character::isDigit)));
  }

  private List<Label> labels(Row row) {
    int main = time.main().index;
    return map(
        id.header.columns(
            column ->
                column.isFilled(row) && (column.index < main || textColumns.contains(column))),
        column -> reading.label(column.cell(row)));
  }

  private static String shape(String text) {
    return text.length() == 1 && text.charAt(0) < 128 && Character.isLetter(text.charAt(0))
        ? "a"
        : "=" + DIGITS.matcher(text).replaceAll("9");
  }
}
