package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.joined;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.find.TaskHeaders.Candidate;
import dev.reline.internal.formats.table.find.TaskHeaders.Evidence;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.Table;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds the table of tasks among a file's sheets, or one table for each model. */
record TaskFinder(Reading reading, FileLayout layout) {
  /** {@code models} picks the titles that are models. */
  void find(List<Sheet> sheets, UnaryOperator<List<String>> models) {
    TaskHeaders headers = new TaskHeaders(reading, layout);
    List<Sheet> visible = where(sheets, sheet -> !sheet.hidden());
    Optional<Sheet> chosen =
        reading
            .options
            .sheet()
            .filter(name -> !sheets.get(0).name().isEmpty())
            .map(name -> named(sheets, name));
    List<Candidate> found =
        visible.stream().flatMap(sheet -> headers.inSheet(sheet).stream()).toList();
    List<Candidate> candidates =
        chosen.map(sheet -> headers.inSheet(sheet).stream().toList()).orElse(found);
    if (candidates.isEmpty()) {
      throw nothing(sheets, chosen);
    }
    Evidence best = Collections.max(map(candidates, Candidate::evidence));
    Map<String, Candidate> byModel = new LinkedHashMap<>();
    for (Candidate table :
        where(candidates, table -> candidates.size() > 1 && table.reaches(Evidence.TIME_ALONE))) {
      byModel.putIfAbsent(Titles.modelOfSheet(table.sheet()), table);
    }
    byModel.keySet().retainAll(models.apply(List.copyOf(byModel.keySet())));
    // Another version of the line has its own arcs and cycle time.
    Set<String> versions = new HashSet<>(map(byModel.values(), Candidate::sheet));
    versions.addAll(
        map(
            where(found, other -> other.reaches(Evidence.UNNAMED_TIME) && other.reaches(best)),
            Candidate::sheet));
    if (byModel.isEmpty()) {
      byModel.put("", only(where(candidates, table -> table.reaches(best))));
    }
    List<List<Link>> links = new ArrayList<>();
    byModel.forEach(
        (model, candidate) -> {
          Header header = candidate.header();
          List<Sheet> others = new ArrayList<>(List.of(named(sheets, candidate.sheet())));
          others.addAll(
              where(visible, sheet -> !header.isOn(sheet) && !versions.contains(sheet.name())));
          links.add(add(candidate, model, others, model.isEmpty() ? models : titles -> List.of()));
        });
    complete(links);
  }

  /** Lays out a table's times, ids and rows, and returns the arcs that stand apart from them. */
  private List<Link> add(
      Candidate candidate, String model, List<Sheet> sheets, UnaryOperator<List<String>> models) {
    Header header = candidate.header();
    int position = layout.tables.size();
    // A refusal shows the header that it is about.
    layout.tables.add(new Table(header));
    requireGivenColumns(reading, header);
    TimeColumns time = new TimeFinder(reading, header).find(candidate.times(), models);
    TaskTable table =
        new TaskTable(time, model, candidate.evidence() == Evidence.BARE_FIGURES, sheets);
    layout.tables.set(position, table);
    layout.tasks.add(table);
    List<Link> links = ArcTables.find(reading, layout, header, sheets);
    table.id = IdFinder.find(reading, table, links);
    new TaskRows(reading, layout, table).find();
    return links;
  }

  /** Gives the other columns their roles, once each table has its rows. */
  void complete(List<List<Link>> links) {
    List<List<String>> ids = map(layout.tasks, this::ids);
    for (int i = 0; i < ids.size(); i++) {
      TaskTable table = layout.tasks.get(i);
      List<String> known = new ArrayList<>(ids.get(i));
      Set<String> seen = new HashSet<>(known);
      ids.forEach(others -> known.addAll(where(others, seen::add)));
      known.addAll(where(reading.builder.knownIds, seen::add));
      table.ids = new TaskIds(known, reading.own);
      layout.models.addAll(
          table.model.isEmpty() ? table.time.models().keySet() : List.of(table.model));
      new TaskColumns(reading, table).find();
      table.links.addAll(links.get(i));
      new ArcColumns(reading, layout, table).find();
      new SettingFinder(reading, layout).groups(table);
      if (!reading.own) {
        new TotalRows(reading, table).find();
      }
    }
  }

  private List<String> ids(TaskTable table) {
    if (!table.id.exists()) {
      return map(indices(table.rows.size()), position -> String.valueOf(position + 1));
    }
    // Data tools write whole numbers as 1.0 once a column has a gap.
    boolean floats =
        !reading.own && all(head(table.rows, 20), row -> table.id.text(row).matches("\\d+\\.0"));
    List<String> ids = map(table.id.spots(table.rows), reading::text);
    return floats ? map(ids, id -> id.replaceFirst("\\.0$", "")) : ids;
  }

  private Candidate only(List<Candidate> rivals) {
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    List<Sheet> sheets = map(rivals, rival -> rival.header().sheet);
    List<Offer> offers =
        new ArrayList<>(
            map(
                sheets,
                sheet ->
                    Offer.of("Take the tasks from " + sheet.place(), "--sheet", sheet.name())));
    offers.add(Offer.ifModels(map(sheets, sheet -> Titles.modelOfSheet(sheet.name()))));
    throw reading.fatal("", "more than one sheet lists tasks: " + names(sheets), offers);
  }

  static void requireGivenColumns(Reading reading, Header header) {
    reading.taskColumns.forEach(
        (role, column) -> {
          if (!header.isGiven(role)) {
            String cause =
                "--column " + role.option() + ": there is no column " + Faults.quote(column);
            throw reading.fatal(
                header.place(),
                cause + "; there are " + joined(header.columns, Field::describe, ", "));
          }
        });
  }

  private Sheet named(List<Sheet> sheets, String name) {
    return first(sheets, sheet -> sheet.name().equals(name))
        .or(() -> first(sheets, sheet -> sheet.name().strip().equalsIgnoreCase(name.strip())))
        .or(
            () ->
                first(indices(sheets.size()), i -> name.equals(String.valueOf(i + 1)))
                    .map(sheets::get))
        .orElseThrow(
            () ->
                reading.fatal(
                    "--sheet",
                    "there is no sheet " + Faults.quote(name) + "; there are " + names(sheets)));
  }

  private static String names(List<Sheet> sheets) {
    return joined(sheets, Sheet::shown, ", ");
  }

  private InvalidInputException nothing(List<Sheet> sheets, Optional<Sheet> chosen) {
    Optional<Cell> uncomputed =
        sheets.stream()
            .flatMap(sheet -> head(sheet.rows(), TaskHeaders.HEADER_ROWS).stream())
            .flatMap(row -> row.cells().stream())
            .filter(cell -> cell.kind() == Cell.Kind.ERROR)
            .findFirst();
    String time = reading.taskColumns.get(Role.TIME);
    return reading.fatal(
        chosen.map(Sheet::place).orElse(""),
        "found no table of tasks with times"
            + (chosen.isEmpty() && sheets.size() > 1 ? " in the sheets " + names(sheets) : "")
            + uncomputed.map(cell -> ", but a cell with " + cell.text()).orElse("")
            + (time == null
                ? "; " + TaskTable.USUAL_TITLES
                : "; --column time=" + time + " names no column of numbers"));
  }
}
