package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.TaskHeaders.Candidate;
import dev.reline.internal.formats.table.TaskHeaders.Evidence;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sheet, the header and the column of times of the tasks. */
final class TaskTableFinder {

  /**
   * A table of tasks.
   *
   * @param model the model that its sheet is for; empty if the sheet is for all
   * @param guessed whether no header confirms the reading
   * @param others the sheets, this one among them, that may hold the rest of the problem
   */
  record Found(
      Header header, TimeColumns time, String model, boolean guessed, List<Sheet> others) {}

  private static final String OWN_SHEET = "Tasks";

  private final Reading reading;

  TaskTableFinder(Reading reading) {
    this.reading = reading;
  }

  /** Returns the table of tasks, or one for each model. */
  List<Found> find(List<Sheet> sheets, UnaryOperator<List<String>> inForecast) {
    List<Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
    Optional<Sheet> chosen =
        reading
            .options
            .sheet()
            .filter(name -> !sheets.get(0).name().isEmpty())
            .or(
                () ->
                    Optional.of(OWN_SHEET)
                        .filter(
                            name ->
                                reading.own
                                    && visible.stream()
                                        .anyMatch(sheet -> sheet.name().equals(name))))
            .map(name -> named(sheets, name));
    List<Candidate> all =
        visible.stream()
            .filter(sheet -> !reading.own || chosen.isEmpty())
            .flatMap(sheet -> new TaskHeaders(reading).inSheet(sheet).stream())
            .toList();
    List<Candidate> candidates =
        chosen.map(sheet -> new TaskHeaders(reading).inSheet(sheet).stream().toList()).orElse(all);
    Evidence best =
        candidates.stream()
            .map(Candidate::evidence)
            .max(Comparator.naturalOrder())
            .orElseThrow(() -> nothing(sheets, chosen));
    ModelNames names = new ModelNames(reading, visible, inForecast);
    Map<String, Candidate> byModel = new LinkedHashMap<>();
    candidates.stream()
        .filter(
            candidate ->
                candidates.size() > 1 && candidate.evidence().compareTo(Evidence.TIME_ALONE) >= 0)
        .forEach(
            candidate ->
                byModel.putIfAbsent(
                    Titles.modelOfSheet(candidate.header().sheet.name()), candidate));
    byModel.keySet().retainAll(names.among(List.copyOf(byModel.keySet())));
    // Another version of the line has its own arcs and cycle time.
    Set<String> versions =
        Stream.concat(
                byModel.values().stream(),
                all.stream()
                    .filter(
                        other ->
                            other.evidence().compareTo(Evidence.UNNAMED_TIME) >= 0
                                && other.evidence().compareTo(best) >= 0))
            .map(other -> other.header().sheet.name())
            .collect(Collectors.toSet());
    if (byModel.isEmpty()) {
      byModel.put(
          "", only(candidates.stream().filter(candidate -> candidate.evidence() == best).toList()));
    }
    List<Found> found = new ArrayList<>();
    byModel.forEach(
        (model, candidate) -> {
          String home = candidate.header().sheet.name();
          Stream<Sheet> rest =
              visible.stream()
                  .filter(sheet -> !sheet.name().equals(home) && !versions.contains(sheet.name()));
          found.add(
              new Found(
                  candidate.header(),
                  times(candidate, model.isEmpty() ? Optional.of(names) : Optional.empty()),
                  model,
                  candidate.evidence() == Evidence.BARE_FIGURES,
                  Stream.concat(Stream.of(named(sheets, home)), rest).toList()));
        });
    return found;
  }

  private TimeColumns times(Candidate candidate, Optional<ModelNames> models) {
    reading.ledger.layout(candidate.header());
    requireGivenColumns(candidate.header());
    TimeChoice choice = new TimeChoice(reading, candidate.header());
    return models
        .flatMap(names -> choice.byModel(candidate.times(), names))
        .orElseGet(() -> choice.single(candidate.times()));
  }

  private Candidate only(List<Candidate> rivals) {
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    List<Sheet> sheets = rivals.stream().map(rival -> rival.header().sheet).toList();
    List<Offer> offers = new ArrayList<>();
    sheets.forEach(
        sheet ->
            offers.add(Offer.of("Take the tasks from " + sheet.place(), "--sheet", sheet.name())));
    offers.add(
        Offer.equalMix(sheets.stream().map(sheet -> Titles.modelOfSheet(sheet.name())).toList()));
    throw reading.builder.faults.fatal(
        "", "more than one sheet lists tasks: " + names(sheets), offers);
  }

  private void requireGivenColumns(Header header) {
    reading.taskColumns.forEach(
        (role, column) -> {
          if (!header.isGiven(role)) {
            throw reading.builder.faults.fatal(
                header.place(),
                "--column "
                    + role.option()
                    + ": there is no column "
                    + Faults.quote(column)
                    + "; there are "
                    + IntStream.range(0, Math.min(20, header.width()))
                        .mapToObj(header::describe)
                        .collect(Collectors.joining(", ")));
          }
        });
  }

  private Sheet named(List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.name().equals(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                    .findFirst())
        .or(
            () ->
                IntStream.range(0, sheets.size())
                    .filter(i -> name.equals(String.valueOf(i + 1)))
                    .mapToObj(sheets::get)
                    .findFirst())
        .orElseThrow(
            () ->
                reading.builder.faults.fatal(
                    "--sheet",
                    "there is no sheet " + Faults.quote(name) + "; there are " + names(sheets)));
  }

  static String names(List<Sheet> sheets) {
    return sheets.stream()
            .limit(12)
            .map(sheet -> Faults.quote(sheet.name()) + (sheet.hidden() ? " (hidden)" : ""))
            .collect(Collectors.joining(", "))
        + (sheets.size() > 12 ? ", ..." : "");
  }

  private InvalidInputException nothing(List<Sheet> sheets, Optional<Sheet> chosen) {
    Optional<Cell> uncomputed =
        sheets.stream()
            .flatMap(sheet -> sheet.rows().stream().limit(TaskHeaders.HEADER_ROWS))
            .flatMap(row -> row.cells().stream())
            .filter(cell -> cell.kind() == Cell.Kind.ERROR)
            .findFirst();
    String where = chosen.isEmpty() && sheets.size() > 1 ? " in the sheets " + names(sheets) : "";
    return reading.builder.faults.fatal(
        chosen.map(Sheet::place).orElse(""),
        "found no table of tasks with times"
            + where
            + uncomputed.map(cell -> ", but a cell with " + cell.text()).orElse("")
            + (reading.taskColumns.containsKey(Role.TIME)
                ? "; --column time="
                    + reading.taskColumns.get(Role.TIME)
                    + " names no column of numbers"
                : "; " + GuessedTable.EXPECTED));
  }
}
