package dev.reline.internal.common.shapes;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each job adds to a station capacity. Capacities that weigh alike share one instance. */
public final class Weights {
  /** Up to this many weighted jobs among many, a station's sum is cheaper found than kept. */
  private static final int FEW = 16;

  /** The jobs whose weight is above 0, ascending. */
  public final int[] jobs;

  /** Their weights, in that order. */
  public final long[] amounts;

  public final long total;
  private final long greatest;
  private final int size;
  private volatile long @Nullable [] byJob;

  private Weights(int size, int[] jobs, long[] amounts, long @Nullable [] byJob) {
    this.size = size;
    this.jobs = jobs;
    this.amounts = amounts;
    this.byJob = byJob;
    total = Arrays.stream(amounts).sum();
    greatest = Arrays.stream(amounts).max().orElse(0);
  }

  /** Takes a weight for each job, and keeps the array. */
  public static Weights of(long[] byJob) {
    int[] jobs = IntStream.range(0, byJob.length).filter(job -> byJob[job] > 0).toArray();
    return new Weights(
        byJob.length, jobs, Arrays.stream(jobs).mapToLong(job -> byJob[job]).toArray(), byJob);
  }

  /** Gives each of some jobs, among {@code size}, a weight of 1 for each time that it is listed. */
  public static Weights counting(int size, int[] listed) {
    Map<Integer, Long> sums = new TreeMap<>();
    Arrays.stream(listed).forEach(job -> sums.merge(job, 1L, Long::sum));
    return of(size, sums);
  }

  private static Weights of(int size, Map<Integer, Long> ascending) {
    return new Weights(
        size,
        ascending.keySet().stream().mapToInt(Integer::intValue).toArray(),
        ascending.values().stream().mapToLong(Long::longValue).toArray(),
        null);
  }

  /** Takes these weights as those of tasks, and adds them up by job. */
  public Weights merged(int[] jobOfTask, int jobCount) {
    if (byJob == null) {
      Map<Integer, Long> sums = new TreeMap<>();
      for (int i = 0; i < jobs.length; i++) {
        sums.merge(jobOfTask[jobs[i]], amounts[i], Long::sum);
      }
      return of(jobCount, sums);
    }
    long[] sums = new long[jobCount];
    for (int i = 0; i < jobs.length; i++) {
      sums[jobOfTask[jobs[i]]] += amounts[i];
    }
    return of(sums);
  }

  public long of(int job) {
    long[] all = byJob;
    if (all != null) {
      return all[job];
    }
    int at = Arrays.binarySearch(jobs, job);
    return at < 0 ? 0 : amounts[at];
  }

  /** Tells whether so few jobs have a weight that {@link #jobs} is the way to read them. */
  public boolean sparse() {
    return jobs.length <= FEW;
  }

  /** Returns the weight of every job. Nobody changes the array. */
  public long[] byJob() {
    long[] all = byJob;
    if (all == null) {
      all = new long[size];
      for (int i = 0; i < jobs.length; i++) {
        all[jobs[i]] = amounts[i];
      }
      byJob = all;
    }
    return all;
  }

  public long greatest() {
    return greatest;
  }
}
