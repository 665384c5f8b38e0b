package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What a search prefers: the order in which it tries jobs, and what it is worth to have one done.
 */
final class Guide {
  /** The share of a station over which the bonus for a half sets in: 0.05, of 0.01 to 0.08. */
  private static final double HALF_WIDTH = 0.05;

  final int[] order;

  /** In stations: a job's share of one, and a bonus. Short jobs are better kept to fill gaps. */
  final double[] worth;

  /**
   * The weights of a guide.
   *
   * @param length bonus for a long job
   * @param half bonus for a job of over half a station, which no like job can join
   * @param followers bonus for the work behind a job
   * @param followersFirst how much that work counts in the order
   * @param thrift what is taken off the worth of a job's first ticks
   * @param shortShare the share of a station up to which ticks count as first
   */
  private record Preferences(
      double length,
      double half,
      double followers,
      double followersFirst,
      double thrift,
      double shortShare) {}

  private Guide(Direction line, Preferences weights) {
    double total = (double) Math.max(1, Arrays.stream(line.time).sum());
    worth = new double[line.jobs];
    double[] urgency = new double[line.jobs];
    for (int job = 0; job < line.jobs; job++) {
      double share = (double) line.time[job] / line.capacity;
      double ahead = line.positional[job] / total;
      worth[job] =
          share * (1 + weights.length * share + weights.followers * ahead)
              + weights.half / (1 + StrictMath.exp((0.5 - share) / HALF_WIDTH))
              - weights.thrift * Math.min(share, weights.shortShare);
      urgency[job] = share + weights.followersFirst * ahead;
    }
    // Of two jobs that are alike, the later one dominates.
    order =
        IntStream.range(0, line.jobs)
            .map(rank -> line.jobs - 1 - rank)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> -urgency[job]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Prefers full stations, and then jobs with much work behind them. */
  static Guide byFollowers(Direction line) {
    return new Guide(line, new Preferences(0.1, 0, 0.05, 3, 0, 0));
  }

  /** Prefers long jobs, even at the price of idle time. Best where few jobs share a station. */
  static Guide byLength(Direction line) {
    return new Guide(line, new Preferences(0.4, 1.4, 1, 1, 0, 0));
  }

  /**
   * Draws a guide that spends idle time sooner than short jobs, since on a nearly full line the
   * later stations can be filled only with those.
   */
  static Guide thrifty(Direction line, SplittableRandom random) {
    return new Guide(
        line,
        new Preferences(
            random.nextDouble(0.015),
            0,
            0.2 * Math.pow(random.nextDouble(), 2),
            random.nextDouble(5),
            random.nextDouble(0.25, 0.95),
            0.005 * Math.pow(10, random.nextDouble())));
  }
}
