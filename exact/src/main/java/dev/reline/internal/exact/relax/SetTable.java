package dev.reline.internal.exact.relax;

import java.util.Arrays;

/** Numbers distinct sets of jobs as they come, and keeps the least cost seen for each. */
final class SetTable {
  private final int words;
  private long[] bits;
  private long[] costs = new long[16];

  /** Open addressing: 1 more than a set's number, or 0. */
  private int[] slots = new int[64];

  private int size;

  SetTable(int words) {
    this.words = words;
    bits = new long[costs.length * words];
  }

  int size() {
    return size;
  }

  long cost(int set) {
    return costs[set];
  }

  boolean contains(int set, int job) {
    return (bits[set * words + (job >>> 6)] & 1L << job) != 0;
  }

  /** Writes a set's bits to an array, and returns that. */
  long[] copy(int set, long[] into) {
    for (int word = 0; word < words; word++) {
      into[word] = bits[set * words + word];
    }
    return into;
  }

  /** Sums the jobs' costs over each set. */
  long[] sums(long[] ofJob) {
    long[] sums = new long[size];
    for (int i = 0; i < size * words; i++) {
      for (long rest = bits[i]; rest != 0; rest &= rest - 1) {
        sums[i / words] += ofJob[i % words * Long.SIZE + Long.numberOfTrailingZeros(rest)];
      }
    }
    return sums;
  }

  /** Returns the set's number, or -1. */
  int find(long[] set) {
    return slots[slot(set, 0)] - 1;
  }

  /** Returns the set's number. */
  int add(long[] set, long cost) {
    int slot = slot(set, 0);
    int number = slots[slot] - 1;
    if (number >= 0) {
      costs[number] = Math.min(costs[number], cost);
      return number;
    }
    System.arraycopy(set, 0, bits, size * words, words);
    costs[size] = cost;
    slots[slot] = ++size;
    if (size == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      bits = Arrays.copyOf(bits, 2 * size * words);
      slots = new int[8 * size];
      for (int known = 0; known < size; known++) {
        slots[slot(bits, known * words)] = known + 1;
      }
    }
    return size - 1;
  }

  JobSets sets() {
    return new JobSets(Arrays.copyOf(bits, size * words), size, words);
  }

  private int slot(long[] source, int from) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ hash >>> 29 ^ source[from + word]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && !holds(slots[slot] - 1, source, from)) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }

  private boolean holds(int set, long[] source, int from) {
    for (int word = 0; word < words; word++) {
      if (bits[set * words + word] != source[from + word]) {
        return false;
      }
    }
    return true;
  }
}
