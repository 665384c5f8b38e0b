package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import java.util.List;
import java.util.Optional;

/**
 * An open node of the search: the plans that its choices allow, and the prices to go on from.
 *
 * @param bound in whole units of cost
 * @param graphs by period; empty unless the strength is {@link Strength#LINES}
 * @param step the first step of its ascent, if it has prices
 * @param failedSlack the slack at which the graphs last proved too large
 * @param patternPrices present once the {@link PatternSolver} has taken the node over
 */
record Subproblem(
    long bound,
    Choices choices,
    Strength strength,
    List<Coupling.Saved> prices,
    List<LineGraph> graphs,
    double step,
    long failedSlack,
    Optional<PatternPrices> patternPrices) {
  /** What stands for a period's line, weakest first. */
  enum Strength {
    /** Capacities and precedence are priced, as in the linear relaxation. */
    LINEAR,
    /** Each station is a knapsack, and precedence is priced. */
    KNAPSACKS,
    /** Whole lines. */
    LINES
  }

  /** Returns the node of all plans. */
  static Subproblem root(Choices choices) {
    return new Subproblem(
        Incumbent.NO_BOUND,
        choices,
        Strength.LINEAR,
        List.of(),
        List.of(),
        0,
        Long.MAX_VALUE,
        Optional.empty());
  }

  /** Returns the part in which a cell's value lies in a range. */
  Subproblem with(int cell, int least, int most) {
    Choices part = new Choices(choices);
    part.keep(cell, least, most);
    return new Subproblem(bound, part, strength, prices, graphs, step, failedSlack, patternPrices);
  }

  /** Returns the node as the {@link PatternSolver} leaves it. */
  Subproblem priced(long higher, List<LineGraph> pruned, PatternPrices patterns) {
    return new Subproblem(
        higher, choices, strength, prices, pruned, step, failedSlack, Optional.of(patterns));
  }

  /** Counts half of the prices and graphs, which it shares with its sibling. */
  long bytes() {
    return choices.bytes()
        + patternPrices.map(PatternPrices::bytes).orElse(0L) / 2
        + prices.stream().mapToLong(saved -> 2L * (saved.centre.length + saved.cuts.length)).sum()
        + graphs.stream().mapToLong(graph -> graph.steps).sum();
  }
}
