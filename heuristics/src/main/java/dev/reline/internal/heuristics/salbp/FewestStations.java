package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import java.util.HashMap;
import java.util.Map;

/**
 * Proven least station counts for any problem, from the SALBP-1 search on a period alone. That
 * keeps the order and the greatest load of the most workers, and relaxes every other shape.
 */
public final class FewestStations {
  /** Periods share a search only from the same count, which other shapes may have raised. */
  private record Start(long capacity, int least) {}

  private FewestStations() {}

  /** Returns a count that no line of the period undercuts; at least that of the bounds given. */
  public static int of(CompiledProblem problem, StationBounds bounds, int period, Budget budget) {
    if (budget.exhausted() || !Balancer.takes(problem, period)) {
      return bounds.least(period);
    }
    CountInterval standing =
        new CountInterval(bounds.least(period), problem.jobs, line -> {}, count -> {});
    new Balancer(problem, bounds, period, standing, budget).run(1, 0);
    return standing.least();
  }

  /** Returns the bounds with all periods' least counts raised as far as the budget proves. */
  public static StationBounds tighten(
      CompiledProblem problem, StationBounds bounds, Budget budget) {
    int[] least = new int[problem.periods];
    Map<Start, Integer> byStart = new HashMap<>();
    for (int t = 0; t < problem.periods; t++) {
      if (t > 0 && problem.time[t] != problem.time[t - 1]) {
        byStart.clear();
      }
      int period = t;
      least[t] =
          byStart.computeIfAbsent(
              new Start(Balancer.capacity(problem, t), bounds.least(t)),
              start -> of(problem, bounds, period, budget.part(1.0 / (problem.periods - period))));
    }
    return bounds.withLeast(least);
  }
}
