package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.bounds.Packing;
import dev.reline.internal.common.compiled.JobGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The jobs as seen from one end of the line, with what precedence implies from there. */
final class Direction {
  /** Past this many jobs, tails are taken as given. */
  private static final int DETAILED_JOBS = 400;

  private static final int DOMINATORS_TRIED = 1_000;

  final boolean forward;
  final int jobs;
  final long[] time;
  final long capacity;
  final int[][] before;
  final int[][] after;

  /** The stations needed from each job's on; never less than a follower's. */
  final int[] tail;

  /**
   * Jackson's rule: the jobs, shortest first, that are as long as a job and have all its followers,
   * so that they can take its place in a station.
   */
  final int[][] dominators;

  /** The ticks of each job and all its followers. */
  final long[] positional;

  Direction(
      JobGraph graph,
      long[] time,
      long capacity,
      boolean forward,
      int[] tail,
      List<Weighting> weightings) {
    this.forward = forward;
    this.time = time;
    this.capacity = capacity;
    this.tail = tail;
    jobs = time.length;
    before = forward ? graph.predecessors : graph.successors;
    after = forward ? graph.successors : graph.predecessors;
    long[][] followers = Bits.closure(after, forward);
    positional = time.clone();
    int[] followerCount = new int[jobs];
    for (int rank = 0; rank < jobs; rank++) {
      int job = forward ? jobs - 1 - rank : rank;
      int[] members = Bits.members(followers[job]);
      followerCount[job] = members.length;
      for (int follower : members) {
        positional[job] += time[follower];
      }
      if (jobs <= DETAILED_JOBS) {
        raiseTail(job, members, weightings);
      }
    }
    int[] ascending =
        IntStream.range(0, jobs)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(job -> time[job])
                    .thenComparingInt(job -> followerCount[job]))
            .mapToInt(Integer::intValue)
            .toArray();
    dominators = new int[jobs][];
    int[] found = new int[jobs];
    for (int rank = 0; rank < jobs; rank++) {
      int job = ascending[rank];
      int count = 0;
      for (int i = rank + 1; i < Math.min(jobs, rank + DOMINATORS_TRIED); i++) {
        long[] theirs = followers[ascending[i]];
        if (!Bits.has(theirs, job) && Bits.hasAll(theirs, after[job])) {
          found[count++] = ascending[i];
        }
      }
      dominators[job] = Arrays.copyOf(found, count);
    }
  }

  /** The followers with a tail of at least q, and the job, fill stations before the last q - 1. */
  private void raiseTail(int job, int[] followers, List<Weighting> weightings) {
    long[] keys =
        Arrays.stream(followers)
            .mapToLong(other -> ((long) -tail[other] << 32) | other)
            .sorted()
            .toArray();
    for (Weighting weighting : weightings) {
      long sum = weighting.weight[job];
      for (long key : keys) {
        int other = (int) key;
        sum += weighting.weight[other];
        long needed = Math.max(1, Packing.ceil(sum, weighting.capacity));
        tail[job] = (int) Math.max(tail[job], tail[other] - 1 + needed);
      }
    }
  }
}
