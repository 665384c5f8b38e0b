package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.PlacementCosts;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over station loads and workers, after Hoffmann (1963). A partial line is ranked by
 * its moves, set-ups and placements, and by how far the remaining work is from what the remaining
 * workers should carry. For the thread that made it.
 */
public final class LineBuilder {
  private static final int[] NONE = {};

  /** The loads tried for a station, for each doubling of the beam's width. */
  private static final int STEPS = 120;

  // Rewards in typical moves: for a job that a successor waits for, and for a job of mean length.
  private static final double URGENCY = 0.4;
  private static final double BULK = 0.05;

  private final CompiledProblem problem;
  private final Span span;
  private final ReferenceLine reference;
  private final BeamParameters parameters;
  private final StationCandidates candidates;
  private final RemainingWork rest;
  private final @Nullable StationRules stationRules;
  private final @Nullable BeamSetUps setUps;
  private final BeamLevel next;
  private final double moveCost;
  private final int steps;
  private final int[][] lastChance;
  private final int lastReserved;

  // The station being filled.
  private int station;
  private int workers;
  private long low;
  private long high;

  // Its load: by candidate, by depth, and by job.
  private final double[] saving;
  private final double[] bonus;
  private final int[] stack;
  private final int[] stacked;
  private final double[] breach;
  private final boolean[] chosen;

  private long work;

  public LineBuilder(
      CompiledProblem problem,
      Span span,
      ReferenceLine reference,
      BeamParameters parameters,
      double moveCost) {
    this.problem = problem;
    this.span = span;
    this.reference = reference;
    this.parameters = parameters;
    this.moveCost = moveCost;
    int perWorker = problem.jobs / parameters.count() + 1;
    int effort = 32 - Integer.numberOfLeadingZeros(parameters.width());
    candidates =
        new StationCandidates(
            problem,
            span,
            reference,
            reference.order(parameters.rule(), span.time),
            6 + 2 * perWorker + 2 * effort);
    steps = STEPS * effort + 4 * perWorker;
    rest = new RemainingWork(problem, span, reference, parameters, moveCost);
    stationRules = span.hasStationRules() ? span.stationRules() : null;
    setUps = problem.has(Shape.SET_UP) ? new BeamSetUps(problem, span, reference, moveCost) : null;
    next = new BeamLevel(parameters.width());
    saving = new double[problem.jobs];
    bonus = new double[problem.jobs];
    stack = new int[problem.jobs];
    stacked = new int[problem.jobs];
    breach = new double[problem.jobs + 1];
    chosen = new boolean[problem.jobs];
    lastChance = problem.placement.confined ? lastChances(problem) : new int[0][];
    lastReserved =
        problem.placement.confined
            ? Arrays.stream(problem.placement.earliest).max().orElseThrow()
            : 0;
  }

  /**
   * Returns a line, valid unless the parameters are lenient, unless the beam runs into dead ends or
   * the budget ends.
   */
  public Optional<Line> build(Budget budget) {
    List<PartialLine> beam = List.of(new PartialLine(null, null, 0, span.total, 0, 0, 0));
    PartialLine best = null;
    int bestLast = 0;
    for (station = 1; station <= problem.highest && !beam.isEmpty(); station++) {
      next.lines.clear();
      beam.forEach(this::extend);
      List<PartialLine> survivors = new ArrayList<>();
      for (PartialLine partial : next.lines) {
        boolean finished =
            partial.placed == problem.jobs
                && (span.low > 0
                    || partial.opened >= parameters.count()
                    || station == problem.highest);
        if (finished && (best == null || partial.score < best.score)) {
          best = partial;
          bestLast = station;
        } else if (!finished && (best == null || partial.opened < parameters.count())) {
          survivors.add(mark(partial));
        }
      }
      beam.forEach(partial -> partial.done = new BitSet(0));
      beam = survivors;
      if (work > 20_000 && spend(budget)) {
        return Optional.empty();
      }
    }
    spend(budget);
    return best == null ? Optional.empty() : Optional.of(best.line(bestLast));
  }

  private boolean spend(Budget budget) {
    budget.spend(work / 4);
    work = 0;
    return budget.exhausted();
  }

  private PartialLine mark(PartialLine partial) {
    partial.done = (BitSet) Objects.requireNonNull(partial.parent).done.clone();
    for (int job : partial.jobs == null ? NONE : partial.jobs) {
      partial.done.set(candidates.position(job));
    }
    return partial;
  }

  private void extend(PartialLine partial) {
    int[] due = station < lastChance.length ? lastChance[station] : NONE;
    double cost = partial.cost;
    for (int job : station < reference.residents.length ? reference.residents[station] : NONE) {
      cost +=
          partial.done.get(candidates.position(job)) || doomed(station)
              ? 0
              : problem.moveCosts.to(job, station);
    }
    int owed = 0;
    for (int job : due) {
      owed += partial.done.get(candidates.position(job)) ? 0 : 1;
    }
    if (owed == 0
        && problem.workerLimits.gaps
        && (station < reference.residents.length || station < lastReserved)
        && rest.fits(partial.remaining, station)) {
      double score =
          cost + rest.cost(partial.remaining, station, partial.opened) + setUpsAhead(partial);
      next.offer(new PartialLine(partial, null, 0, partial.remaining, partial.hash, cost, score));
    }
    // Opening one station in place of another loses on the refund, and moves all its jobs.
    if (problem.workerLimits.gaps && reference.stations.workers(station) == 0) {
      cost += moveCost / 2;
    }
    for (int workerCount = 1; workerCount <= problem.workerLimits.most(station); workerCount++) {
      if (worthTrying(workerCount, partial)) {
        fill(partial, workerCount, due, cost, owed);
      }
    }
  }

  /**
   * Of many possible numbers of workers, tries the small ones, those near the reference's, and the
   * greatest.
   */
  private boolean worthTrying(int workerCount, PartialLine partial) {
    int before = reference.stations.workers(station);
    if (workerCount == 1 || workerCount == before) {
      return true;
    }
    if (parameters.resizing() == 0 && candidates.count > 0 && !next.lines.isEmpty()) {
      return false;
    }
    return span.low(workerCount) <= partial.remaining
        && (workerCount <= 4
            || Math.abs(workerCount - before) <= 2
            || workerCount % 4 == 0
            || workerCount == problem.workerLimits.most(station));
  }

  private void fill(PartialLine partial, int workerCount, int[] due, double cost, int owed) {
    workers = workerCount;
    low = span.low(workerCount);
    high = span.high(workerCount);
    candidates.list(
        partial.done,
        station,
        workerCount,
        due,
        parameters.rule().compareTo(PriorityRule.DUE) <= 0);
    for (int i = 0; i < candidates.count; i++) {
      appraise(i);
    }
    double parallel =
        (double) (workerCount - 1)
            * (span.end - span.first)
            * problem.stationCosts.parallelAt(station);
    enumerate(partial, cost + parallel, owed);
  }

  /**
   * Tells whether a station lies past the end of the new line, so that its jobs move in any case.
   */
  private boolean doomed(int number) {
    return !problem.workerLimits.gaps && number > parameters.count();
  }

  /** A job that was left behind, or must move in any case, has already paid for one workplace. */
  private void appraise(int candidate) {
    int job = candidates.jobs[candidate];
    int home = reference.home[job];
    int paid = home <= station || doomed(home) ? 1 : 0;
    int learners =
        home == station
            ? Math.max(0, workers - Math.max(1, reference.stations.workers(station)))
            : workers;
    boolean free = home == MoveCosts.NOWHERE || (home == station && doomed(home));
    saving[candidate] = free ? 0 : (double) (paid - learners) * problem.moveCosts.to(job, station);
    double share = span.time[job] / span.meanTime;
    // Long jobs are hard to place late, and a job left behind soon blocks its successors.
    double urgency =
        home <= station && parameters.rule().compareTo(PriorityRule.DUE) <= 0
            ? URGENCY / Math.max(1, reference.due[job] - station)
            : 0;
    bonus[candidate] = moveCost * (urgency + BULK * share * share / workers + 1e-3);
    if (setUps != null) {
      bonus[candidate] += setUps.urgency(job, station);
    }
    for (int t = span.first; t < span.end && problem.placementCosts.any; t++) {
      // A job that passes its agreed station pays only where it is placed, so it is urged to stay.
      PlacementCosts placements = problem.placementCosts;
      saving[candidate] -= (double) placements.cost(job, t, station);
      int agreed = placements.agreed(job, t);
      bonus[candidate] +=
          agreed != PlacementCosts.NONE && agreed <= station
              ? placements.rate(t) + 1e-3 * moveCost
              : 0;
    }
  }

  private double setUpsAhead(PartialLine partial) {
    return setUps == null ? 0 : setUps.ahead(workers, tally(setUps, partial));
  }

  private static BeamSetUps.Tally tally(BeamSetUps setUps, PartialLine partial) {
    return partial.setUps == null ? setUps.none : partial.setUps;
  }

  /** Depth-first over subsets of the candidates, for a bounded number of steps. */
  private void enumerate(PartialLine partial, double base, int owed) {
    int depth = 0;
    int candidate = 0;
    long load = 0;
    double cost = base;
    double extra = 0;
    int missing = owed;
    if (low == 0 && owed == 0 && (station < lastReserved || partial.opened < parameters.count())) {
      consider(partial, 0, 0, cost, 0);
    }
    for (int step = 0; step < steps || depth > 0; ) {
      int sign;
      if (candidate < candidates.count && step < steps) {
        work++;
        if (!canJoin(partial, candidates.jobs[candidate], load, depth)) {
          candidate++;
          continue;
        }
        stacked[depth] = candidates.jobs[candidate];
        stack[depth++] = candidate;
        sign = 1;
        step++;
      } else if (depth > 0) {
        candidate = stack[--depth];
        sign = -1;
      } else {
        return;
      }
      int job = candidates.jobs[candidate];
      chosen[job] = sign > 0;
      load += sign * span.time[job];
      cost -= sign * saving[candidate];
      extra += sign * bonus[candidate];
      missing -= owed > 0 && problem.placement.latest[job] == station ? sign : 0;
      if (stationRules != null) {
        stationRules.add(job, sign);
      }
      if (setUps != null) {
        setUps.add(job, sign);
      }
      if (sign > 0 && missing == 0 && (load >= low || parameters.lenient())) {
        consider(partial, depth, load, cost, extra);
      }
      candidate++;
    }
  }

  private boolean canJoin(PartialLine partial, int job, long load, int depth) {
    if (load + span.time[job] > high) {
      return false;
    }
    for (int before : problem.graph.predecessors[job]) {
      if (!chosen[before] && candidates.isListed(before)) {
        return false;
      }
    }
    if (setUps != null
        && !setUps.admits(job, station, workers, tally(setUps, partial), !parameters.lenient())) {
      return false;
    }
    if (stationRules == null) {
      return true;
    }
    if (!stationRules.admits(job, station, workers)) {
      return false;
    }
    // Most station rules only get worse with more jobs; where one needs a job, that job may join.
    stacked[depth] = job;
    breach[depth + 1] = stationRules.breach(station, workers, stacked, depth + 1);
    return depth == 0 || breach[depth + 1] <= breach[depth];
  }

  private void consider(PartialLine partial, int depth, long load, double moves, double extra) {
    long remaining = partial.remaining - load;
    double cost = moves + (setUps == null ? 0 : setUps.cost(station, workers));
    double ahead =
        rest.cost(remaining, station, partial.opened + workers) - extra + setUpsAhead(partial);
    if (!next.wants(cost + ahead)
        || !rest.fits(remaining, station)
        || (remaining == 0 && span.low > 0 && partial.placed + depth < problem.jobs)) {
      return;
    }
    double miss = Math.max(0, low - load) / span.meanTime;
    if (stationRules != null) {
      miss =
          Math.max(miss, stationRules.shortfall(station, workers))
              + stationRules.breach(station, workers, stacked, depth);
      cost += (double) stationRules.charge();
    }
    cost += moveCost * Span.mending(miss);
    if ((miss > 0 && !parameters.lenient()) || !next.wants(cost + ahead)) {
      return;
    }
    int[] jobs = Arrays.copyOf(stacked, depth);
    long hash = partial.hash + workers;
    for (int job : jobs) {
      hash += Long.rotateLeft((job + 1) * 0x9E3779B97F4A7C15L, job) * 0xBF58476D1CE4E5B9L;
    }
    work += depth + next.lines.size();
    PartialLine longer =
        new PartialLine(partial, jobs, workers, remaining, hash, cost, cost + ahead);
    if (setUps != null) {
      longer.setUps = setUps.after(workers, tally(setUps, partial));
    }
    next.offer(longer);
  }

  /** Returns, by station, the jobs for which it is the latest. */
  private static int[][] lastChances(CompiledProblem problem) {
    int[][] latest =
        Arrays.stream(problem.placement.latest)
            .mapToObj(number -> new int[] {number})
            .toArray(int[][]::new);
    return JobGraph.invert(latest, problem.highest + 1);
  }
}
