package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.TaskHeaders.Candidate;
import dev.reline.internal.formats.table.TaskHeaders.Evidence;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.InvalidInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sheet, the header and the column of times of the tasks. */
final class TaskTableFinder {

  /**
   * The table of tasks.
   *
   * @param time the column of times
   * @param others the sheets, this one among them, that may hold the rest of the problem
   */
  record Found(Header header, int time, List<Sheet> others) {}

  private static final String OWN_SHEET = "Tasks";

  private final Reading reading;

  TaskTableFinder(Reading reading) {
    this.reading = reading;
  }

  Found find(List<Sheet> sheets) {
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
    List<Candidate> rivals =
        candidates.stream().filter(candidate -> candidate.evidence() == best).toList();
    if (rivals.size() > 1) {
      throw reading.draft.faults.fatal(
          "",
          "more than one sheet lists tasks; give "
              + rivals.stream()
                  .limit(8)
                  .map(rival -> "--sheet " + Faults.quote(rival.header().sheet.name()))
                  .collect(Collectors.joining(" or ")));
    }
    Header header = rivals.get(0).header();
    for (Map.Entry<Role, String> given : reading.given.entrySet()) {
      if (given.getKey().compareTo(Role.PERIOD) < 0 && !header.isGiven(given.getKey())) {
        throw reading.draft.faults.fatal(
            header.place(),
            "--column "
                + given.getKey().option()
                + ": there is no column "
                + Faults.quote(given.getValue())
                + "; there are "
                + IntStream.range(0, Math.min(20, header.width()))
                    .mapToObj(header::describe)
                    .collect(Collectors.joining(", ")));
      }
    }
    // Another version of the line has its own arcs and cycle time.
    Set<String> versions =
        all.stream()
            .filter(
                other ->
                    other.evidence().compareTo(Evidence.NAMED_TIME) >= 0
                        && other.evidence().compareTo(best) >= 0)
            .map(other -> other.header().sheet.name())
            .collect(Collectors.toSet());
    Stream<Sheet> home = Stream.of(chosen.orElseGet(() -> named(visible, header.sheet.name())));
    Stream<Sheet> rest =
        visible.stream()
            .filter(
                sheet ->
                    !sheet.name().equals(header.sheet.name()) && !versions.contains(sheet.name()));
    return new Found(
        header,
        new TimeColumn(reading).choose(header, rivals.get(0).times()),
        Stream.concat(home, rest).toList());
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
                reading.draft.faults.fatal(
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
    String where =
        chosen.isEmpty() && sheets.size() > 1
            ? " in the sheets " + names(sheets) + " (see --sheet)"
            : "";
    return reading.draft.faults.fatal(
        chosen.map(Sheet::place).orElse(""),
        "found no table of tasks with times"
            + where
            + uncomputed.map(cell -> ", but a cell with " + cell.text()).orElse("")
            + (reading.given.containsKey(Role.TIME)
                ? "; --column time=" + reading.given.get(Role.TIME) + " names no column of numbers"
                : "; head the columns Task, Time and Predecessors, or give --column id=A --column time=B --column after=C"));
  }
}
