package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.Line;
import java.util.Arrays;

/** An instant first line: the jobs in their order, cut with the least greatest load. */
final class OrderCut {
  private OrderCut() {}

  /**
   * Returns a line of at most so many stations, which heeds no allowed stations or apart groups.
   */
  static Line of(long[] time, int stations) {
    long low = Arrays.stream(time).max().orElseThrow();
    long high = Arrays.stream(time).sum() / stations + low;
    while (low < high) {
      long middle = (low + high) / 2;
      if (fill(time, middle).last() <= stations) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return fill(time, high);
  }

  private static Line fill(long[] time, long most) {
    int[] station = new int[time.length];
    int count = 1;
    long load = 0;
    for (int job = 0; job < time.length; job++) {
      if (load + time[job] > most) {
        count++;
        load = 0;
      }
      load += time[job];
      station[job] = count;
    }
    return Line.ofCount(station, count);
  }
}
