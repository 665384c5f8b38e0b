package dev.reline.internal.workflows.assess;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.ForcedMoveBound;
import dev.reline.internal.common.bounds.PeriodBounds;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.formats.listing.Column;
import dev.reline.internal.formats.listing.Listing;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.heuristics.salbp.FewestStations;
import dev.reline.internal.heuristics.salbp.SalbpEngine;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The bounds of a problem.
 *
 * @param periods the station counts of each period
 * @param floor the cheapest path through those counts, with moves free; empty if there is no plan
 * @param lowerBound the same with forced moves priced
 * @param decomposed the bound of the decomposition, if it found one
 * @param reached whether a plan was met that costs no more than the best of these
 * @param refutation why there is no plan, if the bounds show it
 */
public record Assessment(
    List<Row> periods,
    Optional<BigDecimal> floor,
    Optional<BigDecimal> lowerBound,
    Optional<BigDecimal> decomposed,
    boolean reached,
    Optional<String> refutation) {
  /** One period: its bounds each apart, and the best on either side, rules and search included. */
  public record Row(
      String name,
      CycleTime shortest,
      CycleTime longest,
      PeriodBounds bounds,
      int least,
      int most,
      int leastWorkplaces,
      int mostWorkplaces) {}

  /**
   * Works out the bounds. The budget goes to station counts, forced moves and the decomposition.
   */
  public static Assessment of(Problem source, Budget budget) {
    Search search = Search.of(source, budget, 0);
    CompiledProblem problem = search.problem();
    StationBounds bounds = StationBounds.of(problem);
    Optional<Refutation> refutation = Refutations.find(problem, bounds);
    if (refutation.isEmpty()) {
      bounds =
          FewestStations.tighten(
              problem, bounds, budget.part(SalbpEngine.suits(problem) ? 0.9 : 0.25));
      refutation = Refutations.find(problem, bounds);
    }
    List<Row> rows = new ArrayList<>();
    for (int t = 0; t < problem.periods; t++) {
      Period period = source.periods().get(t);
      rows.add(
          new Row(
              period.name().isBlank() ? Integer.toString(t + 1) : period.name(),
              problem.paces.cycles.shortest(t),
              problem.paces.cycles.longest(t),
              bounds.period(t),
              bounds.least(t),
              bounds.most(t),
              bounds.leastWorkplaces(t),
              bounds.mostWorkplaces(t)));
    }
    if (refutation.isPresent()) {
      return refuted(rows, refutation.get().describe(source));
    }
    new ForcedMoveBound(bounds).solve(search.withBudget(budget.part(0.25)));
    long forced = search.incumbent().bound();
    // With an incumbent of its own, its bound shows even where it is the weaker.
    Search apart = Search.of(problem, budget.part(1), 0);
    if (!SalbpEngine.suits(problem)) {
      new DecompositionAlone().solve(apart);
    }
    Incumbent found = apart.incumbent();
    if (found.refutation().isPresent()) {
      return refuted(rows, found.refutation().get().describe(source));
    }
    return new Assessment(
        rows,
        Optional.of(problem.money.decimal(CostFloor.of(problem, bounds))),
        Optional.of(problem.money.decimal(forced)),
        Optional.of(found.bound())
            .filter(bound -> bound != Incumbent.NO_BOUND)
            .map(problem.money::decimal),
        found.cost() == Math.max(forced, found.bound()),
        Optional.empty());
  }

  private static Assessment refuted(List<Row> rows, String why) {
    return new Assessment(
        rows, Optional.empty(), Optional.empty(), Optional.empty(), false, Optional.of(why));
  }

  /** Returns the table of periods and the verdict on cost, for a terminal. */
  public String render() {
    return new Listing<>(columns(), periods).toText()
        + "\n"
        + floor
            .map(cost -> "With moves free, no plan costs less than " + Figures.money(cost) + ".\n")
            .orElse("")
        + lowerBound
            .map(
                cost ->
                    "With the moves that are forced, no plan costs less than "
                        + Figures.money(cost)
                        + ".\n")
            .orElse("")
        + decomposed
            .map(cost -> "By decomposition, no plan costs less than " + Figures.money(cost) + ".\n")
            .orElse("")
        + (reached
            ? "A plan was found at the highest of these bounds, so that is the optimum.\n"
            : "")
        + refutation.map(why -> "Infeasible: " + TextTable.printable(why) + ".\n").orElse("");
  }

  private List<Column<Row>> columns() {
    List<Column<Row>> columns =
        new ArrayList<>(
            List.of(
                Column.text("", "Period", Row::name),
                Column.figure("", "Cycle", Assessment::cycles),
                Column.figure("", "LM1", row -> row.bounds().lm1()),
                Column.figure("", "LM2", row -> row.bounds().lm2()),
                Column.figure("", "LM3", row -> row.bounds().lm3()),
                Column.figure("", "LM6", row -> row.bounds().lm6()),
                Column.figure("", "LM7", row -> row.bounds().lm7()),
                Column.figure("", "L2", row -> row.bounds().martelloToth()),
                Column.figure("", "Least", Row::least),
                Column.figure("", "Proc. 1", row -> cell(row.bounds().procedure1())),
                Column.figure("", "By load", row -> cell(row.bounds().byLeastLoad())),
                Column.figure("", "Most", Row::most)));
    if (periods.stream()
        .anyMatch(
            row -> row.leastWorkplaces() != row.least() || row.mostWorkplaces() != row.most())) {
      columns.add(Column.figure("", "Least workers", Row::leastWorkplaces));
      columns.add(Column.figure("", "Most workers", Row::mostWorkplaces));
    }
    return columns;
  }

  /** Where paces are chosen, the bounds hold for the whole range of cycle times. */
  private static String cycles(Row row) {
    return Stream.of(row.shortest(), row.longest())
        .map(cycle -> Figures.time(cycle.value()))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static String cell(OptionalInt bound) {
    return bound.isPresent() ? Integer.toString(bound.getAsInt()) : "-";
  }
}
