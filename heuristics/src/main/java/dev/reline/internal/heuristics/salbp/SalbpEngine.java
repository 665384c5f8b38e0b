package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.model.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Solves a problem that comes down to the fewest stations, such as a bare {@code .alb} file. */
public final class SalbpEngine implements Engine {
  private static final String SOURCE = "branch, bound and remember";

  /** A change limit only where no task has a station today, so that it cannot bind. */
  private static final Set<Shape> SHAPES = Set.of(Shape.LOAD, Shape.ORDER, Shape.CHANGE_LIMIT);

  /**
   * Tells whether the problem has one period, no least load, no other shapes than these, moves that
   * are free, and a cost that never falls as stations are added; and is not too large.
   */
  public static boolean suits(CompiledProblem problem) {
    int[] today = problem.stationCosts.openToday;
    return problem.periods == 1
        && problem.low[0] == 0
        && SHAPES.containsAll(problem.shapes)
        && (today.length == 0 || today[today.length - 1] == today.length)
        && problem.source.tasks().stream().allMatch(task -> movesFreely(problem, task))
        && IntStream.range(1, problem.highest)
            .allMatch(count -> cost(problem, count) <= cost(problem, count + 1))
        && Balancer.takes(problem, 0);
  }

  @Override
  public Set<Shape> shapes() {
    return SHAPES;
  }

  @Override
  public boolean supports(CompiledProblem problem) {
    return suits(problem);
  }

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    if (!suits(problem)) {
      throw new IllegalArgumentException("the problem is not one of the fewest stations");
    }
    Incumbent incumbent = search.incumbent();
    IntConsumer onBound =
        count -> {
          if (count <= problem.highest) {
            incumbent.raiseBound(cost(problem, count), SOURCE);
          } else {
            incumbent.refute(
                Refutation.inPeriod(
                    0,
                    "the tasks, kept whole and in their order, do not fit on the stations up to the highest, which is "
                        + problem.highest),
                SOURCE);
          }
        };
    Consumer<int[]> onLine =
        station -> {
          Line line = Line.ofCount(station, Arrays.stream(station).max().orElseThrow());
          incumbent.offer(new Schedule(List.of(line)), SOURCE);
        };
    StationBounds bounds = StationBounds.of(problem);
    int most =
        incumbent
            .schedule()
            .map(known -> known.line(0).open.length - 1)
            .orElse(Math.min(problem.highest, problem.jobs));
    CountInterval standing = new CountInterval(0, most, onLine, onBound);
    standing.raise(bounds.least(0));
    // Two threads would make the plan depend on their timing.
    int threads = search.budget().limitsWork() ? 1 : search.threads();
    new Balancer(problem, bounds, 0, standing, search.budget()).run(threads, search.seed());
  }

  private static boolean movesFreely(CompiledProblem problem, Task task) {
    return task.station().isEmpty()
        || (!problem.has(Shape.CHANGE_LIMIT)
            && task.moveCost().values().stream().allMatch(cost -> cost.signum() == 0));
  }

  private static long cost(CompiledProblem problem, int count) {
    StationCosts costs = problem.stationCosts;
    return costs.change(costs.openToday.length, count)
        + costs.purchase(count - costs.ownedToday)
        + costs.wages(count);
  }
}
