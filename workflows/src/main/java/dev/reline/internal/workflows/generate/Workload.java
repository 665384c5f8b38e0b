package dev.reline.internal.workflows.generate;

import java.util.stream.IntStream;

/** The task times of one period, along a product's order, in ticks of so many decimals. */
final class Workload {
  /** The work of the places below each index. */
  final long[] before;

  final int decimals;

  /** Takes the time at each place. */
  Workload(long[] times, int decimals) {
    this.decimals = decimals;
    before = new long[times.length + 1];
    for (int place = 0; place < times.length; place++) {
      before[place + 1] = before[place] + times[place];
    }
  }

  int size() {
    return before.length - 1;
  }

  long total() {
    return before[size()];
  }

  long longestTask() {
    return IntStream.range(0, size())
        .mapToLong(place -> before[place + 1] - before[place])
        .reduce(0, Math::max);
  }
}
