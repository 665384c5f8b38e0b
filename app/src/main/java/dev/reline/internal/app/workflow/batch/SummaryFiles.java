package dev.reline.internal.app.workflow.batch;

import dev.reline.internal.app.workflow.folder.FileNames;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.HtmlTable;
import dev.reline.internal.formats.report.Page;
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
  private static final String NONE = "-";

  private SummaryFiles() {}

  public static String text(Summary summary) {
    boolean compared = compared(summary);
    TextTable table = new TextTable(header(compared)).text(1);
    summary.rows().forEach(row -> table.row(cells(row, compared)));
    StringBuilder text =
        new StringBuilder(table.render())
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
    CsvTable table =
        new CsvTable(
            "problem",
            "file",
            "status",
            "cost",
            "lowerBound",
            "gap",
            "previousCost",
            "change",
            "seconds",
            "heuristicCost",
            "heuristicGap",
            "heuristicGapTo",
            "plan",
            "stalePlan",
            "reason",
            "warnings",
            "notes");
    for (Summary.Row row : summary.rows()) {
      BatchOutcome outcome = row.outcome();
      Optional<BatchOutcome.Heuristic> heuristic = outcome.heuristic();
      table.row(
          row.name(),
          row.file(),
          outcome.verdict(),
          outcome.cost().orElse(null),
          outcome.lowerBound().orElse(null),
          outcome.gap().orElse(null),
          row.previousCost().orElse(null),
          row.change().orElse(null),
          seconds(outcome),
          heuristic.map(BatchOutcome.Heuristic::cost).orElse(null),
          heuristic.map(BatchOutcome.Heuristic::gap).orElse(null),
          heuristic.map(found -> found.reference().kind()).orElse(null),
          row.plans().stream().findFirst().orElse(null),
          row.stalePlans().stream().findFirst().orElse(null),
          String.join("; ", outcome.reason().lines().toList()),
          String.join("; ", outcome.warnings()),
          String.join("; ", outcome.notes()));
    }
    return table.toBytes();
  }

  static byte[] html(Summary summary, String folder) {
    Page page = new Page("Batch: " + folder, headline(summary));
    if (!summary.failures().isEmpty()) {
      HtmlTable failures = new HtmlTable("File", "Status", "Reason", "Plan").text(1, 2, 3);
      for (Summary.Row row : summary.failures()) {
        failures.styledRow(
            "bad",
            List.of(
                row.file(),
                row.outcome().verdict(),
                Html.tag("div.lines", row.outcome().reason()),
                row.plans().isEmpty() && !row.stalePlans().isEmpty()
                    ? Html.of("out of date: ", links(row.stalePlans()))
                    : links(row.plans())));
      }
      page.section("Needs attention", failures.toHtml());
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
    boolean compared = compared(summary);
    List<String> header = header(compared);
    header.add("Files");
    HtmlTable plans = new HtmlTable(header).text(1, header.size() - 1);
    solved.forEach(
        row ->
            plans.styledRow(
                "",
                Stream.concat(cells(row, compared).stream(), Stream.of(links(row.plans())))
                    .toList()));
    page.section(
        "Plans",
        plans.toHtml(),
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

  private static List<String> header(boolean compared) {
    List<String> header =
        new ArrayList<>(List.of("Problem", "Status", "Cost", "Change", "Gap", "Seconds"));
    if (compared) {
      header.add("Heuristic's gap");
    }
    return header;
  }

  private static List<String> cells(Summary.Row row, boolean compared) {
    BatchOutcome outcome = row.outcome();
    List<String> cells =
        new ArrayList<>(
            List.of(
                row.name(),
                outcome.verdict().toString(),
                outcome.cost().map(Figures::money).orElse(NONE),
                row.change()
                    .map(SummaryFiles::signed)
                    .orElse(outcome.cost().isPresent() ? "new" : NONE),
                outcome.gap().map(Figures::gap).orElse(NONE),
                seconds(outcome).setScale(1, RoundingMode.HALF_UP).toPlainString()));
    if (compared) {
      cells.add(
          outcome
              .heuristic()
              .map(found -> Figures.gap(found.gap()) + (found.reference().proven() ? "" : "*"))
              .orElse(NONE));
    }
    return cells;
  }

  private static boolean compared(Summary summary) {
    return summary.rows().stream().anyMatch(row -> row.outcome().heuristic().isPresent());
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

  private static BigDecimal seconds(BatchOutcome outcome) {
    return BigDecimal.valueOf(outcome.elapsed().toMillis(), 3);
  }
}
