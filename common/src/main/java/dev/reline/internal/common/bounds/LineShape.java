package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;

/**
 * What is known of a period's line without a plan, with loads measured in the task times of some
 * period, which may be another. Figures are ticks; products of them may pass the range of a long.
 */
final class LineShape {
  final Counts counts;
  final double total;
  final double low;
  final double high;

  /** The first and the last station that each job can have. */
  final int[] first;

  final int[] last;

  LineShape(CompiledProblem problem, StationBounds bounds, int period, Counts counts, int measure) {
    this.counts = counts;
    total = (double) problem.totalTime[measure];
    long[] own = problem.time[period];
    long[] other = problem.time[measure];
    double least = own == other ? 1 : Double.MAX_VALUE;
    double most = own == other ? 1 : 0;
    first = new int[problem.jobs];
    last = new int[problem.jobs];
    int end = problem.staffing.gaps ? problem.highest : counts.most();
    for (int job = 0; job < problem.jobs; job++) {
      first[job] = Math.max(bounds.earliest(period, job), problem.placement.earliest[job]);
      last[job] = Math.min(bounds.latest(period, job, end), problem.placement.latest[job]);
      if (own != other && own[job] + other[job] > 0) {
        double ratio = (double) other[job] / own[job];
        least = Math.min(least, ratio * (1 - 1e-12));
        most = Math.max(most, Math.min(ratio * (1 + 1e-12), Long.MAX_VALUE));
      }
    }
    low = Math.min(total, Math.floor(least * problem.low[period]));
    high = Math.min(total, Math.ceil(most * Math.max(1, problem.high[period])));
  }

  /** Returns the least work at stations 1 to k, where stations close at the end. */
  double leastUpTo(int k) {
    return k >= counts.most()
        ? total
        : Math.min(total, Math.max(k * low, total - (counts.most() - k) * high));
  }

  /** Returns the most work there. */
  double mostUpTo(int k) {
    return Math.min(k * high, total - Math.max(0, counts.least() - k) * low);
  }

  /** Returns the least work that stands at one of this line's stations and not so in the other. */
  double workUnlike(LineShape other) {
    double staying = Math.min(counts.most(), other.counts.most()) * Math.min(high, other.high);
    int gone = Math.max(0, counts.least() - other.counts.most());
    return Math.max(
        total - staying, gone * low + (counts.least() - gone) * Math.max(0, low - other.high));
  }

  /**
   * Returns how many of this line's stations have a job that the same station lacks in the other.
   */
  double stationsUnlike(LineShape other) {
    double stations = low > other.high ? counts.least() : 0;
    if (high > other.high) {
      stations = Math.max(stations, (total - counts.most() * other.high) / (high - other.high));
    }
    if (low > other.low) {
      double kept = (total - other.counts.least() * other.low) / (low - other.low);
      stations = Math.max(stations, counts.least() - kept);
    }
    return Math.ceil(stations - 1e-6);
  }
}
