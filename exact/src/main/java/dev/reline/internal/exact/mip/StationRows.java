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

/**
 * What workplaces cost: F2-1 alone for F1 and F2, the opening and closing counters of F3 (F1-10 to
 * F1-15 for one period) where they are priced, and the stock of F4 where stations are bought.
 */
final class StationRows {
  private final LinearModel linear;
  private final Domains domains;
  private final CompiledProblem problem;
  private final StationCosts costs;
  private final WorkplaceColumns[] workersAt;

  /** The variable d of the period before. */
  private int standby = ZERO;

  StationRows(LinearModel linear, Domains domains, WorkplaceColumns[] workersAt) {
    this.linear = linear;
    this.domains = domains;
    this.workersAt = workersAt;
    problem = domains.problem;
    costs = problem.stationCosts;
  }

  /** Returns how many variables these rows add with no reduction: A, F, and delta, a and d. */
  static long unreducedVariables(CompiledProblem problem) {
    long stations = problem.workerLimits.mostWorkplaces;
    long counters = countsChanges(problem) ? (problem.swapsWorkplaces() ? 3 : 2) * stations : 0;
    return problem.periods * (counters + (buys(problem) ? stations + 2 : 0));
  }

  void add() {
    WorkplaceColumns before = new WorkplaceColumns(costs.today);
    for (int t = 0; t < problem.periods; t++) {
      // F2-1, which is also the last term of F4-1; and the wage of the paper's section 6.2.
      for (int k = 1; k <= Math.max(before.stations, workersAt[t].stations); k++) {
        for (int w = 1; w <= before.mostWorkers(k); w++) {
          linear.charge(-costs.recoverableAt(k), before.at(k, w));
        }
        for (int w = 1; w <= workersAt[t].mostWorkers(k); w++) {
          long pay = costs.payroll(k, w) - costs.payroll(k, w - 1);
          linear.charge(costs.recoverableAt(k) + pay, workersAt[t].at(k, w));
        }
      }
      if (countsChanges(problem)) {
        addChange(t, before);
      }
      before = workersAt[t];
    }
  }

  /** F3-1 to F3-4. Closings count from the first, as the refunds are listed. */
  private void addChange(int t, WorkplaceColumns before) {
    WorkplaceColumns after = workersAt[t];
    int[] opened =
        linear.counters(
            "A",
            "F3_3",
            t + 1,
            Math.min(domains.mostWorkplaces(t), after.mayLack(before)),
            costs::opening);
    int mostBefore = t == 0 ? costs.today.workplaces : domains.mostWorkplaces(t - 1);
    int[] closed =
        linear.counters(
            "F", "F3_4", t + 1, Math.min(mostBefore, before.mayLack(after)), n -> -costs.refund(n));
    linear
        .row(EQUAL, 0, "F3_2", t + 1)
        .addAll(1, after.all())
        .addAll(-1, before.all())
        .addAll(-1, opened)
        .addAll(1, closed);
    if (t == 0 || problem.swapsWorkplaces()) {
      addRealOpenings(t, before, opened);
    } else if (opened.length > 0 && closed.length > 0) {
      linear.row(AT_MOST, 1, "F1_15", t + 1).add(1, opened[0]).add(1, closed[0]);
    }
    if (buys(problem)) {
      addPurchase(t, opened, closed);
    }
  }

  /** In place of F1-15 where one change can both open and close: A counts those closed before. */
  private void addRealOpenings(int t, WorkplaceColumns before, int[] opened) {
    Row count = linear.row(EQUAL, 0, "opened", t + 1).addAll(-1, opened);
    for (int k = 1; k <= workersAt[t].stations; k++) {
      for (int w = 1; w <= workersAt[t].mostWorkers(k); w++) {
        int was = before.at(k, w);
        int now = workersAt[t].at(k, w);
        if (was == ZERO) {
          count.add(1, now);
        } else if (was != ONE) {
          int[] place = w == 1 ? new int[] {k, t + 1} : new int[] {k, w, t + 1};
          int opens = linear.continuous("o", place);
          count.add(1, opens);
          linear.row(AT_MOST, 0, "opens_now", place).add(1, opens).add(-1, now);
          linear.row(AT_MOST, 1, "opens_new", place).add(1, opens).add(1, was);
          linear.row(AT_LEAST, 0, "opens", place).add(1, opens).add(-1, now).add(1, was);
        }
      }
    }
  }

  /** F4-1 to F4-5; and nothing is bought while a station stands by, however cheap it comes. */
  private void addPurchase(int t, int[] opened, int[] closed) {
    int[] bought = linear.counters("delta", "F4_5", t + 1, opened.length, costs::purchase);
    int reopened = linear.continuous("reopened", t + 1);
    int idle = linear.continuous("standby", t + 1);
    long idleToday =
        t == 0 ? Math.min(costs.ownedToday - costs.today.workplaces, costs.mostWorkplaces) : 0;
    linear
        .row(EQUAL, idleToday, "F4_2", t + 1)
        .add(1, idle)
        .add(-1, standby)
        .add(1, reopened)
        .addAll(-1, closed);
    // Where a change can both open and close, what it closes is at hand at once, and d >= 0 is all.
    if (t > 0 && !problem.swapsWorkplaces()) {
      linear.row(AT_MOST, 0, "F4_3", t + 1).add(1, reopened).add(-1, standby);
    }
    linear.row(EQUAL, 0, "F4_4", t + 1).addAll(1, bought).addAll(-1, opened).add(1, reopened);
    if (bought.length > 0) {
      long mostIdle = 2L * costs.mostWorkplaces;
      linear.row(AT_MOST, mostIdle, "needed", t + 1).add(1, idle).add(mostIdle, bought[0]);
    }
    standby = idle;
  }

  private static boolean countsChanges(CompiledProblem problem) {
    Costs costs = problem.source.costs();
    return buys(problem) || !costs.opening().isZero() || !costs.closingRefund().isZero();
  }

  private static boolean buys(CompiledProblem problem) {
    return !problem.source.costs().purchase().isZero();
  }
}
