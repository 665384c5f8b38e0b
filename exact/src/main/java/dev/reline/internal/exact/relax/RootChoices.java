package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.CountGraph;
import dev.reline.internal.common.bounds.CountNodes;
import dev.reline.internal.common.bounds.CountPrices;
import dev.reline.internal.common.bounds.PaceWindows;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.bounds.UnitBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The grid of a problem, and what its cells may take before any price is known. */
record RootChoices(ChoiceGrid grid, Choices choices) {
  /** Steps for the exact cost of a path through the counts. */
  private static final long MOST_STEPS = 2_000_000;

  /** Leaves out only plans that cost {@code cost} or more. Is empty if the grid is too large. */
  static Optional<RootChoices> of(CompiledProblem problem, long cost, int mostEntries) {
    int periods = problem.periods;
    int[] least = new int[periods];
    int[] most = new int[periods];
    List<BitSet> windows = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      least[t] = leastLength(problem, t);
      most[t] = Math.max(least[t], mostLength(problem, t));
      windows.add(new BitSet());
      windows.get(t).set(0, PaceWindows.relaxed(problem).of(t).size());
    }
    int longest = Arrays.stream(most).max().orElseThrow();
    long items = problem.jobs + 1L + (problem.swapsWorkplaces() ? longest : 0);
    if (Math.max(items, longest) * periods > ChoiceGrid.MOST_CELLS) {
      return Optional.empty();
    }
    if (cost != Incumbent.NO_PLAN) {
      dropDear(problem, least, most, windows, cost);
    }
    longest = Arrays.stream(most).max().orElseThrow();
    items = problem.jobs + 1L + (problem.swapsWorkplaces() ? longest : 0);
    // The two periods more stand for the tables of move costs.
    if (items * (periods + 2) * longest * problem.workerLimits.mostWorkers > mostEntries) {
      return Optional.empty();
    }
    ChoiceGrid grid = new ChoiceGrid(problem, longest, windows);
    Choices choices = new Choices(grid);
    for (int t = 0; t < periods; t++) {
      int last = Math.min(most[t], mostLength(problem, t));
      choices.keep(grid.cell(grid.countItem, t), least[t] - 1, last - 1);
      confineJobs(grid, choices, t, most[t]);
      for (int window = choices.high[grid.paceCell(t)]; window >= 0; window--) {
        if (!windows.get(t).get(window)) {
          choices.remove(grid.paceCell(t), window);
        }
      }
      for (int k = 1; grid.severalWorkers && k <= grid.stations; k++) {
        choices.keep(
            grid.cell(grid.workersItem(k), t),
            problem.workerLimits.gaps || k > least[t] ? 0 : 1,
            k > most[t] ? 0 : problem.workerLimits.most(k));
      }
    }
    SetUps setUps = problem.setUps;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int owned = setUps.ownedToday[kind];
      int needed = UnitBounds.of(problem).peak(kind);
      int useful =
          (int) Math.min(setUps.mostUnits[kind], (long) setUps.users[kind].length * grid.workers);
      choices.keep(
          grid.boughtCell(kind),
          Math.max(0, needed - owned),
          needed > useful ? -1 : Math.max(0, useful - owned));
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

  /**
   * Drops the windows, and the counts at either end, whose stations and paces alone cost too much.
   */
  private static void dropDear(
      CompiledProblem problem, int[] least, int[] most, List<BitSet> windows, long cost) {
    StationBounds bounds = StationBounds.of(problem);
    boolean counts = !problem.swapsWorkplaces();
    if (!(counts || problem.has(Shape.PACE))
        || !IntStream.range(0, problem.periods).allMatch(bounds::hasCount)) {
      return;
    }
    CountNodes nodes = CountNodes.of(problem.periods, bounds::workplaces);
    CountGraph graph = new CountGraph(CountPrices.of(problem, bounds), nodes, 1, MOST_STEPS);
    // The cheapest path stays, so that every period keeps a count and a window.
    long limit =
        Math.max(
            graph.solve(CountGraph.Charges.NONE),
            cost - 1 - CostFloor.besideStations(problem, bounds));
    graph.lookAhead();
    for (int t = 0; t < problem.periods; t++) {
      while (counts && graph.through(t, most[t] - nodes.count(t, 0)) > limit) {
        most[t]--;
      }
      while (counts && graph.through(t, least[t] - nodes.count(t, 0)) > limit) {
        least[t]++;
      }
      for (int window = windows.get(t).length() - 1; window >= 0; window--) {
        windows.get(t).set(window, graph.throughWindow(t, window) <= limit);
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
            || problem.time[t][job] > grid.capacities(t).get(0).high(station, workersAt)
            || Long.bitCount(problem.setUps.needs[job]) > problem.setUps.mostKinds(station)) {
          choices.remove(cell, place);
        }
      }
    }
  }
}
