package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Random moves of jobs. A change in one period alone adds two moves to the cost, so most changes
 * hold for a run of periods in which the job stands still. A move that cannot be made is empty.
 */
record JobMoves(CompiledProblem problem, FlatPlan plan, SplittableRandom random) {
  private static final int NONE = -1;

  /** Shifts or swaps a job, to any station or to the one that it has in a neighbouring period. */
  Rearrangement shiftOrSwap(int t, int job) {
    Rearrangement move = new Rearrangement();
    int target = random.nextInt(5) < 3 ? anyStation(t, job) : neighbouringStation(t, job);
    if (fits(t, job, target)) {
      if (random.nextBoolean()) {
        shift(move, t, job, target);
      } else {
        swap(move, t, job, target);
      }
    }
    return move;
  }

  /** Shifts a job to the next open station, with the jobs that the order then takes along. */
  Rearrangement push(int t, int job) {
    Rearrangement move = new Rearrangement();
    int direction = random.nextBoolean() ? 1 : -1;
    int source = plan.station[t][job];
    int target = plan.nextOpen(t, source, direction);
    if (target == 0) {
      return move;
    }
    int[][] leaders = direction > 0 ? problem.graph.predecessors : problem.graph.successors;
    PeriodRun run =
        run(
            t,
            u -> plan.station[u][job] == source && plan.nextOpen(u, source, direction) == target);
    for (int u = run.first(); u <= run.last(); u++) {
      BitSet pushed = new BitSet();
      for (int other = job; other >= 0 && other < problem.jobs; other += direction) {
        if (other == job || (plan.station[u][other] == source && anyOf(leaders[other], pushed))) {
          pushed.set(other);
          move.place(u, other, target);
        }
      }
    }
    return move;
  }

  /** Returns some job at a station, or -1 if it is empty. */
  int jobAt(int t, int station) {
    return anyJob(t, station, job -> true);
  }

  private void shift(Rearrangement move, int t, int job, int target) {
    PeriodRun run =
        run(t, u -> plan.station[u][job] == plan.station[t][job] && fits(u, job, target));
    for (int u = run.first(); u <= run.last(); u++) {
      move.place(u, job, target);
    }
  }

  private void swap(Rearrangement move, int t, int job, int target) {
    int source = plan.station[t][job];
    int other =
        anyJob(t, target, candidate -> fits(t, candidate, source) && !linked(job, candidate));
    if (other != NONE) {
      PeriodRun run =
          run(
              t,
              u ->
                  plan.station[u][job] == source
                      && plan.station[u][other] == target
                      && fits(u, job, target)
                      && fits(u, other, source));
      for (int u = run.first(); u <= run.last(); u++) {
        move.place(u, job, target);
        move.place(u, other, source);
      }
    }
  }

  private static boolean anyOf(int[] jobs, BitSet among) {
    for (int job : jobs) {
      if (among.get(job)) {
        return true;
      }
    }
    return false;
  }

  private boolean linked(int one, int other) {
    return Arrays.binarySearch(
            problem.graph.predecessors[Math.max(one, other)], Math.min(one, other))
        >= 0;
  }

  private PeriodRun run(int t, IntPredicate holds) {
    return PeriodRun.around(t, problem.periods, random, holds);
  }

  private int anyStation(int t, int job) {
    int first = earliest(t, job);
    int last = Math.min(latest(t, job), plan.lastOpen(t));
    return first > last ? NONE : random.nextInt(first, last + 1);
  }

  /** Returns the job's station in the period before or after; before the first, today's. */
  private int neighbouringStation(int t, int job) {
    if (t + 1 < problem.periods && random.nextBoolean()) {
      return plan.station[t + 1][job];
    }
    return t == 0 ? problem.moveCosts.home[job] : plan.station[t - 1][job];
  }

  /** Draws evenly, since a station's jobs lie close together in the order. */
  private int anyJob(int t, int station, IntPredicate suits) {
    int chosen = NONE;
    int seen = 0;
    int[] stations = plan.station[t];
    for (int job = 0; job < stations.length; job++) {
      if (stations[job] == station && suits.test(job) && random.nextInt(++seen) == 0) {
        chosen = job;
      }
    }
    return chosen;
  }

  /** Spares the score what is plainly out of place; the constraints have the last word. */
  private boolean fits(int t, int job, int station) {
    return station != plan.station[t][job]
        && station >= earliest(t, job)
        && station <= latest(t, job)
        && problem.placement.allows(job, station)
        && plan.workers[t][station] > 0;
  }

  private int earliest(int t, int job) {
    int station = 1;
    for (int before : problem.graph.predecessors[job]) {
      station = Math.max(station, plan.station[t][before]);
    }
    return station;
  }

  private int latest(int t, int job) {
    int station = plan.workers[t].length - 1;
    for (int after : problem.graph.successors[job]) {
      station = Math.min(station, plan.station[t][after]);
    }
    return station;
  }
}
