package dev.reline.internal.exact.relax;

import java.util.List;

/**
 * An open node of the search: the plans that its choices allow, and the prices to go on from.
 *
 * @param bound in whole units of cost
 * @param graphs by period; empty unless the strength is {@link Strength#LINES}
 * @param step the first step of its ascent
 * @param failedSlack the slack at which the graphs last proved too large
 */
record Subproblem(
    long bound,
    Choices choices,
    Strength strength,
    List<Coupling.Saved> prices,
    List<LineGraph> graphs,
    double step,
    long failedSlack) {
  /** What stands for a period's line, weakest first. */
  enum Strength {
    /** Capacities and precedence are priced, as in the linear relaxation. */
    LINEAR,
    /** Each station is a knapsack, and precedence is priced. */
    KNAPSACKS,
    /** Whole lines. */
    LINES
  }

  /** Returns the part in which a cell's value lies in a range. */
  Subproblem with(int cell, int least, int most) {
    Choices part = new Choices(choices);
    part.keep(cell, least, most);
    return new Subproblem(bound, part, strength, prices, graphs, step, failedSlack);
  }

  /** Counts half of the prices and graphs, which it shares with its sibling. */
  long bytes() {
    return choices.bytes()
        + prices.stream().mapToLong(saved -> 2L * (saved.centre.length + saved.cuts.length)).sum()
        + graphs.stream().mapToLong(graph -> graph.steps).sum();
  }
}
