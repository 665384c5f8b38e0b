package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tasks of a table, with everything that stands in their rows but precedence. */
final class TaskTable {
  final Header header;
  final int time;
  final int id;
  final TaskRows found;
  final TaskIds ids;

  private final Reading reading;
  private final List<Row> rows;

  /** The column behind each key of a task, for messages. */
  private final Map<String, Integer> sources = new LinkedHashMap<>();

  TaskTable(Reading reading, Header header, int time, int id) {
    this.reading = reading;
    this.header = header;
    this.time = time;
    this.id = id;
    found = new TaskRows(reading, header, time, id);
    rows = found.rows;
    ids =
        new TaskIds(
            IntStream.range(0, rows.size())
                .mapToObj(i -> id == IdColumn.POSITION ? String.valueOf(i + 1) : idOf(rows.get(i)))
                .toList(),
            reading.own);
  }

  /** Tells whether a column has been given a meaning. */
  boolean uses(int column) {
    return column == id || column == time || sources.containsValue(column);
  }

  void recordSource(String key, int column) {
    sources.putIfAbsent(key, column);
  }

  /** Reads the tasks into the draft, as yet with no predecessors. */
  void read() {
    if (id != IdColumn.POSITION) {
      recordSource("id", id);
    }
    Optional<Integer> name = nameColumn();
    name.ifPresent(column -> recordSource("name", column));
    recordSource("time", time);
    checkWidths();
    List<Series> times = reading.times.taskTimes(header.spots(rows, time), header.title(time));
    List<Spot> today = today();
    StationNames stations = new StationNames(today, reading.draft, reading.own);
    List<Spot> moveCosts = spots("moveCost", Role.MOVE_COST);
    List<Spot> allowed = spots("allowedStations", Role.ALLOWED);
    reading.numbers.beginColumn(moveCosts);
    reading.draft.costsStated |= moveCosts.stream().anyMatch(spot -> !spot.isEmpty());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cell(id).kind() == Cell.Kind.ERROR || row.cell(id).kind() == Cell.Kind.DATE) {
        reading.fault(
            header.spot(row, id), "expected an id, found " + header.spot(row, id).shown());
      }
      reading.draft.tasks.add(
          new Task(
              ids.get(i),
              name.map(column -> text(row, column)).orElse(""),
              times.get(i),
              List.of(),
              stations.station(today.get(i)),
              moveCosts.get(i).text().matches("\\p{Sc}? ?\\p{Pd}? ?\\p{Sc}?")
                  ? Series.ZERO
                  : reading.numbers.amounts(moveCosts.get(i)),
              allowed.get(i).isEmpty() ? List.of() : stations.stations(allowed.get(i))));
    }
    reading.draft.locator = this::locate;
    warnOfFrequency();
  }

  /** Says in one line how the table was read. */
  String describe() {
    Sheet sheet = header.sheet;
    String span =
        rows.isEmpty()
            ? ""
            : " in "
                + (sheet.turned() ? "columns " : "rows ")
                + sheet.label(rows.get(0))
                + " to "
                + sheet.label(rows.get(rows.size() - 1));
    String columns =
        sources.entrySet().stream()
            .map(source -> Label.fold(source.getKey()) + " " + header.describe(source.getValue()))
            .collect(Collectors.joining(", "));
    long hidden = rows.stream().filter(Row::hidden).count();
    return rows.size()
        + " tasks"
        + span
        + (hidden > 0 ? " (" + hidden + " of them hidden)" : "")
        + "; "
        + (id == IdColumn.POSITION ? "id by position, " : "")
        + columns
        + found.skipped();
  }

  private String idOf(Row row) {
    String text = text(row, id);
    // Data tools write whole numbers as 1.0 once a column has a gap.
    return !reading.own
            && text.endsWith(".0")
            && rows.stream().limit(20).allMatch(other -> other.text(id).matches("\\d+\\.0"))
        ? text.substring(0, text.length() - 2)
        : text;
  }

  private String text(Row row, int column) {
    String text = row.text(column);
    if (reading.own) {
      return Quoting.unquote(text);
    }
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
        ? text
        : text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
  }

  private Optional<Integer> nameColumn() {
    List<Role> order =
        header.isGiven(Role.NAME)
            ? List.of(Role.NAME)
            : List.of(Role.NAME, Role.TASK, Role.ID, Role.UNKNOWN);
    return header
        .where(column -> column != id && column != time && order.contains(header.role(column)))
        .stream()
        .filter(
            column ->
                header.role(column) == Role.NAME
                    || (isText(column)
                        && (header.role(column) == Role.TASK
                            || (header.role(column) == Role.ID
                                ? id == IdColumn.POSITION
                                : column == id + 1 && column < time))))
        .min(
            Comparator.comparingInt(
                column ->
                    order.indexOf(header.role(column)) * 2
                        + (header.label(column).has(Word.TASK) || header.label(column).is(Word.NAME)
                            ? 0
                            : 1)));
  }

  private boolean isText(int column) {
    return rows.stream()
                .limit(20)
                .filter(row -> row.text(column).chars().anyMatch(Character::isLetter))
                .count()
            * 2
        > Math.min(20, rows.size());
  }

  /** Returns each task's cell of a role; all are empty if there is no such column. */
  private List<Spot> spots(String key, Role role) {
    List<Integer> columns =
        header.columns(role).stream()
            .filter(
                column ->
                    column != id
                        && column != time
                        && rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .toList();
    List<Integer> current =
        columns.stream().filter(column -> header.label(column).mentions(Word.CURRENT)).toList();
    List<Integer> rivals = current.isEmpty() ? columns : current;
    if (rivals.stream()
            .map(
                column ->
                    rows.stream()
                        .map(row -> row.text(column).replaceAll("\\p{L}+\\W*(?=\\d)", ""))
                        .toList())
            .distinct()
            .count()
        > 1) {
      reading.draft.faults.add(header.place(), header.ambiguity(role, rivals));
    }
    rivals.stream().findFirst().ifPresent(column -> recordSource(key, column));
    return header.spots(rows, rivals.isEmpty() ? -1 : rivals.get(0));
  }

  /** A station may be named once, beside or above the first of its tasks. */
  private List<Spot> today() {
    List<Spot> spots = new ArrayList<>(spots("station", Role.STATION));
    List<String> named = spots.stream().map(Spot::text).filter(text -> !text.isEmpty()).toList();
    if (named.isEmpty() && !found.stationHeadings.isEmpty() && !header.isGiven(Role.STATION)) {
      found.stationHeadings.forEach(spots::set);
      reading.draft.notes.add("today's stations are taken from the headings between the tasks");
    } else if (!reading.own
        && named.size() > 1
        && !spots.get(0).isEmpty()
        && named.size() == Set.copyOf(named).size()
        && spots.subList(0, named.size()).stream().anyMatch(Spot::isEmpty)) {
      IntStream.range(1, spots.size())
          .filter(i -> spots.get(i).isEmpty())
          .forEach(i -> spots.set(i, spots.get(i - 1)));
      reading.draft.warnings.add(
          "each station is named once, so a task with no station is taken to be at the one above it");
    }
    return spots;
  }

  /** A separator inside a value that lacks quotes pushes the rest of its row to the right. */
  private void checkWidths() {
    int last =
        header.where(column -> !header.title(column).isEmpty()).stream().reduce(-1, Math::max);
    if (!header.sheet.name().isEmpty()
        || last < 0
        || header.width() == Header.WIDEST
        || (header.role(last) != Role.TIME
            && last > time
            && header.columns(Role.AFTER, Role.SUCCESSORS).stream()
                .allMatch(column -> column >= last))) {
      return;
    }
    for (Row row : rows) {
      if (!row.cell(last + 1).isEmpty()
          && !header.columns(Role.AFTER, Role.SUCCESSORS).contains(last)) {
        reading.fault(
            header.spot(row, last + 1),
            "the row has more cells than the header; put quotes round a value that holds the separator");
      }
    }
  }

  private void warnOfFrequency() {
    header
        .first(
            column ->
                header.label(column).is(Word.FREQUENCY)
                    && !header.has(Role.PERIOD)
                    && rows.stream().anyMatch(row -> !row.text(column).matches("(1([.,]0*)?)?")))
        .ifPresent(
            column ->
                reading.draft.warnings.add(
                    "the times are not multiplied by column " + header.describe(column)));
  }

  private String locate(String place) {
    if (!place.startsWith("tasks[")) {
      return place.equals("tasks") ? header.place() : place;
    }
    Row row = rows.get(Integer.parseInt(place.substring("tasks[".length(), place.indexOf(']'))));
    Integer column = sources.get(place.substring(place.indexOf(']') + 2));
    return column == null ? header.sheet.place(row) : header.sheet.place(row, column);
  }
}
