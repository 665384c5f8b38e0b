package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;

/**
 * Prices the set-ups of the station that the beam fills. Each job carries its share of the unit
 * that it uses in the reference line. Placing it earns that share of the running cost, and the
 * shares still to be placed foretell the units still to come, so putting a job off gains nothing.
 */
final class BeamSetUps {
  /** What a unit over the limit is thought to cost, in typical moves. */
  private static final double OVER_LIMIT = 12;

  /** What a partial line has used. */
  static final class Tally {
    /** By kind. */
    private final int[] units;

    /** By kind: the shares of its jobs. */
    private final double[] shares;

    private Tally(int[] units, double[] shares) {
      this.units = units;
      this.shares = shares;
    }
  }

  final Tally none;

  private final SetUps setUps;
  private final ReferenceLine reference;
  private final int periods;
  private final long scarce;
  private final double overLimit;

  /** By job and kind. */
  private final double[][] share;

  // By kind: the sum of all shares, and the units that need not be bought.
  private final double[] allShares;
  private final int[] owned;

  // The station being filled: its kinds, and their users and shares.
  private long present;
  private final int[] users;
  private final double[] shares;

  BeamSetUps(CompiledProblem problem, Span span, ReferenceLine reference, double moveCost) {
    setUps = problem.setUps;
    this.reference = reference;
    periods = span.end - span.first;
    scarce = setUps.scarce();
    overLimit = OVER_LIMIT * moveCost;
    users = new int[setUps.kinds];
    shares = new double[setUps.kinds];
    allShares = new double[setUps.kinds];
    none = new Tally(new int[setUps.kinds], new double[setUps.kinds]);
    owned = setUps.ownedToday.clone();
    share = new double[problem.jobs][];
    Arrays.setAll(share, job -> setUps.needs[job] == 0 ? none.shares : new double[setUps.kinds]);
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int[] together = new int[reference.residents.length];
      Arrays.stream(setUps.users[kind])
          .forEach(job -> together[Math.max(0, reference.home[job])]++);
      double used = 0;
      for (int job : setUps.users[kind]) {
        int home = reference.home[job];
        share[job][kind] =
            home > 0
                ? (double) Math.max(1, reference.stations.workers(home)) / together[home]
                : (double) span.time[job] / Math.max(1, span.high);
        allShares[kind] += share[job][kind];
        used += home > 0 ? share[job][kind] : 0;
      }
      owned[kind] = Math.max(owned[kind], (int) Math.round(used));
    }
  }

  /** Tells whether a station has room for a job's kinds, and, if {@code strict}, the line too. */
  boolean admits(int job, int station, int workers, Tally before, boolean strict) {
    for (long left = setUps.needs[job] & ~present & scarce; strict && left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      if (before.units[kind] + workers > setUps.mostUnits[kind]) {
        return false;
      }
    }
    return Long.bitCount(present | setUps.needs[job]) <= setUps.mostKinds(station);
  }

  /** Puts a job into the station ({@code sign} 1) or takes it out (-1). */
  void add(int job, int sign) {
    for (long left = setUps.needs[job]; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      users[kind] += sign;
      shares[kind] += sign * share[job][kind];
      present = users[kind] > 0 ? present | 1L << kind : present & ~(1L << kind);
    }
  }

  /** Returns what the station's units cost, less the shares of its jobs. */
  double cost(int station, int workers) {
    double cost = 0;
    for (long left = present; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      cost +=
          (workers - shares[kind]) * periods * setUps.running[kind]
              + (double) setUps.install[kind]
                  * Math.max(0, workers - reference.units(kind, station));
    }
    return cost;
  }

  /** Estimates the purchases and the units over the limit, with the station as it stands. */
  double ahead(int workers, Tally before) {
    double cost = 0;
    for (long left = scarce; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      int units = before.units[kind] + (users[kind] > 0 ? workers : 0);
      double toCome = allShares[kind] - before.shares[kind] - shares[kind];
      double expected = units + (toCome < 1e-9 ? 0 : Math.max(1, toCome));
      cost +=
          setUps.purchase[kind] * Math.max(0, expected - owned[kind])
              + overLimit * Math.max(0, expected - setUps.mostUnits[kind]);
    }
    return cost;
  }

  /** Returns what placing a job now spares: one that is left behind may need a unit of its own. */
  double urgency(int job, int station) {
    double risk = 0;
    for (long left = setUps.needs[job];
        left != 0 && reference.home[job] <= station;
        left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      risk += Math.min(1, share[job][kind]) * setUps.install[kind] / 2;
    }
    return risk;
  }

  /** Returns a tally with the station as it stands. */
  Tally after(int workers, Tally before) {
    if ((present & scarce) == 0) {
      return before;
    }
    Tally after = new Tally(before.units.clone(), before.shares.clone());
    for (long left = present; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      after.units[kind] += workers;
      after.shares[kind] += shares[kind];
    }
    return after;
  }
}
