package dev.reline.internal.workflows.strategies;

import static dev.reline.internal.formats.listing.Column.field;
import static dev.reline.internal.formats.listing.Column.figure;
import static dev.reline.internal.formats.listing.Column.optionalField;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.listing.ListingFormats;
import dev.reline.internal.formats.plan.PlanJson;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Chart;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import dev.reline.internal.formats.report.PlanFacts;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A comparison as a terminal table, as CSV, as JSON with the plans, and as a page. */
public final class StrategyComparisonFiles {
  private static final ListingFormats<StrategyComparison> FORMATS =
      ListingFormats.of(
          StrategyComparisonFiles::listing,
          7,
          StrategyComparisonFiles::json,
          StrategyComparisonFiles::page);
  public static final Set<String> EXTENSIONS = FORMATS.extensions();

  private static final Column<StrategyOutcome> NAME =
      Column.text("name", "Strategy", StrategyOutcome::strategy);

  private StrategyComparisonFiles() {}

  /** Returns the format that the extension names. */
  public static byte[] toBytes(StrategyComparison comparison, Path file) {
    return FORMATS.toBytes(comparison, file);
  }

  public static String text(StrategyComparison comparison) {
    StringBuilder text = new StringBuilder(listing(comparison).toText()).append('\n');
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

  private static Listing<StrategyOutcome> listing(StrategyComparison comparison) {
    Function<StrategyOutcome, Optional<StrategyOutcome>> baseline =
        outcome -> Optional.of(outcome).filter(other -> other.strategy() != Strategy.LOOKAHEAD);
    return new Listing<>(
        List.of(
            NAME,
            field("logic", outcome -> outcome.strategy().logic()),
            field("ties", outcome -> outcome.strategy().ties()),
            figure("cost", "Cost", StrategyOutcome::cost, Figures::money)
                .worded(outcome -> outcome.cost().map(Figures::money).orElse("no plan")),
            optionalField("saving", comparison::saving),
            optionalField(
                "savingShare",
                outcome ->
                    comparison
                        .savingShare(outcome)
                        .map(share -> BigDecimal.valueOf(share).setScale(6, RoundingMode.HALF_UP))),
            figure(
                "",
                "Lookahead saves",
                outcome -> baseline.apply(outcome).flatMap(comparison::saving),
                Figures::money),
            figure(
                "",
                "Share",
                outcome -> baseline.apply(outcome).flatMap(comparison::savingShare),
                Figures::percent),
            figure("", "Moves", StrategyOutcome::moves, String::valueOf),
            figure(
                "",
                ofWorkers(comparison) ? "Workers" : "Stations",
                StrategyOutcome::evaluation,
                StrategyComparisonFiles::workerRange),
            field("proven", outcome -> outcome.parts().allProven()),
            field("parts", outcome -> outcome.parts().count()),
            field("partsProven", outcome -> outcome.parts().proven()),
            figure(
                "",
                "Parts proven",
                outcome -> outcome.parts().proven() + " of " + outcome.parts().count())),
        comparison.outcomes());
  }

  /** Workplaces are what costs; where each station has one, they are called stations. */
  private static boolean ofWorkers(StrategyComparison comparison) {
    return PlanFacts.allowsWorkers(comparison.problem());
  }

  private static String workerRange(Evaluation plan) {
    IntSummaryStatistics counts =
        plan.periods().stream().mapToInt(PeriodReport::workers).summaryStatistics();
    return counts.getMin() + (counts.getMin() == counts.getMax() ? "" : " to " + counts.getMax());
  }

  private static void json(StrategyComparison comparison, JsonGenerator json) throws IOException {
    json.writeStringField("problem", comparison.problem().name());
    json.writeNumberField("window", comparison.window());
    listing(comparison).writeJson(json, "strategies", StrategyComparisonFiles::plan);
  }

  private static void plan(StrategyOutcome outcome, JsonGenerator json) throws IOException {
    if (outcome.result().isPresent()) {
      json.writeFieldName("plan");
      PlanJson.write(outcome.result().get(), json);
    } else {
      json.writeStringField("reason", outcome.reason());
      json.writeNullField("plan");
    }
  }

  private static Page page(StrategyComparison comparison) {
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
        Pacing.isChosen(comparison.problem())
            ? List.of(Strategy.REBALANCE_ONLY, Strategy.KEEP_THE_LINE, Strategy.MYOPIC)
            : List.of(Strategy.MYOPIC, Strategy.FEWEST_STATIONS, Strategy.FEWEST_THEN_SMOOTH)) {
      StrategyOutcome outcome = comparison.of(strategy);
      comparison
          .savingShare(outcome)
          .ifPresent(
              share ->
                  tiles.add(Page.tile("Saved", Figures.percent(share), "against " + strategy)));
    }
    page.add(Page.tiles(tiles));
    page.section(
        "All plans at the true costs",
        listing(comparison)
            .toHtml(
                outcome ->
                    outcome.strategy() == Strategy.LOOKAHEAD && outcome.result().isPresent()
                        ? "best"
                        : ""),
        notes(comparison).stream().map(note -> Html.tag("p.note", note)).toList());
    if (!tiles.isEmpty()) {
      int today = PlanFacts.workersToday(comparison.problem());
      Chart stations =
          chart(
              comparison,
              Chart.Kind.STEPS,
              ofWorkers(comparison) ? "Workers" : "Stations open",
              BigDecimal.valueOf(today),
              (before, period) -> BigDecimal.valueOf(period.workers()));
      page.section(
          (ofWorkers(comparison) ? "Workers" : "Stations") + " over time",
          page.chart(stations),
          table(stations));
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
    List<Column<StrategyOutcome>> logic =
        List.of(
            NAME,
            Column.text("", "How it plans", outcome -> outcome.strategy().logic()),
            Column.text("", "Ties", outcome -> outcome.strategy().ties()));
    return page.section("The strategies", new Listing<>(logic, comparison.outcomes()).toHtml());
  }

  /** Strategies often agree, and their lines then hide each other. */
  private static Html table(Chart chart) {
    List<Column<Chart.Trace>> columns = new ArrayList<>();
    columns.add(Column.text("", "Strategy", Chart.Trace::name));
    for (String category : chart.categories()) {
      int index = columns.size() - 1;
      columns.add(figure("", category, trace -> String.valueOf(trace.values().get(index))));
    }
    return new Listing<>(columns, chart.traces()).toHtml();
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
