package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lines to anneal from. They keep the order and the limits on workers, and may break the rest. */
final class StartLines {
  private final LineRules rules;
  private final CompiledProblem problem;
  private final WorkerLimits limits;
  private final SplittableRandom random;

  StartLines(LineRules rules, SplittableRandom random) {
    this.rules = rules;
    this.random = random;
    problem = rules.problem;
    limits = problem.workerLimits;
  }

  /** Returns today's line with the workers of another, or else with its own made up to size. */
  Line today(Optional<Line> other) {
    Line line = other.orElse(problem.stationCosts.today);
    int[] wish = problem.moveCosts.home.clone();
    if (other.isPresent()) {
      Arrays.setAll(wish, job -> wish[job] > 0 ? wish[job] : line.station[job]);
    }
    return resized(wish, line.workersAt);
  }

  /** Returns a line of the size asked, whose jobs stand as near as can be to the given stations. */
  Line resized(int[] station, int[] workersAt) {
    int[] workers = room(workersAt);
    int last = Math.min(workersAt.length - 1, limits.highest);
    for (int at = 1; at < workers.length; at++) {
      int least = limits.gaps || at > last ? 0 : 1;
      workers[at] = Math.min(limits.most(at), Math.max(least, workers[at]));
    }
    for (int count = Arrays.stream(workers).sum(); count != rules.workplaces; ) {
      int change = count < rules.workplaces ? 1 : -1;
      workers[change > 0 ? taker(workers, false) : giver(workers, false)] += change;
      count += change;
    }
    return placed(station, workers);
  }

  /** Returns the line with one workplace at another station. */
  Line withWorkerMoved(Line line) {
    int[] workers = room(line.workersAt);
    workers[giver(workers, true)]--;
    workers[taker(workers, true)]++;
    return placed(line.station, workers);
  }

  /** Returns the jobs in the line's order, cut into loads in proportion to the workers. */
  Line recut(Line line) {
    int[] station = new int[problem.jobs];
    double share = (double) rules.totalTime / line.workplaces;
    double ahead = -share * line.workers(line.open[0]);
    int position = 0;
    for (int[] jobs : line.jobsByStation()) {
      for (int job : jobs) {
        while (ahead + rules.time[job] / 2.0 > 0 && position < line.open.length - 1) {
          ahead -= share * line.workers(line.open[++position]);
        }
        station[job] = line.open[position];
        ahead += rules.time[job];
      }
    }
    return line.withStations(station);
  }

  /** Returns the workers by station, with room for every station that may be opened. */
  private int[] room(int[] workersAt) {
    int last = Math.max(workersAt.length, limits.gaps ? rules.alikeFrom() : 0) + rules.workplaces;
    return Arrays.copyOf(workersAt, Math.min(limits.highest, last) + 1);
  }

  /** Returns a station that can take a worker: any, or else the first closed one if possible. */
  private int taker(int[] workers, boolean any) {
    int[] able =
        IntStream.range(1, workers.length)
            .filter(at -> workers[at] < limits.most(at))
            .filter(at -> limits.gaps || at == 1 || workers[at - 1] > 0)
            .toArray();
    return Arrays.stream(able)
        .filter(at -> !any && workers[at] == 0)
        .findFirst()
        .orElseGet(() -> able[random.nextInt(able.length)]);
  }

  /** Returns a station that can spare a worker: any, or else the last such. */
  private int giver(int[] workers, boolean any) {
    int[] able =
        IntStream.range(1, workers.length)
            .filter(at -> workers[at] > 0)
            .filter(
                at ->
                    limits.gaps
                        || workers[at] > 1
                        || at == workers.length - 1
                        || workers[at + 1] == 0)
            .toArray();
    return able[any ? random.nextInt(able.length) : able.length - 1];
  }

  private Line placed(int[] wish, int[] workers) {
    Line line = Line.ofWorkers(new int[problem.jobs], workers);
    for (int job = 0; job < problem.jobs; job++) {
      int first = Math.max(problem.placement.earliest[job], wish[job]);
      for (int before : problem.graph.predecessors[job]) {
        first = Math.max(first, line.station[before]);
      }
      int found = Arrays.binarySearch(line.open, first);
      line.station[job] = line.open[Math.min(line.open.length - 1, found < 0 ? ~found : found)];
    }
    return line;
  }
}
