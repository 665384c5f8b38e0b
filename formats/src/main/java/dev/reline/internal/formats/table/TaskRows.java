package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of tasks from totals, headings, unused slots and whatever follows the table. */
final class TaskRows {
  private static final int SHOWN = 10;

  /** The first row of each task. */
  final List<Row> rows = new ArrayList<>();

  /** Further rows of a task, by its position: each names one more predecessor. */
  final Map<Integer, List<Row>> continued = new HashMap<>();

  /** Headings such as "Station 2", by the position of each task below them. */
  final Map<Integer, Spot> stationHeadings = new HashMap<>();

  private final Reading reading;
  private final Header header;
  private final RowSigns signs;
  private final int time;
  private final int id;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Row> skipped = new ArrayList<>();

  /** Rows with an id alone or a time alone: faults between tasks, but harmless below the last. */
  private final List<Row> incomplete = new ArrayList<>();

  /** Rows of words with no time, among tasks that are known by words too. */
  private final List<Row> untimed = new ArrayList<>();

  private Optional<Spot> heading = Optional.empty();
  private int lastRow;

  TaskRows(Reading reading, Header header, int time, int id) {
    this.reading = reading;
    this.header = header;
    this.time = time;
    this.id = id;
    signs = new RowSigns(reading, header, time, id);
    for (Row row : header.rows()) {
      if (!rows.isEmpty() && signs.startsAnotherTable(row, afterGap(row))) {
        break;
      }
      take(row);
      if (rows.size() + incomplete.size() > Limits.TASKS || skipped.size() > 2 * Limits.TASKS) {
        throw reading.draft.faults.fatal(
            header.sheet.place(), "the table is over the limit of " + Limits.TASKS + " tasks");
      }
    }
    untimed.stream()
        .filter(row -> row.number() < lastRow)
        .findFirst()
        .ifPresent(
            row ->
                reading.draft.warnings.add(
                    header.sheet.place(row)
                        + " has no time, so it is taken for a heading and not for a task"));
    incomplete.forEach(this::settle);
    rows.sort(Comparator.comparingInt(Row::number));
  }

  /** Returns the rows that were passed over, for a note. */
  String skipped() {
    String first =
        skipped.stream()
            .sorted(Comparator.comparingInt(Row::number))
            .limit(SHOWN)
            .map(header.sheet::label)
            .collect(Collectors.joining(", "));
    String unit = (header.sheet.turned() ? "column" : "row") + (skipped.size() > 1 ? "s " : " ");
    return skipped.isEmpty()
        ? ""
        : "; skipped "
            + unit
            + first
            + (skipped.size() > SHOWN ? " and " + (skipped.size() - SHOWN) + " more" : "");
  }

  private void take(Row row) {
    if (!signs.hasText(row) && !signs.hasDetail(row)) {
      return;
    }
    if (isContinuation(row)) {
      continued
          .computeIfAbsent(
              positions.getOrDefault(row.text(id), rows.size() - 1), task -> new ArrayList<>())
          .add(row);
      lastRow = row.number();
    } else if (signs.repeatsHeader(row) || signs.isSetting(row)) {
      skipped.add(row);
    } else if (signs.isTotal(row) || isUnlabelledFigure(row)) {
      signs.beginSubtotal();
      skipped.add(row);
    } else if (!reading.isTime(row.cell(time))) {
      takeUntimed(row);
    } else if (!reading.own && signs.hasWordForCode(row) && afterGap(row) && !signs.hasLinks(row)) {
      skipped.add(row);
    } else if (id != IdColumn.POSITION && row.cell(id).isEmpty()) {
      incomplete.add(row);
    } else {
      add(row);
    }
  }

  /** A sum with no label, or the zero of a formula that was filled down too far. */
  private boolean isUnlabelledFigure(Row row) {
    boolean unnamed =
        id == IdColumn.POSITION
            ? !signs.hasText(row) && !signs.textColumns.isEmpty()
            : row.cell(id).isEmpty();
    return unnamed
        && reading.isTime(row.cell(time))
        && !signs.hasLinks(row)
        && (signs.isSum(row) || (!signs.hasText(row) && signs.value(row) == 0));
  }

  private void takeUntimed(Row row) {
    List<Integer> filled =
        IntStream.range(0, row.width())
            .filter(column -> !row.cell(column).isEmpty())
            .boxed()
            .toList();
    Label only = reading.label(filled.size() == 1 ? row.cell(filled.get(0)) : Cell.EMPTY);
    if (!reading.own && only.has(Word.STATION) && only.consistsOf(Word.STATION)) {
      heading = Optional.of(header.spot(row, filled.get(0)));
    } else if (!isMeantAsTask(row)) {
      skipped.add(row);
      if (signs.lacksCodes() && !rows.isEmpty() && !afterGap(row)) {
        untimed.add(row);
      }
    } else if (reading.own || signs.hasDetail(row)) {
      add(row);
    } else {
      incomplete.add(row);
    }
  }

  /** Tells whether a row with no usable time is a faulty task, and not a heading or a remark. */
  private boolean isMeantAsTask(Row row) {
    String text = row.text(id);
    boolean attempted = !row.cell(time).isEmpty();
    if (text.isEmpty()) {
      boolean filled =
          id == IdColumn.POSITION
              ? attempted || signs.hasLinks(row)
              : attempted && signs.hasLinks(row);
      return filled && !afterGap(row);
    }
    boolean firstCode = rows.isEmpty() && RowSigns.isCode(text) && !text.contains(" ");
    return reading.own
        || signs.hasUsualId(row)
        || firstCode
        || (!afterGap(row) && !text.startsWith("#") && (attempted || signs.hasLinks(row)));
  }

  private void settle(Row row) {
    boolean hasId = !row.cell(id).isEmpty();
    if (!signs.hasLinks(row) && row.number() > lastRow + (hasId ? 0 : 1)) {
      skipped.add(row);
    } else if (hasId) {
      rows.add(row);
    } else {
      reading.fault(
          header.spot(row, id), "the row has a time but no id, and is not the sum of those above");
    }
  }

  private void add(Row row) {
    heading.ifPresent(spot -> stationHeadings.put(rows.size(), spot));
    if (!row.cell(id).isEmpty()) {
      positions.putIfAbsent(row.text(id), rows.size());
    }
    rows.add(row);
    signs.learn(row);
    lastRow = row.number();
  }

  private boolean afterGap(Row row) {
    return !rows.isEmpty() && row.number() > lastRow + 1;
  }

  /** One row an arc: the task is repeated or left out, and only what it refers to differs. */
  private boolean isContinuation(Row row) {
    boolean leftOut = row.cell(id).isEmpty() && row.cell(time).isEmpty() && !afterGap(row);
    int task = leftOut ? rows.size() - 1 : positions.getOrDefault(row.text(id), -1);
    if (task < 0 || reading.own || !signs.hasLinks(row)) {
      return false;
    }
    Row first = rows.get(task);
    Stream<Integer> describing =
        signs.textColumns.stream()
            .filter(
                column -> header.role(column) != Role.NUMBER && !header.title(column).isEmpty());
    return Stream.concat(Stream.of(time), describing)
            .allMatch(
                column -> row.cell(column).isEmpty() || row.cell(column).equals(first.cell(column)))
        && signs.linkColumns.stream()
            .anyMatch(column -> !row.cell(column).equals(first.cell(column)));
  }
}
