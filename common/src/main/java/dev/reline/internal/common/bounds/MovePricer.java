package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A least cost of the moves between two lines, by Lagrangian relaxation of a {@link MoveDemand}.
 * Any weights on its rows give a valid bound; they are tuned by multiplicative steps. From today's
 * line, each overloaded station also sheds whole jobs, or teaches them to an added worker.
 */
final class MovePricer {
  /** In place of a period: today's line. */
  static final int TODAY = -1;

  // Rounds of tuning for single counts, and for wider ranges, which are split later anyway.
  private static final int ROUNDS = 20;
  private static final int ROUGH_ROUNDS = 4;

  /** A period, and the one in whose task times it is measured. */
  private record Measured(int period, int measure) {}

  private final Map<Measured, WorkerLoad> loads = new HashMap<>();
  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final Budget budget;
  private final TodayLine today;
  private final double[] cost;
  private final double[] costFromToday;
  private final double allCost;

  // By job, in the current round: cost less what it earns from the rows, and how much of it moves.
  private final double[] price;
  private final double[] share;

  MovePricer(CompiledProblem problem, StationBounds bounds, Budget budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
    today = new TodayLine(problem);
    cost =
        IntStream.range(0, problem.jobs)
            .mapToDouble(job -> (double) problem.moveCosts.least(job))
            .toArray();
    allCost = Arrays.stream(cost).sum();
    // Free jobs are no part of today's demand, so they must not cover it.
    costFromToday = new double[problem.jobs];
    Arrays.setAll(costFromToday, job -> today.station[job] > 0 ? cost[job] : Double.MAX_VALUE);
    price = new double[problem.jobs];
    share = new double[problem.jobs];
  }

  /** Tells whether any move costs anything. */
  boolean movesCost() {
    return allCost > 0;
  }

  /** Returns the least cost of all moves after one period, or today, up to a later one. */
  long price(int from, Counts before, int to, Counts after) {
    LineShape target = shape(to, after, to);
    MoveDemand demand =
        from == TODAY
            ? MoveDemand.fromToday(problem, today, problem.time[to], target)
            : MoveDemand.between(problem, shape(from, before, to), target);
    budget.spend(1 + (problem.jobs + before.most() + after.most()) / 4);
    boolean single = before.least() == before.most() && after.least() == after.most();
    return (long)
        Math.ceil(
            Math.min(allCost, ascend(demand, from == TODAY, to, single ? ROUNDS : ROUGH_ROUNDS)));
  }

  private LineShape shape(int period, Counts counts, int measure) {
    WorkerLoad load =
        loads.computeIfAbsent(
            new Measured(period, measure),
            key -> {
              budget.spend(problem.time[period] == problem.time[measure] ? 0 : 2L * problem.jobs);
              return WorkerLoad.of(problem, period, measure);
            });
    return new LineShape(problem, bounds, period, counts, load, measure);
  }

  private double ascend(MoveDemand demand, boolean fromToday, int period, int mostRounds) {
    double[] weight = firstWeights(demand, period);
    double[] covered = new double[demand.rows + 1];
    double[] step = new double[demand.rows];
    Arrays.fill(step, 1);
    double[] lastLack = new double[demand.rows];
    int rounds = Arrays.stream(weight).sum() > 0 ? mostRounds : 0;
    double best = Math.max(0, value(demand, new double[demand.rows], covered, fromToday, period));
    for (int round = 0; round < rounds && !budget.exhausted(); round++) {
      best = Math.max(best, value(demand, weight, covered, fromToday, period));
      for (int row = 0; row < demand.rows; row++) {
        if (weight[row] > 0) {
          double lack = (demand.need[row] - covered[row]) / (demand.need[row] + covered[row]);
          step[row] = lack * lastLack[row] < 0 ? step[row] * 0.5 : Math.min(4, step[row] * 1.2);
          lastLack[row] = lack;
          double factor = 1 + step[row] * Math.abs(lack);
          weight[row] *= lack > 0 ? factor : 1 / factor;
        }
      }
    }
    return best;
  }

  /** Spreads about half of a job's cost over the rows, mostly the busiest. */
  private double[] firstWeights(MoveDemand demand, int period) {
    double[] weight = new double[demand.rows];
    double perTick = allCost / Math.max(1, problem.totalTime[period]);
    weight[MoveDemand.JOBS_ROW] =
        demand.need[MoveDemand.JOBS_ROW] > 0 ? 0.25 * allCost / problem.jobs : 0;
    weight[MoveDemand.WORK_ROW] = demand.need[MoveDemand.WORK_ROW] > 0 ? 0.1 * perTick : 0;
    double sum = 0;
    for (int row = MoveDemand.FIRST_GAP_ROW; row < demand.rows; row++) {
      sum += demand.need[row] * demand.need[row];
    }
    for (int row = MoveDemand.FIRST_GAP_ROW; row < demand.rows; row++) {
      weight[row] = 0.6 * perTick * demand.need[row] * demand.need[row] / sum;
    }
    return weight;
  }

  /** Returns the bound under these weights, less any rounding, and how far each row is covered. */
  private double value(
      MoveDemand demand, double[] weight, double[] covered, boolean fromToday, int period) {
    long[] time = problem.time[period];
    double[] own = fromToday ? costFromToday : cost;
    double[] upTo = new double[demand.rows + 1];
    double value = 0;
    for (int row = 0; row < demand.rows; row++) {
      value += weight[row] * demand.need[row];
      upTo[row + 1] = upTo[row] + (row < MoveDemand.FIRST_GAP_ROW ? 0 : weight[row]);
    }
    double perJob = weight[MoveDemand.JOBS_ROW];
    double perTick = weight[MoveDemand.WORK_ROW];
    double size =
        value
            + allCost
            + perJob * time.length
            + (perTick + upTo[demand.rows]) * problem.totalTime[period];
    for (int job = 0; job < time.length; job++) {
      double down = upTo[demand.downTo[job]] - upTo[demand.downFrom[job]];
      double up = upTo[demand.upTo[job]] - upTo[demand.upFrom[job]];
      price[job] = own[job] - perJob - time[job] * (perTick + (down > up ? down : up));
      boolean moves = price[job] < 0 || demand.forced[job];
      share[job] = moves ? 1 : 0;
      value += moves ? price[job] : 0;
    }
    if (fromToday) {
      CoveringKnapsack knapsack = new CoveringKnapsack(time, price, share);
      for (int station = 1; station < today.jobsAt.length; station++) {
        value +=
            knapsack.relieve(
                today.jobsAt[station],
                problem.capacities.load(period).high(station, today.trained(station)));
      }
    }
    cover(demand, upTo, time, covered);
    budget.spend(1 + time.length / (fromToday ? 4 : 12));
    return value - 1e-10 * size;
  }

  private void cover(MoveDemand demand, double[] upTo, long[] time, double[] covered) {
    Arrays.fill(covered, 0);
    double jobs = 0;
    double work = 0;
    for (int job = 0; job < time.length; job++) {
      if (share[job] > 0) {
        double ticks = share[job] * time[job];
        boolean down =
            upTo[demand.downTo[job]] - upTo[demand.downFrom[job]]
                > upTo[demand.upTo[job]] - upTo[demand.upFrom[job]];
        covered[down ? demand.downFrom[job] : demand.upFrom[job]] += ticks;
        covered[down ? demand.downTo[job] : demand.upTo[job]] -= ticks;
        jobs += share[job];
        work += ticks;
      }
    }
    for (int row = 1; row < demand.rows; row++) {
      covered[row] = Math.max(0, covered[row] + covered[row - 1]);
    }
    covered[MoveDemand.JOBS_ROW] = jobs;
    covered[MoveDemand.WORK_ROW] = work;
  }
}
