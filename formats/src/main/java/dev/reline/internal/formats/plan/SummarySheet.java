package dev.reline.internal.formats.plan;

import static dev.reline.internal.formats.plan.PagedSheetWriter.GENERAL;
import static dev.reline.internal.formats.plan.PagedSheetWriter.MONEY;
import static dev.reline.internal.formats.plan.PagedSheetWriter.PERCENT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TIME;

import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.Verdict;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The workbook's first sheet: the verdict, and the figures of each period. */
final class SummarySheet {
  private static final String HOW_TO_EDIT =
      "Change stations on the Assignments sheet, then run reline check. Other figures do not update.";
  private static final List<Measure> MEASURES =
      List.of(
          new Measure("Cycle time", TIME, PeriodReport::cycleTime),
          new Measure("Stations", GENERAL, period -> period.stations().size()),
          new Measure("Opened", GENERAL, period -> period.opened().size()),
          new Measure("Closed", GENERAL, period -> period.closed().size()),
          new Measure("Bought", GENERAL, PeriodReport::bought),
          new Measure("Tasks moved", GENERAL, period -> period.moves().size()),
          new Measure("Efficiency", PERCENT, PeriodReport::efficiency),
          new Measure("Idle time", TIME, PeriodReport::idleTime),
          new Measure("Smoothness", TIME, PeriodReport::smoothness));

  private final Worksheet sheet;
  private int row;

  private record Measure(String heading, String format, Function<PeriodReport, Number> value) {}

  private SummarySheet(Worksheet sheet) {
    this.sheet = sheet;
  }

  static void write(Result result, Workbook book) throws IOException {
    Worksheet sheet = book.newWorksheet("Summary");
    PagedSheetWriter.fitPrintToWidth(sheet);
    sheet.hideGridLines();
    for (int column = 0; column <= MEASURES.size() + CostKind.values().length + 1; column++) {
      sheet.width(column, column == 0 ? 18 : 15);
    }
    SummarySheet summary = new SummarySheet(sheet);
    summary.facts(result);
    result.evaluation().ifPresent(plan -> summary.periods(result.problem(), plan));
    sheet.finish();
  }

  private void facts(Result result) {
    fact("Problem", result.problem().name(), GENERAL);
    fact("Status", Verdict.of(result), GENERAL);
    result
        .reason()
        .ifPresent(reason -> reason.lines().forEach(line -> fact("Reason", line, GENERAL)));
    result.cost().ifPresent(cost -> fact("Total cost", cost, MONEY));
    result.lowerBound().ifPresent(bound -> fact("Lower bound", bound, MONEY));
    result.gap().ifPresent(gap -> fact("Gap", gap, "0.00%"));
    result.run().ifPresent(run -> fact("Engine", run.engine() + ", seed " + run.seed(), GENERAL));
    result.warnings().forEach(warning -> fact("Warning", warning, GENERAL));
    result.plan().ifPresent(plan -> fact("Editing", HOW_TO_EDIT, GENERAL));
    row++;
  }

  private void fact(String label, Object value, String format) {
    sheet.value(row, 0, label);
    sheet.style(row, 0).bold().set();
    PagedSheetWriter.put(sheet, row++, 1, value, format);
  }

  private void periods(Problem problem, Evaluation plan) {
    List<CostKind> kinds = CostKind.occurringIn(plan);
    List<Measure> measures = new ArrayList<>(MEASURES);
    kinds.forEach(
        kind -> measures.add(new Measure(kind.label(), MONEY, period -> kind.of(period.cost()))));
    measures.add(new Measure("Cost", MONEY, period -> period.cost().total()));
    PagedSheetWriter.heading(sheet, row, 0, "Period", true);
    for (int i = 0; i < measures.size(); i++) {
      PagedSheetWriter.heading(sheet, row, i + 1, measures.get(i).heading(), false);
    }
    for (PeriodReport period : plan.periods()) {
      String name = problem.periods().get(period.number() - 1).name();
      PagedSheetWriter.put(
          sheet, ++row, 0, name.isBlank() ? "Period " + period.number() : name, GENERAL);
      for (int i = 0; i < measures.size(); i++) {
        PagedSheetWriter.put(
            sheet, row, i + 1, measures.get(i).value().apply(period), measures.get(i).format());
      }
    }
    sheet.value(++row, 0, "Total");
    int column = MEASURES.size();
    for (CostKind kind : kinds) {
      sheet.value(row, ++column, kind.of(plan.cost()));
    }
    sheet.value(row, ++column, plan.cost().total());
    sheet.range(row, 0, row, column).style().bold().format(MONEY).fillColor("E6F1F9").set();
  }
}
