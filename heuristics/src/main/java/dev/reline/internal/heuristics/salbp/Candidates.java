package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;

/**
 * The jobs that can join the next station, as a forest in depth-first order: each hangs below the
 * predecessor that comes last. Passing over a job passes over its subtree, so a knapsack on the
 * forest tells which sums can still be reached from any place in the order.
 */
final class Candidates {
  /** Past this many ticks in a station, sums are not tracked. */
  private static final long MOST_TICKS = 1 << 15;

  final int[] job;

  /** The place after each candidate's subtree. */
  final int[] skip;

  /** The shortest time from each place on. */
  final long[] shortest;

  /** The longest tail from each place on. */
  final int[] deepest;

  int count;

  private final Direction line;
  private final int words;

  /** The sums that can be reached from each place, as bits, side by side. */
  private long[] sums = new long[0];

  /** The jobs done or gathered. */
  private final long[] seen;

  /** The longest path of jobs not done that ends at a gathered job, in ticks. */
  private final long[] path;

  Candidates(Direction line) {
    this.line = line;
    job = new int[line.jobs];
    skip = new int[line.jobs];
    shortest = new long[line.jobs + 1];
    deepest = new int[line.jobs + 1];
    path = new long[line.jobs];
    seen = new long[Bits.words(line.jobs)];
    words = line.capacity > MOST_TICKS ? 0 : Bits.words((int) line.capacity + 1);
  }

  /** Gathers the candidates of a state below its ready jobs, and returns the steps taken. */
  long gather(long[] done, int[] ready, int readyCount) {
    System.arraycopy(done, 0, seen, 0, seen.length);
    count = 0;
    for (int i = 0; i < readyCount; i++) {
      add(ready[i], line.time[ready[i]]);
    }
    shortest[count] = Long.MAX_VALUE;
    deepest[count] = 0;
    for (int at = count - 1; at >= 0; at--) {
      path[job[at]] = 0;
      shortest[at] = Math.min(shortest[at + 1], line.time[job[at]]);
      deepest[at] = Math.max(deepest[at + 1], line.tail[job[at]]);
    }
    if (words > 0) {
      addUpSums();
    }
    return count * (4L + words / 3);
  }

  /** Tells whether the candidates from a place on may add up to between these ticks. */
  boolean canFill(int place, long least, long most) {
    if (least > most || least <= 0 || words == 0) {
      return least <= most;
    }
    int word = (int) (most >> 6);
    long bits = sums[place * words + word] & (-1L >>> (63 - (most & 63)));
    while (bits == 0 && word > least >> 6) {
      bits = sums[place * words + --word];
    }
    return bits != 0 && 64L * word + 63 - Long.numberOfLeadingZeros(bits) >= least;
  }

  private void add(int next, long ticks) {
    int at = count++;
    job[at] = next;
    path[next] = ticks;
    Bits.flip(seen, next);
    for (int follower : line.after[next]) {
      if (ticks + line.time[follower] <= line.capacity
          && !Bits.has(seen, follower)
          && Bits.hasAll(seen, line.before[follower])) {
        long longest = 0;
        for (int other : line.before[follower]) {
          longest = Math.max(longest, path[other]);
        }
        if (longest + line.time[follower] <= line.capacity) {
          add(follower, longest + line.time[follower]);
        }
      }
    }
    skip[at] = count;
  }

  private void addUpSums() {
    if (sums.length < (count + 1) * words) {
      sums = new long[2 * (count + 1) * words];
    }
    Arrays.fill(sums, count * words, (count + 1) * words, 0);
    sums[count * words] = 1;
    for (int at = count - 1; at >= 0; at--) {
      int own = at * words;
      System.arraycopy(sums, skip[at] * words, sums, own, words);
      int whole = (int) (line.time[job[at]] >> 6);
      int bits = (int) (line.time[job[at]] & 63);
      long carry = 0;
      for (int word = whole; word < words; word++) {
        long taken = sums[own + words + word - whole];
        sums[own + word] |= (taken << bits) | carry;
        carry = taken >>> 1 >>> (63 - bits);
      }
    }
  }
}
