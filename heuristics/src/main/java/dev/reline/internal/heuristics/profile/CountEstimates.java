package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What every part of the search wants to know about a problem. Counts are of workplaces, one for
 * each worker. Immutable.
 */
public final class CountEstimates {
  /** Station counts tried for each period when looking ahead. */
  private static final int GRID = 32;

  public final CompiledProblem problem;

  /** The mean cost of a move: the scale of temperatures and penalties. */
  public final double moveCost;

  /** What one more station costs in one period: the scale of a doubt about a count. */
  public final double stationCost;

  /** A count past which more stations hardly ever pay. */
  final int mostUseful;

  private final Span[] periods;
  private final int[] least;
  private final int[] most;
  private final int[] peakAhead;
  private final int[][] grid;

  /** By period and grid count: the wages of that period and all station costs after it. */
  private final long[][] value;

  public CountEstimates(CompiledProblem problem) {
    this.problem = problem;
    moveCost = Annealer.typicalMoveCost(problem);
    periods = new Span[problem.periods];
    Arrays.setAll(periods, t -> new Span(problem, t, t + 1));
    StationBounds bounds = StationBounds.of(problem);
    least =
        IntStream.range(0, problem.periods)
            .map(
                t ->
                    Math.max(
                        1,
                        Math.min(problem.workerLimits.mostWorkplaces, bounds.leastWorkplaces(t))))
            .toArray();
    most =
        IntStream.range(0, problem.periods)
            .map(
                t ->
                    Math.max(
                        least[t],
                        Math.min(problem.workerLimits.mostWorkplaces, bounds.mostWorkplaces(t))))
            .toArray();
    StationCosts costs = problem.stationCosts;
    stationCost =
        (double) costs.change(0, 1)
            + costs.purchase(1)
            + costs.wageAt(Math.min(costs.size, least[0]));
    peakAhead = new int[problem.periods + 1];
    grid = new int[problem.periods][];
    value = new long[problem.periods][];
    mostUseful =
        Math.max(costs.today.workplaces, Arrays.stream(least).max().orElseThrow() * 5 / 4 + 3);
    for (int t = problem.periods - 1; t >= 0; t--) {
      peakAhead[t] = Math.max(peakAhead[t + 1], least[t]);
      grid[t] = spread(least[t], Math.min(most[t], mostUseful));
      int after = t + 1;
      value[t] =
          Arrays.stream(grid[t]).mapToLong(count -> wages(count) + ahead(after, count)).toArray();
    }
  }

  /** Tells whether one good run of the kernel takes so long that there is time for only a few. */
  public boolean isLong() {
    return problem.jobs >= RaceParameters.DEFAULT.longLine();
  }

  /** Tells whether a plan that takes so much to mend has a profile that is likely impossible. */
  boolean farFromValid(double repair) {
    return repair > RaceParameters.DEFAULT.farFromValid() * problem.jobs * moveCost;
  }

  /** Tells whether a plan, once mended, would save a good part of its moves' cost on the best. */
  boolean farBelow(long best, Schedule plan, double repair) {
    return problem.cost(plan) + 2 * repair + 0.2 * moveCost(plan) < (double) best;
  }

  /** Returns the cost of all moves of a plan. */
  long moveCost(Schedule schedule) {
    return IntStream.range(0, problem.periods)
        .mapToLong(
            t -> problem.moveCosts.between(t == 0 ? null : schedule.line(t - 1), schedule.line(t)))
        .sum();
  }

  /** Returns one period's wages of so many workplaces, as if each were a station. */
  long wages(int count) {
    StationCosts costs = problem.stationCosts;
    int stations = Math.min(count, costs.size);
    return costs.wages(stations) + (count - stations) * costs.wageAt(costs.size);
  }

  /** Returns the cost of going from one count to another, likewise, without purchase and wages. */
  long change(int before, int after) {
    StationCosts costs = problem.stationCosts;
    if (Math.max(before, after) <= costs.size) {
      return costs.change(before, after);
    }
    long step = after >= before ? costs.opening(after - before) : -costs.refund(before - after);
    return step + (after - before) * costs.recoverableAt(costs.size);
  }

  Span span(int period) {
    return periods[period];
  }

  /** Returns the fewest workers that might serve periods {@code first} to {@code end - 1}. */
  public int least(int first, int end) {
    return Arrays.stream(least, first, end).max().orElseThrow();
  }

  /** Returns the most workers that might serve those periods. */
  public int most(int first, int end) {
    return Arrays.stream(most, first, end).min().orElseThrow();
  }

  /**
   * Estimates what stations cost from a period on, after a line of {@code count}, if moves were
   * free.
   */
  long outlook(int period, int count, int owned) {
    return ahead(period, count)
        + problem.stationCosts.purchase(peakAhead[period] - Math.max(owned, count));
  }

  /**
   * Estimates what stations cost from {@code first} on, if {@code count} are open up to {@code
   * end}.
   */
  long outlook(int first, int end, int before, int count, int owned) {
    StationCosts costs = problem.stationCosts;
    return change(before, count)
        + costs.purchase(count - owned)
        + (end - first) * wages(count)
        + outlook(end, count, owned);
  }

  /**
   * Returns the count between two limits with the best outlook; of equals, the nearest to the one
   * before.
   */
  int bestCount(int first, int end, int before, int owned, int from, int to) {
    int best = Math.max(from, Math.min(to, before));
    long bestValue = outlook(first, end, before, best, owned);
    for (int count :
        spread(from, Math.max(from, Math.min(to, 2 * Math.max(before, peakAhead[0]) + 3)))) {
      long outlook = outlook(first, end, before, count, owned);
      if (outlook < bestValue) {
        best = count;
        bestValue = outlook;
      }
    }
    return best;
  }

  /** Returns the end of the longest run of periods from this one that one line might serve. */
  int longestRun(int first) {
    int fewest = least[first];
    int greatest = most[first];
    int end = first + 1;
    for (; end < problem.periods; end++) {
      fewest = Math.max(fewest, least[end]);
      greatest = Math.min(greatest, most[end]);
      if (fewest > greatest) {
        break;
      }
    }
    return end;
  }

  /** Returns the end of the run of periods that move limits of 0 tie to this one. */
  int frozenEnd(int period) {
    int end = period + 1;
    while (end < problem.periods && problem.changeLimit[end] == 0) {
      end++;
    }
    return end;
  }

  /** Tells whether every station of a line keeps the rules of a period. */
  public boolean fits(Line line, int period) {
    return periods[period].fits(line);
  }

  /** Returns today's line, bent where it breaks precedence or allowed stations. */
  Line today() {
    return Recut.ofWorkers(problem, problem.moveCosts.home, problem.stationCosts.today.workersAt);
  }

  private long ahead(int period, int count) {
    if (period == problem.periods) {
      return 0;
    }
    long best = Long.MAX_VALUE;
    for (int i = 0; i < grid[period].length; i++) {
      best = Math.min(best, change(count, grid[period][i]) + value[period][i]);
    }
    return best;
  }

  private static int[] spread(int from, int to) {
    int steps = Math.min(GRID, to - from);
    return IntStream.rangeClosed(0, steps)
        .map(i -> from + (int) ((long) i * (to - from) / Math.max(1, steps)))
        .toArray();
  }
}
