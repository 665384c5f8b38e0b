package dev.reline.internal.app.workflow.assess;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.ForcedMoveBound;
import dev.reline.internal.common.bounds.PeriodBounds;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.heuristics.salbp.FewestStations;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The bounds of a problem.
 *
 * @param periods the station counts of each period
 * @param floor the cheapest path through those counts, with moves free; empty if there is no plan
 * @param lowerBound the same with forced moves priced
 * @param refutation why there is no plan, if the bounds show it
 */
public record Assessment(
    List<Row> periods,
    Optional<BigDecimal> floor,
    Optional<BigDecimal> lowerBound,
    Optional<String> refutation) {
  /** One period: its bounds each apart, and the best on either side, rules and search included. */
  public record Row(Period period, PeriodBounds bounds, int least, int most) {}

  /** Works out the bounds. The budget goes to the search for station counts and to forced moves. */
  public static Assessment of(Problem source, Budget budget) {
    Search search = Search.of(source, budget, 0);
    CompiledProblem problem = search.problem();
    StationBounds bounds = StationBounds.of(problem);
    Optional<Refutation> refutation = Refutations.find(problem, bounds);
    if (refutation.isEmpty()) {
      bounds =
          FewestStations.tighten(problem, bounds, budget.part(problem.periods == 1 ? 0.9 : 0.4));
      refutation = Refutations.find(problem, bounds);
    }
    List<Row> rows = new ArrayList<>();
    for (int t = 0; t < problem.periods; t++) {
      rows.add(new Row(source.periods().get(t), bounds.period(t), bounds.least(t), bounds.most(t)));
    }
    if (refutation.isPresent()) {
      return new Assessment(
          rows, Optional.empty(), Optional.empty(), refutation.map(Refutation::toString));
    }
    new ForcedMoveBound(bounds).solve(search);
    return new Assessment(
        rows,
        Optional.of(problem.money.decimal(CostFloor.of(problem, bounds))),
        Optional.of(problem.money.decimal(search.incumbent().bound())),
        Optional.empty());
  }

  /** Returns the table of periods and the verdict on cost, for a terminal. */
  public String render() {
    TextTable table =
        new TextTable(
            "Period", "Cycle", "LM1", "LM2", "LM3", "LM6", "LM7", "L2", "Least", "Proc. 1",
            "By load", "Most");
    for (int t = 0; t < periods.size(); t++) {
      Row row = periods.get(t);
      PeriodBounds bounds = row.bounds();
      table.row(
          row.period().name().isEmpty() ? Integer.toString(t + 1) : row.period().name(),
          row.period().cycleTime().value().round(new MathContext(7)).stripTrailingZeros(),
          bounds.lm1(),
          bounds.lm2(),
          bounds.lm3(),
          bounds.lm6(),
          bounds.lm7(),
          bounds.martelloToth(),
          row.least(),
          cell(bounds.procedure1()),
          cell(bounds.byLeastLoad()),
          row.most());
    }
    return table.render()
        + "\n"
        + floor
            .map(cost -> "Stations alone cost at least " + cost.toPlainString() + ".\n")
            .orElse("")
        + lowerBound
            .map(
                cost ->
                    "With the moves that are forced, no plan costs less than "
                        + cost.toPlainString()
                        + ".\n")
            .orElse("")
        + refutation.map(why -> "Infeasible: " + TextTable.printable(why) + ".\n").orElse("");
  }

  private static String cell(OptionalInt bound) {
    return bound.isPresent() ? Integer.toString(bound.getAsInt()) : "-";
  }
}
