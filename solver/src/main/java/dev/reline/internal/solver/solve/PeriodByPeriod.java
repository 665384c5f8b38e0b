package dev.reline.internal.solver.solve;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.profile.CountEstimates;
import dev.reline.internal.heuristics.profile.Splice;
import dev.reline.internal.heuristics.salbp.SalbpEngine;
import dev.reline.model.Costs;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where moves are free and a station may idle, each period is a SALBP-1 problem of its own. This
 * solves them in turn, chains their lines, and bounds the cost by their least counts.
 */
final class PeriodByPeriod implements Engine {
  private static final String SOURCE = "period by period";

  static boolean suits(CompiledProblem problem) {
    return problem.periods > 1
        && !problem.has(Shape.CHANGE_LIMIT)
        && Arrays.stream(problem.low).allMatch(low -> low == 0)
        && problem.moveCosts.free()
        && !problem.has(Shape.WORKERS)
        && SalbpEngine.suits(new CompiledProblem(alone(problem, 0)));
  }

  @Override
  public Set<Shape> shapes() {
    return EnumSet.of(Shape.LOAD, Shape.ORDER, Shape.GAPS);
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    StationBounds bounds = StationBounds.of(problem);
    List<Line> lines = new ArrayList<>();
    search.incumbent().schedule().ifPresent(known -> lines.addAll(known.lines()));
    int[] least = IntStream.range(0, problem.periods).map(bounds::least).toArray();
    for (int t = 0; t < problem.periods && !search.budget().exhausted(); t++) {
      Budget share = search.budget().part(1.0 / (problem.periods - t));
      Search period =
          Search.of(alone(problem, t), share, search.seed()).withThreads(search.threads());
      if (SalbpEngine.suits(period.problem())) {
        new SalbpEngine().solve(period);
        period.incumbent().schedule().ifPresent(found -> lines.add(found.line(0)));
        least[t] = (int) Math.max(least[t], period.incumbent().bound());
      }
    }
    Splice.cheapest(new CountEstimates(problem), lines)
        .ifPresent(plan -> search.incumbent().offer(plan, SOURCE));
    search.incumbent().raiseBound(CostFloor.of(problem, bounds.withLeast(least)), SOURCE);
  }

  /** Returns one period with the same jobs, in which cost counts stations. */
  private static Problem alone(CompiledProblem problem, int period) {
    return Horizon.slice(problem.source, period, period + 1)
        .withCosts(Costs.STATION_COUNT)
        .withStations(Stations.DEFAULT.withMax(problem.highest).withOpen(List.of()));
  }
}
