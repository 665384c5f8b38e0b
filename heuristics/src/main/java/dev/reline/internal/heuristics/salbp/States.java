package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;

/** Sets of jobs, numbered as they are added and found again by their content. */
final class States {
  private final int words;
  private long[] sets;

  /** Open addressing: a state's number + 1 in the low half, and part of its hash in the high. */
  private long[] table = new long[64];

  private int size;

  States(int words) {
    this.words = words;
    sets = new long[16 * words];
  }

  /** Returns about the most bytes that one state takes, with the room kept for growth. */
  static long bytesEach(int words) {
    return 16L * words + 32;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    Arrays.fill(table, 0);
  }

  void read(int state, long[] into) {
    System.arraycopy(sets, state * words, into, 0, words);
  }

  /** Returns the number of a set, or -1. */
  int find(long[] set) {
    return (int) table[slot(set, hash(set))] - 1;
  }

  /** Returns the number of a set, which is the former size if it is new. */
  int add(long[] set) {
    int hash = hash(set);
    int slot = slot(set, hash);
    if (table[slot] != 0) {
      return (int) table[slot] - 1;
    }
    if ((size + 1) * words > sets.length) {
      sets = Arrays.copyOf(sets, 2 * sets.length);
    }
    System.arraycopy(set, 0, sets, size * words, words);
    table[slot] = ((long) hash << 32) | ++size;
    if (2 * size > table.length) {
      grow();
    }
    return size - 1;
  }

  private int slot(long[] set, int hash) {
    int slot = hash & (table.length - 1);
    while (table[slot] != 0
        && ((int) (table[slot] >> 32) != hash || !holds((int) table[slot] - 1, set))) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean holds(int state, long[] set) {
    return Arrays.equals(sets, state * words, (state + 1) * words, set, 0, words);
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (table.length - 1);
        while (table[slot] != 0) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
      }
    }
  }

  private static int hash(long[] set) {
    long hash = 0;
    for (long word : set) {
      hash = (hash ^ word ^ (word >>> 29)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
  }
}
