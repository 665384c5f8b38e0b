package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Fills in a file's layout, part by part; each part takes only cells that earlier ones left. */
public record LayoutFinder(Reading reading, FileLayout layout) {
  /**
   * Finds a problem; {@code inForecast} picks the names that a separate forecast has figures for.
   */
  public void problem(List<Sheet> sheets, UnaryOperator<List<String>> inForecast) {
    UnaryOperator<List<String>> named = titles -> models(sheets, titles, inForecast);
    NamedTables small = new NamedTables(reading, layout);
    small.patterns(sheets);
    small.equipment(sheets);
    OwnLayout own = new OwnLayout(reading, layout, sheets);
    if (!own.tasks(named)) {
      new TaskFinder(reading, layout).find(sheets, named);
    }
    TaskTable tasks = layout.tasks.get(0);
    List<Spot> today = layout.tasks.stream().flatMap(table -> table.today.stream()).toList();
    layout.stations = Optional.of(new StationNames(today, reading.builder, reading.own));
    if (reading.own) {
      own.settings();
    } else {
      new SettingFinder(reading, layout).find(tasks);
    }
    if (reading.options.cycleTimes().isEmpty() && reading.options.demand().isEmpty()) {
      forecast(tasks.sheets);
    }
    new StationFigures(reading, layout).find();
    layout.tasks.forEach(table -> new TaskColumns(reading, table).attributes(layout));
  }

  /** Finds the periods; if the layout has no table of tasks, the file is a forecast. */
  public void forecast(List<Sheet> sheets) {
    if (layout.tasks.isEmpty()) {
      new NamedTables(reading, layout).patterns(sheets);
      new SettingFinder(reading, layout).allowances(sheets);
    }
    if (!new OwnLayout(reading, layout, sheets).periods()) {
      new PeriodFinder(reading, layout, layout.tasks.stream().findFirst()).find(sheets);
    }
  }

  /** Returns those of these names that some table gives a demand or a mix for. */
  public List<String> modelsNamed(List<Sheet> sheets, List<String> names, boolean forecast) {
    return new ModelFigures(reading, names, forecast)
        .named(where(sheets, sheet -> !sheet.hidden()));
  }

  /** Tells whether a sheet has a table of tasks, and is no mere forecast. */
  public boolean listsTasks(Sheet sheet) {
    return new TaskHeaders(reading, layout)
        .inSheet(sheet)
        .filter(table -> !PeriodNames.fill(reading, table.header().column(0)))
        .isPresent();
  }

  /** Titles of columns or sheets are models if a demand, a mix or an option names them. */
  private List<String> models(
      List<Sheet> sheets, List<String> titles, UnaryOperator<List<String>> inForecast) {
    Set<String> named = new HashSet<>();
    reading
        .options
        .mix()
        .keySet()
        .forEach(name -> reading.model(name, titles).ifPresent(named::add));
    if (titles.size() > 1) {
      named.addAll(inForecast.apply(titles));
      named.addAll(modelsNamed(sheets, titles, false));
    }
    return where(titles, named::contains);
  }
}
