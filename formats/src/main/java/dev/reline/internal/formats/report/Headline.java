package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** What a manager asks first: the saving, and the plan in a few figures. */
final class Headline {
  private final Result result;
  private final Evaluation plan;
  private final Notation notation;

  Headline(Result result, Notation notation) {
    this.result = result;
    this.notation = notation;
    plan = result.evaluation().orElseThrow();
  }

  Html saving(MyopicCost myopic) {
    BigDecimal cost = plan.cost().total();
    BigDecimal saved = myopic.cost().subtract(cost);
    String share = " (" + Figures.percent(Math.abs(Figures.share(myopic.cost(), cost))) + ")";
    Html figure =
        saved.signum() == 0
            ? Html.of("No saving")
            : Html.of(
                saved.signum() > 0 ? "Saves " : "Costs ",
                notation.headline(saved.abs()),
                saved.signum() > 0 ? "" : " more",
                share);
    BigDecimal longest = cost.max(myopic.cost());
    return tag(
            "section.saving",
            tag(
                "div",
                tag("div.figure", figure),
                tag("div", "against planning each period by itself"),
                myopic.proven()
                    ? ""
                    : tag(
                        "div.note",
                        "An estimate: not every period of that plan is proven its cheapest.")),
            tag(
                "div.rivals",
                rival("This plan", cost, PlanFacts.moves(plan), longest),
                rival("Period by period", myopic.cost(), myopic.moves(), longest)))
        .with("id", "saving");
  }

  /** A bar shows a cost from zero, so one below zero has none. */
  private Html rival(String name, BigDecimal cost, int moves, BigDecimal longest) {
    long percent =
        cost.signum() > 0 ? Math.round(100 * cost.doubleValue() / longest.doubleValue()) : 0;
    return Html.of(
        tag("span", name),
        tag("span", tag("span.bar").with("style", "width:" + percent + "%")),
        tag("b.amounts", notation.inCurrency(cost)),
        tag("span.note.amounts", Figures.count(moves, "move")));
  }

  Html tiles() {
    List<PeriodReport> periods = plan.periods();
    int today = result.problem().openToday().size();
    long changes = periods.stream().filter(period -> !period.moves().isEmpty()).count();
    List<Html> tiles = new ArrayList<>();
    tiles.add(
        Page.tile(
                "Total cost",
                notation.headline(plan.cost().total()),
                plan.valid()
                    ? "over " + Figures.count(periods.size(), "period")
                    : "priced as it stands")
            .with("id", "total"));
    tiles.add(quality().with("id", "quality"));
    tiles.add(
        Page.tile(
            "Stations open",
            range(period -> period.stations().size(), String::valueOf),
            today == 0 ? "a new line" : today + " today"));
    if (PlanFacts.showsWorkers(result.problem(), plan)) {
      int workers = PlanFacts.workersToday(result.problem());
      tiles.add(
          Page.tile(
                  "Workers",
                  range(PeriodReport::workers, String::valueOf),
                  today == 0 ? "at all stations" : workers + " today")
              .with("id", "workers"));
    }
    tiles.add(
        Page.tile(
            "Tasks moved",
            PlanFacts.moves(plan),
            "in " + changes + " of " + Figures.count(periods.size(), "period")));
    tiles.add(
        Page.tile(
            "Efficiency",
            range(PeriodReport::efficiency, Figures::percent),
            "of the time at stations"));
    return tag("div.tiles.amounts", tiles);
  }

  private Html quality() {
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
                    "no plan costs less than " + notation.inCurrency(bound)))
        .orElse(Page.tile(label, "Unknown", "no lower bound is stated"));
  }

  private <T extends Comparable<T>> String range(
      Function<PeriodReport, T> measure, Function<T, String> format) {
    List<T> values = plan.periods().stream().map(measure).toList();
    String least = format.apply(Collections.min(values));
    String most = format.apply(Collections.max(values));
    return least.equals(most) ? least : least.replace("%", "") + "\u2013" + most;
  }
}
