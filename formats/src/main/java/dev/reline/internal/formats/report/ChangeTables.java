package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What changed between two plans, laid out for a terminal, a page or a sheet. */
public final class ChangeTables {
  public static final String ALIKE = "Nothing differs.";

  private static final int RUNS_SHOWN = 2000;

  private final PlanChanges changes;
  private final Map<String, String> taskNames = new HashMap<>();

  /**
   * One change. A task that was added or removed has no period.
   *
   * @param what "task added", "task removed", "station", or the name of a figure
   */
  public record Entry(
      Optional<Integer> period,
      String periodName,
      String what,
      String task,
      Optional<Object> before,
      Optional<Object> now) {}

  public ChangeTables(Problem problem, PlanChanges changes) {
    this.changes = changes;
    problem.tasks().forEach(task -> taskNames.put(task.id(), task.name()));
  }

  public PlanChanges changes() {
    return changes;
  }

  /** Returns a header, and a row for each period and for their total cost. */
  public List<List<String>> byPeriod() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Period", "Placed differently", changes.figureNames()));
    changes
        .periods()
        .forEach(
            period ->
                rows.add(
                    row(
                        period.name(),
                        String.valueOf(period.placings().size()),
                        period.figures())));
    List<Object> totals = new ArrayList<>(Collections.nCopies(changes.figureNames().size(), ""));
    changes.cost().ifPresent(cost -> totals.set(totals.size() - 1, cost));
    rows.add(
        row(
            "Total",
            String.valueOf(
                changes.periods().stream().mapToInt(period -> period.placings().size()).sum()),
            totals));
    return rows;
  }

  /** Returns a header, and a row for each run of periods in which a task is placed differently. */
  public List<List<String>> byTask() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Periods", "Task", "Station before", "Station now"));
    for (PlanChanges.Placing run : changes.runs()) {
      String name = taskNames.getOrDefault(run.task(), "");
      rows.add(
          List.of(
              changes.periodsOf(run),
              run.task() + (name.isEmpty() ? "" : ": " + name),
              String.valueOf(run.before()),
              String.valueOf(run.now())));
    }
    return rows;
  }

  /** Returns every change by itself, for filters and scripts. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    changes
        .addedTasks()
        .forEach(
            id ->
                entries.add(
                    new Entry(
                        Optional.empty(),
                        "",
                        "task added",
                        id,
                        Optional.empty(),
                        Optional.empty())));
    changes
        .removedTasks()
        .forEach(
            id ->
                entries.add(
                    new Entry(
                        Optional.empty(),
                        "",
                        "task removed",
                        id,
                        Optional.empty(),
                        Optional.empty())));
    for (PlanChanges.ComparedPeriod period : changes.periods()) {
      Optional<Integer> number = Optional.of(period.number());
      period
          .placings()
          .forEach(
              at ->
                  entries.add(
                      new Entry(
                          number,
                          period.name(),
                          "station",
                          at.task(),
                          Optional.of(at.before()),
                          Optional.of(at.now()))));
      period.figures().stream()
          .filter(PlanChanges.Figure::differs)
          .forEach(
              figure ->
                  entries.add(
                      new Entry(
                          number,
                          period.name(),
                          Character.toLowerCase(figure.name().charAt(0))
                              + figure.name().substring(1),
                          "",
                          Optional.of(figure.before()),
                          Optional.of(figure.now()))));
    }
    return entries;
  }

  /** Returns the summary, and both tables if anything differs. */
  public Html toHtml() {
    List<String> summary = changes.summary();
    List<Html> notes = changes.notes().stream().map(note -> tag("p.note", note)).toList();
    if (summary.isEmpty()) {
      return Html.of(tag("p", ALIKE), notes);
    }
    List<List<String>> periods = byPeriod();
    HtmlTable figures = new HtmlTable(periods.get(0));
    for (int i = 1; i < periods.size(); i++) {
      figures.styledRow(
          i == periods.size() - 1 ? "total" : "",
          periods.get(i).stream()
              .map(cell -> cell.contains("\u2192") ? tag("b.amounts", cell) : Html.of(cell))
              .toList());
    }
    List<List<String>> runs = byTask();
    HtmlTable tasks = new HtmlTable(runs.get(0)).text(1);
    runs.stream().skip(1).limit(RUNS_SHOWN).forEach(run -> tasks.styledRow("", run));
    int more = runs.size() - 1 - RUNS_SHOWN;
    return tag(
        "div.changes",
        tag("ul", summary.stream().map(line -> tag("li", line)).toList()),
        notes,
        Page.columns(figures.toHtml(), runs.size() == 1 ? "" : tasks.toHtml()),
        more > 0
            ? tag("p.note", "And " + more + " more; a workbook or a CSV file has them all.")
            : "");
  }

  private static List<String> row(String first, String second, List<?> rest) {
    return Stream.concat(Stream.of(first, second), rest.stream().map(Object::toString)).toList();
  }
}
