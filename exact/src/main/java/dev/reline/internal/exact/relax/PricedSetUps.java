package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Set-ups as in facility location. The units of a kind at a station take a path through time of
 * their own, which pays for installing and running them. A job pays a price for each kind that it
 * needs where it stands, and the units there earn it. Further prices tie the units in use to those
 * bought.
 */
final class PricedSetUps implements Coupling {
  /**
   * Prices past which set-ups are left to their least cost. It also keeps sums from overflowing.
   */
  private static final long MOST_PRICES = 1_000_000;

  private final ChoiceGrid grid;
  private final SetUps setUps;
  private final StepMeter meter;
  private final int places;
  private final UnitPurchases purchases;

  /** By need, period and place; then two for each kind and period, whose difference is the rent. */
  private final Multipliers prices;

  /** By job, and one more: the number of its first need. */
  private final int[] firstNeed;

  private final int[] kindOf;

  /** The index of the first price of units in use. */
  private final int totals;

  /** By kind, period and place: what units there earn. */
  private final long[] earned;

  /** By kind, period and station less 1: the units on the cheapest path. */
  private final int[] units;

  // By period and units, for one path.
  private final long[][] reach;
  private final int[][] origin;

  /** By kind and period: what each unit in use pays. */
  private final long[][] rent;

  PricedSetUps(ChoiceGrid grid, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    setUps = grid.problem.setUps;
    places = grid.stations * grid.workers;
    purchases = new UnitPurchases(grid);
    firstNeed = new int[grid.jobs + 1];
    for (int job = 0; job < grid.jobs; job++) {
      firstNeed[job + 1] = firstNeed[job] + Long.bitCount(setUps.needs[job]);
    }
    kindOf =
        Arrays.stream(setUps.needs)
            .boxed()
            .flatMapToInt(needs -> BitSet.valueOf(new long[] {needs}).stream())
            .toArray();
    totals = kindOf.length * grid.periods * places;
    prices = new Multipliers(totals + 2 * setUps.kinds * grid.periods, false);
    earned = new long[setUps.kinds * grid.periods * places];
    units = new int[setUps.kinds * grid.periods * grid.stations];
    reach = new long[grid.periods][grid.workers + 1];
    origin = new int[grid.periods][grid.workers + 1];
    rent = new long[setUps.kinds][grid.periods];
  }

  static boolean suits(ChoiceGrid grid) {
    SetUps setUps = grid.problem.setUps;
    long needs = Arrays.stream(setUps.needs).map(Long::bitCount).sum();
    return needs > 0 && (needs + setUps.kinds) * grid.periods * grid.width <= MOST_PRICES;
  }

  /** Returns what each unit in use paid at the prices last tried, by kind and period. */
  long[][] rent() {
    return Arrays.stream(rent).map(long[]::clone).toArray(long[][]::new);
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  /** A place that a job cannot take gets no price, so that no unit earns it. */
  @Override
  public void follow(Choices choices) {
    prices.size = 0;
    for (int job = 0; job < grid.jobs; job++) {
      for (int row = firstNeed[job] * grid.periods;
          row < firstNeed[job + 1] * grid.periods;
          row++) {
        int cell = grid.cell(job, row % grid.periods);
        for (int place = choices.low[cell]; place <= choices.high[cell]; place++) {
          if (choices.allows(cell, place)) {
            prices.live[prices.size++] = row * places + place;
          }
        }
      }
    }
    for (int i = totals; i < prices.centre.length; i++) {
      prices.live[prices.size++] = i;
    }
  }

  @Override
  public long prepare(Choices choices) {
    Arrays.fill(earned, 0);
    int block = grid.periods * places;
    for (int n = 0, need = 0; n < prices.size && prices.live[n] < totals; n++) {
      int i = prices.live[n];
      while (i >= (need + 1) * block) {
        need++;
      }
      earned[i + (kindOf[need] - need) * block] += prices.whole[i];
    }
    long cost = 0;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      for (int t = 0; t < grid.periods; t++) {
        rent[kind][t] = prices.whole[total(kind, t)] - prices.whole[total(kind, t) + 1];
      }
      for (int station = 1; station <= grid.stations; station++) {
        cost += path(kind, station);
      }
    }
    meter.add(3L * prices.size + 12L * earned.length * (grid.workers + 1));
    return cost + purchases.solve(rent, choices);
  }

  @Override
  public void trace(int[] values) {
    for (int kind = 0; kind < setUps.kinds; kind++) {
      values[grid.boughtCell(kind)] = purchases.bought(kind);
    }
  }

  @Override
  public void fix(Choices choices, long slack) {
    purchases.fix(rent, choices, slack);
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    for (int need = item < grid.jobs ? firstNeed[item] : 0;
        item < grid.jobs && need < firstNeed[item + 1];
        need++) {
      int first = (need * grid.periods + period) * places;
      for (int place = low; place <= high; place++) {
        row[base + place] += prices.whole[first + place];
      }
    }
  }

  @Override
  public void measure(int[] values) {
    Arrays.fill(prices.violation, 0);
    for (int kind = 0; kind < setUps.kinds; kind++) {
      for (int t = 0; t < grid.periods; t++) {
        int used = 0;
        for (int station = 1; station <= grid.stations; station++) {
          int there = units[(kind * grid.periods + t) * grid.stations + station - 1];
          used += there;
          for (int i = 0; there > 0 && i < setUps.users[kind].length; i++) {
            prices.violation[row(setUps.users[kind][i], kind, t) + grid.place(station, there)]--;
          }
        }
        for (int job : setUps.users[kind]) {
          prices.violation[row(job, kind, t) + values[grid.cell(job, t)]]++;
        }
        int counted = purchases.inUse(kind, t, rent[kind][t], used);
        prices.violation[total(kind, t)] = used - counted;
        prices.violation[total(kind, t) + 1] = counted - used;
      }
    }
  }

  /** Returns the least cost of one kind's units at a station, and notes them. */
  private long path(int kind, int station) {
    long install = setUps.install[kind] * grid.scale;
    for (int t = 0; t < grid.periods; t++) {
      long each = setUps.running[kind] * grid.scale + rent[kind][t];
      for (int now = 0; now <= grid.workers; now++) {
        long least =
            t == 0 ? install * Math.max(0, now - setUps.unitsToday(kind, station)) : Long.MAX_VALUE;
        for (int had = 0; t > 0 && had <= grid.workers; had++) {
          long cost = reach[t - 1][had] + install * Math.max(0, now - had);
          origin[t][now] = cost < least ? had : origin[t][now];
          least = Math.min(least, cost);
        }
        reach[t][now] =
            least
                + (now == 0
                    ? 0
                    : each * now
                        - earned[(kind * grid.periods + t) * places + grid.place(station, now)]);
      }
    }
    long[] last = reach[grid.periods - 1];
    int best = 0;
    for (int now = 1; now <= grid.workers; now++) {
      best = last[now] < last[best] ? now : best;
    }
    for (int t = grid.periods - 1, now = best; t >= 0; now = origin[t--][now]) {
      units[(kind * grid.periods + t) * grid.stations + station - 1] = now;
    }
    return last[best];
  }

  private int row(int job, int kind, int t) {
    int need = firstNeed[job] + Long.bitCount(setUps.needs[job] & ((1L << kind) - 1));
    return (need * grid.periods + t) * places;
  }

  private int total(int kind, int t) {
    return totals + 2 * (kind * grid.periods + t);
  }
}
