package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The few periods that force most moves: those of peak and trough demand. */
final class KeyPeriods {
  private KeyPeriods() {}

  /**
   * Returns so many periods, ascending. Each in turn is the one whose work lies furthest outside
   * that of its chosen neighbours, or else furthest from both.
   */
  static int[] of(CompiledProblem problem, int count) {
    if (count >= problem.periods) {
      return IntStream.range(0, problem.periods).toArray();
    }
    double[] need = new double[problem.periods];
    Arrays.setAll(need, t -> need(problem, t));
    BitSet chosen = new BitSet();
    for (int i = 0; i < count; i++) {
      int best =
          IntStream.range(0, need.length)
              .filter(t -> !chosen.get(t))
              .boxed()
              .max(Comparator.comparingDouble(t -> distance(need, chosen, t)))
              .orElseThrow();
      chosen.set(best);
    }
    return chosen.stream().toArray();
  }

  /** Returns a period's work, in full stations of one worker. */
  static double need(CompiledProblem problem, int t) {
    return (double) problem.totalTime[t] / Math.max(1, problem.high[t]);
  }

  private static double distance(double[] need, BitSet chosen, int t) {
    if (chosen.isEmpty()) {
      return need[t];
    }
    int earlier = chosen.previousSetBit(t);
    int later = chosen.nextSetBit(t);
    double one = need[t] - need[earlier < 0 ? later : earlier];
    double other = need[t] - need[later < 0 ? earlier : later];
    double nearer = Math.min(Math.abs(one), Math.abs(other));
    return one * other > 0 ? nearer : nearer / 4;
  }
}
