package dev.reline.internal.read.table;

import dev.reline.internal.limits.Limits;
import dev.reline.internal.read.grid.Cell;
import dev.reline.internal.read.grid.Row;
import dev.reline.internal.read.values.Spot;
import dev.reline.internal.read.values.TaskIds;
import dev.reline.internal.read.words.Label;
import dev.reline.internal.read.words.Role;
import dev.reline.internal.read.words.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of tasks from totals, headings, unused slots and whatever follows the table. */
final class TaskRows {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int SHOWN = 10;

  /** The first row of each task. */
  final List<Row> rows = new ArrayList<>();

  /** Further rows of a task, by its position: each names one more predecessor. */
  final Map<Integer, List<Row>> continued = new HashMap<>();

  /** Headings such as "Station 2", by the position of each task below them. */
  final Map<Integer, Spot> stationHeadings = new HashMap<>();

  private final Reading reading;
  private final Header header;
  private final int time;
  private final int id;
  private final List<Integer> linkColumns;
  private final List<Integer> textColumns;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> skipped = new ArrayList<>();
  private final Set<String> shapes = new HashSet<>();
  private final List<Row> undecided = new ArrayList<>();
  private Optional<Spot> heading = Optional.empty();
  private double total;
  private double subtotal;
  private int codes;
  private int lastRow;

  TaskRows(Reading reading, Header header, int time, int id) {
    this.reading = reading;
    this.header = header;
    this.time = time;
    this.id = id;
    linkColumns = header.columns(Role.AFTER, Role.SUCCESSORS);
    textColumns =
        header.where(
            column ->
                column != time
                    && (column == id
                        || column == 0
                        || List.of(Role.TASK, Role.NAME, Role.NUMBER, Role.STATION)
                            .contains(header.role(column))));
    if (header.rows().size() > 2 * Limits.TASKS && id != IdColumn.POSITION) {
      requireRoom(
          header.rows().stream()
                  .map(row -> row.text(id))
                  .distinct()
                  .limit(Limits.TASKS + 1000L)
                  .count()
              - 999);
    }
    for (Row row : header.rows()) {
      if (!rows.isEmpty() && startsAnotherTable(row)) {
        break;
      }
      take(row);
    }
    // Below the last task, an id alone is an unused slot, and a label with a figure is a footer.
    for (Row row : undecided) {
      boolean trailing = row.number() > lastRow;
      boolean bare =
          id != IdColumn.POSITION
              && textColumns.stream()
                  .allMatch(
                      column ->
                          column == id
                              || row.cell(column).isEmpty()
                              || header.role(column) == Role.NUMBER);
      if (!hasLinks(row)
          && trailing
          && (row.text(id).isEmpty()
              ? row.number() > lastRow + 1
              : bare && row.cell(time).isEmpty())) {
        skip(row);
      } else if (id != IdColumn.POSITION && row.text(id).isEmpty()) {
        reading.fault(header.spot(row, id), "the row has a time but no id");
      } else {
        add(row);
      }
    }
    rows.sort(Comparator.comparingInt(Row::number));
  }

  /** Returns the rows that were passed over, for a note. */
  String skipped() {
    return skipped.isEmpty()
        ? ""
        : "; skipped "
            + (header.sheet.turned() ? "column" : "row")
            + (skipped.size() > 1 ? "s " : " ")
            + String.join(", ", skipped.subList(0, Math.min(SHOWN, skipped.size())))
            + (skipped.size() > SHOWN ? " and " + (skipped.size() - SHOWN) + " more" : "");
  }

  private void take(Row row) {
    boolean blank = textColumns.stream().allMatch(column -> row.cell(column).isEmpty());
    if (blank && row.cell(time).isEmpty() && !hasLinks(row)) {
      return;
    }
    boolean timed = reading.isTime(row.cell(time));
    if (isContinuation(row)) {
      continued
          .computeIfAbsent(
              positions.getOrDefault(row.text(id), rows.size() - 1), task -> new ArrayList<>())
          .add(row);
      lastRow = row.number();
    } else if (repeatsHeader(row) || isTotal(row, timed) || isSetting(row)) {
      subtotal = 0;
      skip(row);
    } else if (timed) {
      takeTimed(row, blank);
    } else {
      takeUntimed(row);
    }
  }

  private void takeTimed(Row row, boolean blank) {
    boolean unnamed =
        id == IdColumn.POSITION ? blank && !textColumns.isEmpty() : row.cell(id).isEmpty();
    boolean footer =
        !reading.own
            && codes == rows.size()
            && codes > 2
            && id != IdColumn.POSITION
            && !isCode(row.text(id))
            && row.number() > lastRow + 1
            && !hasLinks(row);
    if (footer || (unnamed && !hasLinks(row) && (isSum(row) || (blank && value(row) == 0)))) {
      subtotal = 0;
      skip(row);
    } else if (unnamed && id != IdColumn.POSITION) {
      undecided.add(row);
      requireRoom(undecided.size());
    } else {
      add(row);
    }
  }

  private void takeUntimed(Row row) {
    List<Integer> filled =
        IntStream.range(0, row.width())
            .filter(column -> !row.cell(column).isEmpty())
            .boxed()
            .toList();
    if (filled.size() == 1
        && reading.label(row.cell(filled.get(0))).has(Word.STATION)
        && reading.label(row.cell(filled.get(0))).consistsOf(Word.STATION)) {
      heading = Optional.of(header.spot(row, filled.get(0)));
      return;
    }
    String text = row.text(id);
    boolean adjacent = rows.isEmpty() || row.number() == lastRow + 1;
    boolean likeTask =
        text.isEmpty()
            ? adjacent
                && !rows.isEmpty()
                && (id == IdColumn.POSITION
                    ? !row.cell(time).isEmpty() || hasLinks(row)
                    : hasLinks(row) && !row.cell(time).isEmpty())
            : reading.own
                || shapes.contains(shape(text))
                || (isCode(text) && text.length() < 8 && rows.isEmpty())
                || (adjacent
                    && (hasLinks(row) || !row.cell(time).isEmpty())
                    && !text.startsWith("#"));
    if (!likeTask) {
      skip(row);
    } else if (text.isEmpty()
        || hasLinks(row)
        || !row.cell(time).isEmpty()
        || reading.own
        || filled.stream()
            .anyMatch(
                column ->
                    column != id
                        && textColumns.contains(column)
                        && header.role(column) != Role.NUMBER)) {
      add(row);
    } else {
      undecided.add(row);
      requireRoom(undecided.size());
    }
  }

  private void add(Row row) {
    requireRoom(rows.size() + 1L);
    heading.ifPresent(spot -> stationHeadings.put(rows.size(), spot));
    String text = row.text(id);
    if (!text.isEmpty()) {
      positions.putIfAbsent(text, rows.size());
      codes += isCode(text) ? 1 : 0;
      shapes.add(isCode(text) ? shape(text) : "");
    }
    rows.add(row);
    lastRow = Math.max(lastRow, row.number());
    total += value(row);
    subtotal += value(row);
  }

  private void skip(Row row) {
    skipped.add(header.sheet.label(row));
  }

  private void requireRoom(long tasks) {
    if (tasks > Limits.TASKS) {
      throw reading.draft.faults.fatal(
          header.sheet.place(), "the table is over the limit of " + Limits.TASKS + " tasks");
    }
  }

  /** One row an arc: the task is repeated or left out, and only what it refers to differs. */
  private boolean isContinuation(Row row) {
    if (rows.isEmpty() || reading.own || !hasLinks(row)) {
      return false;
    }
    Integer known =
        row.text(id).isEmpty() && row.number() == lastRow + 1 && row.cell(time).isEmpty()
            ? Integer.valueOf(rows.size() - 1)
            : positions.get(row.text(id));
    if (known == null) {
      return false;
    }
    Row first = rows.get(known);
    return Stream.concat(
                Stream.of(time),
                textColumns.stream()
                    .filter(
                        column ->
                            header.role(column) != Role.NUMBER
                                && !linkColumns.contains(column)
                                && !header.title(column).isEmpty()))
            .allMatch(
                column -> row.cell(column).isEmpty() || row.cell(column).equals(first.cell(column)))
        && linkColumns.stream().anyMatch(column -> !row.cell(column).equals(first.cell(column)));
  }

  private boolean repeatsHeader(Row row) {
    return !header.title(time).isEmpty() && row.text(time).equalsIgnoreCase(header.title(time));
  }

  private boolean startsAnotherTable(Row row) {
    if (repeatsHeader(row) || reading.own) {
      return false;
    }
    if (!reading.isTime(row.cell(time))
        || (row.number() > lastRow + 1 && !shapes.contains(shape(row.text(id))))) {
      boolean headed =
          row.cells().stream()
              .limit(Math.max(time, id) + 1L)
              .map(reading::label)
              .anyMatch(
                  label ->
                      label.is(
                              Word.PERIOD,
                              Word.AFTER,
                              Word.PRECEDENCE,
                              Word.SUCCESSORS,
                              Word.DEMAND)
                          || (label.is(Word.FROM) && !isCode(row.text(0))));
      List<Cell> firstIds = rows.stream().limit(3).map(task -> task.cell(id)).toList();
      return (headed && !shapes.contains(shape(row.text(id))))
          || (id != IdColumn.POSITION
              && firstIds.size() == 3
              && Collections.indexOfSubList(row.cells(), firstIds) > 0);
    }
    return false;
  }

  /** "Total quality check" is a task, unless its time is the sum of those above it. */
  private boolean isTotal(Row row, boolean timed) {
    if ((hasLinks(row)
            && linkColumns.stream()
                .noneMatch(column -> reading.label(row.cell(column)).has(Word.TOTAL))
            && !isSum(row))
        || (rows.isEmpty() && timed && shapes.isEmpty() && isCode(row.text(id)))) {
      return false;
    }
    String text = row.text(id);
    if ((shapes.contains(shape(text)) && row.cell(time).kind() != Cell.Kind.SUM)
        || (reading.own
            && !text.isEmpty()
            && (text.startsWith("\"") || !reading.label(row.cell(id)).has(Word.TOTAL)))) {
      return header.role(id < 0 ? 0 : id) == Role.NUMBER
          && isSum(row)
          && labels(row).anyMatch(label -> label.is(Word.TOTAL));
    }
    return (row.cell(time).kind() == Cell.Kind.SUM && isSum(row))
        || labels(row)
            .anyMatch(
                label ->
                    label.has(Word.TOTAL)
                        ? isSum(row)
                            || label.consistsOf(
                                Word.TOTAL,
                                Word.TIME,
                                Word.STATION,
                                Word.TASK,
                                Word.SUMMARY,
                                Word.CYCLE,
                                Word.NAME,
                                Word.TIME_SYMBOL)
                            || (text.isEmpty() && id != IdColumn.POSITION)
                        : label.is(Word.SUMMARY));
  }

  private boolean isSetting(Row row) {
    return !reading.own
        && !hasLinks(row)
        && !shapes.contains(shape(row.text(id)))
        && labels(row)
            .limit(1)
            .anyMatch(
                label ->
                    label.is(Word.CYCLE, Word.DEMAND, Word.AVAILABLE, Word.WAGE)
                        && !label.endsInNumber()
                        && (id == IdColumn.POSITION || !isCode(row.text(id))));
  }

  private Stream<Label> labels(Row row) {
    return IntStream.range(0, Math.min(row.width(), header.width()))
        .filter(
            column ->
                (column < time || textColumns.contains(column)) && !row.cell(column).isEmpty())
        .mapToObj(column -> reading.label(row.cell(column)));
  }

  private boolean isSum(Row row) {
    double value = value(row);
    return !rows.isEmpty()
        && value > 0
        && (Math.abs(value - total) <= 0.002 * total
            || Math.abs(value - subtotal) <= 0.002 * subtotal);
  }

  private double value(Row row) {
    double value = reading.times.roughly(row.cell(time), header.label(time));
    return Double.isNaN(value) ? 0 : value;
  }

  private boolean hasLinks(Row row) {
    return linkColumns.stream()
        .map(row::text)
        .anyMatch(
            text -> positions.containsKey(text) || (!text.isEmpty() && !TaskIds.isNone(text)));
  }

  private static boolean isCode(String text) {
    return !text.isEmpty()
        && (text.length() <= 2
            || (text.length() <= 24 && text.chars().anyMatch(Character::isDigit)));
  }

  /** Returns the form of an id, which "OP10" shares with "OP200", and "A" with "b". */
  private static String shape(String text) {
    return text.length() == 1 && Character.isLetter(text.charAt(0))
        ? "a"
        : "=" + DIGITS.matcher(text).replaceAll("9");
  }
}
