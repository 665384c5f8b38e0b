package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.model.Problem;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report of a plan. What holds for all periods is markup; scripts draw the chosen period. */
public final class PlanReport {
  private static final int BROKEN_RULES_SHOWN = 100;
  private static final List<String> SCRIPTS =
      List.of("plan.js", "horizon.js", "yamazumi.js", "precedence.js", "period.js");

  private final Result result;
  private final Problem problem;
  private final Page page;

  private PlanReport(Result result) {
    this.result = result;
    problem = result.problem();
    String size =
        Figures.count(problem.tasks().size(), "task")
            + " over "
            + Figures.count(problem.periods().size(), "period")
            + ". ";
    page =
        new Page(
            problem.name().isBlank() ? "Line plan" : problem.name(), size + Verdict.of(result));
  }

  public static byte[] toBytes(Result result) {
    return toBytes(result, ReportContext.NONE);
  }

  public static byte[] toBytes(Result result, ReportContext context) {
    PlanReport report = new PlanReport(result);
    result.evaluation().ifPresentOrElse(report::plan, report::noPlan);
    report.notes();
    return report.page.toBytes();
  }

  static String periodName(Problem problem, int number) {
    String name = problem.periods().get(number - 1).name();
    return name.isBlank() ? "Period " + number : name;
  }

  private void noPlan() {
    page.add(
        tag(
            "section.alert",
            tag("h2", "No plan"),
            tag("p.lines", result.reason().orElse(Verdict.of(result)))));
  }

  private void plan(Evaluation plan) {
    if (!plan.valid()) {
      brokenRules(plan.violations());
    }
    if (plan.periods().isEmpty()) {
      return;
    }
    page.add(headline(plan));
    page.add(
        Page.columns(
            Page.card("Cost by kind and period", chart("cost-chart", "Cost by kind and period")),
            Page.card(
                "Demand and stations open", chart("demand-chart", "Demand and stations open"))));
    page.add(
        tag(
            "div.period",
            periodPicker(plan),
            balance(),
            Page.columns(changeovers(), stations()),
            precedence()));
    page.add(
        Page.columns(
            Page.card("Cost, period by period", costTable(plan)),
            Page.card("The line, period by period", lineTable(plan))));
    page.data("plan", json -> new ReportData(problem, plan, json).write());
    SCRIPTS.forEach(script -> page.script(PlanReport.class, script));
  }

  private void brokenRules(List<Violation> violations) {
    List<Html> items =
        violations.stream()
            .limit(BROKEN_RULES_SHOWN)
            .map(violation -> tag("li", violation))
            .toList();
    int more = violations.size() - items.size();
    page.add(
        tag(
                "section.alert",
                tag("h2", "\u2716 ", Figures.count(violations.size(), "broken rule")),
                tag("ul.scroll.short", items),
                more == 0 ? "" : tag("p", "And " + more + " more; reline check lists them."))
            .with("id", "broken-rules"));
  }

  private Html headline(Evaluation plan) {
    List<PeriodReport> periods = plan.periods();
    int today = problem.openToday().size();
    long changes = periods.stream().filter(period -> !period.moves().isEmpty()).count();
    return Page.tiles(
        List.of(
            Page.tile(
                    "Total cost",
                    Figures.money(plan.cost().total()),
                    plan.valid()
                        ? "over " + Figures.count(periods.size(), "period")
                        : "priced as it stands")
                .with("id", "total"),
            quality(plan).with("id", "quality"),
            Page.tile(
                "Stations open",
                range(periods, period -> period.stations().size(), String::valueOf),
                today == 0 ? "a new line" : today + " today"),
            Page.tile(
                "Tasks moved",
                String.valueOf(moves(plan)),
                "in " + changes + " of " + Figures.count(periods.size(), "period")),
            Page.tile(
                "Efficiency",
                range(periods, PeriodReport::efficiency, Figures::percent),
                "work over station time")));
  }

  private Html quality(Evaluation plan) {
    String label = "Gap to optimal";
    if (!plan.valid()) {
      return Page.tile(label, "Not valid", Figures.count(plan.violations().size(), "broken rule"));
    }
    if (result.status() == Status.OPTIMAL) {
      return Page.tile(label, "Optimal", "no plan costs less");
    }
    return result
        .lowerBound()
        .map(
            bound ->
                Page.tile(
                    label,
                    "\u2264 " + Figures.gap(result.gap().orElseThrow()),
                    "no plan costs less than " + Figures.money(bound)))
        .orElse(Page.tile(label, "Unknown", "no lower bound is stated"));
  }

  private static <T extends Comparable<T>> String range(
      List<PeriodReport> periods, Function<PeriodReport, T> measure, Function<T, String> format) {
    List<T> values = periods.stream().map(measure).toList();
    String least = format.apply(Collections.min(values));
    String most = format.apply(Collections.max(values));
    return least.equals(most) ? least : least.replace("%", "") + "\u2013" + most;
  }

  private static int moves(Evaluation plan) {
    return plan.periods().stream().mapToInt(period -> period.moves().size()).sum();
  }

  private Html costTable(Evaluation plan) {
    List<CostKind> kinds = CostKind.occurringIn(plan);
    List<String> header = new ArrayList<>(List.of("Period"));
    kinds.forEach(kind -> header.add(kind.label()));
    header.add("Cost");
    int decimals =
        plan.periods().stream()
            .flatMap(period -> kinds.stream().map(kind -> kind.of(period.cost())))
            .mapToInt(Figures::moneyDecimals)
            .max()
            .orElse(0);
    HtmlTable table = new HtmlTable(header);
    for (PeriodReport period : plan.periods()) {
      table.styledRow(
          "", costRow(periodName(problem, period.number()), period.cost(), kinds, decimals));
    }
    table.styledRow("total", costRow("Total", plan.cost(), kinds, decimals));
    return tag("div.by-period", table.toHtml());
  }

  private static List<Object> costRow(
      String name, CostBreakdown cost, List<CostKind> kinds, int decimals) {
    List<Object> row = new ArrayList<>(List.of(name));
    for (CostKind kind : kinds) {
      BigDecimal amount = kind.of(cost);
      row.add(
          amount.signum() == 0 ? "\u2013" : amount.setScale(decimals, RoundingMode.UNNECESSARY));
    }
    row.add(cost.total().setScale(decimals, RoundingMode.UNNECESSARY));
    return row;
  }

  private Html lineTable(Evaluation plan) {
    Set<Integer> broken =
        plan.violations().stream().map(Violation::period).collect(Collectors.toSet());
    HtmlTable table =
        new HtmlTable(
            "Period", "Cycle time", "Stations", "Moved", "Efficiency", "Idle time", "Smoothness");
    for (PeriodReport period : plan.periods()) {
      table.styledRow(
          broken.contains(period.number()) ? "bad" : "",
          List.of(
              periodName(problem, period.number()),
              Figures.time(period.cycleTime()),
              period.stations().size(),
              period.moves().size(),
              Figures.percent(period.efficiency()),
              Figures.time(period.idleTime()),
              Figures.time(BigDecimal.valueOf(period.smoothness()))));
    }
    table.styledRow("total", List.of("Total", "", "", moves(plan), "", "", ""));
    return tag("div.by-period", table.toHtml());
  }

  private Html periodPicker(Evaluation plan) {
    List<Html> options =
        plan.periods().stream()
            .map(period -> tag("option", periodName(problem, period.number())))
            .toList();
    return tag(
        "div.controls.picker",
        slot("h2", "period-title"),
        tag("button", "\u2039").with("id", "earlier").with("aria-label", "Period before"),
        tag("select", options).with("id", "period").with("aria-label", "Period"),
        tag("button", "\u203a").with("id", "later").with("aria-label", "Next period"));
  }

  private static Html balance() {
    return tag(
        "section",
        slot("div.tiles", "period-figures"),
        slot("ul.alert.scroll.short", "period-faults"),
        tag(
            "div.whole",
            tag(
                "div.controls.spaced",
                tag("h2", "Work by station (yamazumi)"),
                choice(
                    "baseline", "Compare with", "Beside the period before", "Beside today's line")),
            slot("div.key.note", "yamazumi-key"),
            tag(
                    "div",
                    chart("overview", "Load of every station"),
                    slot("div.controls.screen-only", "window"))
                .with("id", "navigator"),
            tag(
                "div.columns.pair",
                tag(
                    "div",
                    slot("h3", "before-title"),
                    chart("before", "Tasks stacked by station, before the change")),
                tag(
                    "div",
                    slot("h3", "after-title"),
                    chart("after", "Tasks stacked by station, in the chosen period")))));
  }

  private static Html changeovers() {
    return tag(
        "section",
        tag(
            "div.controls",
            tag("h2", "Changeover list ", slot("span.note", "changeover-count")),
            choice("changeover-scope", "Periods listed", "This period", "All periods")),
        slot("div.scroll", "changeovers").with("tabindex", "0"));
  }

  private static Html stations() {
    return tag(
        "section",
        tag("div.controls", tag("h2", "Stations")),
        slot("div.scroll", "stations").with("tabindex", "0"));
  }

  private static Html precedence() {
    return tag(
        "section.whole",
        tag(
            "div.controls",
            tag("h2", "Precedence diagram"),
            choice("precedence-scope", "Tasks drawn", "Stations in view", "Whole line")),
        slot("p.note", "precedence-note"),
        tag("div.scroll", chart("precedence", "Precedence diagram, coloured by station"))
            .with("tabindex", "0"));
  }

  private void notes() {
    List<String> notes = new ArrayList<>(result.warnings());
    if (result.evaluation().isPresent()) {
      notes.add(
          "Efficiency is the work content over stations times cycle time; idle time is their difference. Smoothness is the root of the summed"
              + " squares of each load's distance to the greatest, so 0 is a perfectly even line. Times are in the problem's own unit.");
    }
    result
        .run()
        .ifPresent(
            run ->
                notes.add(
                    "Engine "
                        + run.engine()
                        + ", seed "
                        + run.seed()
                        + (run.cancelled() ? ", interrupted." : ".")));
    page.add(tag("footer.note", notes.stream().map(note -> tag("p", note)).toList()));
  }

  private static Html slot(String tag, String id) {
    return tag(tag).with("id", id);
  }

  private static Html chart(String id, String description) {
    return slot("div.chart", id).with("role", "img").with("aria-label", description);
  }

  private static Html choice(String id, String label, String first, String second) {
    return tag("select", tag("option", first), tag("option", second))
        .with("id", id)
        .with("aria-label", label);
  }
}
