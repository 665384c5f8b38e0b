package dev.reline.internal.exact.relax;

import java.util.Arrays;

/** Shortest paths through {@link LineGraph}s, where a line costs the sum of its entries' costs. */
final class LineWalk {
  private static final long NEVER = ChoiceGrid.NEVER;

  private final ChoiceGrid grid;
  private final long[] signedCosts;

  /** By layer and set: the least cost from there to the end. */
  private final long[][] onward;

  // By station, workers and set: the sums of the jobs' costs over the sets left; and over the
  // sets reached, with their onward cost and that of the workers.
  private final long[][][] leaving;
  private final long[][][] arriving;

  /** By layer: the cost of ending there. */
  private final long[] ending;

  LineWalk(ChoiceGrid grid) {
    this.grid = grid;
    signedCosts = new long[2 * grid.jobs];
    onward = new long[grid.stations + 1][0];
    leaving = new long[grid.stations + 1][grid.workers + 1][0];
    arriving = new long[grid.stations + 1][grid.workers + 1][0];
    ending = new long[grid.stations + 1];
  }

  /** Returns the least cost of a line, where each entry costs {@code sign} times its figure. */
  long solve(LineGraph graph, long[] costs, int sign) {
    int t = graph.period;
    long closed = 0;
    for (int k = grid.stations; k >= 1; k--) {
      ending[k] = closed + sign * costs[grid.entry(grid.countItem, t, k - 1)];
      closed += grid.severalWorkers ? sign * costs[grid.entry(grid.workersItem(k), t, 0)] : 0;
    }
    for (int k = graph.length(); k >= 0; k--) {
      long[] least = room(onward, k, graph.layers[k].size);
      Arrays.fill(least, 0, graph.layers[k].size, NEVER);
      if (graph.ends[k] >= 0) {
        least[graph.ends[k]] = ending[k];
      }
      if (k < graph.length()) {
        for (LineGraph.Arcs arcs : graph.arcs[k + 1]) {
          price(graph, k + 1, arcs.workersAt, costs, sign);
          relax(arcs, leaving[k + 1][arcs.workersAt], arriving[k + 1][arcs.workersAt], least);
        }
      }
    }
    return onward[0][0];
  }

  /** After a {@link #solve} that found a line, notes its values by cell. */
  void trace(LineGraph graph, int[] values) {
    int t = graph.period;
    int set = 0;
    int k = 0;
    while (set != graph.ends[k] || onward[k][set] != ending[k]) {
      k++;
      set = follow(graph, k, set, values);
    }
    values[grid.cell(grid.countItem, t)] = k - 1;
    while (grid.severalWorkers && ++k <= grid.stations) {
      values[grid.cell(grid.workersItem(k), t)] = 0;
    }
  }

  /** After a {@link #solve} that found a line within the limit, drops what lies on none such. */
  LineGraph prune(LineGraph graph, long limit) {
    int length = graph.length();
    JobSets[] layers = graph.layers.clone();
    LineGraph.Arcs[][] kept = new LineGraph.Arcs[length + 1][0];
    int[] ends = graph.ends.clone();
    long[] reach = {0};
    int longest = 0;
    for (int k = 1; k <= length; k++) {
      long[] next = new long[layers[k].size];
      Arrays.fill(next, NEVER);
      kept[k] = new LineGraph.Arcs[graph.arcs[k].length];
      for (int i = 0; i < kept[k].length; i++) {
        kept[k][i] = within(graph.arcs[k][i], k, limit, reach, next);
      }
      int[] numbers = new int[next.length];
      int count = 0;
      for (int set = 0; set < next.length; set++) {
        numbers[set] = next[set] < NEVER ? count++ : -1;
      }
      for (LineGraph.Arcs arcs : kept[k]) {
        for (int arc = 0; arc < arcs.target.length; arc++) {
          arcs.target[arc] = (char) numbers[arcs.target[arc]];
        }
      }
      layers[k] = layers[k].select(numbers, count);
      ends[k] = ends[k] >= 0 && next[ends[k]] + ending[k] <= limit ? numbers[ends[k]] : -1;
      longest = ends[k] >= 0 ? k : longest;
      reach = next;
    }
    return new LineGraph(graph.period, Arrays.copyOf(layers, longest + 1), kept, ends);
  }

  /** Returns the arcs within the limit, by the new numbers of the sets that they leave. */
  private LineGraph.Arcs within(LineGraph.Arcs arcs, int k, long limit, long[] reach, long[] next) {
    long[] left = leaving[k][arcs.workersAt];
    long[] arrived = arriving[k][arcs.workersAt];
    long[] rest = onward[k];
    int[] start = new int[reach.length + 1];
    char[] targets = new char[arcs.target.length];
    int sets = 0;
    int count = 0;
    for (int set = 0; set < reach.length; set++) {
      if (reach[set] < NEVER) {
        long base = reach[set] - left[set];
        for (int arc = arcs.start[set]; arc < arcs.start[set + 1]; arc++) {
          char target = arcs.target[arc];
          long through = base + arrived[target];
          if (through <= limit) {
            targets[count++] = target;
            next[target] = Math.min(next[target], through - rest[target]);
          }
        }
        start[++sets] = count;
      }
    }
    return new LineGraph.Arcs(
        arcs.workersAt, Arrays.copyOf(start, sets + 1), Arrays.copyOf(targets, count));
  }

  private int follow(LineGraph graph, int k, int set, int[] values) {
    for (LineGraph.Arcs arcs : graph.arcs[k]) {
      long wanted = onward[k - 1][set] + leaving[k][arcs.workersAt][set];
      long[] arrived = arriving[k][arcs.workersAt];
      for (int arc = arcs.start[set]; arc < arcs.start[set + 1]; arc++) {
        int target = arcs.target[arc];
        if (arrived[target] == wanted) {
          JobSets from = graph.layers[k - 1];
          for (int word = 0; word < from.words; word++) {
            long added =
                graph.layers[k].bits[target * from.words + word]
                    & ~from.bits[set * from.words + word];
            for (; added != 0; added &= added - 1) {
              int job = word * Long.SIZE + Long.numberOfTrailingZeros(added);
              values[grid.cell(job, graph.period)] = grid.place(k, arcs.workersAt);
            }
          }
          if (grid.severalWorkers) {
            values[grid.cell(grid.workersItem(k), graph.period)] = arcs.workersAt;
          }
          return target;
        }
      }
    }
    throw new IllegalStateException("a shortest path breaks off at station " + k);
  }

  private void price(LineGraph graph, int k, int workersAt, long[] costs, int sign) {
    int t = graph.period;
    int entry = grid.entry(0, t, grid.place(k, Math.max(1, workersAt)));
    int stride = grid.periods * grid.width;
    for (int job = 0; job < grid.jobs; job++) {
      long cost = sign * costs[entry + job * stride];
      signedCosts[2 * job] = cost;
      signedCosts[2 * job + 1] = -cost;
    }
    int size = graph.layers[k].size;
    long[] arrived = room(arriving[k], workersAt, size);
    graph.layers[k - 1].sum(signedCosts, room(leaving[k], workersAt, graph.layers[k - 1].size));
    graph.layers[k].sum(signedCosts, arrived);
    long workers =
        grid.severalWorkers ? sign * costs[grid.entry(grid.workersItem(k), t, workersAt)] : 0;
    long[] rest = onward[k];
    for (int set = 0; set < size; set++) {
      arrived[set] += rest[set] + workers;
    }
  }

  private static void relax(LineGraph.Arcs arcs, long[] left, long[] arrived, long[] least) {
    int[] start = arcs.start;
    char[] target = arcs.target;
    int arc = 0;
    for (int set = 0; set < start.length - 1; set++) {
      long best = NEVER;
      for (int end = start[set + 1]; arc < end; arc++) {
        best = Math.min(best, arrived[target[arc]]);
      }
      least[set] = Math.min(least[set], ChoiceGrid.plus(best, -left[set]));
    }
  }

  private static long[] room(long[][] rows, int row, int size) {
    if (rows[row].length <= size) {
      rows[row] = new long[size + 1];
    }
    return rows[row];
  }
}
