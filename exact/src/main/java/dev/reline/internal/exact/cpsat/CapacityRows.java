package dev.reline.internal.exact.cpsat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.Domains;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The station capacities of one period's line, and sums of them that propagate sooner. */
final class CapacityRows {
  /** One end of a capacity, at a station with at least one worker. */
  private interface End {
    long at(int station, int workers);
  }

  private final SatModel model;
  private final Domains domains;
  private final int period;
  private final LineModel line;

  CapacityRows(SatModel model, Domains domains, int period, LineModel line) {
    this.model = model;
    this.domains = domains;
    this.period = period;
    this.line = line;
  }

  void add() {
    CompiledProblem problem = domains.problem;
    int workers = problem.workerLimits.mostWorkers;
    List<StationCapacity> capacities = problem.capacities.all(period);
    for (int k = 1; k <= line.stations; k++) {
      for (StationCapacity capacity : capacities) {
        boolean leading = capacity == capacities.get(0);
        if (!leading
            && capacity.high(k, 1) == 1
            && capacity.high(k, workers) == 1
            && capacity.weights.greatest() == 1) {
          int station = k;
          model.atMostOne(
              Arrays.stream(capacity.weights.jobs).map(job -> line.at(job, station)).toArray());
          continue;
        }
        addEnds(capacity, k);
        long widest = Math.max(capacity.low(workers), capacity.highAnywhere(workers));
        if ((leading || 2 * capacity.weights.jobs.length > problem.jobs)
            && (double) line.stations * widest <= Limits.EXACT_SUM) {
          addShare(capacity, k);
          addSumsUpTo(capacity, k);
        }
      }
    }
  }

  private void addEnds(StationCapacity capacity, int k) {
    model.atMost(ends(at(capacity, k), -1, capacity::high, k, k), 0);
    model.atLeast(ends(at(capacity, k), -1, low(capacity), k, k), 0);
  }

  /** A station takes what the others cannot, and leaves them what they need. */
  private void addShare(StationCapacity capacity, int k) {
    long low = capacity.low(1);
    long high = capacity.highAnywhere(1);
    long total = capacity.weights.total;
    if (total - (domains.leastWorkplaces(period) - 1.0) * high > low) {
      model.atLeast(withOthers(capacity, k, capacity::high), total);
    }
    if (total - (domains.mostWorkplaces(period) - 1.0) * low < high) {
      model.atMost(withOthers(capacity, k, low(capacity)), total);
    }
  }

  private Sum withOthers(StationCapacity capacity, int k, End end) {
    return ends(ends(at(capacity, k), 1, end, 1, k - 1), 1, end, k + 1, line.stations);
  }

  /** The jobs up to a station fit those open up to it, and so does the rest. */
  private void addSumsUpTo(StationCapacity capacity, int k) {
    long total = capacity.weights.total;
    model.atMost(ends(upTo(capacity, k), -1, capacity::high, 1, k), 0);
    model.atLeast(ends(upTo(capacity, k), -1, low(capacity), 1, k), 0);
    model.atLeast(ends(upTo(capacity, k), 1, capacity::high, k + 1, line.stations), total);
    model.atMost(ends(upTo(capacity, k), 1, low(capacity), k + 1, line.stations), total);
  }

  /** Adds or subtracts the ends of a range of stations, as each worker raises them. */
  private Sum ends(Sum sum, int sign, End end, int from, int to) {
    for (int k = from; k <= to; k++) {
      for (int w = 1; w <= line.mostWorkers(k); w++) {
        sum.add(sign * (end.at(k, w) - (w == 1 ? 0 : end.at(k, w - 1))), line.ofWorkers(k, w));
      }
    }
    return sum;
  }

  private Sum at(StationCapacity capacity, int k) {
    return weigh(capacity.weights, job -> line.at(job, k));
  }

  private Sum upTo(StationCapacity capacity, int k) {
    return weigh(capacity.weights, job -> line.upTo(job, k));
  }

  private static End low(StationCapacity capacity) {
    return (station, workers) -> capacity.low(workers);
  }

  private static Sum weigh(Weights weights, IntUnaryOperator literalOfJob) {
    Sum sum = new Sum();
    for (int i = 0; i < weights.jobs.length; i++) {
      sum.add(weights.amounts[i], literalOfJob.applyAsInt(weights.jobs[i]));
    }
    return sum;
  }
}
