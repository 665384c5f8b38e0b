package dev.reline.internal.common.shapes;

import java.util.Arrays;

/**
 * At each open station, the weights of its jobs add up to between two ends. The ends never fall as
 * workers are added. They are rounded inwards for each number of workers, so the end for two
 * workers need not be twice that for one.
 */
public final class StationCapacity {
  public final Weights weights;
  public final Measure measure;

  /** Whether the ends depend on the workers; if not, the upper one may depend on the station. */
  public final boolean perWorker;

  // From 1; the last entry repeats.
  private final long[] low;
  private final long[] high;

  private StationCapacity(
      Weights weights, Measure measure, boolean perWorker, long[] low, long[] high) {
    this.weights = weights;
    this.measure = measure;
    this.perWorker = perWorker;
    this.low = low;
    this.high = high;
  }

  /** Takes the ends for 1, 2, ... workers. */
  public static StationCapacity byWorkers(
      Weights weights, Measure measure, long[] low, long[] high) {
    return new StationCapacity(weights, measure, true, low, high);
  }

  /** Takes the upper end at stations 1, 2, ..., whatever their workers. */
  public static StationCapacity byStation(Weights weights, Measure measure, long... high) {
    return new StationCapacity(weights, measure, false, new long[] {0}, high);
  }

  /** Returns the same ends on other weights. */
  public StationCapacity with(Weights other) {
    return new StationCapacity(other, measure, perWorker, low, high);
  }

  /** Returns the same upper ends with the lower ends of another capacity on these weights. */
  public StationCapacity withLowOf(StationCapacity other) {
    return new StationCapacity(weights, measure, perWorker, other.low, high);
  }

  /** Returns the least sum at a station with at least one worker. */
  public long low(int workers) {
    return low[Math.min(workers, low.length) - 1];
  }

  /** Returns the greatest sum at a station with at least one worker. */
  public long high(int station, int workers) {
    return high[Math.min(perWorker ? workers : station, high.length) - 1];
  }

  /** Returns the greatest sum at any station with so many workers. */
  public long highAnywhere(int workers) {
    return perWorker ? high(1, workers) : Arrays.stream(high).max().orElseThrow();
  }

  /** Returns the station from which on all have the same ends. */
  public int alikeFrom() {
    return perWorker ? 1 : high.length;
  }

  /** Tells whether some line could pass the upper end. */
  public boolean binds() {
    return weights.total > Arrays.stream(high).min().orElseThrow();
  }

  /** Tells whether every station that keeps below this upper end also keeps below the other's. */
  public boolean implies(StationCapacity other) {
    boolean implies = weights == other.weights && perWorker == other.perWorker;
    for (int n = 1; implies && n <= Math.max(high.length, other.high.length); n++) {
      implies = high(n, n) <= other.high(n, n);
    }
    return implies;
  }
}
