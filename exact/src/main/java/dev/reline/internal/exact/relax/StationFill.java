package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.JobGraph;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;

/**
 * What the jobs at one station use of a period's further capacities, and of its kinds of set-up.
 */
final class StationFill {
  private final StationCapacity[] capacities;
  private final SetUps setUps;

  /** By job: the capacities that it weighs on. */
  private final int[][] weighsOn;

  private final long[] used;

  /** By kind: the jobs that need it. */
  private final int[] users;

  private long kinds;

  /** Takes a period's capacities, the leading one first. */
  StationFill(CompiledProblem problem, List<StationCapacity> all) {
    capacities = all.stream().skip(1).toArray(StationCapacity[]::new);
    setUps = problem.setUps;
    weighsOn =
        JobGraph.invert(
            Arrays.stream(capacities).map(capacity -> capacity.weights.jobs).toArray(int[][]::new),
            problem.jobs);
    used = new long[capacities.length];
    users = new int[setUps.kinds];
  }

  /** Adds a job if it fits, and tells whether it did. */
  boolean add(int job, int station, int workersAt) {
    long needs = setUps.needs[job];
    if ((needs & ~kinds) != 0 && Long.bitCount(kinds | needs) > setUps.mostKinds(station)) {
      return false;
    }
    for (int i : weighsOn[job]) {
      if (used[i] + capacities[i].weights.of(job) > capacities[i].high(station, workersAt)) {
        return false;
      }
    }
    for (int i : weighsOn[job]) {
      used[i] += capacities[i].weights.of(job);
    }
    kinds |= needs;
    for (; needs != 0; needs &= needs - 1) {
      users[Long.numberOfTrailingZeros(needs)]++;
    }
    return true;
  }

  void remove(int job) {
    for (int i : weighsOn[job]) {
      used[i] -= capacities[i].weights.of(job);
    }
    for (long needs = setUps.needs[job]; needs != 0; needs &= needs - 1) {
      kinds ^= --users[Long.numberOfTrailingZeros(needs)] == 0 ? Long.lowestOneBit(needs) : 0;
    }
  }

  void clear() {
    Arrays.fill(used, 0);
    Arrays.fill(users, 0);
    kinds = 0;
  }
}
