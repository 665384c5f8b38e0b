package dev.reline.internal.app.workflow.strategies;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Workload smoothing: transfers and trades of jobs between stations while the sum of squared loads
 * falls. Both new loads lie between the two old ones, so the load window keeps holding.
 */
final class Smoothing {
  private static final int NOBODY = -1;

  private final CompiledProblem problem;
  private final long[] time;
  private final int[] station;
  private final int[] open;

  /** By station number. */
  private final long[] load;

  private final List<List<Integer>> jobsAt = new ArrayList<>();
  private int moves;

  private Smoothing(CompiledProblem problem, Line line) {
    this.problem = problem;
    time = problem.time[0];
    station = line.station.clone();
    open = line.open;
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
    LongSummaryStatistics loads =
        Arrays.stream(smoothing.open).mapToLong(at -> smoothing.load[at]).summaryStatistics();
    SmoothestLine exact =
        new SmoothestLine(compiled, new Line(smoothing.station, smoothing.open), budget);
    boolean proven = loads.getMax() - loads.getMin() <= 1 || exact.prove();
    return Attempt.found(compiled.decode(new Schedule(List.of(exact.best()))), Parts.one(proven));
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
      long lead = load[from] - load[to];
      if (lead <= 1 || Arrays.binarySearch(open, to) < 0) {
        continue;
      }
      List<Integer> partners = jobsAt.get(to);
      budget.spend(partners.size() + 1);
      for (int i = -1; i < partners.size(); i++) {
        int partner = i < 0 ? NOBODY : partners.get(i);
        long shifted = time[job] - (partner == NOBODY ? 0 : time[partner]);
        double gain = (double) shifted * (lead - shifted);
        if (gain > bestGain && allowed(job, to, partner)) {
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
    int at = station[job];
    return problem.placement.allows(job, at)
        && Arrays.stream(problem.graph.predecessors[job]).allMatch(other -> station[other] <= at)
        && Arrays.stream(problem.graph.successors[job]).allMatch(other -> station[other] >= at)
        && Arrays.stream(problem.placement.groupsOf[job])
            .flatMap(group -> Arrays.stream(problem.placement.apart[group]))
            .noneMatch(other -> other != job && station[other] == at);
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
