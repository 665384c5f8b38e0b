package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;

/**
 * What is known of a period's line without a plan, with loads measured in the task times of some
 * period, which may be another. Counts are of workplaces, and loads are for each of them. Products
 * of these figures may pass the range of a long.
 */
final class LineShape {
  final Counts counts;
  final double total;
  final double low;
  final double high;

  /** The most workers at a station. */
  final int workers;

  /** The first and the last station that each job can have. */
  final int[] first;

  final int[] last;

  LineShape(
      CompiledProblem problem,
      StationBounds bounds,
      int period,
      Counts counts,
      WorkerLoad load,
      int measure) {
    this.counts = counts;
    total = (double) problem.totalTime[measure];
    low = load.low();
    high = load.high();
    workers = problem.workerLimits.mostWorkers;
    first = new int[problem.jobs];
    last = new int[problem.jobs];
    int end =
        problem.workerLimits.gaps
            ? problem.highest
            : Math.min(bounds.most(period), counts.most() - bounds.leastParallel(period));
    int fewest = Math.max(bounds.least(period), (int) Packing.ceil(counts.least(), workers));
    for (int job = 0; job < problem.jobs; job++) {
      first[job] =
          Math.max(bounds.firstStation(period, job, fewest), problem.placement.earliest[job]);
      last[job] = Math.min(bounds.lastStation(period, job, end), problem.placement.latest[job]);
    }
  }

  /** Returns the least work at stations 1 to k, where a count fixes the stations. */
  double leastUpTo(int k) {
    return k >= counts.most()
        ? total
        : Math.min(total, Math.max(k * low, total - (counts.most() - k) * high));
  }

  /** Returns the most work there. */
  double mostUpTo(int k) {
    return Math.min(k * high, total - Math.max(0, counts.least() - k) * low);
  }

  /**
   * Returns the least work that moves, or that an added worker learns, on the way to a later line.
   */
  double workTaught(LineShape later) {
    // What stays untaught is at stations that gain no worker; one that loses some may keep it all.
    double staying =
        Math.min(counts.most(), later.counts.most()) * Math.min(workers * high, later.high);
    int gone = Math.max(0, counts.least() - later.counts.most());
    double shedByGone = Math.max(0, low - (workers - 1) * Math.max(0, later.high - low));
    double shed = gone * shedByGone + (counts.least() - gone) * Math.max(0, low - later.high);
    int added = Math.max(0, later.counts.least() - counts.most());
    double gainedByOthers = workers > 1 ? 0 : Math.max(0, later.low - high);
    double gained = added * later.low + (later.counts.least() - added) * gainedByOthers;
    return Math.max(total - staying, Math.max(shed, gained));
  }

  /** Returns the fewest jobs that move or are learnt on that way. */
  double jobsTaught(LineShape later) {
    if (workers == 1) {
      return Math.max(workplacesUnlike(later), later.workplacesUnlike(this));
    }
    double added = Math.max(0, later.counts.least() - counts.most());
    return Math.ceil(Math.max(workplacesUnlike(later), later.low > 0 ? added : 0) / workers);
  }

  /** Returns this line's workplaces at stations that lose a job, or gain a worker, in the other. */
  private double workplacesUnlike(LineShape other) {
    double unlike = low > other.high ? counts.least() : 0;
    if (high > other.high) {
      unlike = Math.max(unlike, (total - counts.most() * other.high) / (high - other.high));
    }
    if (low > other.low) {
      double kept = (total - other.counts.least() * other.low) / (low - other.low);
      unlike = Math.max(unlike, counts.least() - kept);
    }
    return Math.ceil(unlike - 1e-6);
  }
}
