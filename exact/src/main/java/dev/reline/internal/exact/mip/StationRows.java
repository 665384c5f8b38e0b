package dev.reline.internal.exact.mip;

import static dev.reline.internal.exact.mip.LinearModel.ONE;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_LEAST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_MOST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.EQUAL;
import static dev.reline.internal.exact.mip.LinearModel.ZERO;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.mip.LinearModel.Row;
import dev.reline.model.Costs;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * What stations cost: F2-1 alone for F1 and F2, the opening and closing counters of F3 (F1-10 to
 * F1-15 for one period) where they are priced, and the stock of F4 where stations are bought.
 */
final class StationRows {
  private final LinearModel linear;
  private final Domains domains;
  private final CompiledProblem problem;
  private final StationCosts costs;
  private final int[][] y;

  /** The variable d of the period before. */
  private int standby = ZERO;

  StationRows(LinearModel linear, Domains domains, int[][] y) {
    this.linear = linear;
    this.domains = domains;
    this.y = y;
    problem = domains.problem;
    costs = problem.stationCosts;
  }

  /** Returns how many variables these rows add with no reduction: A, F, and delta, a and d. */
  static long unreducedVariables(CompiledProblem problem) {
    long stations = problem.highest;
    long counters = countsChanges(problem) ? (problem.staffing.gaps ? 3 : 2) * stations : 0;
    return problem.periods * (counters + (buys(problem) ? stations + 2 : 0));
  }

  void add() {
    int[] before = new int[costs.size + 1];
    Arrays.fill(before, ZERO);
    for (int station : costs.openToday) {
      before[station] = ONE;
    }
    for (int t = 0; t < problem.periods; t++) {
      // F2-1, which is also the last term of F4-1; and the wage of the paper's section 6.2.
      for (int k = 1; k < before.length; k++) {
        linear.charge(-costs.recoverableAt(k), before[k]);
      }
      for (int k = 1; k < y[t].length; k++) {
        linear.charge(costs.recoverableAt(k) + costs.wageAt(k), y[t][k]);
      }
      if (countsChanges(problem)) {
        addChange(t, before);
      }
      before = y[t];
    }
  }

  /** F3-1 to F3-4. Closings count from the first, as the refunds are listed. */
  private void addChange(int t, int[] before) {
    int[] after = y[t];
    int[] opened =
        counters("A", "F3_3", t, Math.min(domains.most(t), mayGain(before, after)), costs::opening);
    int mostBefore = t == 0 ? costs.openToday.length : domains.most(t - 1);
    int[] closed =
        counters(
            "F", "F3_4", t, Math.min(mostBefore, mayGain(after, before)), n -> -costs.refund(n));
    linear
        .row(EQUAL, 0, "F3_2", t + 1)
        .addAll(1, after)
        .addAll(-1, before)
        .addAll(-1, opened)
        .addAll(1, closed);
    if (t == 0 || problem.staffing.gaps) {
      addRealOpenings(t, before, opened);
    } else if (opened.length > 0 && closed.length > 0) {
      linear.row(AT_MOST, 1, "F1_15", t + 1).add(1, opened[0]).add(1, closed[0]);
    }
    if (buys(problem)) {
      addPurchase(t, opened, closed);
    }
  }

  /** In place of F1-15 where one change can both open and close: A counts those closed before. */
  private void addRealOpenings(int t, int[] before, int[] opened) {
    Row count = linear.row(EQUAL, 0, "opened", t + 1).addAll(-1, opened);
    for (int k = 1; k < y[t].length; k++) {
      int was = at(before, k);
      if (was == ZERO) {
        count.add(1, y[t][k]);
      } else if (was != ONE) {
        int opens = linear.continuous("o", k, t + 1);
        count.add(1, opens);
        linear.row(AT_MOST, 0, "opens_now", k, t + 1).add(1, opens).add(-1, y[t][k]);
        linear.row(AT_MOST, 1, "opens_new", k, t + 1).add(1, opens).add(1, was);
        linear.row(AT_LEAST, 0, "opens", k, t + 1).add(1, opens).add(-1, y[t][k]).add(1, was);
      }
    }
  }

  /** F4-1 to F4-5; and nothing is bought while a station stands by, however cheap it comes. */
  private void addPurchase(int t, int[] opened, int[] closed) {
    int[] bought = counters("delta", "F4_5", t, opened.length, costs::purchase);
    int reopened = linear.continuous("reopened", t + 1);
    int idle = linear.continuous("standby", t + 1);
    long idleToday = t == 0 ? Math.min(problem.source.stations().standby(), costs.size) : 0;
    linear
        .row(EQUAL, idleToday, "F4_2", t + 1)
        .add(1, idle)
        .add(-1, standby)
        .add(1, reopened)
        .addAll(-1, closed);
    // Where a change can both open and close, what it closes is at hand at once, and d >= 0 is all.
    if (t > 0 && !problem.staffing.gaps) {
      linear.row(AT_MOST, 0, "F4_3", t + 1).add(1, reopened).add(-1, standby);
    }
    linear.row(EQUAL, 0, "F4_4", t + 1).addAll(1, bought).addAll(-1, opened).add(1, reopened);
    if (bought.length > 0) {
      long mostIdle = 2L * costs.size;
      linear.row(AT_MOST, mostIdle, "needed", t + 1).add(1, idle).add(mostIdle, bought[0]);
    }
    standby = idle;
  }

  /** Adds binaries that switch on in order, the first n of which together cost {@code total(n)}. */
  private int[] counters(String symbol, String order, int t, int size, IntToLongFunction total) {
    int[] counters = new int[Math.max(0, size)];
    for (int i = 0; i < size; i++) {
      counters[i] = linear.binary(symbol, i + 1, t + 1);
      linear.charge(total.applyAsLong(i + 1) - total.applyAsLong(i), counters[i]);
      if (i > 0) {
        linear.row(AT_LEAST, 0, order, i + 1, t + 1).add(1, counters[i - 1]).add(-1, counters[i]);
      }
    }
    return counters;
  }

  /** Returns how many stations may be open in one line and not in the other. */
  private static int mayGain(int[] from, int[] to) {
    return (int)
        IntStream.range(1, to.length).filter(k -> to[k] != ZERO && at(from, k) != ONE).count();
  }

  private static int at(int[] open, int station) {
    return station < open.length ? open[station] : ZERO;
  }

  private static boolean countsChanges(CompiledProblem problem) {
    Costs costs = problem.source.costs();
    return buys(problem) || !costs.opening().isZero() || !costs.closingRefund().isZero();
  }

  private static boolean buys(CompiledProblem problem) {
    return !problem.source.costs().purchase().isZero();
  }
}
