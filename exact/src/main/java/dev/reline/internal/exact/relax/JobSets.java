package dev.reline.internal.exact.relax;

/** Sets of jobs, with the changes from each to the next, so that summing over all is quick. */
final class JobSets {
  final int size;
  final int words;

  /** The bits of each set in turn. */
  final long[] bits;

  /** Twice a job that joins; 1 more for one that leaves. */
  private final char[] changes;

  /** The set that each change leads up to. */
  private final char[] owners;

  /** Takes distinct sets, no more than a {@code char} can number. */
  JobSets(long[] bits, int size, int words) {
    this.bits = bits;
    this.size = size;
    this.words = words;
    int count = 0;
    for (int i = 0; i < size * words; i++) {
      count += Long.bitCount(changed(i));
    }
    changes = new char[count];
    owners = new char[count];
    count = 0;
    for (int i = 0; i < size * words; i++) {
      for (long rest = changed(i); rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        changes[count] = (char) (2L * (i % words * Long.SIZE + bit) + (~bits[i] >>> bit & 1));
        owners[count++] = (char) (i / words);
      }
    }
  }

  static int words(int jobs) {
    return (jobs + Long.SIZE - 1) / Long.SIZE;
  }

  /** Sums over each set, given each job's cost followed by its negative. */
  void sum(long[] signedCosts, long[] sums) {
    long sum = 0;
    sums[0] = 0;
    for (int i = 0; i < changes.length; i++) {
      sum += signedCosts[changes[i]];
      sums[owners[i]] = sum;
    }
  }

  boolean contains(int set, int job) {
    return (bits[set * words + (job >>> 6)] & 1L << job) != 0;
  }

  /** Returns the sets that have a new number, which is -1 for the others. */
  JobSets select(int[] numbers, int count) {
    if (count == size) {
      return this;
    }
    long[] kept = new long[count * words];
    for (int set = 0; set < size; set++) {
      if (numbers[set] >= 0) {
        System.arraycopy(bits, set * words, kept, numbers[set] * words, words);
      }
    }
    return new JobSets(kept, count, words);
  }

  /** Returns the steps of {@link #sum}. */
  int steps() {
    return changes.length;
  }

  private long changed(int word) {
    return word < words ? bits[word] : bits[word] ^ bits[word - words];
  }
}
