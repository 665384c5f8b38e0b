package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a row looks like beside the tasks above it: another task, a total, a setting or a header.
 */
final class RowSigns {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** The columns that say which task a row is about. */
  final List<Integer> textColumns;

  final List<Integer> linkColumns;

  private final Reading reading;
  private final Header header;
  private final TimeColumns time;
  private final int id;
  private final Set<String> ids = new HashSet<>();
  private final Set<String> shapes = new HashSet<>();
  private final List<Cell> firstIds = new ArrayList<>();
  private boolean onlyCodes = true;
  private double total;
  private double subtotal;

  RowSigns(Reading reading, Header header, TimeColumns time, int id) {
    this.reading = reading;
    this.header = header;
    this.time = time;
    this.id = id;
    List<Role> textRoles = List.of(Role.TASK, Role.NAME, Role.NUMBER, Role.STATION);
    linkColumns = header.columns(Role.AFTER, Role.SUCCESSORS);
    textColumns =
        header.where(
            column ->
                !time.contains(column)
                    && !linkColumns.contains(column)
                    && (column == id || column == 0 || textRoles.contains(header.role(column))));
  }

  /** Learns from a row that is a task. */
  void learn(Row row) {
    String text = row.text(id);
    onlyCodes &= isCode(text);
    if (isCode(text)) {
      shapes.add(shape(text));
    }
    if (!text.isEmpty() && ids.add(text) && firstIds.size() < 3) {
      firstIds.add(row.cell(id));
    }
    total += value(row);
    subtotal += value(row);
  }

  void beginSubtotal() {
    subtotal = 0;
  }

  /** Tells whether a row's id has the form of those above, as OP200 has that of OP10. */
  boolean hasUsualId(Row row) {
    return shapes.contains(shape(row.text(id)));
  }

  /** Tells whether a row has a word where every task above it has a code. */
  boolean hasWordForCode(Row row) {
    return onlyCodes && ids.size() > 2 && !row.cell(id).isEmpty() && !isCode(row.text(id));
  }

  /** Tells whether no row so far has a code for an id, so that a heading looks like a task. */
  boolean lacksCodes() {
    return shapes.isEmpty();
  }

  boolean hasLinks(Row row) {
    return linkColumns.stream()
        .map(row::text)
        .anyMatch(text -> ids.contains(text) || (!text.isEmpty() && !TaskIds.isNone(text)));
  }

  boolean hasText(Row row) {
    return textColumns.stream().anyMatch(column -> !row.cell(column).isEmpty());
  }

  /** Tells whether a row says more of its task than the id and a count of rows. */
  boolean hasDetail(Row row) {
    return hasLinks(row)
        || !time.cell(row).isEmpty()
        || textColumns.stream()
            .anyMatch(
                column ->
                    column != id
                        && header.role(column) != Role.NUMBER
                        && !row.cell(column).isEmpty());
  }

  boolean repeatsHeader(Row row) {
    String title = header.title(time.first());
    return !title.isEmpty()
        && row.text(time.first()).equalsIgnoreCase(title)
        && (row.text(id).equalsIgnoreCase(header.title(id))
            || (header.role(time.first()) == Role.TIME && !reading.isTime(row.cell(time.first()))));
  }

  /** Tells whether a row heads periods, arcs or a matrix below the tasks. */
  boolean startsAnotherTable(Row row, boolean afterGap) {
    if (reading.own
        || repeatsHeader(row)
        || hasUsualId(row)
        || (reading.isTime(time.cell(row)) && !afterGap)) {
      return false;
    }
    boolean titled =
        row.cells().stream()
            .limit(Math.max(time.first(), id) + 1L)
            .filter(cell -> cell.text().length() > 1)
            .map(reading::label)
            .anyMatch(
                label ->
                    label.is(
                            Word.PERIOD,
                            Word.AFTER,
                            Word.PRECEDENCE,
                            Word.SUCCESSORS,
                            Word.DEMAND,
                            Word.FROM)
                        || (afterGap
                            && !time.cell(row).isEmpty()
                            && label.is(Word.PRODUCT, Word.STATION, Word.LIMIT)));
    return titled
        || (afterGap && PeriodNames.isOne(reading, row.cell(id)))
        || (firstIds.size() == 3 && Collections.indexOfSubList(row.cells(), firstIds) > 0);
  }

  /** "Total leak check" is a task, unless its time is the sum of those above it. */
  boolean isTotal(Row row) {
    String text = row.text(id);
    boolean formula = time.cell(row).kind() == Cell.Kind.SUM;
    if (hasLinks(row) && hasUsualId(row)) {
      return false;
    }
    if (reading.own && !text.isEmpty()) {
      return !text.startsWith("\"")
          && !hasLinks(row)
          && reading.label(row.cell(id)).has(Word.TOTAL)
          && (isSum(row) || isPlainTotal(reading.label(row.cell(id))));
    }
    if (hasUsualId(row) || (ids.isEmpty() && isCode(text))) {
      // A count of rows may run on into the total.
      return isSum(row) && !hasLinks(row) && labels(row).anyMatch(label -> label.is(Word.TOTAL));
    }
    if (hasLinks(row)
        && linkColumns.stream()
            .noneMatch(column -> reading.label(row.cell(column)).has(Word.TOTAL))) {
      return false;
    }
    boolean lacksId = text.isEmpty() && id != IdColumn.POSITION;
    return (formula && isSum(row))
        || labels(row)
            .anyMatch(
                label ->
                    label.is(Word.SUMMARY)
                        || (label.has(Word.TOTAL)
                            && (lacksId || isSum(row) || isPlainTotal(label))));
  }

  private static boolean isPlainTotal(Label label) {
    return label.consistsOf(
        Word.TOTAL, Word.TIME, Word.STATION, Word.TASK, Word.SUMMARY, Word.CYCLE, Word.NAME);
  }

  boolean isSetting(Row row) {
    return !reading.own
        && !hasUsualId(row)
        && !isCode(row.text(id))
        && !hasLinks(row)
        && labels(row)
            .limit(1)
            .anyMatch(
                label ->
                    label.is(Word.CYCLE, Word.DEMAND, Word.AVAILABLE)
                        || Settings.isOne(label)
                        || (!time.models().isEmpty()
                            && label.has(Word.MIX, Word.DEMAND)
                            && label.consistsOf(
                                Word.MIX,
                                Word.DEMAND,
                                Word.PRODUCT,
                                Word.PERIOD,
                                Word.PER_DAY,
                                Word.PER_SHIFT)));
  }

  /** Tells whether a row's time is the sum of all tasks above it, or of those since a subtotal. */
  boolean isSum(Row row) {
    return Sums.equal(value(row), total) || Sums.equal(value(row), subtotal);
  }

  /** Returns a row's time, added over the models, for comparing it with a sum. */
  double value(Row row) {
    List<Integer> columns =
        time.marks() || time.models().isEmpty() ? List.of(time.of(row)) : time.all();
    return columns.stream()
        .mapToDouble(column -> reading.times.roughly(row.cell(column), header.label(column)))
        .filter(value -> !Double.isNaN(value))
        .sum();
  }

  static boolean isCode(String text) {
    return !text.isEmpty()
        && (text.length() <= 2
            || (text.length() <= 24 && text.chars().anyMatch(Character::isDigit)));
  }

  private Stream<Label> labels(Row row) {
    return IntStream.range(0, Math.min(row.width(), header.width()))
        .filter(
            column ->
                (column < time.first() || textColumns.contains(column))
                    && !row.cell(column).isEmpty())
        .mapToObj(column -> reading.label(row.cell(column)));
  }

  private static String shape(String text) {
    return text.length() == 1 && text.charAt(0) < 128 && Character.isLetter(text.charAt(0))
        ? "a"
        : "=" + DIGITS.matcher(text).replaceAll("9");
  }
}
