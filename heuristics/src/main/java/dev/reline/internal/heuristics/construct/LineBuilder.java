package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.engine.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Beam search over station loads, after Hoffmann (1963). A partial line is ranked by its moves, and
 * by how far the remaining work is from what the remaining stations should carry.
 */
public final class LineBuilder {
  private static final int[] NONE = {};

  /** The loads tried for a station, for each doubling of the beam's width. */
  private static final int STEPS = 120;

  // Rewards in typical moves: for a job that a successor waits for, and for a job of mean length.
  private static final double URGENCY = 0.7;
  private static final double BULK = 0.05;

  private final CompiledProblem problem;
  private final Span span;
  private final ReferenceLine reference;
  private final BeamParameters parameters;
  private final StationCandidates candidates;
  private final double moveCost;
  private final double meanTime;
  private final int steps;
  private final int[][] lastChance;
  private final int lastReserved;

  // The loads that the remaining stations should keep between.
  private final double lightest;
  private final double heaviest;

  // The load being enumerated: by candidate, by depth, and by job.
  private final double[] saving;
  private final double[] bonus;
  private final int[] stack;
  private final boolean[] chosen;

  private final List<PartialLine> next = new ArrayList<>();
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
    meanTime = Math.max(1, (double) span.total / problem.jobs);
    int perStation = problem.jobs / parameters.count() + 1;
    int effort = 32 - Integer.numberOfLeadingZeros(parameters.width());
    candidates =
        new StationCandidates(
            problem,
            span,
            reference,
            reference.order(parameters.rule(), span.time),
            6 + 2 * perStation + 2 * effort);
    steps = STEPS * effort + 4 * perStation;
    double even = (double) span.total / parameters.count();
    double margin = Math.min(0.15 * meanTime, 0.25 * (span.high - span.low));
    lightest = parameters.lazy() ? Math.min(even, span.low + 2 * margin) : even;
    heaviest = parameters.lazy() ? Math.max(even, span.high - margin) : even;
    saving = new double[problem.jobs];
    bonus = new double[problem.jobs];
    stack = new int[problem.jobs];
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
    List<PartialLine> beam = List.of(new PartialLine(null, null, span.total, 0, 0, 0));
    PartialLine best = null;
    int bestLast = 0;
    for (int station = 1; station <= problem.highest && !beam.isEmpty(); station++) {
      next.clear();
      for (PartialLine partial : beam) {
        extend(partial, station);
      }
      List<PartialLine> survivors = new ArrayList<>();
      for (PartialLine partial : next) {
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

  private void extend(PartialLine partial, int station) {
    int[] due = station < lastChance.length ? lastChance[station] : NONE;
    candidates.list(
        partial.done,
        station,
        due,
        parameters.rule() == PriorityRule.STAY || parameters.rule() == PriorityRule.DUE);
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
    for (int i = 0; i < candidates.count; i++) {
      appraise(i, station);
    }
    boolean wasOpen = Arrays.binarySearch(reference.open, station) >= 0;
    if (owed == 0
        && problem.staffing.gaps
        && (station < reference.residents.length || station < lastReserved)
        && fits(partial.remaining, station)) {
      offer(
          new PartialLine(
              partial,
              null,
              partial.remaining,
              partial.hash,
              cost,
              cost + miss(partial.remaining, partial.opened)));
    }
    // Opening one station in place of another loses on the refund, and moves all its jobs.
    enumerate(
        partial,
        station,
        problem.staffing.gaps && !wasOpen && !doomed(station) ? cost + moveCost / 2 : cost,
        owed);
  }

  /**
   * Tells whether a station lies past the end of the new line, so that its jobs move in any case.
   */
  private boolean doomed(int station) {
    return !problem.staffing.gaps && station > parameters.count();
  }

  private void appraise(int candidate, int station) {
    int job = candidates.jobs[candidate];
    int home = reference.home[job];
    double cost = home < station || doomed(home) ? 0 : problem.moveCosts.to(job, station);
    double share = span.time[job] / meanTime;
    saving[candidate] = home == station ? cost : -cost;
    // Long jobs are hard to place late, and a job left behind soon blocks its successors.
    double urgency =
        home <= station && parameters.rule().compareTo(PriorityRule.DUE) <= 0
            ? URGENCY / Math.max(1, reference.due[job] - station)
            : 0;
    bonus[candidate] = moveCost * (urgency + BULK * share * share + 1e-3);
  }

  /** Depth-first over subsets of the candidates, for a bounded number of steps. */
  private void enumerate(PartialLine partial, int station, double base, int owed) {
    int depth = 0;
    int candidate = 0;
    long load = 0;
    double cost = base;
    double extra = 0;
    int missing = owed;
    if (span.low == 0 && owed == 0 && (station < lastReserved || station <= parameters.count())) {
      consider(partial, station, 0, 0, cost, 0);
    }
    for (int step = 0; step < steps || depth > 0; ) {
      int sign;
      if (candidate < candidates.count && step < steps) {
        work++;
        if (!canJoin(candidates.jobs[candidate], load)) {
          candidate++;
          continue;
        }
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
      if (sign > 0 && missing == 0 && (load >= span.low || parameters.lenient())) {
        consider(partial, station, depth, load, cost + moveCost * span.shortfall(load), extra);
      }
      candidate++;
    }
  }

  private boolean canJoin(int job, long load) {
    if (load + span.time[job] > span.high) {
      return false;
    }
    for (int before : problem.graph.predecessors[job]) {
      if (!chosen[before] && candidates.isListed(before)) {
        return false;
      }
    }
    for (int group : problem.placement.groupsOf[job]) {
      for (int other : problem.placement.apart[group]) {
        if (chosen[other]) {
          return false;
        }
      }
    }
    return true;
  }

  private void consider(
      PartialLine partial, int station, int depth, long load, double cost, double extra) {
    long remaining = partial.remaining - load;
    double score = cost - extra + miss(remaining, partial.opened + 1);
    if ((next.size() == parameters.width() && score >= next.get(next.size() - 1).score)
        || !fits(remaining, station)) {
      return;
    }
    if (remaining == 0 && span.low > 0 && partial.placed + depth < problem.jobs) {
      return;
    }
    int[] jobs = new int[depth];
    long hash = partial.hash + 1;
    for (int i = 0; i < depth; i++) {
      jobs[i] = candidates.jobs[stack[i]];
      hash += Long.rotateLeft((jobs[i] + 1) * 0x9E3779B97F4A7C15L, jobs[i]) * 0xBF58476D1CE4E5B9L;
    }
    work += depth;
    offer(new PartialLine(partial, jobs, remaining, hash, cost, score));
  }

  /** Tells whether some number of the stations still to come can carry the remaining work. */
  private boolean fits(long remaining, int station) {
    long fewest = span.fewest(remaining);
    return fewest <= problem.highest - station
        && (parameters.lenient() || fewest <= span.most(remaining));
  }

  private double miss(long remaining, int opened) {
    int left = parameters.count() - opened;
    return parameters.pull()
        * moveCost
        / meanTime
        * Math.max(0, Math.max(remaining - left * heaviest, left * lightest - remaining));
  }

  /** Keeps the next beam sorted, within its width, and free of twins. */
  private void offer(PartialLine partial) {
    int at = next.size();
    for (int i = next.size() - 1; i >= 0; i--) {
      PartialLine other = next.get(i);
      if (other.hash == partial.hash) {
        if (other.score <= partial.score) {
          return;
        }
        next.remove(i);
      }
      at = other.score > partial.score ? i : at;
    }
    work += next.size();
    next.add(Math.min(at, next.size()), partial);
    if (next.size() > parameters.width()) {
      next.remove(parameters.width());
    }
  }

  /** Returns, by station, the jobs for which it is the latest. */
  private static int[][] lastChances(CompiledProblem problem) {
    int[][] latest =
        Arrays.stream(problem.placement.latest)
            .mapToObj(station -> new int[] {station})
            .toArray(int[][]::new);
    return JobGraph.invert(latest, problem.highest + 1);
  }
}
