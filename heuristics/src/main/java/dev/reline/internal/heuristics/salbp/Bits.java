package dev.reline.internal.heuristics.salbp;

/** Sets of jobs as bits. */
final class Bits {
  private Bits() {}

  static int words(int jobs) {
    return (jobs + Long.SIZE - 1) / Long.SIZE;
  }

  static boolean has(long[] set, int job) {
    return (set[job >> 6] & (1L << job)) != 0;
  }

  static void flip(long[] set, int job) {
    set[job >> 6] ^= 1L << job;
  }

  static boolean hasAll(long[] set, int[] jobs) {
    for (int job : jobs) {
      if (!has(set, job)) {
        return false;
      }
    }
    return true;
  }

  static int[] members(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    int[] members = new int[size];
    int i = 0;
    for (int word = 0; word < set.length; word++) {
      for (long rest = set[word]; rest != 0; rest &= rest - 1) {
        members[i++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  /** Returns all that each job reaches by arcs, which lead to higher jobs if {@code upward}. */
  static long[][] closure(int[][] arcs, boolean upward) {
    long[][] reached = new long[arcs.length][words(arcs.length)];
    for (int rank = 0; rank < arcs.length; rank++) {
      int job = upward ? arcs.length - 1 - rank : rank;
      for (int next : arcs[job]) {
        if (!has(reached[job], next)) {
          flip(reached[job], next);
          for (int word = 0; word < reached[job].length; word++) {
            reached[job][word] |= reached[next][word];
          }
        }
      }
    }
    return reached;
  }
}
