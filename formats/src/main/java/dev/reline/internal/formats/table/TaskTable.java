package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Offer;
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
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tasks of a table, with everything that stands in their rows but precedence. */
final class TaskTable {
  final Header header;
  final TimeColumns time;
  final int id;
  final TaskRows found;
  final CellLedger.Layout layout;

  /** The model that all its times are for; empty if there is none such. */
  final String model;

  /** The tasks in the order of the rows, and then those that only other models' sheets list. */
  final List<Task> tasks = new ArrayList<>();

  /** The positions of the tasks under each summary row of an outline. */
  final Map<Integer, List<Integer>> summaries = new TreeMap<>();

  TaskIds ids;
  private final Reading reading;
  private final List<Row> rows;

  /** The column behind each key of a task, for messages. */
  private final Map<String, Integer> sources = new LinkedHashMap<>();

  TaskTable(Reading reading, TaskTableFinder.Found table, int id) {
    this.reading = reading;
    this.id = id;
    header = table.header();
    time = table.time();
    model = table.model();
    found = new TaskRows(reading, header, time, id);
    rows = found.rows;
    ids = new TaskIds(ownIds(), reading.own);
    layout = reading.ledger.layout(header);
    layout.rows.addAll(rows);
    found.continued.values().forEach(layout.rows::addAll);
    layout.skipped.addAll(found.skipped);
    if (id != IdColumn.POSITION) {
      recordSource("id", id);
    }
    nameColumn().ifPresent(column -> recordSource("name", column));
    time.all().forEach(column -> recordSource("time", column));
  }

  List<String> ownIds() {
    return IntStream.range(0, rows.size())
        .mapToObj(i -> id == IdColumn.POSITION ? String.valueOf(i + 1) : idOf(rows.get(i)))
        .toList();
  }

  /** Lets its lists refer to the tasks of other models' sheets too. */
  void know(Collection<String> all) {
    List<String> known = new ArrayList<>(ownIds());
    Set<String> own = Set.copyOf(known);
    all.stream().filter(other -> !own.contains(other)).forEach(known::add);
    ids = new TaskIds(known, reading.own);
  }

  /** Tells whether a column has been given a meaning. */
  boolean uses(int column) {
    return layout.roles.containsKey(column);
  }

  void recordSource(String key, int column) {
    sources.putIfAbsent(key, column);
    layout.roles.putIfAbsent(column, Label.fold(key).replace(' ', '-'));
  }

  /** Returns a row's time, for comparing it with a sum. */
  double value(int position) {
    return found.signs.value(rows.get(position));
  }

  /** Reads the tasks, as yet with no predecessors. */
  void read(List<Spot> today, StationNames stations) {
    new RowWidths(reading, this).check();
    summaries.putAll(reading.own ? Map.of() : Outline.summaries(this));
    Set<Row> excused = summaries.keySet().stream().map(rows::get).collect(Collectors.toSet());
    TimeCells times =
        new TimeCells(
            reading, header, time, rows, row -> !excused.isEmpty() && excused.contains(row));
    List<Spot> moveCosts = spots("moveCost", header.columns(Role.MOVE_COST), Role.MOVE_COST);
    List<Spot> allowed = spots("allowedStations", header.columns(Role.ALLOWED), Role.ALLOWED);
    reading.numbers.beginColumn(moveCosts);
    header
        .columns(Role.MOVE_COST)
        .forEach(column -> reading.numbers.noteCurrency(header.title(column)));
    reading.builder.costsStated |= moveCosts.stream().anyMatch(spot -> !spot.isEmpty());
    int name = sources.getOrDefault("name", -1);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cell(id).kind() == Cell.Kind.ERROR || row.cell(id).kind() == Cell.Kind.DATE) {
        reading.fault(
            header.spot(row, id), "expected an id, found " + header.spot(row, id).shown());
      }
      Task task =
          (summaries.containsKey(i) ? Task.of(ids.get(i), 0) : times.task(ids.get(i), row))
              .withName(text(row, name))
              .withMoveCost(
                  moveCosts.get(i).text().matches("\\p{Sc}? ?\\p{Pd}? ?\\p{Sc}?")
                      ? Series.ZERO
                      : reading.numbers.amounts(moveCosts.get(i)))
              .withAllowedStations(
                  allowed.get(i).isEmpty() ? List.of() : stations.stations(allowed.get(i)));
      OptionalInt station = stations.station(today.get(i));
      tasks.add(station.isPresent() ? task.withStation(station.getAsInt()) : task);
    }
    IntStream.range(rows.size(), ids.size()).forEach(i -> tasks.add(Task.of(ids.get(i), 0)));
  }

  /** Says in one line how the table was read. */
  String describe(int totals) {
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
            .map(
                source ->
                    Label.fold(source.getKey())
                        + " "
                        + (source.getKey().equals("time")
                            ? time.all().stream()
                                .limit(8)
                                .map(header::describe)
                                .collect(Collectors.joining(" and "))
                            : header.describe(source.getValue())))
            .collect(Collectors.joining(", "));
    long hidden = rows.stream().filter(Row::hidden).count();
    return rows.size()
        - totals
        + " tasks"
        + span
        + (hidden > 0 ? " (" + hidden + " of them hidden)" : "")
        + "; "
        + (id == IdColumn.POSITION ? "id by position, " : "")
        + columns
        + (found.skipped.isEmpty() ? "" : "; skipped " + found.list(found.skipped));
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

  String text(Row row, int column) {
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
        .where(
            column -> column != id && !time.contains(column) && order.contains(header.role(column)))
        .stream()
        .filter(
            column ->
                header.role(column) == Role.NAME
                    || (isText(column)
                        && (header.role(column) == Role.TASK
                            || (header.role(column) == Role.ID
                                ? id == IdColumn.POSITION
                                : column == id + 1
                                    && column < time.first()
                                    && !holdsStations(column)))))
        .min(
            Comparator.comparingInt(
                column ->
                    order.indexOf(header.role(column)) * 2
                        + (header.label(column).has(Word.TASK) || header.label(column).is(Word.NAME)
                            ? 0
                            : 1)));
  }

  boolean isText(int column) {
    return rows.stream()
                .limit(20)
                .filter(row -> row.text(column).chars().anyMatch(Character::isLetter))
                .count()
            * 2
        > Math.min(20, rows.size());
  }

  /** Returns each task's cell of a role; all are empty if there is no such column. */
  private List<Spot> spots(String key, List<Integer> candidates, Role role) {
    List<Integer> columns =
        candidates.stream()
            .filter(
                column ->
                    column != id
                        && !time.contains(column)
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
      List<Offer> offers = header.offers(role, rivals);
      offers.add(header.offer(role, List.of()));
      reading.builder.faults.add(header.place(), header.ambiguity(role, rivals), offers);
    }
    rivals.stream().findFirst().ifPresent(column -> recordSource(key, column));
    return header.spots(rows, rivals.isEmpty() ? -1 : rivals.get(0));
  }

  /** A station may be named once, beside or above the first of its tasks. */
  List<Spot> today() {
    List<Integer> columns =
        header.has(Role.STATION) || header.isGiven(Role.STATION)
            ? header.columns(Role.STATION)
            : header.where(column -> header.role(column) == Role.UNKNOWN && holdsStations(column));
    List<Spot> spots = new ArrayList<>(spots("station", columns, Role.STATION));
    List<String> named = spots.stream().map(Spot::text).filter(text -> !text.isEmpty()).toList();
    if (named.isEmpty() && !found.stationHeadings.isEmpty() && !header.isGiven(Role.STATION)) {
      found.stationHeadings.forEach(spots::set);
      reading.builder.notes.add("today's stations are taken from the headings between the tasks");
    } else if (!reading.own
        && named.size() > 1
        && !spots.get(0).isEmpty()
        && named.size() == Set.copyOf(named).size()
        && spots.subList(0, named.size()).stream().anyMatch(Spot::isEmpty)) {
      IntStream.range(1, spots.size())
          .filter(i -> spots.get(i).isEmpty())
          .forEach(i -> spots.set(i, spots.get(i - 1)));
      reading.builder.warnings.add(
          "each station is named once, so a task with no station is taken to be at the one above it");
    }
    return spots;
  }

  /** Whatever its title, a column of "Station 1", "Station 2" holds stations. */
  private boolean holdsStations(int column) {
    List<Label> labels = header.sample(column).stream().map(reading::label).toList();
    return !reading.own
        && labels.size() > 1
        && labels.stream()
            .allMatch(
                label ->
                    label.has(Word.STATION)
                        && label.consistsOf(Word.STATION)
                        && label.endsInNumber());
  }

  /** Returns the place of a task's key, such as {@code time}, in its row. */
  String place(Row row, String key) {
    Integer column = key.equals("time") ? Integer.valueOf(time.of(row)) : sources.get(key);
    return column == null ? header.sheet.place(row) : header.sheet.place(row, column);
  }
}
