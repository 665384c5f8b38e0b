package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the columns of which a station's tasks may take only so much, and how much that is. */
final class LimitColumns {
  private static final Pattern IN_TITLE =
      Pattern.compile(
          "(?i)(?:(?:max(?:imum)?|limit|at most)\\.?:?|≤|<=) ?(\\d{1,9}(?:\\.\\d{1,2})?)(?![.,]?\\d)");
  private static final Set<Role> OF_USES =
      EnumSet.of(
          Role.UNKNOWN,
          Role.OTHER,
          Role.TIME,
          Role.DEMAND,
          Role.WORKERS,
          Role.NUMBER,
          Role.TASK,
          Role.STATION);

  private final Reading reading;
  private final TaskList list;
  private final Map<String, Series> limits;

  /** The cells that name the limits in our own workbook. */
  private final Map<String, Spot> ownNames = new LinkedHashMap<>();

  LimitColumns(Reading reading, TaskList list) {
    this.reading = reading;
    this.list = list;
    limits = reading.builder.limits;
  }

  /** Tells whether a title is that of the limit of this name. */
  static boolean isNamed(String title, String name) {
    return title.equalsIgnoreCase(name)
        || (!Titles.limitKey(name).isEmpty()
            && Titles.limitKey(title).equals(Titles.limitKey(name)));
  }

  /** Reads our own workbook's sheet of limits: a name and a series in each row. */
  void readOwn(Sheet sheet) {
    for (Row row : sheet.rows().subList(Math.min(1, sheet.rows().size()), sheet.rows().size())) {
      Spot value = new Spot(sheet, row, 1);
      String name = Quoting.unquote(row.text(0));
      if (!value.isEmpty() && limits.put(name, reading.numbers.amounts(value)) != null) {
        reading.fault(
            new Spot(sheet, row, 0), "the limit " + Faults.quote(name) + " is given twice");
      }
      if (!value.isEmpty()) {
        ownNames.put(name, new Spot(sheet, row, 0));
        reading.builder.origin("limits." + name, value.place());
      }
    }
  }

  void read(TaskTable table, List<Sheet> sheets, StationTables stations) {
    Header header = table.header;
    Map<String, Integer> columns =
        reading.own ? header.qualified(QualifiedTitle.USES) : new LinkedHashMap<>();
    for (int column : reading.ledger.unusedColumns(table.layout)) {
      String title = header.title(column);
      if (title.isEmpty()
          || (reading.own && QualifiedTitle.isOne(title))
          || !OF_USES.contains(header.role(column))) {
        continue;
      }
      Optional<String> known =
          Stream.concat(limits.keySet().stream(), reading.options.limits().keySet().stream())
              .filter(name -> isNamed(title, name))
              .findFirst();
      String name = known.orElse(Titles.bare(IN_TITLE.matcher(title).replaceAll("")));
      if (!reading.own
          && !name.isEmpty()
          && header.sample(column).stream().anyMatch(Numbers::isNumber)) {
        stations
            .limit(name)
            .or(() -> stated(table, column, name, sheets))
            .ifPresent(limit -> limits.putIfAbsent(name, limit));
      }
      if (known.isPresent() || limits.containsKey(name)) {
        columns.putIfAbsent(name, column);
      }
    }
    columns.forEach((name, column) -> readUses(table, name, column));
    ownNames.forEach(
        (name, spot) -> {
          if (!columns.containsKey(name)
              && header.first(column -> isNamed(header.title(column), name)).isEmpty()) {
            unknown(spot);
          }
        });
  }

  private void readUses(TaskTable table, String name, int column) {
    table.recordSource("uses", column);
    List<TaskList.Entry> entries = list.entries(table);
    reading.numbers.beginColumn(table.header.spots(table.found.rows, column));
    for (TaskList.Entry entry : entries) {
      Spot spot = table.header.spot(entry.row(), column);
      if (!spot.text().matches("\\p{Pd}?")) {
        Map<String, BigDecimal> uses = new LinkedHashMap<>(list.task(entry).uses());
        uses.merge(name, reading.numbers.amount(spot), BigDecimal::max);
        list.change(entry, task -> task.withUses(uses));
      }
    }
    reading.note(
        table.header.sheet,
        "column "
            + table.header.describe(column)
            + " is what each task uses of the limit "
            + Faults.quote(name));
  }

  /** The limit stands in the column's title, in a row of the column, or beside the name. */
  private Optional<Series> stated(TaskTable table, int column, String name, List<Sheet> sheets) {
    Header header = table.header;
    Matcher title = IN_TITLE.matcher(header.title(column));
    if (title.find()) {
      return Optional.of(Series.of(new BigDecimal(title.group(1))));
    }
    Optional<Spot> value =
        Settings.edges(header.sheet)
            .map(header.sheet.rows()::get)
            .filter(
                row ->
                    !table.found.holds(row)
                        && row.cells().stream()
                            .limit(column)
                            .map(reading::label)
                            .anyMatch(LimitColumns::announcesLimits))
            .map(row -> header.spot(row, column))
            .filter(spot -> Numbers.isNumber(spot.cell()))
            .findFirst()
            .or(
                () ->
                    sheets.stream()
                        .flatMap(sheet -> beside(sheet, name, table).stream())
                        .findFirst());
    value.ifPresent(
        spot -> {
          reading.ledger.take(spot.sheet(), spot.row());
          table.layout.skipped.remove(spot.row());
          reading.builder.origin("limits." + name, spot.place());
          reading.note(spot.sheet(), "limit " + Faults.quote(name) + " " + spot.text());
          reading.numbers.beginColumn(List.of(spot));
        });
    return value.map(reading.numbers::amounts);
  }

  /** A plain "Max" under a column is its greatest entry. */
  private static boolean announcesLimits(Label label) {
    return label.has(Word.LIMIT)
        && label.consistsOf(Word.LIMIT, Word.STATION)
        && !label.is(Word.SUMMARY);
  }

  private Optional<Spot> beside(Sheet sheet, String name, TaskTable table) {
    boolean announced = Label.of(sheet.name()).has(Word.LIMIT);
    boolean home = sheet.name().equals(table.header.sheet.name());
    Sheet down =
        announced
                && sheet.rows().size() == 2
                && sheet.rows().get(1).cells().stream().allMatch(Numbers::isNumber)
            ? sheet.turn()
            : sheet;
    for (Row row :
        Settings.edges(down)
            .map(down.rows()::get)
            .filter(row -> !home || !table.found.holds(row))
            .toList()) {
      for (int column = 0; column < Math.min(Header.WIDEST, row.width() - 1); column++) {
        Label label = reading.label(row.cell(column));
        if ((announced || label.has(Word.LIMIT))
            && Numbers.isNumber(row.cell(column + 1))
            && isNamed(row.text(column), name)) {
          return Optional.of(new Spot(down, row, column + 1));
        }
      }
      announced |=
          row.cells().stream().limit(2).map(reading::label).anyMatch(LimitColumns::announcesLimits);
    }
    return Optional.empty();
  }

  /** On a sheet of limits, a figure that nothing took is most likely under a mistyped name. */
  void requireKnown(List<Sheet> sheets) {
    for (Sheet sheet : sheets) {
      if (!reading.own && Label.fold(sheet.name()).matches("(station )?limite?s?")) {
        sheet.rows().stream()
            .limit(Header.SAMPLE_ROWS)
            .filter(
                row ->
                    !reading.isFigure(row.cell(0))
                        && Numbers.isNumber(row.cell(1))
                        && !reading.ledger.isTaken(new Spot(sheet, row, 1)))
            .forEach(row -> unknown(new Spot(sheet, row, 0)));
      }
    }
  }

  private void unknown(Spot name) {
    reading.fault(name, "unknown limit " + name.shown() + ": no column of the tasks has that name");
  }
}
