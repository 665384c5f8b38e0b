package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Pace;
import dev.reline.model.Problem;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a manager asks first: the saving, and the plan in a few figures. */
final class Headline {
  private static final int TILES_IN_A_ROW = 7;

  private final Result result;
  private final Evaluation plan;
  private final Notation notation;

  Headline(Result result, Notation notation) {
    this.result = result;
    this.notation = notation;
    plan = result.evaluation().orElseThrow();
  }

  /** Sets the plan against the first other way that has a cost, and draws all of them. */
  Optional<Html> saving(ReportContext context) {
    List<Alternative> ways = context.rivals();
    if (ways.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal cost = plan.cost().total();
    BigDecimal longest =
        ways.stream().flatMap(way -> way.cost().stream()).reduce(cost, BigDecimal::max);
    List<Html> bars = new ArrayList<>();
    bars.add(
        rival(
            new Alternative("This plan", Optional.of(cost), PlanFacts.moves(plan), true),
            longest,
            ""));
    for (Alternative way : ways) {
      bars.add(
          rival(way, longest, ways.size() == 1 ? "" : way.cost().map(this::distance).orElse("")));
    }
    Html lead =
        ways.stream()
            .filter(way -> way.cost().isPresent())
            .findFirst()
            .map(this::saving)
            .orElse(
                tag(
                    "div.figure",
                    "No simpler way ",
                    ways.stream().allMatch(Alternative::proven)
                        ? "meets the demand"
                        : "was found"));
    List<String> estimated =
        ways.stream()
            .filter(way -> way.cost().isPresent() && !way.proven())
            .map(way -> "\u201c" + way.name() + "\u201d")
            .toList();
    Html doubt =
        estimated.isEmpty()
            ? Html.of()
            : tag(
                "div.note",
                "An estimate: ",
                Phrases.list(estimated),
                " may have a cheaper plan than was found.");
    return Optional.of(
        tag("section.saving", tag("div", lead, doubt), tag("div.rivals", bars))
            .with("id", "saving"));
  }

  private Html saving(Alternative way) {
    BigDecimal other = way.cost().orElseThrow();
    BigDecimal cost = plan.cost().total();
    BigDecimal saved = other.subtract(cost);
    String share = " (" + Figures.percent(Math.abs(Figures.share(cost, other))) + ")";
    Html figure =
        saved.signum() == 0
            ? Html.of("No saving")
            : Html.of(
                saved.signum() > 0 ? "Saves " : "Costs ",
                notation.headline(saved.abs()),
                saved.signum() > 0 ? "" : " more",
                share);
    String rival =
        way.name().equals(ReportContext.MYOPIC)
            ? "planning each period by itself"
            : "\u201c" + way.name() + "\u201d";
    return Html.of(tag("div.figure", figure), tag("div", "against ", rival));
  }

  private String distance(BigDecimal other) {
    BigDecimal more = other.subtract(plan.cost().total());
    return more.signum() == 0
        ? "the same, "
        : notation.money(more.abs()) + (more.signum() > 0 ? " more, " : " less, ");
  }

  /** A bar shows a cost from zero, so one below zero has none. */
  private Html rival(Alternative way, BigDecimal longest, String distance) {
    BigDecimal cost = way.cost().orElse(BigDecimal.ZERO);
    long percent =
        cost.signum() > 0 ? Math.round(100 * cost.doubleValue() / longest.doubleValue()) : 0;
    return Html.of(
        tag("span", way.name()),
        tag("span", tag("span.bar").with("style", "width:" + percent + "%")),
        tag("b.amounts", way.cost().map(notation::inCurrency).orElse("no plan")),
        tag(
            "span.note.amounts",
            way.cost().isPresent()
                ? distance + Figures.count(way.moves(), "move")
                : way.proven() ? "none exists" : "none was found"));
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
    tiles.addAll(decisions());
    tiles.add(
        Page.tile(
            "Tasks moved",
            PlanFacts.moves(plan),
            "in " + changes + " of " + Figures.count(periods.size(), "period")));
    if (tiles.size() < TILES_IN_A_ROW) {
      tiles.add(
          Page.tile(
              "Efficiency",
              range(PeriodReport::efficiency, Figures::percent),
              "of the time at stations"));
    }
    return tag("div.tiles.amounts", tiles);
  }

  /** Returns a tile for each further thing that the plan decides. */
  private List<Html> decisions() {
    Problem problem = result.problem();
    List<Html> tiles = new ArrayList<>();
    problem
        .shiftToday()
        .ifPresent(
            today -> {
              long other =
                  plan.periods().stream()
                      .filter(
                          period ->
                              !period.production().pace().shift().equals(Optional.of(today.name())))
                      .count();
              tiles.add(
                  Page.tile(
                      "Other hours",
                      other,
                      (other == 1 ? "period" : "periods")
                          + " not on \u201c"
                          + today.name()
                          + "\u201d"));
            });
    if (problem.stock().isPresent()) {
      BigDecimal peak =
          Collections.max(
              plan.periods().stream().map(period -> period.production().pace().stock()).toList());
      tiles.add(
          Page.tile(
                  "Units short",
                  PlanFacts.total(plan, Pace::shortage),
                  peak.signum() == 0 ? "no stock is held" : "stock peaks at " + Figures.plain(peak))
              .with("id", "short"));
    }
    if (!problem.equipment().isEmpty()) {
      List<EquipmentUse> uses =
          plan.periods().stream().flatMap(period -> period.equipment().stream()).toList();
      tiles.add(
          Page.tile(
              "To buy",
              uses.stream().mapToInt(use -> PlanFacts.bought(problem, use)).sum(),
              "units of equipment; "
                  + uses.stream().mapToInt(EquipmentUse::installed).sum()
                  + " to install"));
    }
    return tiles;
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
