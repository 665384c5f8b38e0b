package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Future;

/**
 * Construction, the kernel as a custom phase, and Timefold's local search. The kernel earns nearly
 * all of the result, so it starts at once and gets nearly all of the budget, while Timefold sets up
 * beside it. Where the local search could not repay its set-up, the kernel gets everything.
 */
public final class TimefoldEngine implements Engine {
  private static final double KERNEL_SHARE = 0.93;

  // Set-up: seconds to load Timefold, and seconds for each entity, both on a busy core.
  private static final double LOADING_SECONDS = 2;
  private static final double ENTITY_SECONDS = 1e-4;

  /** Entities and precedence matches together; each takes a few kilobytes. */
  private static final long MOST_TUPLES = 100_000;

  /** Stations past the first plan's last that a search near it may try. */
  private static final int SPARE_STATIONS = 3;

  private final Engine construction;
  private final Engine kernel;

  public TimefoldEngine(Engine construction, Engine kernel) {
    this.construction = construction;
    this.kernel = kernel;
  }

  /** Returns a baseline: Timefold's default moves from the constructed plan. */
  public static Engine stock(Engine construction) {
    return search -> {
      construction.solve(search);
      try (SolverThread solverThread = new SolverThread(search)) {
        solverThread.handOver(
            solverThread.start(
                () -> true,
                () -> Solvers.stock(search.seed()),
                first -> nearby(search.problem(), first)));
      }
    };
  }

  /** Returns this engine less its kernel: local search with our moves from the constructed plan. */
  public static Engine withoutKernel(Engine construction) {
    return search -> {
      try (SolverThread solverThread = new SolverThread(search)) {
        Future<?> run =
            solverThread.start(() -> true, Solvers::shared, first -> search.problem().highest);
        construction.solve(search);
        solverThread.handOver(run);
      }
    };
  }

  @Override
  public Set<Shape> shapes() {
    return EnumSet.complementOf(EnumSet.of(Shape.PLAN_CONSTRAINTS));
  }

  @Override
  public void solve(Search search) {
    Budget budget = search.budget();
    if (search.incumbent().best().isEmpty()) {
      construction.solve(search);
    }
    if (budget.exhausted()) {
      return;
    }
    if (!localSearchPays(search)) {
      kernel.solve(search);
      return;
    }
    Budget kernelBudget = budget.part(KERNEL_SHARE);
    double setUp = LOADING_SECONDS + ENTITY_SECONDS * entities(search.problem());
    try (SolverThread solverThread = new SolverThread(search)) {
      Future<?> run =
          solverThread.start(
              () -> kernelBudget.remainingSeconds() < 2 * setUp,
              Solvers::shared,
              first -> search.problem().highest);
      kernel.solve(search.withBudget(kernelBudget));
      if (search.incumbent().best().isPresent()) {
        solverThread.handOver(run);
        return;
      }
    }
    // Local search from a broken plan seldom mends it; the kernel stands a better chance.
    kernel.solve(search.withSeed(search.seed() + 1));
  }

  /** It pays if it is set up in time, fits in memory, and can try a move for every other entity. */
  static boolean localSearchPays(Search search) {
    CompiledProblem problem = search.problem();
    Budget budget = search.budget();
    long arcs = Arrays.stream(problem.graph.predecessors).mapToLong(row -> row.length).sum();
    double work = (1 - KERNEL_SHARE) * budget.remainingSeconds() * Budget.WORK_PER_SECOND;
    return (budget.limitsWork() || budget.remainingSeconds() > LOADING_SECONDS)
        && entities(problem) + arcs * problem.periods <= MOST_TUPLES
        && work / SolverThread.WORK_PER_MOVE >= entities(problem) / 2.0;
  }

  private static long entities(CompiledProblem problem) {
    return (long) (problem.jobs + problem.stationCosts.size) * problem.periods;
  }

  static int nearby(CompiledProblem problem, Schedule first) {
    int last = first.lines().stream().mapToInt(Line::last).max().orElseThrow();
    return Math.min(problem.highest, last + SPARE_STATIONS);
  }
}
