package dev.reline.internal.exact.cpsat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.PaceLevels;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** One station capacity of one period's line, and sums of it that propagate sooner. */
final class CapacityRows {
  private static final End HIGH = StationCapacity::high;
  private static final End LOW = (capacity, station, workers) -> capacity.low(workers);

  /** One end of a capacity, at a station with at least one worker. */
  private interface End {
    long at(StationCapacity capacity, int station, int workers);
  }

  private final SatModel model;
  private final Domains domains;
  private final int period;
  private final LineModel line;
  private final PaceLevels levels;
  private final int position;
  private final StationCapacity fastest;
  private final StationCapacity slowest;
  private final Weights weights;

  /** Takes the capacity's position among those of the period; the leading one has 0. */
  CapacityRows(SatModel model, Domains domains, int period, LineModel line, int position) {
    this.model = model;
    this.domains = domains;
    this.period = period;
    this.line = line;
    this.position = position;
    levels = line.rate.levels;
    fastest = levels.capacity(position, 0);
    slowest = levels.capacity(position, levels.size() - 1);
    weights = fastest.weights;
  }

  void add(int k) {
    CompiledProblem problem = domains.problem;
    int workers = problem.workerLimits.mostWorkers;
    if (position > 0
        && fastest.high(k, 1) == 1
        && slowest.high(k, workers) == 1
        && fastest.high(k, workers) == 1
        && weights.greatest() == 1) {
      model.atMostOne(Arrays.stream(weights.jobs).map(job -> line.at(job, k)).toArray());
      return;
    }
    model.atMost(ends(at(k), -1, HIGH, k, k), 0);
    model.atLeast(ends(at(k), -1, LOW, k, k), 0);
    long widest = Math.max(slowest.low(workers), slowest.highAnywhere(workers));
    if ((position == 0 || 2 * weights.jobs.length > problem.jobs)
        && (double) line.stations * widest <= Limits.EXACT_SUM) {
      addShare(k);
      addSumsUpTo(k);
    }
  }

  /** A station takes what the others cannot, and leaves them what they need. */
  private void addShare(int k) {
    long low = slowest.low(1);
    long high = fastest.highAnywhere(1);
    if (weights.total - (domains.leastWorkplaces(period) - 1.0) * high > fastest.low(1)) {
      model.atLeast(withOthers(k, HIGH), weights.total);
    }
    if (weights.total - (domains.mostWorkplaces(period) - 1.0) * low < slowest.highAnywhere(1)) {
      model.atMost(withOthers(k, LOW), weights.total);
    }
  }

  private Sum withOthers(int k, End end) {
    return ends(ends(at(k), 1, end, 1, k - 1), 1, end, k + 1, line.stations);
  }

  /** The jobs up to a station fit those open up to it, and so does the rest. */
  private void addSumsUpTo(int k) {
    model.atMost(ends(upTo(k), -1, HIGH, 1, k), 0);
    model.atLeast(ends(upTo(k), -1, LOW, 1, k), 0);
    model.atLeast(ends(upTo(k), 1, HIGH, k + 1, line.stations), weights.total);
    model.atMost(ends(upTo(k), 1, LOW, k + 1, line.stations), weights.total);
  }

  /**
   * Adds or subtracts the ends of a range of stations, as each worker and each level of the cycle
   * time raises them.
   */
  private Sum ends(Sum sum, int sign, End end, int from, int to) {
    for (int k = from; k <= to; k++) {
      for (int w = 1; w <= line.mostWorkers(k); w++) {
        long before = 0;
        for (int level = 0; level < levels.size(); level++) {
          StationCapacity capacity = levels.capacity(position, level);
          long ofWorker = end.at(capacity, k, w) - (w == 1 ? 0 : end.at(capacity, k, w - 1));
          if (ofWorker != before) {
            sum.add(sign * (ofWorker - before), line.ofWorkers(k, w, level));
          }
          before = ofWorker;
        }
      }
    }
    return sum;
  }

  private Sum at(int k) {
    return weigh(job -> line.at(job, k));
  }

  private Sum upTo(int k) {
    return weigh(job -> line.upTo(job, k));
  }

  private Sum weigh(IntUnaryOperator literalOfJob) {
    Sum sum = new Sum();
    for (int i = 0; i < weights.jobs.length; i++) {
      sum.add(weights.amounts[i], literalOfJob.applyAsInt(weights.jobs[i]));
    }
    return sum;
  }
}
