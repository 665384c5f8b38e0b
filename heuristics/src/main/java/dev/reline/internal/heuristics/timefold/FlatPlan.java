package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The working plan in arrays by period, for drawing many moves for each that Timefold scores. */
final class FlatPlan {
  /** By job. */
  final int[][] station;

  // By station.
  final int[][] workers;
  final long[][] load;

  private final CompiledProblem problem;
  private final int reach;

  /** The moves since the last {@link #refresh}, which Timefold may have kept or undone. */
  private final List<Rearrangement> tried = new ArrayList<>();

  FlatPlan(CompiledProblem problem, Schedule schedule, int reach) {
    this.problem = problem;
    this.reach = reach;
    station = new int[problem.periods][];
    workers = new int[problem.periods][];
    load = new long[problem.periods][reach + 1];
    for (int t = 0; t < problem.periods; t++) {
      station[t] = schedule.line(t).station.clone();
      workers[t] = Arrays.copyOf(schedule.line(t).workersAt, reach + 1);
      for (int job = 0; job < problem.jobs; job++) {
        load[t][station[t][job]] += problem.time[t][job];
      }
    }
  }

  void note(Rearrangement move) {
    tried.add(move);
  }

  void refresh(LinePlan plan) {
    for (Rearrangement move : tried) {
      for (Rearrangement.Placing placing : move.placings) {
        put(
            placing.period(),
            placing.job(),
            plan.assignment(placing.period(), placing.job()).station());
      }
      for (Rearrangement.Workers change : move.workerChanges) {
        workers[change.period()][change.station()] =
            plan.opening(change.period(), change.station()).workers();
      }
    }
    tried.clear();
  }

  Schedule schedule() {
    return new Schedule(
        IntStream.range(0, station.length)
            .mapToObj(t -> Line.ofWorkers(station[t].clone(), workers[t]))
            .toList());
  }

  void put(int t, int job, int to) {
    long time = problem.time[t][job];
    load[t][station[t][job]] -= time;
    load[t][to] += time;
    station[t][job] = to;
  }

  /** Returns the nearest open station in a direction, 1 or -1, or 0 if there is none. */
  int nextOpen(int t, int from, int direction) {
    for (int number = from + direction; number >= 1 && number <= reach; number += direction) {
      if (workers[t][number] > 0) {
        return number;
      }
    }
    return 0;
  }

  int lastOpen(int t) {
    return nextOpen(t, reach + 1, -1);
  }
}
