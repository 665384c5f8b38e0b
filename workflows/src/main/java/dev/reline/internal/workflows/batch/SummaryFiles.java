package dev.reline.internal.workflows.batch;

import static dev.reline.internal.formats.listing.Column.NONE;
import static dev.reline.internal.formats.listing.Column.field;
import static dev.reline.internal.formats.listing.Column.figure;
import static dev.reline.internal.formats.listing.Column.markup;
import static dev.reline.internal.formats.listing.Column.optionalField;

import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.Page;
import dev.reline.internal.workflows.folder.FileNames;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a batch's summary for scripts, for a browser and for the terminal. */
public final class SummaryFiles {
  private SummaryFiles() {}

  public static String text(Summary summary) {
    StringBuilder text =
        new StringBuilder(new Listing<>(columns(summary), summary.rows()).toText())
            .append(legend(summary).map(line -> line + "\n").orElse(""))
            .append('\n');
    for (Summary.Row row : summary.rows()) {
      Stream.concat(
              row.outcome().reason().lines(),
              row.outcome().warnings().stream().map(warning -> "warning: " + warning))
          .forEach(line -> text.append(TextTable.printable(row.file() + ": " + line)).append('\n'));
    }
    return text.append(headline(summary)).append('\n').toString();
  }

  static byte[] csv(Summary summary) {
    return new Listing<>(columns(summary), summary.rows()).toCsv();
  }

  static byte[] html(Summary summary, String folder) {
    Page page = new Page("Batch: " + folder, headline(summary));
    if (!summary.failures().isEmpty()) {
      List<Column<Summary.Row>> failure =
          List.of(
              Column.text("", "File", Summary.Row::file),
              Column.text("", "Status", row -> row.outcome().verdict()),
              markup("Reason", row -> Html.tag("div.lines", row.outcome().reason())),
              markup(
                  "Plan",
                  row ->
                      row.plans().isEmpty() && !row.stalePlans().isEmpty()
                          ? Html.of("out of date: ", links(row.stalePlans()))
                          : links(row.plans())));
      page.section(
          "Needs attention", new Listing<>(failure, summary.failures()).toHtml(row -> "bad"));
    }
    List<Summary.Row> solved =
        summary.rows().stream().filter(row -> row.outcome().verdict().succeeded()).toList();
    List<BigDecimal> changes = solved.stream().flatMap(row -> row.change().stream()).toList();
    page.add(
        Page.tiles(
            List.of(
                Page.tile(
                    "Planned",
                    solved.size() + " of " + summary.rows().size(),
                    solved.stream()
                            .filter(row -> row.outcome().verdict() == BatchStatus.OPTIMAL)
                            .count()
                        + " proven optimal"),
                Page.tile(
                    "Change in cost",
                    changes.stream().reduce(BigDecimal::add).map(SummaryFiles::signed).orElse(NONE),
                    changes.isEmpty()
                        ? "no earlier costs"
                        : "since the last run: "
                            + changes.stream().filter(change -> change.signum() > 0).count()
                            + " dearer, "
                            + changes.stream().filter(change -> change.signum() < 0).count()
                            + " cheaper"))));
    List<Column<Summary.Row>> plans = new ArrayList<>(columns(summary));
    plans.add(markup("Files", row -> links(row.plans())));
    page.section(
        "Plans",
        new Listing<>(plans, solved).toHtml(),
        legend(summary).stream().map(line -> Html.tag("p.note", line)).toList());
    list(page, "Warnings", summary, BatchOutcome::warnings);
    list(page, "How the files were read", summary, BatchOutcome::notes);
    return page.toBytes();
  }

  private static void list(
      Page page, String heading, Summary summary, Function<BatchOutcome, List<String>> lines) {
    List<Html> items =
        summary.rows().stream()
            .flatMap(
                row ->
                    lines.apply(row.outcome()).stream()
                        .map(line -> Html.tag("li", row.file(), ": ", line)))
            .toList();
    if (!items.isEmpty()) {
      page.section(heading, Html.tag("ul", items));
    }
  }

  private static List<Column<Summary.Row>> columns(Summary summary) {
    boolean compared = summary.rows().stream().anyMatch(row -> heuristic(row).isPresent());
    boolean agreed =
        summary.rows().stream().anyMatch(row -> row.outcome().deviations().isPresent());
    return List.of(
        Column.text("problem", "Problem", Summary.Row::name),
        field("file", Summary.Row::file),
        Column.text("status", "Status", row -> row.outcome().verdict()),
        figure("cost", "Cost", row -> row.outcome().cost(), Figures::money),
        figure("", "Change", SummaryFiles::change),
        optionalField("lowerBound", row -> row.outcome().lowerBound()),
        figure("gap", "Gap", row -> row.outcome().gap(), Figures::gap),
        optionalField("previousCost", Summary.Row::previousCost),
        optionalField("change", Summary.Row::change),
        figure(
            "seconds",
            "Seconds",
            row -> Optional.of(BigDecimal.valueOf(row.outcome().elapsed().toMillis(), 3)),
            seconds -> seconds.setScale(1, RoundingMode.HALF_UP).toPlainString()),
        optionalField("heuristicCost", row -> heuristic(row).map(BatchOutcome.Heuristic::cost)),
        optionalField("heuristicGap", row -> heuristic(row).map(BatchOutcome.Heuristic::gap)),
        optionalField(
            "heuristicGapTo", row -> heuristic(row).map(found -> found.reference().kind())),
        figure(
            "",
            compared ? "Heuristic's gap" : "",
            SummaryFiles::heuristic,
            found -> Figures.gap(found.gap()) + (found.reference().proven() ? "" : "*")),
        optionalField("plan", row -> row.plans().stream().findFirst()),
        optionalField("stalePlan", row -> row.stalePlans().stream().findFirst()),
        field("reason", row -> String.join("; ", row.outcome().reason().lines().toList())),
        field("warnings", row -> String.join("; ", row.outcome().warnings())),
        field("notes", row -> String.join("; ", row.outcome().notes())),
        figure(
            "deviations",
            agreed ? "Placings changed" : "",
            row -> row.outcome().deviations(),
            String::valueOf));
  }

  private static String change(Summary.Row row) {
    return row.change()
        .map(SummaryFiles::signed)
        .orElse(row.outcome().cost().isPresent() ? "new" : NONE);
  }

  private static Optional<BatchOutcome.Heuristic> heuristic(Summary.Row row) {
    return row.outcome().heuristic();
  }

  private static Optional<String> legend(Summary summary) {
    return summary.rows().stream()
        .flatMap(row -> row.outcome().heuristic().stream())
        .filter(found -> !found.reference().proven())
        .findAny()
        .map(found -> "* to the best lower bound, as no optimum is proven");
  }

  private static String headline(Summary summary) {
    Map<BatchStatus, Long> counts =
        summary.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.outcome().verdict(), TreeMap::new, Collectors.counting()));
    return Figures.count(summary.rows().size(), "problem")
        + counts.entrySet().stream()
            .map(count -> ", " + count.getValue() + " " + count.getKey())
            .collect(Collectors.joining());
  }

  private static Html links(List<String> files) {
    return Html.of(
        files.stream()
            .map(file -> Html.of(Html.link(file, FileNames.extension(file)), " "))
            .toList());
  }

  private static String signed(BigDecimal change) {
    return (change.signum() > 0 ? "+" : "") + Figures.money(change);
  }
}
