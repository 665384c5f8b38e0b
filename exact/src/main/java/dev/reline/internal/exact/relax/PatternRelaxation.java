package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.SetUps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The strongest relaxation: each period takes a line, each station a path through time from pattern
 * to pattern, and the line's length a path too. Lines that mix to the same shares of jobs no longer
 * pass for alike, so moves that the jobs' own paths avoid are paid. It is for one worker a station.
 */
final class PatternRelaxation {
  /** The steps of a walk for each step of its {@link LineGraph}. */
  private static final int WALK = 2;

  final PatternPrices prices;
  final List<PatternGraph> graphs;

  private final ChoiceGrid grid;
  private final StepMeter meter;
  private final List<StationPath> paths;

  /** By period: the steps of taking all paths on from it. */
  private final long[] pathSteps;

  private final PatternWalk walk;
  private final LengthPath lengthPath;
  private final Choices choices;
  private final UnitPurchases purchases;

  /** By period, station and pattern: what it costs whatever came before. */
  private final long[][][] standing;

  // By period: the least and the most length, less 1.
  private final int[] low;
  private final int[] high;

  // By period, station and pattern: the least cost of the station's path before it, and after it.
  private final long[][][] past;
  private final long[][][] future;

  private PatternRelaxation(
      ChoiceGrid grid,
      Choices choices,
      List<PatternGraph> graphs,
      List<StationPath> paths,
      PatternPrices prices,
      StepMeter meter) {
    this.grid = grid;
    this.graphs = graphs;
    this.paths = paths;
    this.prices = prices;
    this.meter = meter;
    pathSteps = new long[grid.periods];
    Arrays.setAll(pathSteps, t -> paths.stream().mapToLong(path -> path.steps(t)).sum());
    meter.add(2 * Arrays.stream(pathSteps).sum());
    walk = new PatternWalk(grid);
    int first = grid.cell(grid.countItem, 0);
    low = Arrays.copyOfRange(choices.low, first, first + grid.periods);
    high = Arrays.copyOfRange(choices.high, first, first + grid.periods);
    this.choices = new Choices(choices);
    lengthPath = new LengthPath(grid, choices);
    purchases = new UnitPurchases(grid);
    standing = graphs.stream().map(PatternGraph::newRows).toArray(long[][][]::new);
    past = graphs.stream().map(PatternGraph::newRows).toArray(long[][][]::new);
    future = graphs.stream().map(PatternGraph::newRows).toArray(long[][][]::new);
    for (int station = 1; station <= grid.stations; station++) {
      int k = station;
      past[0][k] =
          entering(
              0, k, job -> grid.problem.moveCosts.first(job, k), grid.problem.setUps.kindsToday(k));
    }
    priceStanding();
  }

  /**
   * Takes graphs that agree with the choices, and prices to start from, or else the rent of units.
   * Is empty if a station's patterns have too many subsets, or the budget ends.
   */
  static Optional<PatternRelaxation> of(
      ChoiceGrid grid,
      Choices choices,
      List<LineGraph> lines,
      Optional<PatternPrices> start,
      Supplier<long[][]> rent,
      int mostSubsets,
      StepMeter meter) {
    List<PatternGraph> graphs = new ArrayList<>();
    for (LineGraph graph : lines) {
      graphs.add(new PatternGraph(grid, graph));
      meter.add(8 * graph.steps);
    }
    List<StationPath> paths = new ArrayList<>();
    for (int k = 1; k <= grid.stations; k++) {
      Optional<StationPath> path = StationPath.of(grid, graphs, k, mostSubsets);
      if (path.isEmpty() || meter.exhausted()) {
        return Optional.empty();
      }
      paths.add(path.get());
    }
    PatternPrices prices =
        start
            .map(known -> known.on(grid, graphs))
            .orElseGet(() -> new PatternPrices(grid, graphs, rent.get()));
    return Optional.of(new PatternRelaxation(grid, choices, graphs, paths, prices, meter));
  }

  /** Returns the bound in price units. It must come before all else, and is valid at any prices. */
  long evaluate() {
    long bound = lengthPath.solve(lengthCharges(), choices, List.of());
    if (bound == ChoiceGrid.NEVER) {
      return bound;
    }
    bound += purchases.solve(prices.rent, choices);
    for (int t = grid.periods - 1; t >= 0; t--) {
      bound += solveLine(t, prices.ofPatterns[t], prices.ofLengths[t], SoftMin.EXACT);
      stepPaths(t, t - 1, SoftMin.EXACT);
    }
    for (int k = 1; k <= grid.stations; k++) {
      bound += least(pathsThrough(0, k, 1));
    }
    return bound;
  }

  /** Balances all prices, period by period through the horizon and back. */
  void sweep(SoftMin min) {
    for (int t = 0; t < grid.periods - 1 && !meter.exhausted(); t++) {
      balance(t, min);
      stepPaths(t, t + 1, min);
    }
    for (int t = grid.periods - 1; t >= 0 && !meter.exhausted(); t--) {
      if (t > 0 || grid.periods == 1) {
        balance(t, min);
      }
      stepPaths(t, t - 1, min);
    }
  }

  /** After {@link #sweep}, notes how likely each value is at its temperature. */
  void describe(SoftMin min, MeanSolution mean) {
    mean.clear();
    for (int t = 0; t < grid.periods; t++) {
      for (int k = 1; k <= grid.stations; k++) {
        double[] shares = min.shares(pathsThrough(t, k, 1));
        for (int pattern = 0; pattern < shares.length; pattern++) {
          for (int job = 0; shares[pattern] > 0 && job < grid.jobs; job++) {
            if (graphs.get(t).patterns[k].contains(pattern, job)) {
              mean.add(grid.cell(job, t), k - 1, shares[pattern]);
            }
          }
        }
      }
      double[] shares = min.shares(lengthExcess(t));
      for (int value = low[t]; value <= high[t]; value++) {
        mean.add(grid.cell(grid.countItem, t), value, shares[value]);
      }
    }
  }

  /**
   * After {@link #evaluate}, returns a plan's values by cell. Each period takes the line that looks
   * best after the one before.
   */
  int[] round() {
    MoveCosts costs = grid.problem.moveCosts;
    int[] values = new int[grid.cells()];
    for (int period = 0; period < grid.periods; period++) {
      int t = period;
      long[][] gains = new long[grid.stations + 1][];
      for (int station = 1; station <= grid.stations; station++) {
        int k = station;
        IntPredicate stays = job -> values[grid.cell(job, t - 1)] == k - 1;
        long[] moves =
            t == 0
                ? past[0][k]
                : entering(
                    t,
                    k,
                    job -> stays.test(job) ? 0 : costs.to(job, k),
                    IntStream.range(0, grid.jobs)
                        .filter(stays)
                        .mapToLong(job -> grid.problem.setUps.needs[job])
                        .reduce(0, (one, other) -> one | other));
        gains[k] = new long[moves.length];
        Arrays.setAll(
            gains[k], pattern -> -moves[pattern] - standing[t][k][pattern] - future[t][k][pattern]);
      }
      long[] lengths = lengthGains(t);
      solveLine(t, gains, lengths, SoftMin.EXACT);
      walk.trace(graphs.get(t), gains, lengths, values);
    }
    return values;
  }

  /**
   * After {@link #evaluate}, returns the graphs without the arcs that add more than the slack to
   * the bound, and removes such lengths from the choices. The paths are independent, so what a line
   * adds to each of them adds up.
   */
  List<LineGraph> prune(long slack, Choices choices) {
    List<LineGraph> kept = new ArrayList<>();
    for (int t = 0; t < grid.periods; t++) {
      long[][] gains = new long[grid.stations + 1][];
      for (int k = 1; k <= grid.stations; k++) {
        long[] through = pathsThrough(t, k, 0);
        long least = least(pathsThrough(t, k, 1));
        gains[k] = new long[through.length];
        Arrays.setAll(gains[k], pattern -> least - through[pattern]);
      }
      long[] excess = lengthExcess(t);
      for (int value = low[t]; value <= high[t]; value++) {
        if (excess[value] > slack) {
          choices.remove(grid.cell(grid.countItem, t), value);
        }
      }
      long limit = slack + solveLine(t, prices.ofPatterns[t], prices.ofLengths[t], SoftMin.EXACT);
      solveLine(t, gains, lengthGains(t), SoftMin.EXACT);
      kept.add(walk.prune(graphs.get(t), gains, limit));
      meter.add(2 * WALK * graphs.get(t).lines.steps);
      stepPaths(t, t + 1, SoftMin.EXACT);
    }
    return kept;
  }

  private void balance(int t, SoftMin min) {
    long[][] patterns = prices.ofPatterns[t];
    long[] lengths = prices.ofLengths[t];
    solveLine(t, patterns, lengths, min);
    meter.add(2 * WALK * graphs.get(t).lines.steps);
    walk.reprice(
        graphs.get(t),
        patterns,
        lengths,
        min,
        new PatternWalk.Repricing() {
          @Override
          public void patterns(int station, long[] through) {
            PatternPrices.balance(patterns[station], through, pathsThrough(t, station, 0));
          }

          @Override
          public void lengths(long[] through) {
            if (low[t] < high[t]) {
              long[] path = lengthGains(t);
              Arrays.setAll(path, value -> -path[value]);
              PatternPrices.balance(lengths, through, path);
            }
          }
        });
  }

  private long solveLine(int t, long[][] patterns, long[] lengths, SoftMin min) {
    meter.add(WALK * graphs.get(t).lines.steps);
    return walk.solve(graphs.get(t), patterns, lengths, min);
  }

  /** Takes every station's path to a neighbouring period, if there is one. */
  private void stepPaths(int from, int to, SoftMin min) {
    if (to < 0 || to == grid.periods) {
      return;
    }
    long[][][] costs = to > from ? past : future;
    for (int k = 1; k <= grid.stations; k++) {
      paths
          .get(k - 1)
          .step(
              from,
              costs[from][k],
              standing[from][k],
              prices.ofPatterns[from][k],
              to,
              costs[to][k],
              min);
    }
    meter.add(pathSteps[from]);
  }

  /** Returns the cost of a station's path through each pattern, with its price 0 or 1 times. */
  private long[] pathsThrough(int t, int k, int priced) {
    long[] before = past[t][k];
    long[] own = prices.ofPatterns[t][k];
    long[] through = future[t][k].clone();
    for (int pattern = 0; pattern < through.length; pattern++) {
      through[pattern] += before[pattern] + standing[t][k][pattern] + priced * own[pattern];
    }
    return through;
  }

  /** Returns each length's price, less what it adds to the path of lengths. */
  private long[] lengthGains(int t) {
    long[] gains = lengthExcess(t);
    Arrays.setAll(
        gains,
        value -> value < low[t] || value > high[t] ? 0 : prices.ofLengths[t][value] - gains[value]);
    return gains;
  }

  private long[] lengthExcess(int t) {
    long[] rows = lengthCharges();
    lengthPath.excess(rows, choices, lengthPath.solve(rows, choices, List.of()));
    meter.add(2 * lengthPath.steps());
    long[] excess = new long[grid.stations];
    Arrays.fill(excess, ChoiceGrid.NEVER);
    System.arraycopy(rows, t * grid.width + low[t], excess, low[t], high[t] - low[t] + 1);
    return excess;
  }

  private long[] lengthCharges() {
    long[] rows = new long[grid.periods * grid.width];
    for (int t = 0; t < grid.periods; t++) {
      System.arraycopy(prices.ofLengths[t], 0, rows, t * grid.width, grid.stations);
    }
    return rows;
  }

  /** Returns what it costs to come to each pattern, at a station that has some kinds. */
  private long[] entering(int t, int k, IntToLongFunction ofJob, long had) {
    long[] costs = sums(t, k, ofJob);
    SetUps setUps = grid.problem.setUps;
    addKinds(t, k, kind -> SetUps.holds(had, kind) ? 0 : setUps.install[kind] * grid.scale, costs);
    return costs;
  }

  private void priceStanding() {
    for (int period = 0; period < grid.periods; period++) {
      for (int station = 1; station <= grid.stations; station++) {
        int t = period;
        int k = station;
        if (grid.problem.placementCosts.priced || grid.problem.setUps.kinds > 0) {
          standing[t][k] = sums(t, k, job -> grid.problem.placementCosts.cost(job, t, k));
          addKinds(
              t,
              k,
              kind -> grid.problem.setUps.running[kind] * grid.scale + prices.rent[kind][t],
              standing[t][k]);
        }
      }
    }
  }

  private void addKinds(int t, int k, IntToLongFunction ofKind, long[] costs) {
    for (int pattern = 0; grid.problem.setUps.kinds > 0 && pattern < costs.length; pattern++) {
      for (long kinds = graphs.get(t).kinds[k][pattern]; kinds != 0; kinds &= kinds - 1) {
        costs[pattern] += ofKind.applyAsLong(Long.numberOfTrailingZeros(kinds));
      }
    }
  }

  /** Sums a cost over each pattern's jobs, in price units. */
  private long[] sums(int t, int k, IntToLongFunction ofJob) {
    long[] costs = new long[grid.jobs];
    Arrays.setAll(costs, job -> ofJob.applyAsLong(job) * grid.scale);
    return graphs.get(t).patterns[k].sums(costs);
  }

  private static long least(long[] costs) {
    return Arrays.stream(costs).min().orElseThrow();
  }
}
