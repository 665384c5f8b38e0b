package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Random moves that change the workers of stations, for a run of periods. */
record StationMoves(CompiledProblem problem, FlatPlan plan, SplittableRandom random) {
  Rearrangement any(int t) {
    Rearrangement move = new Rearrangement();
    switch (random.nextInt(problem.workerLimits.mostWorkers > 1 ? 5 : 3)) {
      case 0 -> close(move, t);
      case 1 -> open(move, t);
      case 2 -> hold(move, t);
      default -> changeWorkers(move, t);
    }
    return move;
  }

  /** Empties a station into its open neighbours: early jobs go back, late ones go on. */
  private void close(Rearrangement move, int t) {
    int last = plan.lastOpen(t);
    int station = problem.workerLimits.gaps ? 1 + random.nextInt(last) : last;
    if (plan.workers[t][station] == 0) {
      return;
    }
    int cut = random.nextInt(problem.jobs + 1);
    boolean withWorkers = random.nextBoolean();
    PeriodRun run =
        run(
            t,
            u ->
                plan.workers[u][station] > 0
                    && (problem.workerLimits.gaps || plan.lastOpen(u) == station));
    for (int u = run.first(); u <= run.last(); u++) {
      int before = plan.nextOpen(u, station, -1);
      int after = plan.nextOpen(u, station, 1);
      if (before == 0 && after == 0) {
        continue;
      }
      move.workersAt(u, station, 0);
      int joint = plan.workers[u][before] + plan.workers[u][station];
      boolean merged = withWorkers && before > 0 && joint <= problem.workerLimits.most(before);
      if (merged) {
        move.workersAt(u, before, joint);
      }
      for (int job = 0; job < problem.jobs; job++) {
        if (plan.station[u][job] == station) {
          boolean back = merged || after == 0 || (before > 0 && job < cut);
          move.place(u, job, back ? before : after);
        }
      }
    }
  }

  /** Opens a station, and gives it the late jobs of the one before it, up to the least load. */
  private void open(Rearrangement move, int t) {
    int next = plan.lastOpen(t) + 1;
    int station = problem.workerLimits.gaps ? 1 + random.nextInt(next) : next;
    if (station >= plan.workers[t].length || plan.workers[t][station] > 0) {
      return;
    }
    boolean withWorker = random.nextBoolean();
    PeriodRun run =
        run(
            t,
            u ->
                plan.workers[u][station] == 0
                    && (problem.workerLimits.gaps || plan.lastOpen(u) == station - 1));
    for (int u = run.first(); u <= run.last(); u++) {
      move.workersAt(u, station, 1);
      int before = plan.nextOpen(u, station, -1);
      if (withWorker && plan.workers[u][before] > 1) {
        move.workersAt(u, before, plan.workers[u][before] - 1);
      }
      long load = 0;
      for (int job = problem.jobs - 1; job >= 0 && load < problem.low[u]; job--) {
        if (plan.station[u][job] == before) {
          move.place(u, job, station);
          load += problem.time[u][job];
        }
      }
    }
  }

  /** Gives a period the whole line of the one before or after it. */
  private void hold(Rearrangement move, int t) {
    int other = t + (random.nextBoolean() ? 1 : -1);
    if (other >= 0 && other < problem.periods) {
      move.adopt(plan, t, plan.station[other], plan.workers[other]);
    }
  }

  /** Adds a worker to an open station, or takes one away. */
  private void changeWorkers(Rearrangement move, int t) {
    int station = 1 + random.nextInt(plan.lastOpen(t));
    int now = plan.workers[t][station];
    int workers = now + (random.nextBoolean() ? 1 : -1);
    if (now > 0 && workers > 0 && workers <= problem.workerLimits.most(station)) {
      PeriodRun run = run(t, u -> plan.workers[u][station] == now);
      for (int u = run.first(); u <= run.last(); u++) {
        move.workersAt(u, station, workers);
      }
    }
  }

  private PeriodRun run(int t, IntPredicate holds) {
    return PeriodRun.around(t, problem.periods, random, holds);
  }
}
