package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.shapes.WorkerLimits;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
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
    Line today = resized(wish, line.workersAt);
    return Arrays.stream(wish).allMatch(at -> at <= 0) ? recut(today) : today;
  }

  /** Returns a line of the size asked, whose jobs stand as near as can be to the given stations. */
  Line resized(int[] station, int[] workersAt) {
    int[] workers = room(workersAt);
    int last = Math.min(workersAt.length - 1, limits.highest);
    for (int at = 1; at < workers.length; at++) {
      int least = limits.gaps || at > last ? 0 : 1;
      workers[at] = Math.min(limits.most(at), Math.max(least, workers[at]));
    }
    int missing = rules.workplaces - Arrays.stream(workers).sum();
    for (int at = workers.length - 1; missing < 0; at--) {
      int taken = Math.min(workers[at], -missing);
      workers[at] -= taken;
      missing += taken;
    }
    // Closed stations open first, since an empty station needs no equipment.
    for (int had = 0; missing > 0; had++) {
      for (int at = 1; at < workers.length && missing > 0; at++) {
        if (workers[at] == had && had < limits.most(at)) {
          workers[at]++;
          missing--;
        }
      }
    }
    return placed(station, workers);
  }

  /** Returns the line with one workplace at another station. */
  Line withWorkerMoved(Line line) {
    int[] workers = room(line.workersAt);
    IntPredicate mayClose = at -> limits.gaps || at == line.last();
    workers[any(workers, at -> workers[at] > (mayClose.test(at) ? 0 : 1))]--;
    IntPredicate mayOpen = at -> limits.gaps || at == 1 || workers[at - 1] > 0;
    workers[any(workers, at -> workers[at] < limits.most(at) && mayOpen.test(at))]++;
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

  private int any(int[] workers, IntPredicate able) {
    int[] stations = IntStream.range(1, workers.length).filter(able).toArray();
    return stations[random.nextInt(stations.length)];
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
