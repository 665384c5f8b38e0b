package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.StationFunction;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a station must meet in a span beside its leading window: further capacities, and the station
 * function. Misses are measured in mean jobs, so that one weight can price them all. For one
 * thread.
 */
public final class StationRules {
  /** The least miss of a broken capacity, so that one unit in a million is still felt. */
  private static final double LEAST_MISS = 0.1;

  private final int first;
  private final int end;
  private final StationCapacity[] dense;
  private final long[][] weights;
  private final SparseCapacities sparse;
  private final StationFunction function;
  private final StationFunction.@Nullable Evaluator evaluator;

  // The sums of the jobs that add has put in.
  private final long[] denseSums;
  private final long[] sparseSums;

  /** All 0 between calls. */
  private final long[] scratch;

  private long charge;

  // For the running sums alone, since a copy for every stage would not fit in memory: the dense
  // weights by job, and the dense upper ends of the last station that was asked about.
  private long[][] weightsOfJob = {};
  private final long[] highs;
  private int highsStation;
  private int highsWorkers;

  StationRules(CompiledProblem problem, int first, int end, List<StationCapacity> windows) {
    this.first = first;
    this.end = end;
    sparse = SparseCapacities.of(problem);
    List<StationCapacity> further = problem.capacities.further(first, end);
    List<StationCapacity> all = new ArrayList<>(windows);
    all.addAll(sparse.dense);
    all.addAll(further.subList(problem.capacities.standing().size(), further.size()));
    dense = all.toArray(StationCapacity[]::new);
    weights = all.stream().map(each -> each.weights.byJob()).toArray(long[][]::new);
    denseSums = new long[dense.length];
    highs = new long[dense.length];
    sparseSums = new long[sparse.all.length];
    scratch = new long[sparse.all.length];
    function = problem.stationFunction;
    evaluator = problem.has(Shape.STATION_FUNCTION) ? function.evaluator() : null;
  }

  /** Returns by how much a station with the first {@code count} jobs misses the rules; 0 if not. */
  public double miss(int station, int workers, int[] jobs, int count) {
    double miss = breach(station, workers, jobs, count);
    for (int i = 0; i < dense.length; i++) {
      long[] weight = weights[i];
      long sum = 0;
      for (int at = 0; at < count; at++) {
        sum += weight[jobs[at]];
      }
      miss += miss(dense[i], station, workers, sum);
    }
    return scratch.length == 0 ? miss : miss + sparseMiss(station, workers, jobs, count);
  }

  /** Returns what the station function charged in the last call, for the whole span. */
  public long charge() {
    return charge;
  }

  /**
   * Returns the station function's part of a miss. Its unit is the plant's, hence the logarithm.
   */
  double breach(int station, int workers, int[] jobs, int count) {
    StationFunction.Evaluator judge = evaluator;
    if (judge == null) {
      return 0;
    }
    long hash = 0;
    for (int at = 0; at < count; at++) {
      hash += function.hash(jobs[at]);
    }
    judge.judge(first, end, station, workers, hash, jobs, count);
    charge = judge.cost();
    double breach = (double) judge.breach() / (end - first);
    return breach <= 1 ? Math.signum(breach) : 1 + StrictMath.log(breach);
  }

  /** Puts a job into the running sums ({@code sign} 1) or takes it out (-1). */
  void add(int job, int sign) {
    long[] own = weightsOf(job);
    for (int i = 0; i < own.length; i++) {
      denseSums[i] += sign > 0 ? own[i] : -own[i];
    }
    for (int i : sparse.ofJob[job]) {
      sparseSums[i] += sign * sparse.all[i].weights.of(job);
    }
  }

  /** Tells whether the running sums have room for a job. */
  boolean admits(int job, int station, int workers) {
    if (station != highsStation || workers != highsWorkers) {
      Arrays.setAll(highs, i -> dense[i].high(station, workers));
      highsStation = station;
      highsWorkers = workers;
    }
    long[] own = weightsOf(job);
    for (int i = 0; i < own.length; i++) {
      if (denseSums[i] + own[i] > highs[i]) {
        return false;
      }
    }
    for (int i : sparse.ofJob[job]) {
      if (sparseSums[i] + sparse.all[i].weights.of(job) > sparse.all[i].high(station, workers)) {
        return false;
      }
    }
    return true;
  }

  /** Returns by how much the running sums miss the lower ends. */
  double shortfall(int station, int workers) {
    double miss = 0;
    for (int i = 0; i < dense.length; i++) {
      miss = Math.max(miss, miss(dense[i], station, workers, denseSums[i]));
    }
    return miss;
  }

  boolean keptBy(Line line) {
    int[][] jobs = line.jobsByStation();
    return Arrays.stream(line.open)
        .allMatch(k -> miss(k, line.workersAt[k], jobs[k], jobs[k].length) == 0);
  }

  private long[] weightsOf(int job) {
    if (weightsOfJob.length == 0) {
      weightsOfJob = new long[sparse.ofJob.length][dense.length];
      for (int i = 0; i < dense.length; i++) {
        for (int other = 0; other < weightsOfJob.length; other++) {
          weightsOfJob[other][i] = weights[i][other];
        }
      }
    }
    return weightsOfJob[job];
  }

  private double sparseMiss(int station, int workers, int[] jobs, int count) {
    for (int at = 0; at < count; at++) {
      for (int i : sparse.ofJob[jobs[at]]) {
        scratch[i] += sparse.all[i].weights.of(jobs[at]);
      }
    }
    double miss = 0;
    for (int at = 0; at < count; at++) {
      for (int i : sparse.ofJob[jobs[at]]) {
        miss += miss(sparse.all[i], station, workers, scratch[i]);
        scratch[i] = 0;
      }
    }
    return miss;
  }

  private static double miss(StationCapacity capacity, int station, int workers, long sum) {
    long outside = Math.max(sum - capacity.high(station, workers), capacity.low(workers) - sum);
    Weights weights = capacity.weights;
    return outside <= 0
        ? 0
        : LEAST_MISS + (double) outside * weights.jobs.length / Math.max(1, weights.total);
  }
}
