package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.JobGraph;
import java.util.BitSet;

/**
 * The jobs of one station as they are added and taken back. With any two jobs, a station holds all
 * that lie between them in precedence.
 */
final class ConvexSet {
  /** The jobs in the order in which they came. */
  final int[] members;

  int size;

  private final int words;
  private final long[] ancestors;
  private final long[] descendants;

  // By size: the members, all that precede one of them, and all that follow one.
  private final long[] held;
  private final long[] before;
  private final long[] after;

  ConvexSet(JobGraph graph) {
    int jobs = graph.members.length;
    words = JobSets.words(jobs);
    members = new int[jobs];
    ancestors = flat(Lags.closure(graph.predecessors, true));
    descendants = flat(Lags.closure(graph.successors, false));
    held = new long[(jobs + 1) * words];
    before = new long[held.length];
    after = new long[held.length];
  }

  void add(int job) {
    int from = size * words;
    int to = from + words;
    for (int word = 0; word < words; word++) {
      held[to + word] = held[from + word];
      before[to + word] = before[from + word] | ancestors[job * words + word];
      after[to + word] = after[from + word] | descendants[job * words + word];
    }
    held[to + (job >>> 6)] |= 1L << job;
    members[size++] = job;
  }

  boolean contains(int job) {
    return (held[size * words + (job >>> 6)] & 1L << job) != 0;
  }

  /** Returns a job that lies between two members and is none itself, or -1. */
  int missing() {
    for (int word = 0; word < words; word++) {
      int at = size * words + word;
      long between = before[at] & after[at] & ~held[at];
      if (between != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(between);
      }
    }
    return -1;
  }

  private long[] flat(BitSet[] sets) {
    long[] bits = new long[sets.length * words];
    for (int job = 0; job < sets.length; job++) {
      long[] some = sets[job].toLongArray();
      System.arraycopy(some, 0, bits, job * words, some.length);
    }
    return bits;
  }
}
