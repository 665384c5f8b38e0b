package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Reads figures by station: from a table of stations, and workers also from the tasks' own rows.
 */
final class StationTables {
  /** A table with a row for each station. */
  private record Table(Header header, int column, NavigableMap<Integer, Row> rows) {}

  private final Reading reading;
  private final StationNames names;
  private final List<Table> tables = new ArrayList<>();

  StationTables(Reading reading, StationNames names, List<Sheet> sheets) {
    this.reading = reading;
    this.names = names;
    for (Sheet sheet : reading.own ? List.<Sheet>of() : sheets) {
      search(sheet);
      if (sheet.rows().size() <= Header.SAMPLE_ROWS) {
        search(sheet.turn());
      }
    }
  }

  private void search(Sheet sheet) {
    Settings.edges(sheet)
        .filter(
            index ->
                sheet.rows().get(index).cells().stream()
                    .limit(Header.WIDEST)
                    .anyMatch(cell -> headsStations(reading.label(cell))))
        .map(index -> Header.at(reading, sheet, index))
        .filter(header -> !header.has(Role.TASK, Role.ID, Role.AFTER, Role.SUCCESSORS, Role.PERIOD))
        .forEach(this::consider);
  }

  /** "Max strain per station" is a setting, and "Station 2" a station. */
  private static boolean headsStations(Label label) {
    return label.has(Word.STATION)
        && !label.endsInNumber()
        && !label.has(Word.COUNT)
        && (label.is(Word.STATION)
            || label.consistsOf(Word.STATION, Word.NUMBER, Word.ID, Word.NAME, Word.CURRENT));
  }

  private void consider(Header header) {
    int column = header.first(other -> headsStations(header.label(other))).orElse(-1);
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : header.rows()) {
      OptionalInt station = names.find(row.text(column));
      if (station.isEmpty()) {
        break;
      }
      if (rows.put(station.getAsInt(), row) != null) {
        return;
      }
    }
    if (rows.size() > 1) {
      tables.add(new Table(header, column, rows));
    }
  }

  /** Returns the limit by station that a table of stations gives for a name. */
  Optional<Series> limit(String name) {
    for (Table table : tables) {
      Header header = table.header();
      // Under a bare name, the figures may as well be what the stations use today.
      boolean announced =
          Label.of(header.sheet.name()).has(Word.LIMIT)
              || Label.of(header.sheet.name()).is(Word.STATION);
      Optional<Integer> column =
          header
              .where(
                  other ->
                      LimitColumns.isNamed(header.title(other), name)
                          && (announced || header.label(other).mentions(Word.LIMIT)))
              .stream()
              .max(Comparator.comparing(other -> header.label(other).mentions(Word.LIMIT)));
      if (column.isPresent()) {
        Map<Integer, Spot> spots = take(table, column.get(), "limit " + Faults.quote(name));
        reading.numbers.beginColumn(List.copyOf(spots.values()));
        return Optional.of(series(spots, spot -> reading.numbers.amount(spot), Optional.empty()));
      }
    }
    return Optional.empty();
  }

  /** Reads today's workers and the most workers. */
  void readWorkers(TaskTable tasks, TaskList list) {
    Header header = tasks.header;
    for (int column : header.columns(Role.WORKERS)) {
      if (!isNeed(header, column)) {
        readBesideTasks(tasks, column, list);
      }
    }
    boolean placed = reading.builder.tasks.stream().anyMatch(task -> task.station().isPresent());
    for (Table table : header.isGiven(Role.WORKERS) ? List.<Table>of() : tables) {
      for (int column : table.header().columns(Role.WORKERS)) {
        Label label = table.header().label(column);
        if ((placed || label.has(Word.LIMIT))
            && !isNeed(table.header(), column)
            && table.rows().values().stream().allMatch(row -> isCount(row.text(column)))) {
          set(label, take(table, column, meaning(label)));
        }
      }
    }
  }

  /** People that a task needs at once are no workplaces. */
  private static boolean isNeed(Header header, int column) {
    Label label = header.label(column);
    return !header.isGiven(Role.WORKERS)
        && label.mentions(Word.NEEDED)
        && !label.has(Word.CURRENT, Word.STATION, Word.LIMIT);
  }

  private static boolean isCount(String text) {
    return text.matches("(\\d{1,4}([.,]0+)?)?");
  }

  /** Workers belong to a station only if all its tasks that give them agree. */
  private void readBesideTasks(TaskTable tasks, int column, TaskList list) {
    Header header = tasks.header;
    Label label = header.label(column);
    boolean meant = header.isGiven(Role.WORKERS) || label.has(Word.CURRENT, Word.STATION);
    Map<Integer, Spot> spots = new TreeMap<>();
    for (TaskList.Entry entry : list.entries(tasks)) {
      Spot spot = header.spot(entry.row(), column);
      OptionalInt station = list.task(entry).station();
      if (spot.isEmpty() || station.isEmpty()) {
        continue;
      }
      Spot first = spots.computeIfAbsent(station.getAsInt(), key -> spot);
      if (!first.text().equals(spot.text()) || !isCount(spot.text())) {
        if (meant) {
          reading.builder.faults.add(
              spot.place(),
              "expected one whole number of workers for all tasks of a station, found "
                  + spot.shown()
                  + (first.equals(spot) ? "" : " after " + first.shown() + " at " + first.place()),
              List.of(header.offer(Role.WORKERS, List.of())));
        }
        return;
      }
    }
    if (!spots.isEmpty()) {
      tasks.layout.roles.put(column, Role.WORKERS.option());
      reading.note(
          header.sheet,
          "column " + header.describe(column) + " gives " + meaning(label) + " by station");
      set(label, spots);
    }
  }

  private static String meaning(Label label) {
    return label.has(Word.LIMIT) ? "the most workers" : "today's workers";
  }

  private void set(Label label, Map<Integer, Spot> spots) {
    spots.values().removeIf(spot -> TaskIds.isNone(spot.text()));
    if (!spots.isEmpty()) {
      Overrides.apply(
          Map.of(
              label.has(Word.LIMIT) ? Figure.MAX_WORKERS : Figure.WORKERS,
              series(spots, reading.numbers::count, Optional.of(BigDecimal.ONE))),
          figure -> spots.values().iterator().next().place(),
          reading.builder);
    }
  }

  private Map<Integer, Spot> take(Table table, int column, String meaning) {
    Header header = table.header();
    reading.ledger.take(
        header, List.copyOf(table.rows().values()), List.of(table.column(), column));
    reading.note(
        header.sheet, header.describe(List.of(column), "") + " gives " + meaning + " by station");
    Map<Integer, Spot> spots = new TreeMap<>();
    table.rows().forEach((station, row) -> spots.put(station, header.spot(row, column)));
    return spots;
  }

  /** A station that is left out takes the {@code missing} figure, or else that of the next one. */
  private static Series series(
      Map<Integer, Spot> spots, Function<Spot, BigDecimal> read, Optional<BigDecimal> missing) {
    List<BigDecimal> values = new ArrayList<>();
    spots.forEach(
        (station, spot) -> {
          BigDecimal value = read.apply(spot);
          values.addAll(Collections.nCopies(station - 1 - values.size(), missing.orElse(value)));
          values.add(value);
        });
    return new Series(values);
  }
}
