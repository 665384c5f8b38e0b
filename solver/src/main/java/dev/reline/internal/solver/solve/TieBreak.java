package dev.reline.internal.solver.solve;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * Looks for a plan of the best cost with fewer tasks away from their agreed station, then fewer
 * moves, then fewer stations of several workers. It searches a copy of the problem in which each
 * has a small surcharge; the incumbent takes only plans that are no dearer.
 */
final class TieBreak implements Engine {
  private static final String SOURCE = "fewest moves";

  /** The surcharge on a deviation, in those on a move. Ending one seldom adds more than two. */
  private static final int DEVIATION = 10;

  @Override
  public void solve(Search search) {
    new AgreedLines().solve(search);
    CompiledProblem problem = search.problem();
    Schedule best = search.incumbent().schedule().orElse(null);
    long ties =
        best == null
            ? 0
            : best.moves(problem.moveCosts)
                + best.parallelStations()
                + DEVIATION * problem.placementCosts.away(best.lines());
    if (best == null || ties == 0 || search.budget().exhausted()) {
      return;
    }
    // All the surcharges that can be saved should be worth less than one unit of money.
    int finer = String.valueOf(ties * problem.workerLimits.mostWorkers).length();
    Optional<CompiledProblem> surcharged = Optional.empty();
    for (; finer > 0 && surcharged.isEmpty(); finer--) {
      surcharged =
          surcharged(problem, BigDecimal.ONE.movePointLeft(problem.money.decimals() + finer));
    }
    surcharged.ifPresent(
        copy -> {
          Search trial =
              Search.of(copy, search.budget(), search.seed()).withThreads(search.threads());
          trial.incumbent().offer(best, SOURCE);
          Lineup.admitted(new PlanSearch()).solve(trial);
          trial.incumbent().schedule().ifPresent(found -> search.incumbent().offer(found, SOURCE));
        });
  }

  /** Returns nothing if the finer unit makes the sums too large for exact arithmetic. */
  private static Optional<CompiledProblem> surcharged(
      CompiledProblem problem, BigDecimal surcharge) {
    Problem source = problem.source;
    Problem.Builder copy =
        source.toBuilder()
            .tasks(
                source.tasks().stream()
                    .map(task -> task.withMoveCost(plus(task.moveCost(), surcharge)))
                    .toList());
    Costs costs = source.costs();
    if (problem.has(Shape.WORKERS)) {
      costs = costs.withParallel(plus(costs.parallel(), surcharge.movePointLeft(1)));
    }
    if (problem.placementCosts.any) {
      costs =
          costs.withDeviation(
              plus(costs.deviation(), surcharge.multiply(BigDecimal.valueOf(DEVIATION))));
    }
    try {
      return Optional.of(new CompiledProblem(copy.costs(costs).build(), problem.plantRules));
    } catch (InvalidInputException tooFine) {
      return Optional.empty();
    }
  }

  private static Series plus(Series series, BigDecimal amount) {
    return new Series(series.values().stream().map(amount::add).toList());
  }
}
