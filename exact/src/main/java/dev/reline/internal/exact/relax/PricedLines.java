package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;

/**
 * Each period takes a whole line from its {@link LineGraph}, which keeps every rule of one period.
 * Prices make the lines agree with the items' paths.
 */
final class PricedLines implements Coupling {
  /** By cell: the lines at the prices last tried. */
  final int[] values;

  private final ChoiceGrid grid;
  private final StepMeter meter;
  private final EntryPrices entries;
  private final LineWalk walk;
  private final long[] least;
  private final long[] costs;
  private final LineGraph[] graphs;

  PricedLines(ChoiceGrid grid, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    entries = new EntryPrices(grid, grid.items);
    walk = new LineWalk(grid);
    values = new int[grid.cells()];
    least = new long[grid.periods];
    costs = new long[grid.entries()];
    graphs = new LineGraph[grid.periods];
  }

  List<LineGraph> graphs() {
    return List.of(graphs);
  }

  void use(List<LineGraph> byPeriod) {
    Arrays.setAll(graphs, byPeriod::get);
  }

  @Override
  public Multipliers multipliers() {
    return entries.prices;
  }

  @Override
  public void follow(Choices choices) {
    entries.follow(choices);
  }

  @Override
  public long prepare(Choices choices) {
    long sum = 0;
    for (int t = 0; t < grid.periods; t++) {
      least[t] = walk.solve(graphs[t], entries.prices.whole, -1);
      meter.add(graphs[t].steps);
      if (least[t] == ChoiceGrid.NEVER) {
        return least[t];
      }
      walk.trace(graphs[t], values);
      sum += least[t];
    }
    return sum;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    entries.charge(item, period, row, base, low, high);
  }

  @Override
  public void measure(int[] paths) {
    entries.demand(paths);
    for (int cell = 0; cell < values.length; cell++) {
      entries.supply(cell, values[cell]);
    }
  }

  /** Makes graphs and choices agree, and tells whether every period still has a line. */
  boolean confine(Choices choices) {
    long[] barred = ReducedCosts.of(grid, choices).byEntry;
    for (int t = 0; t < grid.periods; t++) {
      for (StationCapacity capacity :
          grid.paced ? grid.capacities(t, choices) : List.<StationCapacity>of()) {
        if (capacity.perWorker) {
          graphs[t] = graphs[t].within(capacity);
          meter.add(2 * graphs[t].steps);
        }
      }
      if (!prune(t, barred, 0, choices)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Drops the lines that are too dear at the prices last tried, counting both their own reduced
   * cost and that of the items' paths. Tells whether every period still has a line.
   */
  boolean tighten(ReducedCosts reduced, Choices choices) {
    for (int entry = 0; entry < costs.length; entry++) {
      costs[entry] = reduced.byEntry[entry] - entries.prices.whole[entry];
    }
    for (int t = 0; t < grid.periods; t++) {
      if (!prune(t, costs, least[t] + reduced.slack, choices)) {
        return false;
      }
    }
    return true;
  }

  private boolean prune(int t, long[] byEntry, long limit, Choices choices) {
    meter.add(3 * graphs[t].steps);
    if (walk.solve(graphs[t], byEntry, 1) > limit) {
      return false;
    }
    graphs[t] = walk.prune(graphs[t], limit);
    meter.add(5 * graphs[t].steps + 5L * grid.items * grid.width);
    keepSupported(graphs[t], choices);
    return !choices.isEmpty();
  }

  /** Removes the values that no line of a pruned graph takes. */
  private void keepSupported(LineGraph graph, Choices choices) {
    int t = graph.period;
    boolean ended = false;
    for (int k = 1; k <= grid.stations; k++) {
      boolean within = k <= graph.length();
      long[][] jobs = new long[grid.workers + 1][JobSets.words(grid.jobs)];
      boolean[] taken = new boolean[grid.workers + 1];
      taken[0] = ended;
      for (int i = 0; within && i < graph.arcs[k].length; i++) {
        LineGraph.Arcs arcs = graph.arcs[k][i];
        taken[arcs.workersAt] |= arcs.target.length > 0;
        collect(graph.layers[k - 1], arcs, graph.layers[k], jobs[arcs.workersAt]);
      }
      for (int workersAt = 0; workersAt <= grid.workers; workersAt++) {
        if (grid.severalWorkers && !taken[workersAt]) {
          choices.remove(grid.cell(grid.workersItem(k), t), workersAt);
        }
        for (int job = 0; workersAt > 0 && job < grid.jobs; job++) {
          if ((jobs[workersAt][job >>> 6] & 1L << job) == 0) {
            choices.remove(grid.cell(job, t), grid.place(k, workersAt));
          }
        }
      }
      if (within && graph.ends[k] >= 0) {
        ended = true;
      } else {
        choices.remove(grid.cell(grid.countItem, t), k - 1);
      }
    }
  }

  private static void collect(JobSets from, LineGraph.Arcs arcs, JobSets to, long[] jobs) {
    int words = jobs.length;
    for (int word = 0; word < words; word++) {
      for (int set = 0; set < from.size; set++) {
        long reached = 0;
        for (int arc = arcs.start[set]; arc < arcs.start[set + 1]; arc++) {
          reached |= to.bits[arcs.target[arc] * words + word];
        }
        jobs[word] |= reached & ~from.bits[set * words + word];
      }
    }
  }
}
