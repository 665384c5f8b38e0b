package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;

/** What one line must meet to serve a run of periods that have the same task times. */
public final class Span {
  public final long[] time;
  public final long total;
  public final long low;
  public final long high;

  /** Takes periods {@code first} to {@code end - 1}. */
  public Span(CompiledProblem problem, int first, int end) {
    time = problem.time[first];
    total = problem.totalTime[first];
    low = Arrays.stream(problem.low, first, end).max().orElseThrow();
    high = Arrays.stream(problem.high, first, end).min().orElseThrow();
  }

  /** Returns about how many moves it takes to mend a load that is too light; 0 if it is not. */
  public double shortfall(long load) {
    return load >= low ? 0 : 3 + 4.0 * (low - load) * time.length / Math.max(1, total);
  }

  /** Returns the fewest stations that can hold this much work. */
  public long fewest(long work) {
    return work == 0 ? 0 : high == 0 ? Integer.MAX_VALUE : (work + high - 1) / high;
  }

  /** Returns the most stations that this much work can keep busy. */
  public long most(long work) {
    return low == 0 ? Integer.MAX_VALUE : work / low;
  }
}
