package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collections;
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
  final RowSigns signs;
  private final TimeColumns time;
  private final int id;
  private final Map<String, Integer> positions = new HashMap<>();
  final List<Row> skipped = new ArrayList<>();

  /** Rows with an id alone or a time alone: faults between tasks, but harmless below the last. */
  private final List<Row> incomplete = new ArrayList<>();

  /** Rows of words with no time, among tasks that are known by words too. */
  private final List<Row> untimed = new ArrayList<>();

  private Optional<Spot> heading = Optional.empty();
  private int lastRow;

  TaskRows(Reading reading, Header header, TimeColumns time, int id) {
    this.reading = reading;
    this.header = header;
    this.time = time;
    this.id = id;
    signs = new RowSigns(reading, header, time, id);
    List<Row> body = header.rows();
    for (int index = 0; index < body.size(); index++) {
      Row row = body.get(index);
      if (!rows.isEmpty() && signs.startsAnotherTable(row, afterGap(row))) {
        break;
      }
      take(row, body.subList(index + 1, body.size()));
      if (rows.size() + incomplete.size() > Limits.TASKS || skipped.size() > 2 * Limits.TASKS) {
        throw reading.builder.faults.fatal(
            header.sheet.place(), "the table is over the limit of " + Limits.TASKS + " tasks");
      }
    }
    untimed.stream()
        .filter(row -> row.number() < lastRow)
        .findFirst()
        .ifPresent(
            row ->
                reading.builder.warnings.add(
                    header.sheet.place(row)
                        + " has no time, so it is taken for a heading and not for a task"));
    incomplete.forEach(this::settle);
    rows.sort(Comparator.comparingInt(Row::number));
  }

  /** Names rows for a note. */
  String list(List<Row> some) {
    String first =
        some.stream()
            .sorted(Comparator.comparingInt(Row::number))
            .limit(SHOWN)
            .map(header.sheet::label)
            .collect(Collectors.joining(", "));
    return (header.sheet.turned() ? "column" : "row")
        + (some.size() > 1 ? "s " : " ")
        + first
        + (some.size() > SHOWN ? " and " + (some.size() - SHOWN) + " more" : "");
  }

  /** Tells whether a row of the table's sheet is a task. */
  boolean holds(Row row) {
    return Collections.binarySearch(rows, row, Comparator.comparingInt(Row::number)) >= 0;
  }

  private void take(Row row, List<Row> below) {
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
    } else if (headsGroup(row, below)) {
      stationHeading(row).ifPresent(spot -> heading = Optional.of(spot));
      signs.beginSubtotal();
      skipped.add(row);
    } else if (!reading.isTime(time.cell(row))) {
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
        && reading.isTime(time.cell(row))
        && !signs.hasLinks(row)
        && (signs.isSum(row) || (!signs.hasText(row) && signs.value(row) == 0));
  }

  /**
   * A row with no id, or with only a station's name, whose time is the sum of the rows below it.
   */
  private boolean headsGroup(Row row, List<Row> below) {
    boolean nameless = id != IdColumn.POSITION && row.cell(id).isEmpty();
    if (!reading.isTime(time.cell(row))
        || signs.hasLinks(row)
        || (!nameless && stationHeading(row).isEmpty())) {
      return false;
    }
    double total = signs.value(row);
    double sum = 0;
    for (int i = 0; i < below.size() && sum < total && !Sums.equal(total, sum); i++) {
      Row next = below.get(i);
      sum += next.cell(id).isEmpty() || stationHeading(next).isPresent() ? 0 : signs.value(next);
    }
    return Sums.equal(total, sum);
  }

  /** Returns the cell of a row that holds, but for times, only the likes of "Station 2". */
  private Optional<Spot> stationHeading(Row row) {
    List<Integer> filled =
        IntStream.range(0, row.width())
            .filter(
                column ->
                    !row.cell(column).isEmpty()
                        && !row.cell(column).merged()
                        && !(time.contains(column) && reading.isTime(row.cell(column))))
            .limit(2)
            .boxed()
            .toList();
    Label only = reading.label(filled.size() == 1 ? row.cell(filled.get(0)) : Cell.EMPTY);
    return !reading.own && only.has(Word.STATION) && only.consistsOf(Word.STATION)
        ? Optional.of(header.spot(row, filled.get(0)))
        : Optional.empty();
  }

  private void takeUntimed(Row row) {
    if (stationHeading(row).isPresent()) {
      heading = stationHeading(row);
      reading.ledger.take(heading.orElseThrow());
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
    boolean attempted = !time.cell(row).isEmpty();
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
    boolean leftOut = row.cell(id).isEmpty() && time.cell(row).isEmpty() && !afterGap(row);
    int task = leftOut ? rows.size() - 1 : positions.getOrDefault(row.text(id), -1);
    if (task < 0 || reading.own || !signs.hasLinks(row)) {
      return false;
    }
    Row first = rows.get(task);
    Stream<Integer> describing =
        signs.textColumns.stream()
            .filter(
                column -> header.role(column) != Role.NUMBER && !header.title(column).isEmpty());
    return Stream.concat(time.all().stream(), describing)
            .allMatch(
                column -> row.cell(column).isEmpty() || row.cell(column).equals(first.cell(column)))
        && signs.linkColumns.stream()
            .anyMatch(column -> !row.cell(column).equals(first.cell(column)));
  }
}
