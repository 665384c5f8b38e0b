package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.bounds.CountGraph;
import dev.reline.internal.common.bounds.CountNodes;
import dev.reline.internal.common.bounds.CountPrices;
import dev.reline.internal.common.bounds.Counts;
import dev.reline.internal.common.bounds.PaceWindows;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses counts and paces by the cheapest path through the count graph, with moves priced by a
 * guess. A node is a line built for some load window. It can be held, at no move, in any window
 * that leaves its count as much room; the less room it has, the more moves it takes. Immutable.
 */
final class ProfilePlanner {
  private static final long MOST_STEPS = 3_000_000;

  /** The least unit of rooms, in mean jobs, so that roomy counts are listed under any guess. */
  private static final double LEAST_ROOM = 0.1;

  /** The rooms for which counts are listed, in units of the guess's. */
  private static final double[] ROOMS = {0, 0.6, 1.2, 2, 2.8, 3.8, 5};

  /** The windows of a period that lines are built for. */
  private static final int WINDOWS = 3;

  /** The periods times how many periods away from its window a line may be held. */
  private static final int REACH = 1_200;

  /** What a move past a change limit is thought to cost, in typical moves. */
  private static final int OVER_LIMIT = 30;

  private final CountEstimates estimates;
  private final CompiledProblem problem;
  private final CountPrices prices;
  private final double[] allMoves;

  /** By period and window: the ends of a worker's load, at a count that is yet to be set. */
  private final MoveGuess.Fit[][] windows;

  /** By period: the windows worth a line. That of the cheapest path with moves free comes first. */
  private final int[][] likely;

  private ProfilePlanner(CountEstimates estimates) {
    this.estimates = estimates;
    problem = estimates.problem;
    prices = CountPrices.forPlans(problem);
    allMoves = new double[] {estimates.allMoves(0), estimates.allMoves(problem.periods - 1)};
    windows = new MoveGuess.Fit[problem.periods][];
    Arrays.setAll(
        windows,
        t ->
            prices.windows.of(t).stream()
                .map(window -> ends(t, window))
                .toArray(MoveGuess.Fit[]::new));
    likely = new int[problem.periods][problem.has(Shape.PACE) ? 0 : 1];
    CountNodes all =
        CountNodes.of(
            problem.periods, t -> new Counts(estimates.least(t, t + 1), estimates.most(t, t + 1)));
    CountGraph free = problem.has(Shape.PACE) ? new CountGraph(prices, all, 1, MOST_STEPS) : null;
    long floor = free == null ? CountGraph.NEVER : free.solve(CountGraph.Charges.NONE);
    if (free != null && floor < CountGraph.FINITE) {
      List<CountGraph.Visit> path = free.path();
      free.lookAhead();
      double bar = floor + allMoves[1] / 2 + estimates.stationCost;
      Arrays.setAll(
          likely,
          t ->
              IntStream.concat(
                      IntStream.of(path.get(t).window()),
                      IntStream.range(0, windows[t].length)
                          .filter(w -> free.throughWindow(t, w) <= bar))
                  .toArray());
    }
  }

  static ProfilePlanner of(CountEstimates estimates) {
    return estimates.whole.problem.derived(
        ProfilePlanner.class, problem -> new ProfilePlanner(estimates.whole));
  }

  /** Returns the best profile under the usual guess, if there is one. */
  Optional<Profile> plan(SplittableRandom random, Budget budget) {
    return plan(MoveGuess.usual(estimates), 0, new double[problem.periods], random, budget);
  }

  /**
   * Returns the best profile, if there is one.
   *
   * @param noise the power of e by which chance blurs the guess
   * @param holding by period, a further cost of holding the line into it; if negative, of changing
   */
  Optional<Profile> plan(
      MoveGuess guess, double noise, double[] holding, SplittableRandom random, Budget budget) {
    int today = problem.stationCosts.today.workplaces;
    List<List<MoveGuess.Fit>> built = new ArrayList<>();
    for (int t = 0; t < problem.periods; t++) {
      List<MoveGuess.Fit> fits = new ArrayList<>();
      for (int i = 0; i < Math.min(WINDOWS, likely[t].length); i++) {
        int w = likely[t][i == 0 ? 0 : random.nextInt(likely[t].length)];
        MoveGuess.Fit window = windows[t][w];
        fits.add(nearest(t, w, today));
        for (double room : ROOMS) {
          double spare =
              Math.min(
                  room * Math.max(LEAST_ROOM, guess.room()), (window.high() - window.low()) / 2);
          fits.add(nearest(t, w, Math.ceil(problem.jobs / (window.high() - spare))));
          // The greatest count that keeps a line busy matters only if the line is that long.
          double most = Math.floor(problem.jobs / (window.low() + spare));
          if (most <= Math.max(today, 1.25 * problem.jobs / window.high() + 3)) {
            fits.add(nearest(t, w, most));
          }
        }
      }
      built.add(fits);
    }
    return cheapest(built, (t, count) -> true, guess, noise, holding, random, budget);
  }

  /** Returns the best paces for the counts of some lines, if there are any. */
  Optional<List<PeriodPace>> paces(
      List<Line> lines, MoveGuess guess, double noise, SplittableRandom random, Budget budget) {
    List<List<MoveGuess.Fit>> built = new ArrayList<>();
    for (Line line : lines) {
      double load = (double) problem.jobs / line.workplaces;
      built.add(
          Arrays.stream(ROOMS)
              .map(room -> room * Math.max(LEAST_ROOM, guess.room()))
              .mapToObj(room -> new MoveGuess.Fit(problem.jobs, line.workplaces, 0, load + room))
              .toList());
    }
    return cheapest(
            built,
            (t, count) -> count.equals(lines.get(t).workplaces),
            guess,
            noise,
            new double[problem.periods],
            random,
            budget)
        .map(Profile::paces);
  }

  private Optional<Profile> cheapest(
      List<List<MoveGuess.Fit>> built,
      BiPredicate<Integer, Integer> allowed,
      MoveGuess guess,
      double noise,
      double[] holding,
      SplittableRandom random,
      Budget budget) {
    MoveGuess.Fit[][] nodes = new MoveGuess.Fit[problem.periods][];
    Arrays.setAll(nodes, t -> nodes(built, t, allowed));
    if (Arrays.stream(nodes).anyMatch(row -> row.length == 0)) {
      return Optional.empty();
    }
    int[][] counts =
        Arrays.stream(nodes)
            .map(row -> Arrays.stream(row).mapToInt(MoveGuess.Fit::count).toArray())
            .toArray(int[][]::new);
    double[][] rooms = byNode(nodes, MoveGuess.Fit::room);
    double[][] chance =
        byNode(
            windows,
            window -> noise * random.nextDouble() * (allMoves[1] / 10 + estimates.stationCost));
    CountGraph graph =
        new CountGraph(
            prices,
            CountNodes.listed(counts, moves(nodes, guess, noise, holding, random)),
            1,
            MOST_STEPS);
    long cost =
        graph.solve(
            (t, w, node) ->
                Math.max(0, windows[t][w].at(counts[t][node]).room()) < rooms[t][node] - 1e-9
                    ? CountGraph.NEVER
                    : (long) chance[t][w]);
    budget.spend(
        graph.steps() / 100
            + Arrays.stream(counts)
                .mapToLong(row -> 20 + (long) row.length * row.length / 8)
                .sum());
    if (cost >= CountGraph.FINITE) {
      return Optional.empty();
    }
    List<CountGraph.Visit> path = graph.path();
    return Optional.of(
        Profile.of(
            path.stream().mapToInt(CountGraph.Visit::count).toArray(),
            t -> nodes[t][path.get(t).node()].equals(nodes[t - 1][path.get(t - 1).node()]),
            problem.has(Shape.PACE)
                ? path.stream().map(CountGraph.Visit::pace).toList()
                : List.of()));
  }

  /** Returns the lines of nearby periods that might serve this one, by count. */
  private MoveGuess.Fit[] nodes(
      List<List<MoveGuess.Fit>> built, int period, BiPredicate<Integer, Integer> allowed) {
    int reach = Math.max(6, REACH / problem.periods);
    MoveGuess.Fit widest = MoveGuess.Fit.of(estimates.span(period), 1);
    return built
        .subList(Math.max(0, period - reach), Math.min(problem.periods, period + reach + 1))
        .stream()
        .flatMap(List::stream)
        .filter(fit -> allowed.test(period, fit.count()))
        .filter(fit -> estimates.nearest(fit.count(), period, period + 1, 0) == fit.count())
        .filter(fit -> Math.max(0, widest.at(fit.count()).room()) >= fit.room() - 1e-9)
        .distinct()
        .sorted(Comparator.comparingInt(MoveGuess.Fit::count))
        .toArray(MoveGuess.Fit[]::new);
  }

  private CountNodes.Moves moves(
      MoveGuess.Fit[][] nodes,
      MoveGuess guess,
      double noise,
      double[] holding,
      SplittableRandom random) {
    double[][] squeeze = byNode(nodes, guess::squeeze);
    double[] blur =
        random.doubles(problem.periods, -1, 1).map(draw -> StrictMath.exp(noise * draw)).toArray();
    Line today = estimates.today();
    long[] loads = estimates.span(0).loads(today);
    double[] misfit =
        Arrays.stream(nodes[0])
            .mapToDouble(fit -> fit.misfit(today, loads, estimates.span(0).meanTime))
            .toArray();
    return (t, before, node) -> {
      MoveGuess.Fit fit = nodes[t][node];
      if (t > 0 && fit.equals(nodes[t - 1][before])) {
        return (long) Math.max(0, holding[t]);
      }
      int count = t == 0 ? problem.stationCosts.today.workplaces : nodes[t - 1][before].count();
      double share =
          blur[t] * guess.share(count, fit.count(), squeeze[t][node], t == 0 ? misfit[node] : -1);
      double over = Math.max(0, share * problem.jobs - problem.changeLimit[t]);
      double moves = share * allMoves[Math.min(1, t)] + OVER_LIMIT * estimates.moveCost * over;
      return 1 + (long) (moves + Math.max(0, -holding[t]));
    };
  }

  /** Returns a line for a window, with the nearest count that may serve it. */
  private MoveGuess.Fit nearest(int period, int window, double count) {
    Counts counts = prices.windows.of(period).get(window).counts();
    int within = (int) Math.max(counts.least(), Math.min(counts.most(), count));
    return windows[period][window].at(estimates.nearest(within, period, period + 1, 0));
  }

  private MoveGuess.Fit ends(int period, PaceWindows.Window window) {
    Span span = estimates.span(period);
    if (!problem.has(Shape.PACE)) {
      return MoveGuess.Fit.of(span, 1);
    }
    StationCapacity load =
        problem.capacities.window(period, window.shift(), window.surpluses().most()).get(0);
    return new MoveGuess.Fit(
        problem.jobs, 1, load.low(1) / span.meanTime, load.high(1, 1) / span.meanTime);
  }

  private static double[][] byNode(MoveGuess.Fit[][] fits, ToDoubleFunction<MoveGuess.Fit> figure) {
    return Arrays.stream(fits)
        .map(row -> Arrays.stream(row).mapToDouble(figure).toArray())
        .toArray(double[][]::new);
  }
}
