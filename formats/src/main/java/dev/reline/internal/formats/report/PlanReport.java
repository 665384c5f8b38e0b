package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Violation;
import java.util.ArrayList;
import java.util.List;

/** The report of a plan. What holds for all periods is markup; scripts draw the chosen period. */
public final class PlanReport {
  private static final int BROKEN_RULES_SHOWN = 100;
  private static final List<String> SCRIPTS =
      List.of(
          "plan.js",
          "pace.js",
          "horizon.js",
          "yamazumi.js",
          "balance.js",
          "precedence.js",
          "limits.js",
          "lists.js",
          "sheets.js",
          "period.js");

  private final Result result;
  private final ReportContext context;
  private final Problem problem;
  private final Notation notation;
  private final Page page;

  private PlanReport(Result result, ReportContext context) {
    this.result = result;
    this.context = context;
    problem = result.problem();
    notation = new Notation(result, context);
    String size =
        Figures.count(problem.tasks().size(), "task")
            + " over "
            + Figures.count(problem.periods().size(), "period")
            + ". ";
    List<String> rules = result.evaluation().map(Evaluation::rules).orElse(List.of());
    page =
        new Page(
            (problem.name().isBlank() ? "Line plan" : problem.name())
                + (context.scenario().isBlank() ? "" : ": " + context.scenario()),
            tag(
                "span.amounts",
                size,
                context
                    .balance()
                    .map(BalanceSummary::verdict)
                    .orElse(StatusText.of(result, notation::inCurrency)),
                rules.isEmpty() ? "" : " Plant rules: " + String.join(", ", rules) + "."));
  }

  public static byte[] toBytes(Result result, ReportContext context) {
    PlanReport report = new PlanReport(result, context);
    report.warnings();
    result.evaluation().ifPresentOrElse(report::plan, report::noPlan);
    report.notes();
    return report.page.toBytes();
  }

  /** What was not read limits what the plan is worth, so it stands before the plan. */
  private void warnings() {
    if (!context.warnings().isEmpty()) {
      page.add(
          tag(
                  "section.caution",
                  tag("h2", "Read with ", Figures.count(context.warnings().size(), "warning")),
                  tag(
                          "ul.scroll.short.lines",
                          context.warnings().stream().map(warning -> tag("li", warning)).toList())
                      .with("tabindex", "0"))
              .with("id", "warnings"));
    }
  }

  private void noPlan() {
    page.add(
        tag(
            "section.alert",
            tag("h2", "No plan"),
            tag("p.lines", result.reason().orElse(StatusText.of(result)))));
  }

  private void plan(Evaluation plan) {
    if (!plan.valid()) {
      brokenRules(plan.violations());
    }
    if (plan.periods().isEmpty()) {
      return;
    }
    Headline headline = new Headline(result, notation);
    if (plan.valid()) {
      headline.saving(context).ifPresent(page::add);
    }
    page.add(context.balance().map(BalanceSummary::toHtml).orElseGet(headline::tiles));
    PeriodTables tables = new PeriodTables(problem, plan, notation);
    Html costs = chart("cost-chart", "Cost by kind and period");
    if (problem.shifts().isEmpty() && problem.stock().isEmpty()) {
      page.add(Page.columns(costs, chart("demand-chart", "Demand and stations open")));
    } else {
      page.add(chart("pace-chart", "How the demand is met"));
      page.add(Page.columns(costs, tables.costByKind()));
    }
    PlanChanges.sinceAgreed(result, context)
        .ifPresent(
            changes ->
                page.add(
                    Page.card(
                            "What changed since the agreed plan",
                            new ChangeTables(problem, changes).toHtml())
                        .with("id", "changes")));
    page.add(PeriodView.of(problem, plan));
    page.add(tables.toHtml());
    if (!plan.charges().isEmpty()) {
      page.add(tables.charges());
    }
    page.data("plan", json -> new ReportData(problem, plan, notation, json).write());
    EmbeddedPlan.add(page, problem, plan.plan());
    page.style(PlanReport.class, "yamazumi.css");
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
                tag("ul.scroll.short", items).with("tabindex", "0"),
                more == 0 ? "" : tag("p", "And " + more + " more; reline check lists them."))
            .with("id", "broken-rules"));
  }

  private void notes() {
    List<String> notes = new ArrayList<>(result.warnings());
    if (result.evaluation().isPresent()) {
      notes.add(
          "Efficiency is the work content over workers times cycle time; idle time is their difference. Smoothness is the root of the summed"
              + " squares of each station's distance to the greatest load for one worker, so 0 is a perfectly even line."
              + (notation.timeUnit.isEmpty() ? " Times are in the problem's own unit." : ""));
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

  private static Html chart(String id, String heading) {
    return tag("section.whole", tag("h2", heading), PeriodView.chart(id, heading));
  }
}
