package dev.reline.internal.workflows.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.listing.ListingFormats;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes a comparison for the terminal, and as CSV, JSON, Markdown or HTML. */
public final class EngineComparisonFiles {
  private static final ListingFormats<List<ContenderRun>> FORMATS =
      ListingFormats.of(Tables::runs, 3, EngineComparisonFiles::json, EngineComparisonFiles::page)
          .withMarkdown(EngineComparisonFiles::markdown);
  public static final Set<String> EXTENSIONS = FORMATS.extensions();

  private static final String RUNS = "Runs";
  private static final String SUMMARY = "Summary by engine";
  private static final String GAPS = "Gap to the optimum, mean over seeds";
  private static final String MIP = "The paper's MIP";

  private static final String NOTES = "Notes on runs";

  private EngineComparisonFiles() {}

  public static String toText(List<ContenderRun> trials) {
    return text(RUNS, Tables.runs(trials))
        + Tables.mip(trials).map(mip -> "\n" + text(MIP, mip)).orElse("")
        + "\n"
        + text(SUMMARY, Tables.summary(trials))
        + Tables.notes(trials).map(notes -> "\n" + text(NOTES, notes)).orElse("")
        + legend(trials);
  }

  /** Writes the format that the file's extension names. */
  public static void write(List<ContenderRun> trials, Path file) {
    FORMATS.write(trials, file);
  }

  private static String text(String title, Listing<?> table) {
    return title + "\n" + table.toText();
  }

  private static void json(List<ContenderRun> trials, JsonGenerator json) throws IOException {
    Tables.runs(trials).writeJson(json, "runs");
    Tables.summary(trials).writeJson(json, "summary");
  }

  private static String markdown(List<ContenderRun> trials) {
    return section(GAPS, Tables.gaps(trials))
        + "\n"
        + section(SUMMARY, Tables.summary(trials))
        + Tables.notes(trials).map(notes -> "\n" + section(NOTES, notes)).orElse("")
        + Tables.mip(trials).map(mip -> "\n" + section(MIP, mip)).orElse("")
        + legend(trials);
  }

  private static String section(String title, Listing<?> table) {
    return "### " + title + "\n\n" + table.toMarkdown();
  }

  private static String legend(List<ContenderRun> trials) {
    return trials.stream().anyMatch(trial -> trial.gap().isPresent() && !trial.optimumKnown())
        ? "\n" + Tables.LEGEND + "\n"
        : "";
  }

  private static Page page(List<ContenderRun> trials) {
    List<ContenderScore> standings = ContenderScore.of(trials);
    List<String> engines =
        standings.stream().map(standing -> standing.contender().toString()).toList();
    List<List<ContenderRun>> problems = Tables.byProblem(trials);
    long proven = problems.stream().filter(problem -> problem.get(0).optimumKnown()).count();
    Page page =
        new Page(
            "Engines compared",
            Figures.count(trials.size(), "run")
                + " on "
                + Figures.count(problems.size(), "problem")
                + ", "
                + proven
                + " with a proven optimum");
    Chart gaps =
        chart(
            "Mean gap, %",
            engines,
            trace(
                "To the optimum", standings, standing -> standing.meanGap().map(gap -> 100 * gap)),
            trace(
                "To the bound",
                standings,
                standing -> standing.meanGapToBound().map(gap -> 100 * gap)));
    Chart times =
        chart(
            "Mean seconds",
            engines,
            trace("First plan", standings, standing -> seconds(standing.firstPlan())),
            trace("Best plan", standings, standing -> seconds(standing.bestPlan())),
            trace("Proof, where there is one", standings, standing -> seconds(standing.proof())));
    page.section(SUMMARY, Tables.summary(trials).toHtml()).add(Html.tag("p.note", Tables.LEGEND));
    page.add(
        Page.columns(
            Page.card("Quality", page.chart(gaps)), Page.card("Speed", page.chart(times))));
    Tables.notes(trials).ifPresent(table -> page.section(NOTES, table.toHtml()));
    page.section(GAPS, Tables.gaps(trials).toHtml());
    Tables.mip(trials).ifPresent(table -> page.section(MIP, table.toHtml()));
    return page.section(RUNS, Tables.runs(trials).toHtml());
  }

  private static Chart chart(String axis, List<String> engines, Chart.Trace... traces) {
    List<Chart.Trace> drawn =
        Stream.of(traces)
            .filter(trace -> trace.values().stream().anyMatch(Objects::nonNull))
            .toList();
    // A single series has no legend to name it.
    return new Chart(
        Chart.Kind.BARS,
        drawn.size() == 1 ? axis + " (" + drawn.get(0).name().toLowerCase(Locale.ROOT) + ")" : axis,
        engines,
        drawn);
  }

  private static Chart.Trace trace(
      String name,
      List<ContenderScore> standings,
      Function<ContenderScore, Optional<Double>> value) {
    return new Chart.Trace(
        name, standings.stream().map(standing -> value.apply(standing).orElse(null)).toList());
  }

  private static Optional<Double> seconds(Optional<Duration> time) {
    return time.map(value -> value.toMillis() / 1e3);
  }
}
