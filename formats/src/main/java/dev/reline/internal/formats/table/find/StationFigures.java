package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.read.ReadOptions.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the figures that go by station: its workers, and how much of a column it may take. */
final class StationFigures {
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?i)(?:(?:max(?:imum)?|limit|at most)\\.?:?|≤|<=) ?(\\d{1,9}(?:\\.\\d{1,2})?)(?![.,]?\\d)");
  private static final Role[] OF_USES = {
    Role.UNKNOWN,
    Role.OTHER,
    Role.TIME,
    Role.DEMAND,
    Role.WORKERS,
    Role.NUMBER,
    Role.TASK,
    Role.STATION
  };

  /** A table with a row for each station. */
  private record ByStation(Field name, Map<Integer, Row> rows) {}

  private final Reading reading;
  private final FileLayout layout;
  private final StationNames names;
  private final List<Sheet> sheets;
  private final List<ByStation> tables = new ArrayList<>();

  StationFigures(Reading reading, FileLayout layout) {
    this.reading = reading;
    this.layout = layout;
    names = layout.stations.orElseThrow();
    sheets = reading.own ? List.of() : layout.tasks.get(0).sheets;
  }

  void find() {
    for (Sheet sheet : sheets) {
      search(sheet);
      if (sheet.rows().size() <= Header.SAMPLE_ROWS) {
        search(sheet.turn());
      }
    }
    for (TaskTable tasks : layout.tasks) {
      workers(tasks);
      for (Field column : layout.unclaimed(tasks)) {
        if (column.isTitled()
            && column.is(OF_USES)
            && !(reading.own && QualifiedTitle.isOne(column.title))) {
          limit(tasks, column);
        }
      }
    }
    // On a sheet of limits, a figure that nothing took is most likely under a mistyped name.
    for (Sheet sheet :
        where(sheets, sheet -> Label.fold(sheet.name()).matches("(station )?limite?s?"))) {
      for (Row row : head(sheet.rows(), Header.SAMPLE_ROWS)) {
        Spot name = new Spot(sheet, row, 0);
        if (!reading.isFigure(name.cell())
            && Numbers.isNumber(row.cell(1))
            && !layout.isClaimed(name.beside(1))) {
          reading.fault(name, unknownLimit(name));
        }
      }
    }
  }

  static String unknownLimit(Spot name) {
    return "unknown limit " + name.shown() + ": no column of the tasks has that name";
  }

  private void search(Sheet sheet) {
    for (int index :
        where(
            sheet.edges(),
            at -> reading.says(sheet.rows().get(at), StationFigures::headsStations))) {
      Header header = Header.at(reading, sheet, index);
      Field name = header.column(column -> headsStations(column.label));
      List<Row> rows =
          header.rows().stream().takeWhile(row -> names.find(name.text(row)).isPresent()).toList();
      Map<Integer, Row> byNumber = new TreeMap<>();
      rows.forEach(row -> byNumber.put(names.find(name.text(row)).orElseThrow(), row));
      if (rows.size() > 1
          && rows.size() == byNumber.size()
          && !header.has(Role.TASK, Role.ID, Role.AFTER, Role.SUCCESSORS, Role.PERIOD)) {
        tables.add(new ByStation(name, byNumber));
      }
    }
  }

  /** "Max strain per station" is a setting, and "Station 2" a station. */
  private static boolean headsStations(Label label) {
    return label.has(Word.STATION)
        && !label.endsInNumber()
        && !label.has(Word.COUNT)
        && (label.is(Word.STATION)
            || label.consistsOf(Word.STATION, Word.NUMBER, Word.ID, Word.NAME, Word.CURRENT));
  }

  private Map<Integer, Spot> take(ByStation table, Field column, String meaning) {
    layout.claim(List.copyOf(table.rows().values()), List.of(table.name(), column));
    reading.note(column.header.sheet, column + " gives " + meaning + " by station");
    Map<Integer, Spot> spots = new TreeMap<>();
    table.rows().forEach((station, row) -> spots.put(station, column.spot(row)));
    return spots;
  }

  private void workers(TaskTable tasks) {
    where(tasks.header.columns(Role.WORKERS), column -> !isNeed(column))
        .forEach(column -> besideTasks(tasks, column));
    boolean placed = any(tasks.today, spot -> names.find(spot.text()).isPresent());
    for (ByStation table : tasks.header.isGiven(Role.WORKERS) ? List.<ByStation>of() : tables) {
      for (Field column : table.name().header.columns(Role.WORKERS)) {
        if ((placed || column.has(Word.LIMIT))
            && !isNeed(column)
            && all(table.rows().values(), row -> isCount(column.text(row)))) {
          put(column, take(table, column, meaning(column)));
        }
      }
    }
  }

  /** People that a task needs at once are no workplaces. */
  private static boolean isNeed(Field column) {
    return !column.header.isGiven(Role.WORKERS)
        && column.label.mentions(Word.NEEDED)
        && !column.has(Word.CURRENT, Word.STATION, Word.LIMIT);
  }

  private static boolean isCount(String text) {
    return text.matches("(\\d{1,4}([.,]0+)?)?");
  }

  private static String meaning(Field column) {
    return column.has(Word.LIMIT) ? "the most workers" : "today's workers";
  }

  /** Workers belong to a station only if all its tasks that give them agree. */
  private void besideTasks(TaskTable tasks, Field column) {
    Map<Integer, Spot> spots = new TreeMap<>();
    for (int task : tasks.tasks()) {
      Spot spot = column.spot(tasks.rows.get(task));
      OptionalInt station = names.find(tasks.today.get(task).text());
      if (spot.isEmpty() || station.isEmpty()) {
        continue;
      }
      Spot earlier = spots.computeIfAbsent(station.getAsInt(), key -> spot);
      if (!earlier.text().equals(spot.text()) || !isCount(spot.text())) {
        if (tasks.header.isGiven(Role.WORKERS) || column.has(Word.CURRENT, Word.STATION)) {
          String after =
              earlier.equals(spot) ? "" : " after " + earlier.shown() + " at " + earlier.place();
          reading.fault(
              spot,
              "expected one whole number of workers for all tasks of a station, found "
                  + spot.shown()
                  + after,
              tasks.header.offer(Role.WORKERS, List.of()));
        }
        return;
      }
    }
    if (!spots.isEmpty()) {
      tasks.use(column, Role.WORKERS.option());
      reading.note(tasks.header.sheet, column + " gives " + meaning(column) + " by station");
      put(column, spots);
    }
  }

  private void put(Field column, Map<Integer, Spot> spots) {
    spots.values().removeIf(spot -> TaskIds.isNone(spot.text()));
    if (!spots.isEmpty()) {
      layout.workers.put(column.has(Word.LIMIT) ? Figure.MAX_WORKERS : Figure.WORKERS, spots);
    }
  }

  /** A column is a limit once something says how much of it a station may take. */
  private void limit(TaskTable tasks, Field column) {
    Optional<String> known =
        Stream.of(
                layout.limits.keySet(),
                reading.options.limits().keySet(),
                reading.builder.limits.keySet())
            .flatMap(Set::stream)
            .filter(name -> Titles.isLimit(column.title, name))
            .findFirst();
    String name = known.orElse(Titles.bare(IN_TITLE.matcher(column.title).replaceAll("")));
    if (!reading.own
        && !name.isEmpty()
        && !layout.limits.containsKey(name)
        && any(column.sample(), Numbers::isNumber)) {
      byStation(name)
          .or(() -> stated(tasks, column, name).map(spot -> Map.of(1, spot)))
          .ifPresent(spots -> layout.limits.put(name, spots));
    }
    if ((known.isPresent() || layout.limits.containsKey(name))
        && tasks.limits.putIfAbsent(name, column) == null) {
      tasks.use(column, "uses");
    }
  }

  private Optional<Map<Integer, Spot>> byStation(String name) {
    for (ByStation table : tables) {
      Header header = table.name().header;
      // Under a bare name, the figures may as well be what the stations use today.
      Label sheet = Label.of(header.sheet.name());
      List<Field> named = header.columns(column -> Titles.isLimit(column.title, name));
      Optional<Field> column =
          first(named, one -> one.label.mentions(Word.LIMIT))
              .or(() -> first(named, one -> sheet.has(Word.LIMIT) || sheet.is(Word.STATION)));
      if (column.isPresent()) {
        return Optional.of(take(table, column.get(), "limit " + Faults.quote(name)));
      }
    }
    return Optional.empty();
  }

  /** The limit stands in the column's title, in a row of the column, or beside the name. */
  private Optional<Spot> stated(TaskTable tasks, Field column, String name) {
    Matcher title = IN_TITLE.matcher(column.title);
    if (title.find()) {
      return Optional.of(column.spot(tasks.header.top.get(0)).holding(title.group(1)));
    }
    Predicate<Row> ofLimits =
        row ->
            announcesLimits(row, column.index)
                && Numbers.isNumber(column.cell(row))
                && !tasks.rows.contains(row);
    Optional<Spot> value =
        first(tasks.header.sheet.edgeRows(), ofLimits)
            .map(column::spot)
            .or(
                () ->
                    sheets.stream()
                        .flatMap(sheet -> beside(sheet, name, tasks).stream())
                        .findFirst());
    value.ifPresent(
        spot -> {
          layout.claim(spot.sheet(), spot.row());
          tasks.skipped.remove(spot.row());
          reading.note(spot.sheet(), "limit " + Faults.quote(name) + " " + spot.text());
        });
    return value;
  }

  /** A plain "Max" under a column is its greatest entry. */
  private boolean announcesLimits(Row row, int columns) {
    return any(
        map(head(row.cells(), columns), reading::label),
        label ->
            label.has(Word.LIMIT)
                && label.consistsOf(Word.LIMIT, Word.STATION)
                && !label.is(Word.SUMMARY));
  }

  private Optional<Spot> beside(Sheet sheet, String name, TaskTable tasks) {
    boolean announced = Label.of(sheet.name()).has(Word.LIMIT);
    Sheet down =
        announced && sheet.rows().size() == 2 && all(sheet.rows().get(1).cells(), Numbers::isNumber)
            ? sheet.turn()
            : sheet;
    for (Row row : where(down.edgeRows(), row -> !tasks.holds(sheet, row))) {
      for (int column = 0; column < Math.min(Header.WIDEST, row.width() - 1); column++) {
        if ((announced || reading.label(row.cell(column)).has(Word.LIMIT))
            && Numbers.isNumber(row.cell(column + 1))
            && Titles.isLimit(row.text(column), name)) {
          return Optional.of(new Spot(down, row, column + 1));
        }
      }
      announced |= announcesLimits(row, 2);
    }
    return Optional.empty();
  }
}
