package dev.reline.internal.formats.plan;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result as a terminal shows it. */
public final class PlanTable {
  private record Figure(boolean shown, String heading, Function<PeriodReport, Object> cell) {}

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
            plan -> figures(result.problem(), plan) + verdict + brokenRules(result.problem(), plan))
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

  /** Returns the row for each period and the total by kind alone. */
  public static String figures(Problem problem, Evaluation plan) {
    return periods(problem, plan) + "\n" + total(plan);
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
    boolean shifts = !problem.shifts().isEmpty();
    boolean stock = problem.stock().isPresent();
    List<Figure> figures =
        Stream.of(
                new Figure(true, "Period", period -> label(problem, period)),
                new Figure(
                    shifts, "Pattern", period -> period.production().pace().shift().orElse("")),
                new Figure(
                    stock,
                    "Built",
                    period -> Figures.plain(period.production().built().orElseThrow())),
                new Figure(stock, "Stock", period -> period.production().pace().stock()),
                new Figure(stock, "Short", period -> period.production().pace().shortage()),
                new Figure(true, "Cycle", period -> Figures.time(period.cycleTime())),
                new Figure(true, "Stations", period -> period.stations().size()),
                new Figure(severalWorkers, "Workers", PeriodReport::workers),
                new Figure(true, "Opened", period -> period.opened().size()),
                new Figure(true, "Closed", period -> period.closed().size()),
                new Figure(true, "Moves", period -> period.moves().size()),
                new Figure(
                    PlanFacts.hasAgreed(problem),
                    "Not as agreed",
                    period -> period.deviations().size()),
                new Figure(true, "Min load", period -> Figures.time(period.leastLoad())),
                new Figure(true, "Max load", period -> Figures.time(period.greatestLoad())),
                new Figure(true, "Efficiency", period -> Figures.percent(period.efficiency())),
                new Figure(
                    true,
                    "Cost",
                    period -> period.cost().total().setScale(decimals, RoundingMode.UNNECESSARY)))
            .filter(Figure::shown)
            .toList();
    TextTable table =
        new TextTable(figures.stream().map(Figure::heading).toList()).text(shifts ? 1 : 0);
    evaluation
        .periods()
        .forEach(
            period ->
                table.row(figures.stream().map(figure -> figure.cell().apply(period)).toList()));
    return table.render()
        + (severalWorkers ? "Loads are for each worker.\n" : "")
        + purchases(problem, evaluation);
  }

  private static String label(Problem problem, PeriodReport period) {
    String name = problem.periods().get(period.number() - 1).name();
    return name.isBlank() ? String.valueOf(period.number()) : name;
  }

  private static String purchases(Problem problem, Evaluation evaluation) {
    StringBuilder lines = new StringBuilder();
    for (PeriodReport period : evaluation.periods()) {
      Map<String, Integer> bought = new LinkedHashMap<>();
      period.equipment().stream()
          .filter(use -> PlanFacts.bought(problem, use) > 0)
          .forEach(use -> bought.put(use.kind(), use.bought()));
      if (!bought.isEmpty()) {
        lines
            .append(
                TextTable.printable(
                    "To buy for "
                        + Phrases.period(problem, period.number() - 1)
                        + ": "
                        + String.join(", ", PlanFacts.worded(bought))))
            .append(".\n");
      }
    }
    return lines.toString();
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
