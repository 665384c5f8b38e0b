package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a search prefers: the order in which it tries jobs, and what it is worth to have one done.
 */
final class Guide {
  final int[] order;

  /** In stations: a job's share of one, and a bonus. Short jobs are better kept to fill gaps. */
  final double[] worth;

  private Guide(Direction line, double lengthBonus, double followerBonus, double followersFirst) {
    double total = (double) Math.max(1, Arrays.stream(line.time).sum());
    worth = new double[line.jobs];
    double[] urgency = new double[line.jobs];
    for (int job = 0; job < line.jobs; job++) {
      double share = (double) line.time[job] / line.capacity;
      double ahead = line.positional[job] / total;
      worth[job] = share * (1 + lengthBonus * share + followerBonus * ahead);
      urgency[job] = share + followersFirst * ahead;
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
    return new Guide(line, 0.1, 0.05, 3);
  }

  /** Prefers long jobs, even at the price of idle time. Best where few jobs share a station. */
  static Guide byLength(Direction line) {
    return new Guide(line, 0.5, 0, 10);
  }
}
