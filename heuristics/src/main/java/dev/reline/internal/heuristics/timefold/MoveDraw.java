package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Endless random moves that span periods. A change in one period alone adds two moves to the cost,
 * so most changes hold for a run of periods in which the job stands still.
 */
final class MoveDraw implements Iterator<Rearrangement> {
  private static final int TRIES = 20;
  private static final int NONE = -1;

  /** Periods {@code first} to {@code last}, both included. */
  private record Span(int first, int last) {}

  private final LinePlan plan;
  private final CompiledProblem problem;
  private final SplittableRandom random;

  MoveDraw(LinePlan plan, SplittableRandom random) {
    this.plan = plan;
    this.problem = plan.problem;
    this.random = random;
  }

  @Override
  public boolean hasNext() {
    return true;
  }

  @Override
  public Rearrangement next() {
    Rearrangement move = new Rearrangement();
    for (int tries = 0; tries < TRIES && move.isEmpty(); tries++) {
      int t = random.nextInt(problem.periods);
      int job = random.nextInt(problem.jobs);
      int percent = random.nextInt(100);
      if (percent < 30) {
        shift(move, t, job, anyStation(t, job));
      } else if (percent < 55) {
        swap(move, t, job, anyStation(t, job));
      } else if (percent < 80) {
        shift(move, t, job, neighbouringStation(t, job));
      } else if (percent < 98) {
        swap(move, t, job, neighbouringStation(t, job));
      } else if (percent < 99) {
        close(move, t);
      } else {
        open(move, t);
      }
    }
    return move;
  }

  private void shift(Rearrangement move, int t, int job, int target) {
    if (fits(t, job, target)) {
      Span span =
          span(t, u -> plan.station(u, job) == plan.station(t, job) && fits(u, job, target));
      for (int u = span.first; u <= span.last; u++) {
        move.place(plan.assignment(u, job), target);
      }
    }
  }

  private void swap(Rearrangement move, int t, int job, int target) {
    int source = plan.station(t, job);
    int other = fits(t, job, target) ? jobThatCanGo(t, target, source) : NONE;
    if (other != NONE) {
      Span span = span(t, u -> plan.station(u, job) == source && plan.station(u, other) == target);
      for (int u = span.first; u <= span.last; u++) {
        move.place(plan.assignment(u, job), target);
        move.place(plan.assignment(u, other), source);
      }
    }
  }

  /** Empties a station into its open neighbours: early jobs go back, late ones go on. */
  private void close(Rearrangement move, int t) {
    int last = openBefore(t, plan.reach + 1);
    int station = problem.staffing.gaps ? 1 + random.nextInt(last) : last;
    int cut = random.nextInt(problem.jobs + 1);
    Span span = span(t, u -> plan.workplace(u, station).open());
    for (int u = span.first; u <= span.last; u++) {
      int before = openBefore(u, station);
      int after = openAfter(u, station);
      if (before == NONE && after == NONE) {
        continue;
      }
      move.set(plan.workplace(u, station), false);
      for (int job = 0; job < problem.jobs; job++) {
        if (plan.station(u, job) == station) {
          boolean back = after == NONE || (before != NONE && job < cut);
          move.place(plan.assignment(u, job), back ? before : after);
        }
      }
    }
  }

  /** Opens a station, and gives it the late jobs of the one before it, up to the least load. */
  private void open(Rearrangement move, int t) {
    int next = openBefore(t, plan.reach + 1) + 1;
    int station = problem.staffing.gaps ? 1 + random.nextInt(next) : next;
    if (station > plan.reach || plan.workplace(t, station).open()) {
      return;
    }
    Span span = span(t, u -> !plan.workplace(u, station).open());
    for (int u = span.first; u <= span.last; u++) {
      move.set(plan.workplace(u, station), true);
      int before = openBefore(u, station);
      long load = 0;
      for (int job = problem.jobs - 1; job >= 0 && load < problem.low[u]; job--) {
        if (plan.station(u, job) == before) {
          move.place(plan.assignment(u, job), station);
          load += problem.time[u][job];
        }
      }
    }
  }

  /** Returns the run around a period in which the condition holds, now and then cut short at it. */
  private Span span(int t, IntPredicate holds) {
    int first = t;
    int last = t;
    boolean back = random.nextInt(4) > 0;
    boolean on = random.nextInt(4) > 0;
    while (back && first > 0 && holds.test(first - 1)) {
      first--;
    }
    while (on && last + 1 < problem.periods && holds.test(last + 1)) {
      last++;
    }
    return new Span(first, last);
  }

  private int anyStation(int t, int job) {
    int first = earliest(t, job);
    int last = Math.min(latest(t, job), openBefore(t, plan.reach + 1));
    return first > last ? NONE : random.nextInt(first, last + 1);
  }

  /** Returns the job's station in the period before or after; before the first, today's. */
  private int neighbouringStation(int t, int job) {
    if (t + 1 < problem.periods && random.nextBoolean()) {
      return plan.station(t + 1, job);
    }
    return t == 0 ? problem.moveCosts.home[job] : plan.station(t - 1, job);
  }

  private int jobThatCanGo(int t, int from, int to) {
    int start = random.nextInt(problem.jobs);
    for (int i = 0; i < problem.jobs; i++) {
      int job = (start + i) % problem.jobs;
      if (plan.station(t, job) == from && fits(t, job, to)) {
        return job;
      }
    }
    return NONE;
  }

  /** Spares the score what is plainly out of place; the constraints have the last word. */
  private boolean fits(int t, int job, int station) {
    return station != plan.station(t, job)
        && station >= earliest(t, job)
        && station <= latest(t, job)
        && problem.placement.allows(job, station)
        && plan.workplace(t, station).open();
  }

  private int earliest(int t, int job) {
    int station = 1;
    for (int before : problem.graph.predecessors[job]) {
      station = Math.max(station, plan.station(t, before));
    }
    return station;
  }

  private int latest(int t, int job) {
    int station = plan.reach;
    for (int after : problem.graph.successors[job]) {
      station = Math.min(station, plan.station(t, after));
    }
    return station;
  }

  private int openBefore(int t, int station) {
    for (int number = station - 1; number >= 1; number--) {
      if (plan.workplace(t, number).open()) {
        return number;
      }
    }
    return NONE;
  }

  private int openAfter(int t, int station) {
    for (int number = station + 1; number <= plan.reach; number++) {
      if (plan.workplace(t, number).open()) {
        return number;
      }
    }
    return NONE;
  }
}
