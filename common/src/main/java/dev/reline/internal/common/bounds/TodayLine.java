package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Today's line by jobs. A job without one station of its own counts as free to go anywhere. */
final class TodayLine {
  /** The jobs at each station; index 0 holds the free ones. */
  final int[][] jobsAt;

  /** The station of each job, or 0. */
  final int[] station;

  /** The workplaces that know the jobs of their station, or are open. */
  final int workplaces;

  private final CompiledProblem problem;

  TodayLine(CompiledProblem problem) {
    this.problem = problem;
    station = Arrays.stream(problem.moveCosts.home).map(home -> Math.max(0, home)).toArray();
    int[] count = new int[Arrays.stream(station).max().orElseThrow() + 1];
    for (int home : station) {
      count[home]++;
    }
    jobsAt = new int[count.length][];
    Arrays.setAll(jobsAt, k -> new int[count[k]]);
    for (int job = 0; job < station.length; job++) {
      jobsAt[station[job]][--count[station[job]]] = job;
    }
    Line open = problem.stationCosts.today;
    workplaces =
        open.workplaces
            + (int)
                IntStream.range(1, jobsAt.length)
                    .filter(k -> jobsAt[k].length > 0 && open.workers(k) == 0)
                    .count();
  }

  /** Returns how many workers a station can keep without teaching any. */
  int trained(int number) {
    return Math.max(
        1, Math.min(problem.stationCosts.today.workers(number), problem.workerLimits.most(number)));
  }

  /** Returns the load of each station up to at least {@code last}; index 0 is the free work. */
  double[] loads(long[] time, int last) {
    double[] loads = new double[Math.max(jobsAt.length, last + 1)];
    for (int job = 0; job < station.length; job++) {
      loads[station[job]] += (double) time[job];
    }
    return loads;
  }
}
