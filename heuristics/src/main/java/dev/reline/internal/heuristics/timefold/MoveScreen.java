package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Turns down a move of jobs by its own costs and the loads alone, as annealing would. That takes a
 * hundredth of the time of scoring it, and spares Timefold most of the moves that it would reject.
 */
record MoveScreen(
    CompiledProblem problem, FlatPlan plan, RoundSettings round, SplittableRandom random) {
  /** Tells whether a move is worth scoring, if the plant's rules may gain so much by it. */
  boolean passes(Rearrangement move, double gain) {
    double delta = -gain;
    int[] from = new int[move.placings.size()];
    for (int i = 0; i < from.length; i++) {
      Rearrangement.Placing placing = move.placings.get(i);
      int t = placing.period();
      int job = placing.job();
      int to = placing.station();
      from[i] = plan.station[t][job];
      delta += setUps(t, job, to) - setUps(t, job, from[i]);
      delta -= moveCosts(t, job) + penalty(t, from[i]) + penalty(t, to);
      plan.put(t, job, to);
      delta += moveCosts(t, job) + penalty(t, from[i]) + penalty(t, to);
    }
    for (int i = from.length - 1; i >= 0; i--) {
      plan.put(move.placings.get(i).period(), move.placings.get(i).job(), from[i]);
    }
    return delta <= 0 || random.nextDouble() < StrictMath.exp(-delta / round.temperature());
  }

  /**
   * Tells whether a move of stations leaves the loads no worse. A station saved is worth more than
   * the penalties, and a line with too few stations is never mended.
   */
  boolean sparesLoads(Rearrangement move) {
    Schedule before = plan.schedule();
    Schedule after = move.applied(before);
    return IntStream.range(0, problem.periods)
        .allMatch(
            t ->
                after.line(t).equals(before.line(t))
                    || penalty(t, after.line(t)) <= penalty(t, before.line(t)));
  }

  /** Returns what a move gains if it mends one fault in each period that it spans. */
  double mostGain(Rearrangement move) {
    int periods =
        move.placings.get(move.placings.size() - 1).period() - move.placings.get(0).period() + 1;
    return periods * round.dearestFault();
  }

  /** Returns what the units cost that a job alone would need at a station in a period. */
  private long setUps(int t, int job, int station) {
    SetUps setUps = problem.setUps;
    long cost = 0;
    for (long left = setUps.needs[job]; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      if (!used(t, kind, station, job)) {
        boolean before =
            t == 0 ? setUps.unitsToday(kind, station) > 0 : used(t - 1, kind, station, -1);
        boolean after = t + 1 < problem.periods && used(t + 1, kind, station, -1);
        cost += setUps.running[kind] + setUps.install[kind] * ((before ? 0 : 1) - (after ? 1 : 0));
      }
    }
    return cost * plan.workers[t][station];
  }

  private boolean used(int t, int kind, int station, int butFor) {
    for (int job : problem.setUps.users[kind]) {
      if (job != butFor && plan.station[t][job] == station) {
        return true;
      }
    }
    return false;
  }

  private long moveCosts(int t, int job) {
    return problem.placementCosts.cost(job, t, plan.station[t][job])
        + into(t, job)
        + (t + 1 < problem.periods ? into(t + 1, job) : 0);
  }

  private long into(int t, int job) {
    int station = plan.station[t][job];
    int workers = plan.workers[t][station];
    if (t == 0) {
      return problem.moveCosts.first(job, station, workers);
    }
    int learners =
        plan.station[t - 1][job] == station
            ? Math.max(0, workers - plan.workers[t - 1][station])
            : workers;
    return learners * problem.moveCosts.to(job, station);
  }

  private long penalty(int t, Line line) {
    long[] load = new long[plan.load[t].length];
    for (int job = 0; job < problem.jobs; job++) {
      load[line.station[job]] += problem.time[t][job];
    }
    return Arrays.stream(line.open)
        .mapToLong(station -> penalty(t, station, line.workersAt[station], load[station]))
        .sum();
  }

  private long penalty(int t, int station) {
    return penalty(t, station, plan.workers[t][station], plan.load[t][station]);
  }

  private long penalty(int t, int station, int workers, long load) {
    StationCapacity window = problem.capacities.load(t);
    return round.penalty(
        t, Math.max(load - window.high(station, workers), window.low(workers) - load));
  }
}
