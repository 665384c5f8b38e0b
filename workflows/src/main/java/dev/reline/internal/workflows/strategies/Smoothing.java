package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Workload smoothing: transfers and trades of jobs between stations while the sum of the workers'
 * squared loads falls. Each station keeps its workers.
 */
final class Smoothing {
  private static final int NOBODY = -1;

  private final CompiledProblem problem;
  private final long[] time;
  private final int[] station;
  private final Line start;
  private final StationCapacity window;
  private final JobFit fit;

  /** By station number. */
  private final long[] load;

  private final List<List<Integer>> jobsAt = new ArrayList<>();
  private int moves;

  private Smoothing(CompiledProblem problem, Line line) {
    this.problem = problem;
    time = problem.time[0];
    station = line.station.clone();
    start = line;
    window = problem.capacities.load(0);
    fit = new JobFit(problem);
    load = new long[line.last() + 1];
    Arrays.stream(load).forEach(unused -> jobsAt.add(new ArrayList<>()));
    for (int job = 0; job < problem.jobs; job++) {
      load[station[job]] += time[job];
      jobsAt.get(station[job]).add(job);
    }
    moves = problem.moveCosts.countBetween(null, line);
  }

  /** Smooths a valid line of a one-period problem. A short line is then searched to the end. */
  static Attempt of(Problem period, Plan plan, Budget budget) {
    CompiledProblem compiled = new CompiledProblem(period);
    Smoothing smoothing = new Smoothing(compiled, compiled.encode(plan).line(0));
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int job = 0; job < compiled.jobs && !budget.exhausted(); job++) {
        improved |= smoothing.improve(job, budget);
      }
    }
    Line line = smoothing.start.withStations(smoothing.station);
    SmoothestLine exact = new SmoothestLine(compiled, smoothing.fit, line, budget);
    boolean proven = smoothing.even() || exact.prove();
    return Attempt.found(compiled.decode(new Schedule(List.of(exact.best()))), Parts.one(proven));
  }

  /** Tells whether no whole loads could be more even, on a line with one worker a station. */
  private boolean even() {
    LongSummaryStatistics loads =
        Arrays.stream(start.open).mapToLong(at -> load[at]).summaryStatistics();
    return start.single() && loads.getMax() - loads.getMin() <= 1;
  }

  /** Makes the best transfer or trade that takes this job to a lighter station. */
  private boolean improve(int job, Budget budget) {
    int from = station[job];
    int first =
        Arrays.stream(problem.graph.predecessors[job])
            .map(other -> station[other])
            .reduce(1, Math::max);
    int last =
        Arrays.stream(problem.graph.successors[job])
            .map(other -> station[other])
            .reduce(load.length - 1, Math::min);
    double bestGain = 0;
    int bestStation = from;
    int bestPartner = NOBODY;
    for (int to = first; to <= last; to++) {
      int giving = start.workers(from);
      int taking = start.workers(to);
      // How much more each worker has here than there, times the workers of both.
      long lead = load[from] * taking - load[to] * giving;
      if (taking == 0 || lead <= 1) {
        continue;
      }
      List<Integer> partners = jobsAt.get(to);
      budget.spend(partners.size() + 1);
      for (int i = -1; i < partners.size(); i++) {
        int partner = i < 0 ? NOBODY : partners.get(i);
        long shifted = time[job] - (partner == NOBODY ? 0 : time[partner]);
        double gain =
            (double) shifted * (2 * lead - shifted * (giving + taking)) / (giving * taking);
        if (gain > bestGain
            && load[from] - shifted >= window.low(giving)
            && load[to] + shifted <= window.high(to, taking)
            && allowed(job, to, partner)) {
          bestGain = gain;
          bestStation = to;
          bestPartner = partner;
        }
      }
    }
    if (bestStation == from) {
      return false;
    }
    move(job, bestStation);
    if (bestPartner != NOBODY) {
      move(bestPartner, from);
    }
    return true;
  }

  private boolean allowed(int job, int to, int partner) {
    int from = station[job];
    int after = moves + extraMoves(job, to) + (partner == NOBODY ? 0 : extraMoves(partner, from));
    station[job] = to;
    if (partner != NOBODY) {
      station[partner] = from;
    }
    boolean allowed =
        after <= problem.changeLimit[0] && fits(job) && (partner == NOBODY || fits(partner));
    station[job] = from;
    if (partner != NOBODY) {
      station[partner] = to;
    }
    return allowed;
  }

  private boolean fits(int job) {
    return fit.holds(job, station, start.workers(station[job]));
  }

  private int extraMoves(int job, int to) {
    return problem.moveCosts.firstCount(job, to) - problem.moveCosts.firstCount(job, station[job]);
  }

  private void move(int job, int to) {
    moves += extraMoves(job, to);
    load[station[job]] -= time[job];
    jobsAt.get(station[job]).remove(Integer.valueOf(job));
    station[job] = to;
    load[to] += time[job];
    jobsAt.get(to).add(job);
  }
}
