package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The order in which jobs are offered to a station. */
public enum PriorityRule {
  /** By the station in the line before, so that jobs stay where they are. */
  STAY,
  /** By the first station at which a successor waits in the line before. */
  DUE,
  /**
   * By own time plus the longest chain of successors: a positional weight (Helgeson and Birnie
   * 1961).
   */
  POSITIONAL_WEIGHT,
  /** Most direct followers first. */
  FOLLOWERS,
  /** Longest job first. */
  TASK_TIME;

  /**
   * Returns the jobs in a topological order that follows the rule; those that must come early go
   * first.
   */
  int[] order(CompiledProblem problem, long[] time, ReferenceLine reference) {
    long[] key = new long[problem.jobs];
    int[][] successors = problem.graph.successors;
    for (int job = problem.jobs - 1; job >= 0; job--) {
      key[job] =
          switch (this) {
            case STAY -> ((long) reference.rank[job] << 20) + reference.due[job];
            case DUE -> ((long) reference.due[job] << 20) + reference.rank[job];
            case POSITIONAL_WEIGHT ->
                Arrays.stream(successors[job]).mapToLong(after -> key[after]).min().orElse(0)
                    - time[job];
            case FOLLOWERS -> -successors[job].length;
            case TASK_TIME -> -time[job];
          };
    }
    int[] latest = problem.placement.latest;
    Comparator<Integer> byRule =
        Comparator.<Integer>comparingLong(job -> key[job]).thenComparingInt(job -> job);
    boolean followsLine = this == STAY || this == DUE;
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(
            followsLine
                ? byRule
                : Comparator.<Integer>comparingInt(job -> latest[job]).thenComparing(byRule));
    int[] waiting = new int[problem.jobs];
    for (int job = 0; job < problem.jobs; job++) {
      waiting[job] = problem.graph.predecessors[job].length;
      if (waiting[job] == 0) {
        ready.add(job);
      }
    }
    int[] order = new int[problem.jobs];
    for (int i = 0; i < order.length; i++) {
      order[i] = ready.remove();
      for (int after : successors[order[i]]) {
        if (--waiting[after] == 0) {
          ready.add(after);
        }
      }
    }
    return order;
  }
}
