package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a job pays for standing at a station in a period, in whole units: a rate for each of its
 * tasks that is agreed to stand elsewhere. At a rate of 0, their number still breaks ties.
 */
public final class PlacementCosts {
  /** As an agreed station: none is. */
  public static final int NONE = 0;

  /** Whether any task has an agreed station. */
  public final boolean any;

  /** Whether some placing costs something. */
  public final boolean priced;

  private final int[][] members;
  private final long[] rate;

  /** By task and period; past its end, nothing is agreed. */
  private final int[][] agreed;

  PlacementCosts(Problem problem, JobGraph graph, Scale money) {
    members = graph.members;
    int periods = problem.periods().size();
    rate =
        IntStream.rangeClosed(1, periods)
            .mapToLong(n -> money.whole(problem.costs().deviation().at(n)))
            .toArray();
    agreed =
        problem.tasks().stream()
            .map(Task::agreed)
            .map(
                stations ->
                    stations.stream()
                        .limit(periods)
                        .mapToInt(station -> station.orElse(NONE))
                        .toArray())
            .toArray(int[][]::new);
    int[] placed =
        Arrays.stream(agreed)
            .flatMapToInt(row -> IntStream.range(0, row.length).filter(t -> row[t] != NONE))
            .distinct()
            .toArray();
    any = placed.length > 0;
    priced = Arrays.stream(placed).anyMatch(t -> rate[t] > 0);
  }

  /** Returns what each task that stands elsewhere than agreed costs in a period. */
  public long rate(int period) {
    return rate[period];
  }

  /** Returns the agreed station of the job's first task that has one, or {@link #NONE}. */
  public int agreed(int job, int period) {
    for (int task : members[job]) {
      if (ofTask(task, period) != NONE) {
        return ofTask(task, period);
      }
    }
    return NONE;
  }

  /** Returns how many of a job's tasks are agreed to stand elsewhere than at a station. */
  public int away(int job, int period, int station) {
    int count = 0;
    for (int task : members[job]) {
      int there = ofTask(task, period);
      count += there != NONE && there != station ? 1 : 0;
    }
    return count;
  }

  public long cost(int job, int period, int station) {
    return rate[period] * away(job, period, station);
  }

  /** Returns how many tasks of a period's line stand elsewhere than agreed. */
  public int away(int period, Line line) {
    int count = 0;
    for (int job = 0; any && job < members.length; job++) {
      count += away(job, period, line.station[job]);
    }
    return count;
  }

  /** Returns that number for all periods. */
  public long away(List<Line> lines) {
    return IntStream.range(0, lines.size()).mapToLong(t -> away(t, lines.get(t))).sum();
  }

  public long cost(int period, Line line) {
    return rate[period] == 0 ? 0 : rate[period] * away(period, line);
  }

  /** Returns a task's agreed station, or {@link #NONE}. */
  public int ofTask(int task, int period) {
    return period < agreed[task].length ? agreed[task][period] : NONE;
  }
}
