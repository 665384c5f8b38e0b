package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The line that a new one should stay close to: today's, or that of a neighbouring period. Not for
 * several threads.
 */
public final class ReferenceLine {
  /** Each job's station, or 0 or less for none. */
  final int[] home;

  /**
   * The home, or for a job without one that of its last predecessor; never past its latest station.
   */
  final int[] rank;

  /**
   * The first station at which a successor is at home, or the job's latest if that comes sooner.
   */
  final int[] due;

  /** The jobs at home at each station, in topological order. */
  final int[][] residents;

  /** Its stations and workers. */
  final Line stations;

  /** The workers after each station. */
  private final int[] workersAfter;

  /** The kinds at each station; null for those of today. */
  private final long @Nullable [] kinds;

  private final CompiledProblem problem;
  private final Map<PriorityRule, int[]> orders = new EnumMap<>(PriorityRule.class);

  private ReferenceLine(CompiledProblem problem, int[] home, Line stations) {
    this.problem = problem;
    this.home = home;
    kinds =
        problem.setUps.kinds == 0 || stations.station.length == 0
            ? null
            : problem.setUps.kindsAt(stations);
    this.stations = stations;
    workersAfter = new int[stations.last() + 1];
    for (int station = stations.last(); station > 0; station--) {
      workersAfter[station - 1] = workersAfter[station] + stations.workersAt[station];
    }
    rank = new int[problem.jobs];
    due = new int[problem.jobs];
    int[] count = new int[Math.max(0, Arrays.stream(home).max().orElseThrow()) + 1];
    for (int job = 0; job < problem.jobs; job++) {
      rank[job] = Math.max(home[job], problem.placement.earliest[job]);
      for (int before : problem.graph.predecessors[job]) {
        rank[job] = home[job] > 0 ? rank[job] : Math.max(rank[job], rank[before]);
      }
      rank[job] = Math.min(rank[job], problem.placement.latest[job]);
      count[Math.max(0, home[job])]++;
    }
    residents = new int[count.length][];
    Arrays.setAll(residents, station -> new int[count[station]]);
    for (int job = problem.jobs - 1; job >= 0; job--) {
      int at = Math.max(0, home[job]);
      residents[at][--count[at]] = job;
      due[job] = problem.placement.latest[job];
      for (int after : problem.graph.successors[job]) {
        due[job] = Math.min(due[job], Math.min(due[after], rank[after]));
      }
    }
  }

  /** Returns the reference of a line, or of today's for null. */
  public static ReferenceLine of(CompiledProblem problem, @Nullable Line line) {
    return line == null
        ? new ReferenceLine(problem, problem.moveCosts.home, problem.stationCosts.today)
        : new ReferenceLine(problem, line.station, line);
  }

  /** Returns its workers. */
  public int count() {
    return stations.workplaces;
  }

  /** Returns its units of a kind at a station. */
  int units(int kind, int station) {
    if (kinds == null) {
      return problem.setUps.unitsToday(kind, station);
    }
    return station < kinds.length && SetUps.holds(kinds[station], kind)
        ? stations.workers(station)
        : 0;
  }

  int workersAfter(int station) {
    return workersAfter[Math.min(station, workersAfter.length - 1)];
  }

  /** Returns the rule's order, which is worked out once, on the times first asked for. */
  int[] order(PriorityRule rule, long[] time) {
    return orders.computeIfAbsent(rule, key -> key.order(problem, time, this));
  }
}
