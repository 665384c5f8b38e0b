package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.util.List;
import java.util.stream.Stream;

/** The controls of the chosen period, and the places that scripts fill with it. */
final class PeriodView {
  private PeriodView() {}

  static Html of(Problem problem, Evaluation plan) {
    // Models, limits and equipment each add a column to the stations' table, which then needs the
    // whole width.
    boolean wide =
        !problem.models().isEmpty()
            || !problem.limits().isEmpty()
            || !problem.equipment().isEmpty();
    return tag(
        "div.period",
        picker(problem, plan),
        balance(problem),
        problem.limits().isEmpty() ? "" : limits(),
        wide ? Html.of(changeovers(), stations()) : Page.columns(changeovers(), stations()),
        precedence(),
        sheets());
  }

  static Html chart(String id, String description) {
    return slot("div.chart", id).with("role", "img").with("aria-label", description);
  }

  private static Html picker(Problem problem, Evaluation plan) {
    List<String> names =
        plan.periods().stream()
            .map(period -> PlanFacts.periodName(problem, period.number()))
            .toList();
    return tag(
        "div.controls.picker",
        slot("h2", "period-title"),
        tag("button", "\u2039").with("id", "earlier").with("aria-label", "Period before"),
        choice("period", "Period", names),
        tag("button", "\u203a").with("id", "later").with("aria-label", "Next period"));
  }

  private static Html balance(Problem problem) {
    List<String> models =
        Stream.concat(Stream.of("Mean of the mix"), problem.models().stream().map("Model "::concat))
            .toList();
    return tag(
        "section",
        slot("div.tiles.amounts", "period-figures"),
        scrolling("ul.alert.short", "period-faults"),
        tag(
            "div.whole",
            tag(
                "div.controls.spaced",
                tag("h2", "Work by station (yamazumi)"),
                choice("model", "Times shown", models),
                choice(
                    "baseline",
                    "Compare with",
                    List.of("Beside the period before", "Beside today's line"))),
            slot("div.key.note", "yamazumi-key"),
            tag(
                    "div",
                    chart("overview", "Load of every station"),
                    slot("div.controls.screen-only", "window"))
                .with("id", "navigator"),
            tag(
                "div.columns.pair",
                side("before", "Tasks stacked by station, before the change"),
                side("after", "Tasks stacked by station, in the chosen period"))));
  }

  private static Html side(String id, String description) {
    return tag(
        "div",
        slot("h3", id + "-title"),
        slot("div", id).with("role", "group").with("aria-label", description));
  }

  private static Html limits() {
    return tag("section", tag("h2", "Use of limits"), slot("div.columns.limits", "limits"));
  }

  private static Html changeovers() {
    return tag(
        "section",
        tag(
            "div.controls",
            tag("h2", "Changeover list ", slot("span.note", "changeover-count")),
            choice("changeover-scope", "Periods listed", List.of("This period", "All periods"))),
        scrolling("div", "changeovers"));
  }

  private static Html stations() {
    return tag("section", tag("div.controls", tag("h2", "Stations")), scrolling("div", "stations"));
  }

  private static Html precedence() {
    return tag(
        "section.whole",
        tag(
            "div.controls",
            tag("h2", "Precedence diagram"),
            choice("precedence-scope", "Tasks drawn", List.of("Stations in view", "Whole line"))),
        slot("p.note", "precedence-note"),
        tag("div.scroll", chart("precedence", "Precedence diagram, coloured by station"))
            .with("tabindex", "0"));
  }

  private static Html sheets() {
    return tag(
        "section.screen-only",
        tag(
            "div.controls",
            tag("h2", "Station sheets ", tag("span.note", "one page a station, for the floor")),
            choice("sheet-station", "Station", List.of()),
            choice(
                "sheet-scope",
                "Sheets to print",
                List.of("All stations of this period", "This sheet only", "All periods")),
            tag("button", "Print").with("id", "print-sheets")),
        scrolling("div", "sheet"));
  }

  private static Html scrolling(String tag, String id) {
    return slot(tag + ".scroll", id).with("tabindex", "0");
  }

  private static Html slot(String tag, String id) {
    return tag(tag).with("id", id);
  }

  private static Html choice(String id, String label, List<String> options) {
    return tag("select", options.stream().map(option -> tag("option", option)).toList())
        .with("id", id)
        .with("aria-label", label);
  }
}
