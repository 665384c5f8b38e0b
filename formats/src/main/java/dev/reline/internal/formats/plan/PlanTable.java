package dev.reline.internal.formats.plan;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A result as a terminal shows it. */
public final class PlanTable {
  private static final int WORKERS_COLUMN = 3;

  private PlanTable() {}

  /**
   * Returns a row for each period, the total by kind, the verdict and every broken rule; without a
   * plan, the verdict and its reason. Warnings are the caller's to print.
   */
  public static String render(Result result) {
    String verdict = StatusText.of(result) + "\n";
    return result
        .evaluation()
        .map(
            plan ->
                periods(result.problem(), plan)
                    + "\n"
                    + total(plan)
                    + verdict
                    + brokenRules(result.problem(), plan))
        .orElseGet(
            () ->
                verdict
                    + result
                        .reason()
                        .orElse("")
                        .lines()
                        .map(line -> TextTable.printable(line) + "\n")
                        .collect(Collectors.joining()));
  }

  private static String brokenRules(Problem problem, Evaluation evaluation) {
    return evaluation.violations().stream()
        .map(violation -> "  " + TextTable.printable(Phrases.violation(problem, violation)) + "\n")
        .collect(Collectors.joining());
  }

  private static String periods(Problem problem, Evaluation evaluation) {
    int decimals =
        evaluation.periods().stream()
            .mapToInt(period -> Figures.moneyDecimals(period.cost().total()))
            .max()
            .orElse(0);
    boolean severalWorkers =
        !problem.stations().maxWorkers().equals(Series.ONE)
            || evaluation.periods().stream()
                .anyMatch(period -> period.workers() != period.stations().size());
    List<String> header =
        new ArrayList<>(
            List.of(
                "Period",
                "Cycle",
                "Stations",
                "Opened",
                "Closed",
                "Moves",
                "Min load",
                "Max load",
                "Efficiency",
                "Cost"));
    if (severalWorkers) {
      header.add(WORKERS_COLUMN, "Workers");
    }
    TextTable table = new TextTable(header.toArray(String[]::new));
    for (PeriodReport period : evaluation.periods()) {
      String name = problem.periods().get(period.number() - 1).name();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  name.isBlank() ? String.valueOf(period.number()) : name,
                  Figures.time(period.cycleTime()),
                  period.stations().size(),
                  period.opened().size(),
                  period.closed().size(),
                  period.moves().size(),
                  Figures.time(period.leastLoad()),
                  Figures.time(period.greatestLoad()),
                  Figures.percent(period.efficiency()),
                  period.cost().total().setScale(decimals, RoundingMode.UNNECESSARY)));
      if (severalWorkers) {
        row.add(WORKERS_COLUMN, period.workers());
      }
      table.row(row.toArray());
    }
    return table.render() + (severalWorkers ? "Loads are for each worker.\n" : "");
  }

  private static String total(Evaluation evaluation) {
    CostBreakdown cost = evaluation.cost();
    List<CostKind> kinds = CostKind.occurringIn(evaluation);
    int decimals =
        kinds.stream().mapToInt(kind -> Figures.moneyDecimals(kind.of(cost))).max().orElse(0);
    TextTable table =
        new TextTable(
            "Total cost",
            cost.total().setScale(decimals, RoundingMode.UNNECESSARY).toPlainString());
    kinds.forEach(
        kind ->
            table.row(
                "  " + kind.label(), kind.of(cost).setScale(decimals, RoundingMode.UNNECESSARY)));
    return table.render() + "\n";
  }
}
