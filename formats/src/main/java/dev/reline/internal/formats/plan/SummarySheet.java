package dev.reline.internal.formats.plan;

import static dev.reline.internal.formats.plan.PagedSheetWriter.GENERAL;
import static dev.reline.internal.formats.plan.PagedSheetWriter.MONEY;
import static dev.reline.internal.formats.plan.PagedSheetWriter.PERCENT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TIME;

import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.BalanceSummary;
import dev.reline.internal.formats.report.ChangeTables;
import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.PlanChanges;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The workbook's first sheet: the verdict, and the figures of each period. */
final class SummarySheet {
  /** At least as many as the table of periods can have. */
  private static final int COLUMNS = 19 + CostKind.values().length;

  private final Worksheet sheet;
  private int row;

  private record Measure(String heading, String format, Function<PeriodReport, Object> value) {}

  private SummarySheet(Worksheet sheet) {
    this.sheet = sheet;
  }

  static void write(
      Result result, ReportContext context, Optional<PlanChanges> changes, Workbook book)
      throws IOException {
    Worksheet sheet = book.newWorksheet("Summary");
    PagedSheetWriter.fitPrintToWidth(sheet);
    sheet.hideGridLines();
    for (int column = 0; column < COLUMNS; column++) {
      sheet.width(column, column == 0 ? 18 : 15);
    }
    SummarySheet summary = new SummarySheet(sheet);
    summary.facts(result, context);
    changes.ifPresent(summary::changes);
    result.evaluation().ifPresent(plan -> summary.periods(result.problem(), plan));
    sheet.finish();
  }

  private void facts(Result result, ReportContext context) {
    fact("Problem", result.problem().name(), GENERAL);
    if (!context.scenario().isEmpty()) {
      fact("Scenario", context.scenario(), GENERAL);
    }
    fact(
        "Status",
        context.balance().map(BalanceSummary::verdict).orElse(StatusText.of(result)),
        GENERAL);
    context
        .balance()
        .ifPresent(
            balance -> balance.changes().forEach((label, text) -> fact(label, text, GENERAL)));
    result
        .reason()
        .ifPresent(reason -> reason.lines().forEach(line -> fact("Reason", line, GENERAL)));
    result.cost().ifPresent(cost -> fact("Total cost", cost, MONEY));
    result.lowerBound().ifPresent(bound -> fact("Lower bound", bound, MONEY));
    result.gap().ifPresent(gap -> fact("Gap", gap, "0.00%"));
    if (result.evaluation().filter(Evaluation::valid).isPresent()) {
      context.rivals().forEach(way -> saving(way, result.cost().orElseThrow()));
    }
    if (!context.currency().isEmpty()) {
      fact("Currency", context.currency(), GENERAL);
    }
    if (!context.timeUnit().isEmpty()) {
      fact("Time unit", context.timeUnit(), GENERAL);
    }
    result
        .evaluation()
        .ifPresent(plan -> plan.rules().forEach(rule -> fact("Plant rule", rule, GENERAL)));
    result.run().ifPresent(run -> fact("Engine", run.engine() + ", seed " + run.seed(), GENERAL));
    Stream.concat(context.warnings().stream(), result.warnings().stream())
        .distinct()
        .forEach(warning -> fact("Warning", warning, GENERAL));
    result
        .evaluation()
        .ifPresent(
            plan ->
                fact(
                    "Editing",
                    "Change stations on the Assignments sheet"
                        + (PlanFacts.showsPace(result.problem(), plan)
                            ? ", or the shift pattern, stock and units short on the Pace sheet"
                            : "")
                        + ", then run reline check. Other figures do not update.",
                    GENERAL));
    row++;
  }

  private void changes(PlanChanges changes) {
    List<String> summary = changes.summary();
    Stream.concat(
            summary.isEmpty() ? Stream.of(ChangeTables.ALIKE) : summary.stream(),
            changes.notes().stream())
        .forEach(line -> fact("Since agreed", line, GENERAL));
    row++;
  }

  private void saving(Alternative way, BigDecimal cost) {
    if (way.cost().isEmpty()) {
      fact(way.name(), way.proven() ? "No plan exists." : "No plan was found.", GENERAL);
    } else {
      fact(way.name(), way.cost().get(), MONEY);
      fact(way.proven() ? "Saving" : "Saving, estimated", way.cost().get().subtract(cost), MONEY);
    }
  }

  private static List<Measure> lineMeasures(Problem problem, Evaluation plan) {
    boolean severalWorkers = PlanFacts.showsWorkers(problem, plan);
    List<Measure> measures = new ArrayList<>();
    if (!problem.shifts().isEmpty()) {
      measures.add(
          new Measure(
              "Shift pattern", GENERAL, period -> period.production().pace().shift().orElse("")));
    }
    if (problem.stock().isPresent()) {
      measures.add(
          new Measure("Demand", GENERAL, period -> period.production().demand().orElseThrow()));
      measures.add(
          new Measure("Built", GENERAL, period -> period.production().built().orElseThrow()));
      measures.add(new Measure("Stock", GENERAL, period -> period.production().pace().stock()));
      measures.add(new Measure("Short", GENERAL, period -> period.production().pace().shortage()));
    }
    measures.add(new Measure("Cycle time", TIME, PeriodReport::cycleTime));
    measures.add(new Measure("Stations", GENERAL, period -> period.stations().size()));
    if (severalWorkers) {
      measures.add(new Measure("Workers", GENERAL, PeriodReport::workers));
    }
    measures.add(new Measure("Opened", GENERAL, period -> period.opened().size()));
    measures.add(new Measure("Closed", GENERAL, period -> period.closed().size()));
    if (plan.cost().purchase().signum() != 0) {
      measures.add(new Measure("Bought", GENERAL, PeriodReport::bought));
    }
    measures.add(new Measure("Tasks moved", GENERAL, period -> period.moves().size()));
    if (severalWorkers) {
      measures.add(new Measure("Tasks taught", GENERAL, period -> period.training().size()));
    }
    measures.add(new Measure("Efficiency", PERCENT, PeriodReport::efficiency));
    measures.add(new Measure("Idle time", TIME, PeriodReport::idleTime));
    measures.add(new Measure("Smoothness", TIME, PeriodReport::smoothness));
    return measures;
  }

  private void fact(String label, Object value, String format) {
    PagedSheetWriter.put(sheet, row, 0, label, GENERAL);
    sheet.style(row, 0).bold().set();
    PagedSheetWriter.put(sheet, row++, 1, value, format);
  }

  private void periods(Problem problem, Evaluation plan) {
    List<CostKind> kinds = CostKind.occurringIn(plan);
    List<Measure> measures = lineMeasures(problem, plan);
    int column = measures.size();
    kinds.forEach(
        kind -> measures.add(new Measure(kind.label(), MONEY, period -> kind.of(period.cost()))));
    measures.add(new Measure("Cost", MONEY, period -> period.cost().total()));
    PagedSheetWriter.heading(sheet, row, 0, "Period", true);
    for (int i = 0; i < measures.size(); i++) {
      PagedSheetWriter.heading(sheet, row, i + 1, measures.get(i).heading(), false);
    }
    for (PeriodReport period : plan.periods()) {
      PagedSheetWriter.put(
          sheet, ++row, 0, PlanFacts.periodName(problem, period.number()), GENERAL);
      for (int i = 0; i < measures.size(); i++) {
        PagedSheetWriter.put(
            sheet, row, i + 1, measures.get(i).value().apply(period), measures.get(i).format());
      }
    }
    sheet.value(++row, 0, "Total");
    for (CostKind kind : kinds) {
      sheet.value(row, ++column, kind.of(plan.cost()));
    }
    sheet.value(row, ++column, plan.cost().total());
    sheet.range(row, 0, row, column).style().bold().format(MONEY).fillColor("E6F1F9").set();
  }
}
