package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.bounds.Packing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Weights of the jobs such that no station's add up to more than the capacity. */
final class Weighting {
  final long[] weight;
  final long capacity;

  Weighting(long[] weight, long capacity) {
    this.weight = weight;
    this.capacity = capacity;
  }

  /** Returns the weights of LM2 and LM3, where any job has one. */
  static List<Weighting> halvesAndThirds(long[] time, long capacity) {
    return Stream.of(
            new Weighting(Arrays.stream(time).map(t -> Packing.halves(t, capacity)).toArray(), 2),
            new Weighting(Arrays.stream(time).map(t -> Packing.sixths(t, capacity)).toArray(), 6))
        .filter(weighting -> Arrays.stream(weighting.weight).sum() > 0)
        .toList();
  }

  /** Returns the weight of the first {@code count} of these jobs. */
  long sum(int[] jobs, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weight[jobs[i]];
    }
    return sum;
  }

  /** Returns the stations that the first {@code count} of these jobs need. */
  int stations(int[] jobs, int count) {
    return (int) Packing.ceil(sum(jobs, count), capacity);
  }
}
