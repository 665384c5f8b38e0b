package dev.reline.internal.exact.mip;

import static dev.reline.internal.exact.mip.LinearModel.ONE;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_LEAST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_MOST;
import static dev.reline.internal.exact.mip.LinearModel.ZERO;

import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.exact.mip.LinearModel.Row;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * The variables u, "worker w of station k has a unit of kind e", with their limits and costs. They
 * are whole wherever x and z are.
 */
final class SetUpRows {
  private final LinearModel linear;
  private final SetUps setUps;

  /** By kind: the units bought over the whole plan. */
  private final int[] bought;

  /** By kind, station and worker from 0, in the period before. */
  private int[][][] before = {};

  SetUpRows(LinearModel linear, SetUps setUps) {
    this.linear = linear;
    this.setUps = setUps;
    bought = new int[setUps.kinds];
    for (int kind = 0; kind < setUps.kinds; kind++) {
      bought[kind] = setUps.purchase[kind] == 0 ? ZERO : linear.continuous("bought", kind + 1);
      linear.charge(setUps.purchase[kind], bought[kind]);
    }
  }

  /** Adds the next period, whose x is given by job and station. */
  void add(int t, WorkplaceColumns workers, IntBinaryOperator x) {
    int[][][] units = new int[setUps.kinds][workers.stations + 1][0];
    for (int kind = 0; kind < setUps.kinds; kind++) {
      for (int k = 1; k <= workers.stations; k++) {
        units[kind][k] = addUnits(t, kind, k, workers, x);
      }
      int[] all = Arrays.stream(units[kind]).flatMapToInt(Arrays::stream).toArray();
      if (setUps.mostUnits[kind] != SetUps.UNLIMITED) {
        linear.row(AT_MOST, setUps.mostUnits[kind], "most_units", kind + 1, t + 1).addAll(1, all);
      }
      if (bought[kind] != ZERO) {
        linear
            .row(AT_MOST, setUps.ownedToday[kind], "owned", kind + 1, t + 1)
            .addAll(1, all)
            .add(-1, bought[kind]);
      }
    }
    for (int k = 1; k <= workers.stations; k++) {
      if (setUps.mostKinds(k) < setUps.kinds) {
        Row kinds = linear.row(AT_MOST, setUps.mostKinds(k), "most_kinds", k, t + 1);
        for (int[][] ofKind : units) {
          kinds.add(1, ofKind[k].length == 0 ? ZERO : ofKind[k][0]);
        }
      }
    }
    before = units;
  }

  private int[] addUnits(int t, int kind, int k, WorkplaceColumns workers, IntBinaryOperator x) {
    int[] users =
        Arrays.stream(setUps.users[kind]).filter(job -> x.applyAsInt(job, k) != ZERO).toArray();
    int[] units = new int[users.length == 0 ? 0 : workers.mostWorkers(k)];
    for (int w = 1; w <= units.length; w++) {
      int[] place = {kind + 1, k, w, t + 1};
      int unit = linear.continuous("u", place);
      units[w - 1] = unit;
      linear.charge(setUps.running[kind], unit);
      linear.row(AT_MOST, 0, "unit_worker", place).add(1, unit).add(-1, workers.at(k, w));
      // A station cannot keep a unit that none of its jobs needs, though that might save money.
      Row needed = linear.row(AT_MOST, 0, "unit_needed", place).add(1, unit);
      if (w == 1) {
        for (int job : users) {
          needed.add(-1, x.applyAsInt(job, k));
          linear
              .row(AT_LEAST, 0, "needs", kind + 1, k, job + 1, t + 1)
              .add(1, unit)
              .add(-1, x.applyAsInt(job, k));
        }
      } else {
        needed.add(-1, units[0]);
        linear
            .row(AT_LEAST, -1, "unit_each", place)
            .add(1, unit)
            .add(-1, units[0])
            .add(-1, workers.at(k, w));
      }
      if (setUps.install[kind] > 0) {
        int installed = linear.continuous("installed", place);
        linear.charge(setUps.install[kind], installed);
        linear
            .row(AT_LEAST, 0, "install", place)
            .add(1, installed)
            .add(-1, unit)
            .add(1, had(t, kind, k, w));
      }
    }
    return units;
  }

  private int had(int t, int kind, int k, int w) {
    if (t == 0) {
      return setUps.unitsToday(kind, k) >= w ? ONE : ZERO;
    }
    return k < before[kind].length && w <= before[kind][k].length ? before[kind][k][w - 1] : ZERO;
  }
}
