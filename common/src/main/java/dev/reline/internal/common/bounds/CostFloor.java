package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PlacementCosts;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.shapes.Shape;
import java.util.stream.IntStream;

/**
 * A bound on cost with moves free: the cheapest path through the counts and paces that the bounds
 * allow, and what equipment and an agreed plan cost at the least.
 */
public final class CostFloor {
  /** Steps for the exact path; past them, each series is taken at its most favourable rate. */
  private static final long STEPS = 2_000_000;

  private CostFloor() {}

  /**
   * Returns a cost in whole units that no plan undercuts; {@link Incumbent#NO_BOUND} if there is no
   * path, which {@link Refutations} reports.
   */
  public static long of(CompiledProblem problem, StationBounds bounds) {
    return of(problem, bounds, STEPS);
  }

  static long of(CompiledProblem problem, StationBounds bounds, long mostSteps) {
    if (!IntStream.range(0, problem.periods).allMatch(bounds::hasCount)) {
      return Incumbent.NO_BOUND;
    }
    CountNodes nodes = CountNodes.of(problem.periods, bounds::workplaces);
    long path =
        new CountGraph(CountPrices.of(problem, bounds), nodes, 1, mostSteps)
            .least(CountGraph.Charges.NONE);
    return path == CountGraph.NEVER ? Incumbent.NO_BOUND : path + besideStations(problem, bounds);
  }

  /** Returns the least cost of set-ups and placements. */
  public static long besideStations(CompiledProblem problem, StationBounds bounds) {
    long cost = problem.has(Shape.SET_UP) ? UnitBounds.of(problem).leastCost() : 0;
    PlacementCosts placements = problem.placementCosts;
    for (int t = 0; placements.priced && t < problem.periods; t++) {
      int last = problem.workerLimits.gaps ? problem.highest : bounds.most(t);
      for (int job = 0; job < problem.jobs; job++) {
        int agreed = placements.agreed(job, t);
        boolean kept =
            agreed == PlacementCosts.NONE
                || (problem.placement.allows(job, agreed)
                    && agreed >= bounds.firstStation(t, job, bounds.least(t))
                    && agreed <= bounds.lastStation(t, job, last));
        cost += kept ? 0 : placements.rate(t);
      }
    }
    return cost;
  }
}
