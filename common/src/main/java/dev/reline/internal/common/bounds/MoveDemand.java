package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the jobs that move or are taught between two lines must add up to, as rows of a covering
 * problem: a number of jobs, an amount of work, and the work that crosses each of some gaps between
 * stations. A job can only cross the gaps between its possible stations in the two lines.
 */
final class MoveDemand {
  static final int JOBS_ROW = 0;
  static final int WORK_ROW = 1;
  static final int FIRST_GAP_ROW = 2;

  /** About how many gaps are kept for each direction. */
  private static final int GAPS = 24;

  /** The demand of each row: jobs in the first, ticks in the others. */
  final double[] need = new double[FIRST_GAP_ROW + 4 * GAPS];

  int rows = FIRST_GAP_ROW;

  /** The jobs that have no station in common between the two lines. */
  final boolean[] forced;

  /** The rows that a job covers by moving down the line, from inclusive, to exclusive. */
  final int[] downFrom;

  final int[] downTo;

  /** The same for moving up the line. */
  final int[] upFrom;

  final int[] upTo;

  private MoveDemand(int jobs) {
    forced = new boolean[jobs];
    downFrom = new int[jobs];
    downTo = new int[jobs];
    upFrom = new int[jobs];
    upTo = new int[jobs];
  }

  /** Returns the demand between the lines of two periods. */
  static MoveDemand between(CompiledProblem problem, LineShape before, LineShape after) {
    MoveDemand demand = new MoveDemand(problem.jobs);
    demand.need[JOBS_ROW] = before.jobsTaught(after);
    demand.need[WORK_ROW] = before.workTaught(after);
    for (int job = 0; job < problem.jobs; job++) {
      demand.forced[job] =
          before.last[job] < after.first[job] || after.last[job] < before.first[job];
    }
    if (!problem.workerLimits.gaps && before.workers == 1) {
      double[] surplus = new double[Math.max(before.counts.most(), after.counts.most())];
      Arrays.setAll(surplus, k -> before.leastUpTo(k) - after.mostUpTo(k));
      demand.addGaps(surplus, before.first, after.last, demand.downFrom, demand.downTo);
      Arrays.setAll(surplus, k -> after.leastUpTo(k) - before.mostUpTo(k));
      demand.addGaps(surplus, after.first, before.last, demand.upFrom, demand.upTo);
    }
    return demand;
  }

  /** Returns the demand on the jobs that have a station today, from there to a period's line. */
  static MoveDemand fromToday(
      CompiledProblem problem, TodayLine today, long[] time, LineShape after) {
    MoveDemand demand = new MoveDemand(problem.jobs);
    int[] home = today.station;
    for (int job = 0; job < problem.jobs; job++) {
      demand.forced[job] =
          home[job] > 0
              && (home[job] < after.first[job]
                  || home[job] > after.last[job]
                  || !problem.placement.allows(job, home[job]));
    }
    int most = after.counts.most();
    double[] loads = today.loads(time, most);
    double free = loads[0];
    // What each workplace that may stay open can keep, ascending.
    double[] kept =
        IntStream.range(1, problem.workerLimits.gaps ? loads.length : most + 1)
            .boxed()
            .flatMapToDouble(
                k ->
                    IntStream.range(0, today.trained(k))
                        .mapToDouble(
                            i -> Math.max(0, Math.min(loads[k] - i * after.high, after.high))))
            .sorted()
            .toArray();
    double leaving =
        after.total - free - Arrays.stream(kept, kept.length - most, kept.length).sum();
    double learnt =
        after.workers == 1 ? 0 : (after.counts.least() - today.workplaces) * after.low - free;
    demand.need[WORK_ROW] = Math.max(0, Math.max(leaving, learnt));
    if (problem.workerLimits.gaps || after.workers > 1) {
      return demand;
    }
    int filled = 0;
    for (double rest = leaving + free; rest > 0 && filled < most; filled++) {
      rest -= after.high - kept[filled];
    }
    long lacking =
        Arrays.stream(loads, 1, after.counts.least() + 1).filter(load -> load < after.low).count();
    demand.need[JOBS_ROW] =
        (double) Math.max(0, Math.max(filled, lacking) - today.jobsAt[0].length);
    double[] upTo = new double[loads.length];
    for (int k = 1; k < loads.length; k++) {
      upTo[k] = upTo[k - 1] + loads[k];
    }
    double[] surplus = new double[loads.length - 1];
    Arrays.setAll(surplus, k -> upTo[k] - after.mostUpTo(k));
    demand.addGaps(surplus, home, after.last, demand.downFrom, demand.downTo);
    Arrays.setAll(surplus, k -> after.leastUpTo(k) - upTo[k] - free);
    demand.addGaps(surplus, after.first, home, demand.upFrom, demand.upTo);
    return demand;
  }

  /** Adds rows for evenly spaced gaps, the busiest among them. Gap k lies after station k. */
  private void addGaps(double[] crossing, int[] first, int[] last, int[] from, int[] to) {
    int busy = 0;
    int peak = 0;
    int peakRank = 0;
    for (int k = 1; k < crossing.length; k++) {
      if (crossing[k] > 0) {
        if (peak == 0 || crossing[k] > crossing[peak]) {
          peak = k;
          peakRank = busy;
        }
        busy++;
      }
    }
    if (busy == 0) {
      return;
    }
    int stride = 1 + busy / (GAPS + 1);
    int[] rowAt = new int[crossing.length + 1];
    rowAt[0] = rows;
    int rank = 0;
    for (int k = 1; k <= crossing.length; k++) {
      rowAt[k] = rows;
      if (k < crossing.length && crossing[k] > 0 && (rank++ - peakRank) % stride == 0) {
        need[rows++] = crossing[k];
      }
    }
    for (int job = 0; job < from.length; job++) {
      from[job] = rowAt[Math.min(first[job], crossing.length)];
      to[job] = Math.max(from[job], rowAt[Math.max(0, Math.min(last[job], crossing.length))]);
    }
  }
}
