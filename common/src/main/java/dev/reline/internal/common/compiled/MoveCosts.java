package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What moving a job costs, in whole units, and how many tasks that moves. A job costs that much for
 * each worker who must newly learn it.
 */
public final class MoveCosts {
  /** In {@link #home}: no task of the job has a station today. */
  public static final int NOWHERE = 0;

  /** In {@link #home}: today the job's tasks are not all at one station. */
  public static final int SCATTERED = -1;

  /** The station of each job today, or one of the two constants. */
  public final int[] home;

  /** Whether no job's cost depends on the station that it moves to. */
  public final boolean uniform;

  private final Line today;
  private final int[][] members;
  private final int[] taskStation;

  // By the station moved to; the last entry repeats.
  private final long[][] byTask;
  private final long[][] byJob;

  MoveCosts(Problem problem, JobGraph graph, Line today, Scale money) {
    this.today = today;
    members = graph.members;
    taskStation =
        problem.tasks().stream().mapToInt(task -> task.station().orElse(NOWHERE)).toArray();
    byTask =
        problem.tasks().stream()
            .map(task -> task.moveCost().values().stream().mapToLong(money::whole).toArray())
            .toArray(long[][]::new);
    byJob = new long[members.length][];
    home = new int[members.length];
    for (int job = 0; job < members.length; job++) {
      int length = 1;
      home[job] = taskStation[members[job][0]];
      for (int task : members[job]) {
        length = Math.max(length, byTask[task].length);
        home[job] = taskStation[task] == home[job] ? home[job] : SCATTERED;
      }
      byJob[job] = new long[length];
      for (int task : members[job]) {
        for (int i = 0; i < length; i++) {
          byJob[job][i] += at(byTask[task], i + 1);
        }
      }
    }
    uniform = Arrays.stream(byJob).allMatch(costs -> costs.length == 1);
  }

  /** Returns the cost of moving the job to a station between two periods. */
  public long to(int job, int station) {
    return at(byJob[job], station);
  }

  /** Returns the least cost of moving the job between two periods. */
  public long least(int job) {
    return Arrays.stream(byJob[job]).min().orElseThrow();
  }

  /** Returns how many tasks move when the job does. */
  public int size(int job) {
    return members[job].length;
  }

  /** Returns the cost of the job standing at a station in the first period, given today's line. */
  public long first(int job, int station) {
    long cost = 0;
    for (int task : members[job]) {
      cost += leavesHome(task, station) ? at(byTask[task], station) : 0;
    }
    return cost;
  }

  /** Returns that cost at a station with so many workers. */
  public long first(int job, int station, int workers) {
    int added = Math.max(0, workers - Math.max(1, today.workers(station)));
    long cost = 0;
    for (int task : members[job]) {
      cost +=
          taskStation[task] == NOWHERE
              ? 0
              : at(byTask[task], station) * (taskStation[task] == station ? added : workers);
    }
    return cost;
  }

  /** Tells whether no move costs anything. */
  public boolean free() {
    return uniform && Arrays.stream(byJob).allMatch(costs -> costs[0] == 0);
  }

  /** Returns how many tasks move if the job stands at a station in the first period. */
  public int firstCount(int job, int station) {
    int count = 0;
    for (int task : members[job]) {
      count += leavesHome(task, station) ? 1 : 0;
    }
    return count;
  }

  /**
   * Returns the cost of all moves and training from one line to the next; {@code before} is null
   * for today.
   */
  public long between(@Nullable Line before, Line after) {
    long cost = 0;
    for (int job = 0; job < home.length; job++) {
      int station = after.station[job];
      if (before == null) {
        cost += first(job, station, Math.max(1, after.workers(station)));
      } else if (before.station[job] != station) {
        cost += to(job, station) * Math.max(1, after.workers(station));
      } else if (!after.single()) {
        cost += to(job, station) * Math.max(0, after.workers(station) - before.workers(station));
      }
    }
    return cost;
  }

  /** Returns how many tasks move from one line to the next; {@code before} is null for today. */
  public int countBetween(@Nullable Line before, Line after) {
    int count = 0;
    for (int job = 0; job < home.length; job++) {
      int station = after.station[job];
      if (before == null) {
        count += firstCount(job, station);
      } else if (before.station[job] != station) {
        count += size(job);
      }
    }
    return count;
  }

  private boolean leavesHome(int task, int station) {
    return taskStation[task] != NOWHERE && taskStation[task] != station;
  }

  private static long at(long[] series, int station) {
    return series[Math.min(station, series.length) - 1];
  }
}
