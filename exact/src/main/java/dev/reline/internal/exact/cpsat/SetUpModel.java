package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The units of each kind at the stations of one period's line, under their limits. */
final class SetUpModel {
  private final SatModel model;
  private final SetUps setUps;

  /** By kind, station and worker from 0: whether that worker has a unit. */
  private final int[][][] units;

  /** By kind: whether the line uses at least 1, 2, ... units. */
  private final int[][] inUse;

  SetUpModel(SatModel model, SetUps setUps, LineModel line, int mostWorkplaces) {
    this.model = model;
    this.setUps = setUps;
    units = new int[setUps.kinds][line.stations + 1][0];
    inUse = new int[setUps.kinds][];
    for (int kind = 0; kind < setUps.kinds; kind++) {
      addKind(kind, line, mostWorkplaces);
    }
    for (int k = 1; k <= line.stations && setUps.kinds > 0; k++) {
      Sum kinds = new Sum();
      for (int kind = 0; kind < setUps.kinds; kind++) {
        kinds.add(1, unit(kind, k, 1));
      }
      model.atMost(kinds, setUps.mostKinds(k));
    }
  }

  /** Charges the running, installation and purchase of all periods. */
  static void charge(List<SetUpModel> periods) {
    SatModel model = periods.get(0).model;
    SetUps setUps = periods.get(0).setUps;
    for (int e = 0; e < setUps.kinds; e++) {
      int kind = e;
      for (int t = 0; t < periods.size(); t++) {
        SetUpModel now = periods.get(t);
        Arrays.stream(now.inUse[kind]).forEach(unit -> model.charge(setUps.running[kind], unit));
        for (int k = 1; k < now.units[kind].length; k++) {
          for (int w = 1; w <= now.units[kind][k].length; w++) {
            int today = setUps.unitsToday(kind, k) >= w ? TRUE : FALSE;
            int had = t == 0 ? today : periods.get(t - 1).unit(kind, k, w);
            model.chargeBoth(setUps.install[kind], now.unit(kind, k, w), ~had);
          }
        }
      }
      int most = periods.stream().mapToInt(period -> period.inUse[kind].length).max().orElse(0);
      for (int owned = setUps.ownedToday[kind];
          owned < most && setUps.purchase[kind] > 0;
          owned++) {
        int next = owned;
        model.charge(
            setUps.purchase[kind],
            model.anyOf(
                periods.stream()
                    .map(period -> period.inUse[kind])
                    .mapToInt(used -> next < used.length ? used[next] : FALSE)
                    .toArray()));
      }
    }
  }

  private int unit(int kind, int station, int worker) {
    return station >= units[kind].length || worker > units[kind][station].length
        ? FALSE
        : units[kind][station][worker - 1];
  }

  /** A station cannot keep a unit that none of its jobs needs, though that might save money. */
  private void addKind(int kind, LineModel line, int mostWorkplaces) {
    int[] users = setUps.users[kind];
    Sum count = new Sum();
    int hinted = 0;
    int mostWorkers = 0;
    for (int k = 1; k <= line.stations; k++) {
      int station = k;
      int needed = model.anyOf(Arrays.stream(users).map(job -> line.at(job, station)).toArray());
      units[kind][k] =
          IntStream.rangeClosed(1, line.mostWorkers(k))
              .map(w -> w == 1 ? needed : model.both(needed, line.ofWorkers(station, w)))
              .toArray();
      count.addAll(1, units[kind][k]);
      hinted += (int) Arrays.stream(units[kind][k]).filter(model::hinted).count();
      mostWorkers = Math.max(mostWorkers, line.mostWorkers(k));
    }
    int most = Math.min(Math.max(0, mostWorkplaces), users.length * mostWorkers);
    inUse[kind] = model.newCount(Math.min(most, setUps.mostUnits[kind]), hinted);
    model.within(count.addAll(-1, inUse[kind]), 0, 0);
    if (users.length > 0) {
      model.clause(inUse[kind].length == 0 ? FALSE : inUse[kind][0]);
    }
  }
}
