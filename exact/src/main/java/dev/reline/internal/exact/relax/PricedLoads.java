package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each end of a station capacity as a linear constraint, with a price for every place: a station
 * with some number of workers. So jobs that use a second worker's capacity pay for the training.
 */
final class PricedLoads implements Coupling {
  /** Weights are coarsened to this many bits, rounding so that every plan still fits. */
  private static final int BITS = 14;

  /** Further capacities past this many in a period are left out. */
  private static final int MOST_FURTHER = 6;

  /**
   * At each place in use, the weights add up to at most its end. Both are negative for a lower end.
   */
  private static final class Limit {
    final long[] weights;
    final long[] ends;

    /** The weight that a price is quoted for. */
    final long unit;

    /** The index of the first place's price. */
    final int offset;

    /** By place: the price for a weight of 1. */
    final long[] rates;

    /** By place: the sum of the rates up to it. */
    final long[] ratesUpTo;

    /** For the leading capacity where the length pays by its window: the end in each window. */
    long[] byWindow = new long[0];

    /** The end for a station and its workers, at any capacity on these weights. */
    final Ends end;

    Limit(long[] weights, long[] ends, long unit, int offset, Ends end) {
      this.end = end;
      ratesUpTo = new long[ends.length];
      this.weights = weights;
      this.ends = ends;
      this.unit = unit;
      this.offset = offset;
      rates = new long[ends.length];
    }
  }

  private interface Ends {
    long of(StationCapacity capacity, int place);
  }

  private final ChoiceGrid grid;
  private final int places;
  private final Limit[][] limits;
  private final Multipliers prices;
  private final StepMeter meter;
  private final long[] sums;
  private final double unitShare;
  private int count;

  PricedLoads(ChoiceGrid grid, Choices root, int[] kept, double unitShare, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    this.unitShare = unitShare;
    places = grid.stations * grid.workers;
    limits = new Limit[grid.periods][0];
    for (int t : kept) {
      List<Limit> found = new ArrayList<>();
      List<StationCapacity> capacities = grid.capacities(t);
      StationCapacity load = capacities.get(0);
      int[] windows = root.values(grid.paceCell(t)).stream().toArray();
      StationCapacity usual =
          root.isEmpty() ? load : grid.capacities(t, windows[windows.length / 2]).get(0);
      found.add(limit(load, usual, true));
      if (grid.paced ? grid.problem.low[t] > 0 : load.low(grid.workers) > 0) {
        found.add(limit(load, usual, false));
      }
      for (Limit limit :
          grid.paced && !grid.severalWorkers && !root.isEmpty() ? found : List.<Limit>of()) {
        limit.byWindow = new long[windows[windows.length - 1] + 1];
        for (int window : windows) {
          limit.byWindow[window] = limit.end.of(grid.capacities(t, window).get(0), 0);
        }
      }
      capacities.stream()
          .skip(1)
          .limit(MOST_FURTHER)
          .forEach(capacity -> found.add(limit(capacity, capacity, true)));
      limits[t] = found.toArray(Limit[]::new);
    }
    prices = new Multipliers(count, false);
    sums = new long[places];
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  /** Where the length does not pay by its window, the ends are the widest left. */
  @Override
  public void follow(Choices choices) {
    for (int t = 0; grid.paced && grid.severalWorkers && t < grid.periods; t++) {
      StationCapacity load = grid.capacities(t, choices).get(0);
      for (int i = 0; i < Math.min(limits[t].length, grid.problem.low[t] > 0 ? 2 : 1); i++) {
        Limit limit = limits[t][i];
        Arrays.setAll(limit.ends, place -> limit.end.of(load, place));
      }
    }
  }

  @Override
  public long chargeWindow(int period, int window, int value) {
    long charge = 0;
    for (Limit limit : limits[period]) {
      charge +=
          limit.byWindow.length == 0
              ? 0
              : limit.ratesUpTo[value] * (limit.ends[0] - limit.byWindow[window]);
    }
    return charge;
  }

  @Override
  public long prepare(Choices choices) {
    for (Limit[] ofPeriod : limits) {
      for (Limit limit : ofPeriod) {
        double perWeight = 1.0 / limit.unit;
        for (int place = 0; place < places; place++) {
          limit.rates[place] =
              Math.min(
                  (long) (prices.whole[limit.offset + place] * perWeight),
                  ChoiceGrid.MOST_PRICE >> BITS);
          limit.ratesUpTo[place] =
              limit.rates[place] + (place == 0 ? 0 : limit.ratesUpTo[place - 1]);
        }
      }
    }
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    Limit[] ofPeriod = limits[period];
    int done = 0;
    // Most of a round is spent here, so a job pays for two limits in one pass.
    for (; item < grid.jobs && done + 1 < ofPeriod.length; done += 2) {
      long[] rates = ofPeriod[done].rates;
      long[] others = ofPeriod[done + 1].rates;
      long weight = ofPeriod[done].weights[item];
      long other = ofPeriod[done + 1].weights[item];
      for (int place = low; place <= high; place++) {
        row[base + place] += rates[place] * weight + others[place] * other;
      }
      meter.add(high - low + 10);
    }
    for (; done < ofPeriod.length; done++) {
      Limit limit = ofPeriod[done];
      long[] rates = limit.rates;
      if (item < grid.jobs) {
        long weight = limit.weights[item];
        for (int place = low; place <= high; place++) {
          row[base + place] += rates[place] * weight;
        }
      } else if (item < grid.countItem) {
        for (int workersAt = Math.max(1, low); workersAt <= high; workersAt++) {
          int place = grid.place(item - grid.jobs + 1, workersAt);
          row[base + workersAt] -= rates[place] * limit.ends[place];
        }
      } else if (!grid.severalWorkers) {
        long sum = 0;
        for (int k = 0; k <= high; k++) {
          sum += rates[k] * limit.ends[k];
          row[base + k] -= sum;
        }
      }
      meter.add((high - low) / 2 + 5);
    }
  }

  @Override
  public void measure(int[] values) {
    for (int t = 0; t < grid.periods; t++) {
      for (Limit limit : limits[t]) {
        Arrays.fill(sums, 0);
        for (int job = 0; job < grid.jobs; job++) {
          sums[values[grid.cell(job, t)]] += limit.weights[job];
        }
        for (int k = 1; k <= grid.stations; k++) {
          int workersAt = grid.workersAt(values, t, k);
          if (workersAt > 0) {
            int place = grid.place(k, workersAt);
            sums[place] -=
                limit.byWindow.length == 0
                    ? limit.ends[place]
                    : limit.byWindow[values[grid.paceCell(t)]];
          }
        }
        for (int place = 0; place < places; place++) {
          prices.violation[limit.offset + place] = (float) sums[place] / limit.unit;
        }
        meter.add(3L * (grid.jobs + places));
      }
    }
  }

  /** Prices are quoted for a share of the {@code usual} capacity. */
  private Limit limit(StationCapacity capacity, StationCapacity usual, boolean upper) {
    long most = Math.max(1, capacity.highAnywhere(grid.workers));
    long greatest = Math.max(most, capacity.low(grid.workers));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest) - BITS);
    long[] weights = new long[grid.jobs];
    for (int job = 0; job < grid.jobs; job++) {
      long weight = Math.min(capacity.weights.of(job), greatest);
      weights[job] = (upper ? weight : -weight) >> shift;
    }
    Ends end =
        (window, place) -> {
          int workersAt = grid.workersOf(place);
          return (upper
                  ? window.high(grid.stationOf(place), workersAt)
                  : -Math.min(greatest, window.low(workersAt)))
              >> shift;
        };
    long[] ends = new long[places];
    Arrays.setAll(ends, place -> end.of(capacity, place));
    long unit = Math.max(1, (long) (unitShare * (usual.highAnywhere(1) >> shift)));
    count += places;
    return new Limit(weights, ends, unit, count - places, end);
  }
}
