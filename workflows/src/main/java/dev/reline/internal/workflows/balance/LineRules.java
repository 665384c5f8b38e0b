package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.CycleTime;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What binds one line, in arrays for the searches. Each job adds to some sums of its station: first
 * the loads that must fit the cycle time, then the further capacities, then the users of each kind
 * of equipment.
 */
final class LineRules {
  final CompiledProblem problem;
  final CycleGrid grid;
  final int workplaces;

  /** The longest cycle time that a line may need. */
  final CycleTime slowest;

  /** The mean load of each job. */
  final long[] time;

  final long totalTime;

  /** The greatest common divisor of those times. */
  final long step;

  /** How many of the sums are loads, and how many there are in all. */
  final int loads;

  final int sums;

  /** The first sum that counts the users of a kind. */
  final int firstKind;

  // By job: the sums that it adds to, and how much.
  final int[][] sumsOf;
  final long[][] amountsOf;

  /** The least mean load of a station, by its workers. */
  final long[] low;

  final int mostMoves;
  private final List<StationCapacity> further;

  /**
   * @param problem one period, whose least load holds and whose greatest load does not
   */
  LineRules(CompiledProblem problem, CycleGrid grid, int workplaces, CycleTime slowest) {
    this.slowest = slowest;
    this.problem = problem;
    this.grid = grid;
    this.workplaces = workplaces;
    time = problem.time[0];
    totalTime = problem.totalTime[0];
    step =
        Arrays.stream(time)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValueExact();
    mostMoves = problem.changeLimit[0];
    low = new long[problem.workerLimits.mostWorkers + 1];
    Arrays.setAll(low, workers -> workers == 0 ? 0 : problem.capacities.load(0).low(workers));
    further = problem.capacities.further(0).stream().filter(each -> !each.perWorker).toList();
    List<Weights> weights = new ArrayList<>(grid.weights());
    loads = weights.size();
    further.forEach(capacity -> weights.add(capacity.weights));
    firstKind = weights.size();
    Arrays.stream(problem.setUps.users)
        .forEach(jobs -> weights.add(Weights.counting(problem.jobs, jobs)));
    sums = weights.size();
    sumsOf =
        JobGraph.invert(
            weights.stream().map(each -> each.jobs).toArray(int[][]::new), problem.jobs);
    amountsOf = new long[problem.jobs][];
    Arrays.setAll(
        amountsOf,
        job -> Arrays.stream(sumsOf[job]).mapToLong(sum -> weights.get(sum).of(job)).toArray());
  }

  /** Returns the upper end of a further capacity. */
  long high(int sum, int station) {
    return further.get(sum - loads).high(station, 1);
  }

  /** Returns the station from which on neither a rule nor today's line tells numbers apart. */
  int alikeFrom() {
    if (!problem.plantRules.all().isEmpty()) {
      return problem.highest;
    }
    IntStream named =
        problem.source.tasks().stream()
            .flatMapToInt(
                task ->
                    IntStream.concat(
                        task.station().stream(),
                        task.allowedStations().stream().mapToInt(Integer::intValue)))
            .map(number -> number + 1);
    return IntStream.concat(named, further.stream().mapToInt(StationCapacity::alikeFrom))
        .reduce(Math.max(problem.workerLimits.alikeFrom(), problem.setUps.alikeFrom()), Math::max);
  }
}
