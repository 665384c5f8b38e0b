package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.CountGraph;
import dev.reline.internal.common.bounds.CountNodes;
import dev.reline.internal.common.bounds.Counts;
import dev.reline.internal.common.bounds.StationBounds;
import java.util.Arrays;
import java.util.List;

/**
 * The path of the line's length and of the windows, through the {@link CountGraph}. It bears all
 * costs of stations and paces. If the length leaves the workers open, {@link WorkerRates} bear
 * those of stations, and each period takes its cheapest length whatever its window.
 */
final class LengthPath {
  /** Steps of a walk past which purchases are taken at their lowest rate. */
  private static final long MOST_STEPS = 300_000;

  private final ChoiceGrid grid;
  private final CountNodes nodes;
  private final CountGraph graph;

  /** Takes the widest choices that it will be asked about. */
  LengthPath(ChoiceGrid grid, Choices widest) {
    this.grid = grid;
    StationBounds bounds = StationBounds.of(grid.problem);
    nodes =
        CountNodes.of(
            grid.periods,
            t -> {
              int cell = grid.cell(grid.countItem, t);
              int least = Math.min(bounds.leastWorkplaces(t), bounds.mostWorkplaces(t));
              return grid.severalWorkers
                  ? new Counts(least, grid.paced ? bounds.mostWorkplaces(t) : least)
                  : new Counts(widest.low[cell] + 1, widest.high[cell] + 1);
            });
    graph = new CountGraph(grid.lengthPrices, nodes, grid.scale, MOST_STEPS);
  }

  /** Returns the steps of the last walk. */
  long steps() {
    return graph.steps();
  }

  /** Returns the least cost with these charges by period and length, and those of the couplings. */
  long solve(long[] rows, Choices choices, List<Coupling> couplings) {
    long cost = graph.solve(charges(rows, choices, couplings));
    for (int t = 0; grid.severalWorkers && t < grid.periods; t++) {
      cost = ChoiceGrid.plus(cost, rows[t * grid.width + cheapest(rows, choices, t)]);
    }
    return cost;
  }

  /** After a {@link #solve} that found a path, notes its lengths and windows by cell. */
  void trace(long[] rows, Choices choices, int[] values) {
    List<CountGraph.Visit> path = graph.path();
    for (int t = 0; t < grid.periods; t++) {
      values[grid.cell(grid.countItem, t)] =
          grid.severalWorkers ? cheapest(rows, choices, t) : path.get(t).count() - 1;
      values[grid.paceCell(t)] = path.get(t).window();
    }
  }

  /** After {@link #solve}, replaces each charge with what the best path through it costs more. */
  void excess(long[] rows, Choices choices, long least) {
    graph.lookAhead();
    for (int t = 0; t < grid.periods; t++) {
      int cell = grid.cell(grid.countItem, t);
      long own = rows[t * grid.width + cheapest(rows, choices, t)];
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        int at = t * grid.width + value;
        rows[at] =
            grid.severalWorkers
                ? ChoiceGrid.plus(rows[at], -own)
                : ChoiceGrid.plus(graph.through(t, value + 1 - nodes.count(t, 0)), -least);
      }
    }
  }

  /** After {@link #excess}, removes the windows that would add more than the slack. */
  void fixWindows(Choices choices, long slack) {
    for (int t = 0; grid.paced && t < grid.periods; t++) {
      int period = t;
      int[] left = choices.values(grid.paceCell(t)).stream().toArray();
      long least =
          Arrays.stream(left).mapToLong(w -> graph.throughWindow(period, w)).min().orElseThrow();
      for (int window : left) {
        long through = graph.throughWindow(t, window);
        if (through == ChoiceGrid.NEVER || through - least > slack) {
          choices.remove(grid.paceCell(t), window);
        }
      }
    }
  }

  private CountGraph.Charges charges(long[] rows, Choices choices, List<Coupling> couplings) {
    return new CountGraph.Charges() {
      @Override
      public boolean allows(int period, int window) {
        return choices.allows(grid.paceCell(period), window);
      }

      @Override
      public long of(int period, int window, int node) {
        if (grid.severalWorkers) {
          return 0;
        }
        int value = nodes.count(period, node) - 1;
        if (!choices.allows(grid.cell(grid.countItem, period), value)) {
          return ChoiceGrid.NEVER;
        }
        long charge = ChoiceGrid.plus(rows[period * grid.width + value], 0);
        for (int i = 0; grid.paced && i < couplings.size(); i++) {
          charge = ChoiceGrid.plus(charge, couplings.get(i).chargeWindow(period, window, value));
        }
        return charge;
      }
    };
  }

  private int cheapest(long[] rows, Choices choices, int t) {
    int cell = grid.cell(grid.countItem, t);
    int best = choices.low[cell];
    for (int value = best; value <= choices.high[cell]; value++) {
      best = rows[t * grid.width + value] < rows[t * grid.width + best] ? value : best;
    }
    return best;
  }
}
