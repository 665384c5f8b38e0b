package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.anneal.Annealer;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.LineBuilder;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.internal.heuristics.construct.ReferenceLine;
import dev.reline.internal.heuristics.construct.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What every part of the search wants to know about a problem, or about its view at fixed paces.
 * Counts are of workplaces, one for each worker. Immutable.
 */
public final class CountEstimates {
  public final CompiledProblem problem;

  /** The mean cost of a move: the scale of temperatures and penalties. */
  public final double moveCost;

  /** What one more station costs in one period: the scale of a doubt about a count. */
  public final double stationCost;

  /** The estimates with the paces still to be chosen; these, where there are none. */
  final CountEstimates whole;

  private final Span[] periods;
  private final int[] least;
  private final int[] most;

  public CountEstimates(CompiledProblem problem) {
    this(problem, null);
  }

  private CountEstimates(CompiledProblem problem, @Nullable CountEstimates whole) {
    this.problem = problem;
    this.whole = whole == null ? this : whole;
    moveCost = whole == null ? Annealer.typicalMoveCost(problem) : whole.moveCost;
    periods = new Span[problem.periods];
    least = new int[problem.periods];
    most = new int[problem.periods];
    StationBounds bounds = StationBounds.of(this.whole.problem);
    for (int t = 0; t < problem.periods; t++) {
      Span span = new Span(problem, t, t + 1);
      periods[t] = span;
      long fewest = Math.max(span.fewest(span.total), bounds.leastWorkplaces(t));
      long greatest = Math.min(span.most(span.total), bounds.mostWorkplaces(t));
      least[t] = (int) Math.max(1, Math.min(problem.workerLimits.mostWorkplaces, fewest));
      most[t] = (int) Math.max(least[t], Math.min(problem.workerLimits.mostWorkplaces, greatest));
    }
    StationCosts costs = problem.stationCosts;
    stationCost =
        (double) costs.change(0, 1)
            + costs.purchase(1)
            + costs.wageAt(Math.min(costs.size, least[0]));
  }

  /** Returns the estimates at some paces. */
  CountEstimates at(List<PeriodPace> paces) {
    return whole.problem.has(Shape.PACE)
        ? new CountEstimates(whole.problem.atPaces(paces), whole)
        : this;
  }

  /** Returns the cost of a plan at its own paces. */
  long cost(Schedule schedule) {
    return whole.problem.cost(schedule);
  }

  /** Tells whether a plan that keeps precedence and allowed stations keeps all other rules. */
  boolean valid(Schedule schedule) {
    return IntStream.range(0, problem.periods)
        .allMatch(
            t ->
                fits(schedule.line(t), t)
                    && problem.moveCosts.countBetween(
                            t == 0 ? null : schedule.line(t - 1), schedule.line(t))
                        <= problem.changeLimit[t]);
  }

  /** Returns what a plan's workers and paces cost: all that annealing leaves as it is. */
  long profileCost(Schedule schedule) {
    StationCosts costs = problem.stationCosts;
    long cost = problem.paces.cost(schedule.lines(), problem.paced(schedule).paces());
    Line before = costs.today;
    int owned = costs.ownedToday;
    for (Line line : schedule.lines()) {
      cost += costs.period(before, line, owned);
      owned = Math.max(owned, line.workplaces);
      before = line;
    }
    return cost;
  }

  /** Returns the cost of all moves of a plan, with the equipment that they need installed. */
  long moveCost(Schedule schedule) {
    return moveCost(schedule, 0, problem.periods);
  }

  /** Returns that cost for periods {@code first} to {@code end - 1}. */
  long moveCost(Schedule schedule, int first, int end) {
    long cost = 0;
    for (int t = first; t < end; t++) {
      Line before = t == 0 ? null : schedule.line(t - 1);
      Line line = schedule.line(t);
      if (!line.equals(before)) {
        cost += problem.moveCosts.between(before, line);
        cost += problem.setUps.between(before, line) - problem.setUps.between(line, line);
      }
    }
    return cost;
  }

  /** Returns about what it costs to move every job going into a period. */
  double allMoves(int period) {
    MoveCosts costs = problem.moveCosts;
    SetUps setUps = problem.setUps;
    return IntStream.range(0, problem.jobs)
            .filter(job -> period > 0 || costs.home[job] != MoveCosts.NOWHERE)
            .mapToDouble(costs::least)
            .sum()
        + IntStream.range(0, setUps.kinds)
            .mapToDouble(
                kind ->
                    setUps.install[kind] * Math.min(setUps.users[kind].length, least[period]) / 2.0)
            .sum();
  }

  Span span(int period) {
    return periods[period];
  }

  /** Returns the fewest workers that might serve periods {@code first} to {@code end - 1}. */
  public int least(int first, int end) {
    int fewest = least[first];
    for (int t = first + 1; t < end; t++) {
      fewest = Math.max(fewest, least[t]);
    }
    return fewest;
  }

  /** Returns the most workers that might serve those periods. */
  public int most(int first, int end) {
    int greatest = most[first];
    for (int t = first + 1; t < end; t++) {
      greatest = Math.min(greatest, most[t]);
    }
    return greatest;
  }

  /** Returns the nearest count that serves those periods, with a share of room at either end. */
  int nearest(int count, int first, int end, double margin) {
    int fewest = least(first, end);
    int greatest = Math.max(fewest, most(first, end));
    int room = (int) Math.min((greatest - fewest) / 2, Math.round(margin * fewest));
    return Math.max(fewest + room, Math.min(greatest - room, count));
  }

  /** Tells whether each period's count might serve it. */
  boolean plausible(Schedule schedule) {
    return IntStream.range(0, problem.periods)
        .allMatch(
            t -> nearest(schedule.line(t).workplaces, t, t + 1, 0) == schedule.line(t).workplaces);
  }

  /** Returns the end of the run of periods that move limits of 0 tie to this one. */
  int frozenEnd(int period) {
    int end = period + 1;
    while (end < problem.periods && problem.changeLimit[end] == 0) {
      end++;
    }
    return end;
  }

  /** Tells whether every station of a line keeps the rules of a period. */
  public boolean fits(Line line, int period) {
    return periods[period].fits(line) && problem.setUps.allows(line);
  }

  /** Returns today's line, bent where it breaks precedence or allowed stations. */
  Line today() {
    return Recut.ofWorkers(problem, problem.moveCosts.home, problem.stationCosts.today.workersAt);
  }

  /**
   * Returns the share of the line over which precedence lets a job move, on the mean. The jobs'
   * order stands in for today's line where that lacks a job, or has too few stations to tell.
   */
  double mobility() {
    int[] home = problem.moveCosts.home;
    boolean placed =
        problem.stationCosts.today.open.length > 2
            && IntStream.of(home).noneMatch(station -> station == MoveCosts.NOWHERE);
    int[] place = placed ? home : IntStream.range(0, problem.jobs).toArray();
    int first = IntStream.of(place).min().orElse(0);
    int last = IntStream.of(place).max().orElse(0);
    long span = 0;
    for (int job = 0; job < problem.jobs; job++) {
      int earliest = first;
      int latest = last;
      for (int other : problem.graph.predecessors[job]) {
        earliest = Math.max(earliest, place[other]);
      }
      for (int other : problem.graph.successors[job]) {
        latest = Math.min(latest, place[other]);
      }
      span += Math.max(0, latest - earliest);
    }
    return (double) span / problem.jobs / (last - first + 1);
  }

  /** Has the beam build a line close to another, or to today's for null. */
  Optional<Line> beam(Span span, @Nullable Line reference, BeamParameters beam, Budget budget) {
    return new LineBuilder(problem, span, ReferenceLine.of(problem, reference), beam, moveCost)
        .build(budget);
  }
}
