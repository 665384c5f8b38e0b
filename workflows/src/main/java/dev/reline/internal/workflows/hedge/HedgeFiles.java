package dev.reline.internal.workflows.hedge;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.listing.ListingWorkbook;
import dev.reline.internal.formats.plan.JsonDocument;
import dev.reline.internal.formats.plan.PlanJson;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.result.HedgeResult;
import dev.reline.result.HedgeResult.Outcome;
import dev.reline.result.PeriodReport;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A hedge as text, as JSON with the plans, as a page, as a workbook and as CSV. */
public final class HedgeFiles {
  public static final Set<String> EXTENSIONS = Set.of("json", "html", "xlsx", "csv");

  private static final int FORMAT = 3;
  private static final int INDENTED_LEVELS = 7;
  private static final String CHOICES =
      "To plan on one case alone is to build its first lines, and to replan once the true case is known.";

  private HedgeFiles() {}

  /** Returns the format that the extension names. */
  public static byte[] toBytes(HedgeResult result, Path file) {
    HedgeAnswer answer = new HedgeAnswer(result);
    return switch (Outputs.extension(file)) {
      case "json" -> JsonDocument.toBytes(INDENTED_LEVELS, json -> json(answer, json));
      case "html" -> page(answer).toBytes();
      case "xlsx" -> workbook(answer);
      case "csv" -> answer.caseTable().toCsv();
      default -> throw Outputs.unknownFormat(file, EXTENSIONS);
    };
  }

  public static String text(HedgeResult result) {
    HedgeAnswer answer = new HedgeAnswer(result);
    String sentences =
        answer.sentences().stream()
            .map(line -> TextTable.printable(line) + "\n")
            .collect(Collectors.joining());
    return answer.found()
        ? String.join(
            "\n",
            sentences,
            answer.lineTable().toText(),
            answer.caseTable().toText(),
            answer.choiceTable().toText(),
            CHOICES + "\n")
        : sentences;
  }

  private static void json(HedgeAnswer answer, JsonGenerator json) throws IOException {
    HedgeResult result = answer.result();
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("problem", answer.problem().name());
    json.writeStringField("status", StatusText.status(result.status()));
    if (result.reason().isPresent()) {
      json.writeStringField("reason", result.reason().get());
    }
    number(json, "cost", result.cost());
    number(json, "lowerBound", result.lowerBound());
    number(json, "costAfterMiddle", result.mean(Outcome::afterMiddle));
    number(json, "costAfterHighest", result.mean(Outcome::afterHighest));
    number(json, "costIfForeseen", result.mean(Outcome::foreseen));
    number(json, "valueOfPerfectForecast", result.valueOfPerfectForecast());
    json.writeNumberField("commit", result.commit());
    new Listing<PeriodReport>(
            List.of(
                Column.field("period", PeriodReport::number),
                Column.field("stations", period -> period.stations().size()),
                Column.field("workers", PeriodReport::workers),
                Column.field(
                    "shortestCycleTime", period -> answer.shortestCycle(period).doubleValue()),
                Column.optionalField(
                    "mostUnits", period -> answer.mostUnits(period, BigDecimal.ONE))),
            answer.committed())
        .writeJson(json, "committed");
    json.writeFieldName("warnings");
    json.writeArray(result.warnings().toArray(String[]::new), 0, result.warnings().size());
    answer.caseTable().writeJson(json, "cases", HedgeFiles::plan);
    json.writeEndObject();
  }

  private static void plan(Outcome outcome, JsonGenerator json) throws IOException {
    if (outcome.hedged().plan().isPresent()) {
      json.writeFieldName("plan");
      PlanJson.write(outcome.hedged(), json);
    }
  }

  private static void number(JsonGenerator json, String key, Optional<BigDecimal> value)
      throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(key, value.get().stripTrailingZeros());
    }
  }

  private static byte[] workbook(HedgeAnswer answer) {
    List<String> sentences = new ArrayList<>(answer.sentences());
    answer.result().warnings().forEach(warning -> sentences.add("Warning: " + warning));
    return ListingWorkbook.toBytes(
        List.of(
            new ListingWorkbook.Part(
                "Decision",
                new Listing<>(
                    List.of(Column.<String>text("", "Decision", line -> line)), sentences)),
            new ListingWorkbook.Part("Line to build", answer.lineTable()),
            new ListingWorkbook.Part("Cases", answer.caseTable()),
            new ListingWorkbook.Part("Other decisions", answer.choiceTable()),
            new ListingWorkbook.Part("Periods", answer.monthTable())));
  }

  private static Page page(HedgeAnswer answer) {
    HedgeResult result = answer.result();
    Page page =
        new Page(
            "One decision for " + Figures.count(result.cases().size(), "forecast"),
            answer.problem().name());
    if (answer.found()) {
      PeriodReport first = answer.committed().get(0);
      page.add(
          Page.tiles(
              List.of(
                  Page.tile(
                      "Build now",
                      Figures.count(first.stations().size(), "station"),
                      Figures.count(first.workers(), "worker")
                          + ", "
                          + Figures.count(first.moves().size(), "move")),
                  Page.tile(
                      "Expected cost",
                      HedgeAnswer.money(result.cost()),
                      "the weighted mean of the cases"),
                  Page.tile(
                      "A perfect forecast is worth",
                      HedgeAnswer.money(result.valueOfPerfectForecast()),
                      "on average, against this decision"))));
    }
    page.section(
        answer.found() ? "The decision" : "No hedged plan",
        answer.sentences().stream().map(line -> Html.tag("p", line)).toList(),
        result.warnings().stream()
            .map(warning -> Html.tag("p.note", "Warning: " + warning))
            .toList());
    if (answer.found()) {
      page.section(
          "What each case then brings", answer.caseTable().toHtml(), page.chart(workers(answer)));
      page.section(
          "Beside other decisions",
          answer
              .choiceTable()
              .toHtml(choice -> choice.name().equals(answer.choices().get(0).name()) ? "best" : ""),
          Html.tag("p.note", CHOICES));
      page.section("The line to build", answer.lineTable().toHtml());
      page.section("Period by period", answer.monthTable().toHtml());
    }
    return page;
  }

  private static Chart workers(HedgeAnswer answer) {
    List<String> labels = new ArrayList<>(List.of("Today"));
    List<Chart.Trace> traces = new ArrayList<>();
    for (Outcome outcome : answer.result().cases()) {
      List<Integer> workers = new ArrayList<>(List.of(PlanFacts.workersToday(answer.problem())));
      for (PeriodReport period : outcome.hedged().evaluation().orElseThrow().periods()) {
        workers.add(period.workers());
        if (traces.isEmpty()) {
          labels.add(answer.label(period));
        }
      }
      traces.add(new Chart.Trace(outcome.forecast().name(), workers));
    }
    return new Chart(Chart.Kind.STEPS, "Workers", labels, traces);
  }
}
