package dev.reline.internal.exact.domain;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.model.Reduction;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The station counts and the stations of each job that a model has to consider. Some optimal plan
 * lies within them, if there is a plan at all.
 */
public final class Domains {
  public final CompiledProblem problem;

  private final StationBounds bounds;
  private final boolean ranges;
  private final int[] least;
  private final int[] most;
  private final int highest;

  private Domains(
      CompiledProblem problem,
      StationBounds bounds,
      boolean ranges,
      int[] least,
      int[] most,
      int highest) {
    this.problem = problem;
    this.bounds = bounds;
    this.ranges = ranges;
    this.least = least;
    this.most = most;
    this.highest = highest;
  }

  public static Domains of(CompiledProblem problem, Set<Reduction> reductions) {
    StationBounds bounds = StationBounds.of(problem);
    int[] least = new int[problem.periods];
    int[] most = new int[problem.periods];
    for (int t = 0; t < problem.periods; t++) {
      least[t] = reductions.contains(Reduction.STATION_BOUNDS) ? Math.max(1, bounds.least(t)) : 1;
      most[t] =
          reductions.contains(Reduction.PROCEDURE_1)
              ? Math.min(problem.highest, bounds.most(t))
              : problem.highest;
    }
    if (reductions.contains(Reduction.PROCEDURE_2) && ProcedureTwo.applies(problem)) {
      most[0] = Math.min(most[0], problem.stationCosts.openToday.length);
    }
    boolean ranges = reductions.contains(Reduction.STATION_RANGES);
    return new Domains(problem, bounds, ranges, least, most, problem.highest);
  }

  /** Returns these domains with other station counts by period, and another highest station. */
  public Domains narrowed(int[] least, int[] most, int highest) {
    return new Domains(problem, bounds, ranges, least, most, highest);
  }

  /** Returns the fewest open stations. */
  public int least(int period) {
    return least[period];
  }

  /** Returns the most open stations; fewer than the least if the period has no line. */
  public int most(int period) {
    return most[period];
  }

  /** Returns the highest station that may be open. */
  public int lastStation(int period) {
    return problem.staffing.gaps ? highest : most[period];
  }

  /** Returns how many stations the job needs from its own on. */
  public int tail(int period, int job) {
    return ranges ? Math.max(1, bounds.tail(period, job)) : 1;
  }

  public int earliest(int period, int job) {
    return Math.max(problem.placement.earliest[job], ranges ? bounds.earliest(period, job) : 1);
  }

  public int latest(int period, int job) {
    return Math.min(problem.placement.latest[job], lastStation(period) + 1 - tail(period, job));
  }

  public boolean allows(int period, int job, int station) {
    return station >= earliest(period, job)
        && station <= latest(period, job)
        && problem.placement.allows(job, station);
  }

  /** Returns at least the number of ways to place one job in one period. */
  public long placings() {
    long count = 0;
    for (int t = 0; t < problem.periods; t++) {
      count += placings(t);
    }
    return count;
  }

  public long placings(int period) {
    long count = 0;
    for (int job = 0; job < problem.jobs; job++) {
      count += Math.max(0, latest(period, job) - earliest(period, job) + 1);
    }
    return count;
  }

  /** Tells whether a valid schedule lies within these domains. */
  public boolean contains(Schedule schedule) {
    return IntStream.range(0, problem.periods)
        .allMatch(
            t -> {
              Line line = schedule.line(t);
              return line.open.length >= least[t]
                  && line.open.length <= most[t]
                  && line.last() <= lastStation(t);
            });
  }
}
