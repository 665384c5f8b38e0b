package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/**
 * Raises the bound on cost by the moves and the training that counts of workplaces and load windows
 * force. It gets better as it runs, on one thread, and returns once it has nothing more to give.
 */
public final class ForcedMoveBound implements Engine {
  private static final String SOURCE = "forced moves";

  private final Function<CompiledProblem, StationBounds> stationBounds;

  public ForcedMoveBound() {
    stationBounds = StationBounds::of;
  }

  /** Uses bounds that are at hand for the problem to be solved, perhaps tightened ones. */
  public ForcedMoveBound(StationBounds bounds) {
    stationBounds = problem -> bounds;
  }

  @Override
  public Set<Shape> shapes() {
    return EnumSet.of(
        Shape.LOAD,
        Shape.CAPACITY,
        Shape.ORDER,
        Shape.DOMAIN,
        Shape.CHANGE_LIMIT,
        Shape.GAPS,
        Shape.WORKERS,
        Shape.PACE,
        Shape.SET_UP,
        Shape.PLACEMENT_COST);
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    Budget budget = search.budget();
    StationBounds bounds = stationBounds.apply(problem);
    long floor = CostFloor.of(problem, bounds);
    search.incumbent().raiseBound(floor, SOURCE);
    CountPrices prices = CountPrices.of(problem, bounds);
    MovePricer pricer = new MovePricer(problem, bounds, budget);
    // Where swapping stations pays, a change of count has no price of its own.
    if (floor == Incumbent.NO_BOUND
        || prices.swapsPay
        || !pricer.movesCost()
        || budget.exhausted()) {
      return;
    }
    long others = CostFloor.besideStations(problem, bounds);
    ForcedMoves path = new ForcedMoves(problem, bounds, prices, pricer, budget);
    do {
      search.incumbent().raiseBound(path.solve() + others, SOURCE);
    } while (!budget.exhausted() && (path.refine(false) || path.refine(true)));
  }
}
