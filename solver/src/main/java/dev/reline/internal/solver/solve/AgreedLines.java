package dev.reline.internal.solver.solve;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.internal.common.compiled.PlacementCosts;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts the agreed lines back into the best plan wherever that costs nothing: in all periods, or
 * else in each run of periods that depart from them. It takes no time from a search.
 */
final class AgreedLines implements Engine {
  private static final String SOURCE = "agreed plan";

  @Override
  public void solve(Search search) {
    CompiledProblem problem = search.problem();
    if (!problem.placementCosts.any || search.incumbent().best().isEmpty()) {
      return;
    }
    restore(search, 0, problem.periods);
    for (int first = 0; first < problem.periods && !search.budget().exhausted(); first++) {
      List<Line> best = search.incumbent().schedule().orElseThrow().lines();
      int end = first;
      while (end < problem.periods && problem.placementCosts.away(end, best.get(end)) > 0) {
        end++;
      }
      restore(search, first, end);
      first = end;
    }
  }

  private static void restore(Search search, int first, int end) {
    CompiledProblem problem = search.problem();
    Schedule best = search.incumbent().schedule().orElseThrow();
    List<Line> lines = new ArrayList<>(best.lines());
    for (int t = first; t < end; t++) {
      lines.set(t, agreed(problem, t, best.line(t)));
    }
    if (!lines.equals(best.lines())
        && lines.stream().allMatch(line -> line.last() <= problem.highest)) {
      PacePath.best(problem, lines)
          .filter(schedule -> problem.cost(schedule) <= search.incumbent().cost())
          .filter(schedule -> new Checker(problem.source).check(problem.decode(schedule)).valid())
          .ifPresent(schedule -> search.incumbent().offer(schedule, SOURCE));
    }
  }

  /** An agreed plan names no workers, so a station gets those that it has, or that it needs. */
  private static Line agreed(CompiledProblem problem, int period, Line now) {
    if (problem.placementCosts.away(period, now) == 0) {
      return now;
    }
    int[] station =
        IntStream.range(0, problem.jobs)
            .map(
                job -> {
                  int agreed = problem.placementCosts.agreed(job, period);
                  return agreed == PlacementCosts.NONE || agreed > problem.highest
                      ? now.station[job]
                      : agreed;
                })
            .toArray();
    int[] workers = new int[Math.max(now.last(), Arrays.stream(station).max().orElseThrow()) + 1];
    long[] load = new long[workers.length];
    boolean gaps = problem.workerLimits.gaps;
    for (int job = 0; job < problem.jobs; job++) {
      load[station[job]] += problem.time[period][job];
      workers[station[job]] = 1;
    }
    for (int k = workers.length - 1; k >= 1; k--) {
      if (workers[k] > 0 || (!gaps && k + 1 < workers.length && workers[k + 1] > 0)) {
        workers[k] = Math.max(1, now.workers(k));
        while (workers[k] > 1 && load[k] < problem.capacities.load(period).low(workers[k])) {
          workers[k]--;
        }
        while (workers[k] < problem.workerLimits.most(k)
            && load[k] > problem.capacities.load(period).high(k, workers[k])) {
          workers[k]++;
        }
      }
    }
    return Line.ofWorkers(station, workers);
  }
}
