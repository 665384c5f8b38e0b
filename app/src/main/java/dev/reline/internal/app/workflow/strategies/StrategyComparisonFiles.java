package dev.reline.internal.app.workflow.strategies;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.JsonDocument;
import dev.reline.internal.formats.plan.PlanJson;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.HtmlTable;
import dev.reline.internal.formats.report.Page;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A comparison as a terminal table, as JSON and as a page. */
public final class StrategyComparisonFiles {
  public static final Set<String> EXTENSIONS = Set.of("json", "html");

  private static final List<String> HEADER =
      List.of("Strategy", "Cost", "Lookahead saves", "Share", "Moves", "Stations", "Parts proven");

  private StrategyComparisonFiles() {}

  /** Writes the format that the extension names. */
  public static void write(StrategyComparison comparison, Path file) {
    AtomicFile.write(
        file,
        switch (Outputs.extension(file)) {
          case "json" -> JsonDocument.toBytes(7, json -> json(comparison, json));
          case "html" -> page(comparison);
          default -> throw Outputs.unknownFormat(file, EXTENSIONS);
        });
  }

  public static String text(StrategyComparison comparison) {
    TextTable table = new TextTable(HEADER);
    comparison.outcomes().forEach(outcome -> table.row(cells(comparison, outcome)));
    StringBuilder text = new StringBuilder(table.render()).append('\n');
    notes(comparison).stream()
        .flatMap(String::lines)
        .forEach(note -> text.append(TextTable.printable(note)).append('\n'));
    text.append("\nTies:\n");
    TextTable ties = new TextTable(List.of()).text(1);
    comparison.outcomes().stream()
        .skip(1)
        .forEach(outcome -> ties.row("  " + outcome.strategy(), outcome.strategy().ties()));
    return text.append(ties.render().substring(1)).toString();
  }

  private static List<String> notes(StrategyComparison comparison) {
    List<String> notes = new ArrayList<>();
    comparison
        .of(Strategy.LOOKAHEAD)
        .result()
        .ifPresent(best -> notes.add("lookahead is " + proof(best) + "."));
    notes.add("rolling sees " + Figures.count(comparison.window(), "period") + " at a time.");
    comparison.outcomes().stream()
        .filter(outcome -> outcome.result().isEmpty())
        .forEach(outcome -> notes.add(outcome.strategy() + " has no plan: " + outcome.reason()));
    if (comparison.outcomes().stream()
        .skip(1)
        .anyMatch(outcome -> outcome.result().isPresent() && !outcome.parts().allProven())) {
      notes.add(
          "Where parts are not proven, some of the saving may come from the search, not the strategy.");
    }
    return notes;
  }

  private static String proof(Result best) {
    if (best.status() == Status.OPTIMAL) {
      return "proven optimal";
    }
    return best.gap().isPresent()
        ? "within " + Figures.gap(best.gap().getAsDouble()) + " of the optimum"
        : "not proven optimal";
  }

  private static List<String> cells(StrategyComparison comparison, StrategyOutcome outcome) {
    boolean baseline = outcome.strategy() != Strategy.LOOKAHEAD;
    return List.of(
        outcome.strategy().toString(),
        outcome.cost().map(Figures::money).orElse("no plan"),
        comparison.saving(outcome).filter(saving -> baseline).map(Figures::money).orElse("-"),
        comparison.savingShare(outcome).filter(share -> baseline).map(Figures::percent).orElse("-"),
        outcome.moves().map(String::valueOf).orElse("-"),
        outcome.evaluation().map(StrategyComparisonFiles::stationRange).orElse("-"),
        outcome.parts().proven() + " of " + outcome.parts().count());
  }

  private static String stationRange(Evaluation plan) {
    IntSummaryStatistics counts =
        plan.periods().stream().mapToInt(period -> period.stations().size()).summaryStatistics();
    return counts.getMin() + (counts.getMin() == counts.getMax() ? "" : " to " + counts.getMax());
  }

  private static void json(StrategyComparison comparison, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeStringField("problem", comparison.problem().name());
    json.writeNumberField("window", comparison.window());
    json.writeArrayFieldStart("strategies");
    for (StrategyOutcome outcome : comparison.outcomes()) {
      json.writeStartObject();
      json.writeStringField("name", outcome.strategy().toString());
      json.writeStringField("logic", outcome.strategy().logic());
      json.writeStringField("ties", outcome.strategy().ties());
      json.writeNumberField("cost", outcome.cost().orElse(null));
      json.writeNumberField("saving", comparison.saving(outcome).orElse(null));
      json.writeNumberField(
          "savingShare",
          comparison
              .savingShare(outcome)
              .map(share -> BigDecimal.valueOf(share).setScale(6, RoundingMode.HALF_UP))
              .orElse(null));
      json.writeBooleanField("proven", outcome.parts().allProven());
      json.writeNumberField("parts", outcome.parts().count());
      json.writeNumberField("partsProven", outcome.parts().proven());
      if (outcome.result().isPresent()) {
        json.writeFieldName("plan");
        PlanJson.write(outcome.result().get(), json);
      } else {
        json.writeStringField("reason", outcome.reason());
        json.writeNullField("plan");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static byte[] page(StrategyComparison comparison) {
    Page page = new Page("What is looking ahead worth?", comparison.problem().name());
    List<Html> tiles = new ArrayList<>();
    comparison
        .of(Strategy.LOOKAHEAD)
        .result()
        .ifPresent(
            best ->
                tiles.add(
                    Page.tile(
                        "Cost with lookahead",
                        Figures.money(best.cost().orElseThrow()),
                        proof(best))));
    for (Strategy strategy :
        List.of(Strategy.MYOPIC, Strategy.FEWEST_STATIONS, Strategy.FEWEST_THEN_SMOOTH)) {
      StrategyOutcome outcome = comparison.of(strategy);
      comparison
          .savingShare(outcome)
          .ifPresent(
              share ->
                  tiles.add(Page.tile("Saved", Figures.percent(share), "against " + strategy)));
    }
    HtmlTable figures = new HtmlTable(HEADER);
    HtmlTable logic = new HtmlTable("Strategy", "How it plans", "Ties").text(1, 2);
    for (StrategyOutcome outcome : comparison.outcomes()) {
      figures.styledRow(
          outcome.strategy() == Strategy.LOOKAHEAD && outcome.result().isPresent() ? "best" : "",
          cells(comparison, outcome));
      logic.row(
          outcome.strategy().toString(), outcome.strategy().logic(), outcome.strategy().ties());
    }
    page.add(Page.tiles(tiles));
    page.section(
        "All plans at the true costs",
        figures.toHtml(),
        notes(comparison).stream().map(note -> Html.tag("p.note", note)).toList());
    if (!tiles.isEmpty()) {
      int today = comparison.problem().openToday().size();
      Chart stations =
          chart(
              comparison,
              Chart.Kind.STEPS,
              "Stations open",
              BigDecimal.valueOf(today),
              (before, period) -> BigDecimal.valueOf(period.stations().size()));
      page.section("Stations over time", page.chart(stations), table(stations));
      page.section(
          "Cumulative cost",
          page.chart(
              chart(
                  comparison,
                  Chart.Kind.LINES,
                  "Cost so far",
                  BigDecimal.ZERO,
                  (before, period) -> before.add(period.cost().total()))));
    }
    return page.section("The strategies", logic.toHtml()).toBytes();
  }

  /** Strategies often agree, and their lines then hide each other. */
  private static Html table(Chart chart) {
    HtmlTable table =
        new HtmlTable(Stream.concat(Stream.of("Strategy"), chart.categories().stream()).toList());
    chart
        .traces()
        .forEach(
            trace ->
                table.styledRow(
                    "",
                    Stream.concat(
                            Stream.of(trace.name()), trace.values().stream().map(String::valueOf))
                        .toList()));
    return table.toHtml();
  }

  private static Chart chart(
      StrategyComparison comparison,
      Chart.Kind kind,
      String axis,
      BigDecimal today,
      BiFunction<BigDecimal, PeriodReport, BigDecimal> next) {
    List<String> labels = new ArrayList<>(List.of("Today"));
    comparison
        .problem()
        .periods()
        .forEach(
            period ->
                labels.add(
                    period.name().isEmpty() ? Integer.toString(labels.size()) : period.name()));
    List<Chart.Trace> traces = new ArrayList<>();
    for (StrategyOutcome outcome : comparison.outcomes()) {
      outcome
          .evaluation()
          .ifPresent(
              plan -> {
                List<BigDecimal> values = new ArrayList<>(List.of(today));
                plan.periods()
                    .forEach(
                        period -> values.add(next.apply(values.get(values.size() - 1), period)));
                traces.add(new Chart.Trace(outcome.strategy().toString(), values));
              });
    }
    return new Chart(kind, axis, labels, traces);
  }
}
