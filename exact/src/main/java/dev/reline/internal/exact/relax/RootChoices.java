package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Incumbent;
import java.util.Arrays;
import java.util.Optional;

/** The grid of a problem, and what its cells may take before any price is known. */
record RootChoices(ChoiceGrid grid, Choices choices) {
  /** Pairs of counts past which the path over counts is too slow to walk in every round. */
  private static final long MOST_COUNT_PAIRS = 30_000_000;

  /** Leaves out only plans that cost {@code cost} or more. Is empty if the grid is too large. */
  static Optional<RootChoices> of(CompiledProblem problem, long cost, int mostEntries) {
    int periods = problem.periods;
    int[] least = new int[periods];
    int[] most = new int[periods];
    long pairs = 0;
    for (int t = 0; t < periods; t++) {
      least[t] = leastLength(problem, t);
      most[t] = Math.max(least[t], mostLength(problem, t));
      pairs += (long) (most[t] - least[t] + 1) * (most[t] - least[t] + 1);
    }
    ChoiceGrid grid = new ChoiceGrid(problem, Arrays.stream(most).max().orElseThrow());
    if (pairs > MOST_COUNT_PAIRS
        || (long) Math.max(grid.items, grid.stations) * periods > ChoiceGrid.MOST_CELLS) {
      return Optional.empty();
    }
    if (!grid.severalWorkers && cost != Incumbent.NO_PLAN) {
      dropDearCounts(grid, least, most, cost);
      grid = new ChoiceGrid(problem, Arrays.stream(most).max().orElseThrow());
    }
    // The two periods more stand for the tables of move costs.
    if ((long) grid.items * (periods + 2) * grid.width > mostEntries) {
      return Optional.empty();
    }
    Choices choices = new Choices(grid);
    for (int t = 0; t < periods; t++) {
      int last = Math.min(most[t], mostLength(problem, t));
      choices.keep(grid.cell(grid.countItem, t), least[t] - 1, last - 1);
      confineJobs(grid, choices, t, most[t]);
      for (int k = 1; grid.severalWorkers && k <= grid.stations; k++) {
        choices.keep(
            grid.cell(grid.workersItem(k), t),
            problem.workerLimits.gaps || k > least[t] ? 0 : 1,
            k > most[t] ? 0 : problem.workerLimits.most(k));
      }
    }
    return Optional.of(new RootChoices(grid, choices));
  }

  /** A line with gaps is taken to run to the highest station. */
  private static int leastLength(CompiledProblem problem, int t) {
    return problem.workerLimits.gaps
        ? problem.highest
        : Math.min(problem.highest, StationBounds.of(problem).least(t));
  }

  private static int mostLength(CompiledProblem problem, int t) {
    return problem.workerLimits.gaps ? problem.highest : StationBounds.of(problem).most(t);
  }

  /** Lowers each most count past those whose stations alone cost too much. */
  private static void dropDearCounts(ChoiceGrid grid, int[] least, int[] most, long cost) {
    int[] low = Arrays.stream(least).map(count -> count - 1).toArray();
    int[] high = Arrays.stream(most).map(count -> count - 1).toArray();
    long[] rows = new long[grid.periods * grid.width];
    StationCountPath path = new StationCountPath(grid, low, high);
    long floor = path.solve(rows, low, high, new int[grid.periods]);
    path.excess(rows, low, high, floor);
    for (int t = 0; t < grid.periods; t++) {
      while (most[t] > least[t]
          && grid.wholeCost(floor + rows[t * grid.width + most[t] - 1]) >= cost) {
        most[t]--;
      }
    }
  }

  private static void confineJobs(ChoiceGrid grid, Choices choices, int t, int length) {
    CompiledProblem problem = grid.problem;
    StationBounds bounds = StationBounds.of(problem);
    for (int job = 0; job < grid.jobs; job++) {
      int cell = grid.cell(job, t);
      int first = bounds.firstStation(t, job, bounds.least(t));
      int last = bounds.lastStation(t, job, length);
      choices.keep(cell, grid.place(first, 1), grid.place(last, grid.workers));
      for (int place = choices.low[cell]; place <= choices.high[cell]; place++) {
        int station = grid.stationOf(place);
        int workersAt = grid.workersOf(place);
        if (!problem.placement.allows(job, station)
            || workersAt > problem.workerLimits.most(station)
            || problem.time[t][job] > problem.capacities.load(t).high(station, workersAt)) {
          choices.remove(cell, place);
        }
      }
    }
  }
}
