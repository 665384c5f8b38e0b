package dev.reline.internal.app.workflow.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a comparison for the terminal, and as CSV, JSON, Markdown or HTML. */
public final class EngineComparisonFiles {
  public static final Set<String> EXTENSIONS = Set.of("csv", "json", "md", "html");

  private EngineComparisonFiles() {}

  public static String toText(List<ContenderRun> trials) {
    return Stream.of(
                Optional.of(Tables.runs(trials)),
                Tables.mip(trials),
                Optional.of(Tables.summary(trials)))
            .flatMap(Optional::stream)
            .map(Table::toText)
            .collect(Collectors.joining("\n"))
        + legend(trials);
  }

  /** Writes the format that the file's extension names. */
  public static void write(List<ContenderRun> trials, Path file) {
    switch (Outputs.extension(file)) {
      case "csv" -> AtomicFile.write(file, csv(trials));
      case "json" -> AtomicFile.write(file, out -> json(trials, out));
      case "md" -> AtomicFile.write(file, markdown(trials).getBytes(UTF_8));
      case "html" -> AtomicFile.write(file, html(trials));
      default -> throw Outputs.unknownFormat(file, EXTENSIONS);
    }
  }

  private static byte[] csv(List<ContenderRun> trials) {
    CsvTable table = new CsvTable(Column.RUN.stream().map(Column::name).toList());
    trials.forEach(
        trial -> table.row(Column.RUN.stream().map(column -> column.of(trial)).toList()));
    return table.toBytes();
  }

  private static void json(List<ContenderRun> trials, OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("format", 1);
      records(json, "runs", Column.RUN, trials);
      records(json, "summary", Column.SUMMARY, ContenderScore.of(trials));
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static <T> void records(
      JsonGenerator json, String key, List<Column<T>> columns, List<T> rows) throws IOException {
    json.writeArrayFieldStart(key);
    for (T row : rows) {
      json.writeStartObject();
      for (Column<T> column : columns) {
        json.writeFieldName(column.name());
        Object value = column.of(row);
        if (value instanceof Number) {
          json.writeNumber(Figures.plain(new BigDecimal(value.toString())));
        } else {
          json.writeString(Objects.toString(value, null));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String markdown(List<ContenderRun> trials) {
    return Stream.of(
                Optional.of(Tables.gaps(trials)),
                Optional.of(Tables.summary(trials)),
                Tables.mip(trials))
            .flatMap(Optional::stream)
            .map(Table::toMarkdown)
            .collect(Collectors.joining("\n"))
        + legend(trials);
  }

  private static String legend(List<ContenderRun> trials) {
    return trials.stream().anyMatch(trial -> trial.gap().isPresent() && !trial.optimumKnown())
        ? "\n" + Tables.LEGEND + "\n"
        : "";
  }

  private static byte[] html(List<ContenderRun> trials) {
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
    page.add(Tables.summary(trials).toHtml()).add(Html.tag("p.note", Tables.LEGEND));
    page.add(
        Page.columns(
            Page.card("Quality", page.chart(gaps)), Page.card("Speed", page.chart(times))));
    page.add(Tables.gaps(trials).toHtml());
    Tables.mip(trials).ifPresent(table -> page.add(table.toHtml()));
    return page.add(Tables.runs(trials).toHtml()).toBytes();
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
