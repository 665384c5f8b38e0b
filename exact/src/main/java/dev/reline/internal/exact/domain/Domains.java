package dev.reline.internal.exact.domain;

import dev.reline.internal.common.bounds.Packing;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.model.Reduction;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The counts of stations and workplaces, and the stations of each job, that a model has to
 * consider. Some optimal plan lies within them, if there is a plan at all.
 */
public final class Domains {
  /** A count by period, ends included. */
  private static final class Range {
    final int[] least;
    final int[] most;

    Range(int periods, IntUnaryOperator least, IntUnaryOperator most) {
      this.least = IntStream.range(0, periods).map(least).toArray();
      this.most = IntStream.range(0, periods).map(most).toArray();
    }

    boolean holds(int period, int count) {
      return count >= least[period] && count <= most[period];
    }
  }

  public final CompiledProblem problem;
  public final SizeLimit sizeLimit;

  private final StationBounds bounds;
  private final boolean ranges;
  private final Range stations;
  private final Range workplaces;
  private final int highest;

  private Domains(CompiledProblem problem, Set<Reduction> reductions, SizeLimit sizeLimit) {
    this.problem = problem;
    this.sizeLimit = sizeLimit;
    bounds = StationBounds.of(problem);
    ranges = reductions.contains(Reduction.STATION_RANGES);
    highest = problem.highest;
    boolean lower = reductions.contains(Reduction.STATION_BOUNDS);
    boolean upper = reductions.contains(Reduction.PROCEDURE_1);
    int cap =
        reductions.contains(Reduction.PROCEDURE_2) && ProcedureTwo.applies(problem)
            ? problem.stationCosts.openToday.length
            : Integer.MAX_VALUE;
    stations =
        new Range(
            problem.periods,
            t -> lower ? bounds.least(t) : 1,
            t -> Math.min(cap, upper ? bounds.most(t) : highest));
    workplaces =
        new Range(
            problem.periods,
            t -> lower ? bounds.leastWorkplaces(t) : 1,
            t ->
                Math.min(
                    cap, upper ? bounds.mostWorkplaces(t) : problem.workerLimits.mostWorkplaces));
  }

  private Domains(Domains wider, int[] least, int[] most, int highest) {
    problem = wider.problem;
    sizeLimit = wider.sizeLimit;
    bounds = wider.bounds;
    ranges = wider.ranges;
    this.highest = highest;
    workplaces = new Range(problem.periods, t -> least[t], t -> most[t]);
    stations =
        new Range(
            problem.periods,
            t ->
                Math.max(
                    wider.least(t), (int) Packing.ceil(least[t], problem.workerLimits.mostWorkers)),
            t -> Math.min(wider.most(t), most[t] - bounds.leastParallel(t)));
  }

  public static Domains of(CompiledProblem problem, Set<Reduction> reductions) {
    return of(problem, reductions, SizeLimit.USEFUL);
  }

  public static Domains of(CompiledProblem problem, Set<Reduction> reductions, SizeLimit limit) {
    return new Domains(problem, reductions, limit);
  }

  /**
   * Returns these domains with fewer counts of workplaces by period, and another highest station.
   */
  public Domains narrowed(int[] least, int[] most, int highest) {
    return new Domains(this, least, most, highest);
  }

  /** Returns the fewest open stations. */
  public int least(int period) {
    return stations.least[period];
  }

  /** Returns the most open stations; fewer than the least if the period has no line. */
  public int most(int period) {
    return stations.most[period];
  }

  /** Returns the fewest workers on the line. */
  public int leastWorkplaces(int period) {
    return workplaces.least[period];
  }

  /** Returns the most workers on the line. */
  public int mostWorkplaces(int period) {
    return workplaces.most[period];
  }

  /** Returns the most workers at a station. */
  public int mostWorkers(int period, int station) {
    return Math.max(
        1,
        Math.min(problem.workerLimits.most(station), mostWorkplaces(period) - least(period) + 1));
  }

  /** Returns the highest station that may be open. */
  public int lastStation(int period) {
    return problem.workerLimits.gaps ? highest : most(period);
  }

  /** Returns how many stations the job needs from its own on. */
  public int tail(int period, int job) {
    return ranges ? Math.max(1, bounds.tail(period, job)) : 1;
  }

  public int earliest(int period, int job) {
    return Math.max(
        problem.placement.earliest[job],
        ranges ? bounds.firstStation(period, job, least(period)) : 1);
  }

  public int latest(int period, int job) {
    int last = lastStation(period);
    return Math.min(
        problem.placement.latest[job], ranges ? bounds.lastStation(period, job, last) : last);
  }

  public boolean allows(int period, int job, int station) {
    return station >= earliest(period, job)
        && station <= latest(period, job)
        && problem.placement.allows(job, station);
  }

  /** Returns at least the number of ways to place one job in one period. */
  public long placings() {
    return IntStream.range(0, problem.periods).mapToLong(this::placings).sum();
  }

  public long placings(int period) {
    long count = 0;
    for (int job = 0; job < problem.jobs; job++) {
      count += Math.max(0, latest(period, job) - earliest(period, job) + 1);
    }
    return count;
  }

  /** Returns about how many terms a period's further capacities add for each station. */
  public long furtherTerms(int period) {
    return problem.capacities.further(period).stream()
        .mapToLong(capacity -> capacity.weights.jobs.length)
        .sum();
  }

  /** Tells whether a valid schedule lies within these domains. */
  public boolean contains(Schedule schedule) {
    return IntStream.range(0, problem.periods)
        .allMatch(
            t -> {
              Line line = schedule.line(t);
              return stations.holds(t, line.open.length)
                  && workplaces.holds(t, line.workplaces)
                  && line.last() <= lastStation(t);
            });
  }
}
