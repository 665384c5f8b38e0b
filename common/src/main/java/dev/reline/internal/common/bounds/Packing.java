package dev.reline.internal.common.bounds;

import java.util.Arrays;

/** Bounds on the stations that a set of times needs, whatever their order. */
public final class Packing {
  /** Ticks, longest first. */
  private final long[] time;

  /** The sums of the longest times. */
  private final long[] longest;

  public Packing(long[] times) {
    long[] ascending = times.clone();
    Arrays.sort(ascending);
    time = new long[times.length];
    longest = new long[times.length + 1];
    for (int i = 0; i < time.length; i++) {
      time[i] = ascending[time.length - 1 - i];
      longest[i + 1] = longest[i] + time[i];
    }
  }

  /** Returns the quotient rounded up; the divisor is positive. */
  public static long ceil(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  /** Returns a time's weight in LM2, in halves of a station. */
  public static int halves(long time, long capacity) {
    return 1 + Long.signum(2 * time - capacity);
  }

  /** Returns a time's weight in LM3, in sixths of a station. */
  public static int sixths(long time, long capacity) {
    if (3 * time >= 2 * capacity) {
      return 3 * time == 2 * capacity ? 4 : 6;
    }
    return 3 * time > capacity ? 3 : 3 * time == capacity ? 2 : 0;
  }

  /** Returns the best of these bounds. */
  public int best(long capacity) {
    return Math.max(Math.max(lm3(capacity), lm6(capacity)), martelloToth(capacity));
  }

  long greatest() {
    return time[0];
  }

  /** Total time over capacity. */
  int lm1(long capacity) {
    return (int) Math.min(Integer.MAX_VALUE / 4, Math.max(1, ceil(longest[time.length], capacity)));
  }

  /** Times above half a station stand alone. */
  int lm2(long capacity) {
    long sum = 0;
    for (int i = 0; i < time.length && 2 * time[i] >= capacity; i++) {
      sum += halves(time[i], capacity);
    }
    return (int) ceil(sum, 2);
  }

  /** The same by thirds. */
  int lm3(long capacity) {
    long sum = 0;
    for (int i = 0; i < time.length && 3 * time[i] >= capacity; i++) {
      sum += sixths(time[i], capacity);
    }
    return (int) ceil(sum, 6);
  }

  /** From LM1 up: of the k·m + 1 longest times, k + 1 share one of m stations. */
  int lm6(long capacity) {
    int stations = lm1(capacity);
    while (crowds(stations, capacity)) {
      stations++;
    }
    return stations;
  }

  /** Martello and Toth's L2: room beside a long time is lost if no time of a class fits there. */
  int martelloToth(long capacity) {
    int alone = 0;
    while (alone < time.length && 2 * time[alone] > capacity) {
      alone++;
    }
    long best = alone;
    int full = alone;
    for (int i = alone; i < time.length; i++) {
      while (full > 0 && time[full - 1] + time[i] <= capacity) {
        full--;
      }
      best = Math.max(best, full + ceil(longest[i + 1] - longest[full], capacity));
    }
    return (int) best;
  }

  /** The paper's Procedure 1: a time below the least load cannot keep a station open alone. */
  int procedure1(long leastLoad) {
    int enough = 0;
    while (enough < time.length && time[enough] >= leastLoad) {
      enough++;
    }
    return enough + (time.length - enough) / 2;
  }

  private boolean crowds(int stations, long capacity) {
    for (int k = 1; (long) k * stations < time.length; k++) {
      if (longest[k * stations + 1] - longest[k * stations - k] > capacity) {
        return true;
      }
    }
    return false;
  }
}
