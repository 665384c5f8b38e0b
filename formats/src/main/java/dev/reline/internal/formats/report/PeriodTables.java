package dev.reline.internal.formats.report;

import static dev.reline.internal.formats.report.Html.tag;

import dev.reline.model.Problem;
import dev.reline.result.Charge;
import dev.reline.result.CostBreakdown;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Production;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's tables with a row for each period. */
final class PeriodTables {
  private static final int CHARGES_SHOWN = 1000;
  private static final int KINDS_IN_HALF_WIDTH = 4;

  private final Problem problem;
  private final Evaluation plan;
  private final Notation notation;

  private record LineFigure(String heading, Function<PeriodReport, Object> cell, Object total) {}

  PeriodTables(Problem problem, Evaluation plan, Notation notation) {
    this.problem = problem;
    this.plan = plan;
    this.notation = notation;
  }

  Html toHtml() {
    Html costs =
        Page.card(
            notation.moneyHeading("Cost, period by period"), Html.tag("div.by-period", costs()));
    Html line = Page.card("The line, period by period", Html.tag("div.by-period", line()));
    boolean wide =
        CostKind.occurringIn(plan).size() > KINDS_IN_HALF_WIDTH
            || PlanFacts.showsPace(problem, plan);
    return Html.of(
        wide ? Html.of(costs, line) : Page.columns(costs, line),
        problem.equipment().isEmpty() ? "" : equipment());
  }

  /** Returns the cost of all periods, kind by kind. */
  Html costByKind() {
    CostBreakdown cost = plan.cost();
    HtmlTable table = new HtmlTable("Kind", notation.moneyHeading("Cost"));
    CostKind.occurringIn(plan)
        .forEach(kind -> table.row(kind.label(), notation.money(kind.of(cost))));
    table.styledRow("total", List.of("Total", notation.money(cost.total())));
    return tag("section.whole", tag("h2", "Cost by kind"), table.toHtml())
        .with("id", "cost-by-kind");
  }

  private Html equipment() {
    HtmlTable table =
        new HtmlTable(
            Stream.concat(Stream.of("Period"), problem.equipment().keySet().stream()).toList());
    for (PeriodReport period : plan.periods()) {
      List<Object> row = new ArrayList<>(List.of(name(period)));
      for (EquipmentUse use : period.equipment()) {
        int bought = PlanFacts.bought(problem, use);
        row.add(bought == 0 ? use.units() : Html.of(tag("b", "buy ", bought, ": "), use.units()));
      }
      table.styledRow("", row);
    }
    return Page.card(
            "Units of equipment in use, period by period", tag("div.by-period", table.toHtml()))
        .with("id", "equipment");
  }

  private LineFigure units(
      String heading, Function<Production, BigDecimal> figure, boolean summed) {
    Function<PeriodReport, BigDecimal> units = figure.compose(PeriodReport::production);
    return new LineFigure(
        heading,
        period -> Figures.plain(units.apply(period)),
        summed
            ? Figures.plain(
                plan.periods().stream().map(units).reduce(BigDecimal.ZERO, BigDecimal::add))
            : "");
  }

  /** Returns what the plant's own rules charge, place by place. */
  Html charges() {
    HtmlTable table =
        new HtmlTable("Period", "Station", "Reason", notation.moneyHeading("Cost")).text(1, 2);
    for (Charge charge : plan.charges().stream().limit(CHARGES_SHOWN).toList()) {
      table.row(
          PlanFacts.periodName(problem, charge.period()),
          charge.station().isPresent() ? charge.station().getAsInt() : "",
          charge.message(),
          notation.money(charge.cost()));
    }
    int more = plan.charges().size() - CHARGES_SHOWN;
    return Page.card(
            "Costs of the plant's rules",
            table.toHtml(),
            more > 0 ? Html.tag("p.note", "And " + more + " more; the workbook has them all.") : "")
        .with("id", "charges");
  }

  private Html costs() {
    List<CostKind> kinds = CostKind.occurringIn(plan);
    List<String> header = new ArrayList<>(List.of("Period"));
    kinds.forEach(kind -> header.add(kind.label()));
    header.add("Cost");
    HtmlTable table = new HtmlTable(header);
    for (PeriodReport period : plan.periods()) {
      table.styledRow("", costRow(name(period), period.cost(), kinds));
    }
    return table.styledRow("total", costRow("Total", plan.cost(), kinds)).toHtml();
  }

  private List<String> costRow(String name, CostBreakdown cost, List<CostKind> kinds) {
    List<String> row = new ArrayList<>(List.of(name));
    for (CostKind kind : kinds) {
      BigDecimal amount = kind.of(cost);
      row.add(amount.signum() == 0 ? "\u2013" : notation.money(amount));
    }
    row.add(notation.money(cost.total()));
    return row;
  }

  private Html line() {
    List<LineFigure> figures = new ArrayList<>();
    figures.add(new LineFigure("Period", this::name, "Total"));
    if (!problem.shifts().isEmpty()) {
      figures.add(
          new LineFigure(
              "Shift pattern", period -> period.production().pace().shift().orElse(""), ""));
    }
    if (problem.stock().isPresent()) {
      figures.add(units("Demand", production -> production.demand().orElseThrow(), true));
      figures.add(units("Built", production -> production.built().orElseThrow(), true));
      figures.add(units("Stock", production -> production.pace().stock(), false));
      figures.add(units("Short", production -> production.pace().shortage(), true));
    }
    figures.add(time("Cycle time", PeriodReport::cycleTime));
    figures.add(new LineFigure("Stations", period -> period.stations().size(), ""));
    if (PlanFacts.showsWorkers(problem, plan)) {
      figures.add(new LineFigure("Workers", PeriodReport::workers, ""));
    }
    figures.add(new LineFigure("Moved", period -> period.moves().size(), PlanFacts.moves(plan)));
    figures.add(new LineFigure("Efficiency", period -> Figures.percent(period.efficiency()), ""));
    figures.add(time("Idle time", PeriodReport::idleTime));
    figures.add(time("Smoothness", period -> BigDecimal.valueOf(period.smoothness())));
    Set<Integer> broken =
        plan.violations().stream().map(Violation::period).collect(Collectors.toSet());
    HtmlTable table =
        new HtmlTable(figures.stream().map(LineFigure::heading).toList())
            .text(problem.shifts().isEmpty() ? 0 : 1);
    for (PeriodReport period : plan.periods()) {
      table.styledRow(
          broken.contains(period.number()) ? "bad" : "",
          figures.stream().map(figure -> figure.cell().apply(period)).toList());
    }
    return table.styledRow("total", figures.stream().map(LineFigure::total).toList()).toHtml();
  }

  /** All times of a column get the same decimals. */
  private LineFigure time(String heading, Function<PeriodReport, BigDecimal> time) {
    Function<PeriodReport, BigDecimal> rounded =
        time.andThen(Figures::time).andThen(BigDecimal::new);
    int decimals = plan.periods().stream().map(rounded).mapToInt(BigDecimal::scale).max().orElse(0);
    return new LineFigure(
        notation.timeHeading(heading),
        period -> time.apply(period).setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
        "");
  }

  private String name(PeriodReport period) {
    return PlanFacts.periodName(problem, period.number());
  }
}
