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
  private static final class Side {
    final long[] weights;
    final long[] ends;

    /** The weight that a price is quoted for. */
    final long unit;

    /** The index of the first place's price. */
    final int offset;

    /** By place: the price for a weight of 1. */
    final long[] rates;

    Side(long[] weights, long[] ends, long unit, int offset) {
      this.weights = weights;
      this.ends = ends;
      this.unit = unit;
      this.offset = offset;
      rates = new long[ends.length];
    }
  }

  private final ChoiceGrid grid;
  private final int places;
  private final Side[][] sides;
  private final Multipliers prices;
  private final StepMeter meter;
  private final long[] sums;
  private final double unitShare;
  private int count;

  PricedLoads(ChoiceGrid grid, int[] kept, double unitShare, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    this.unitShare = unitShare;
    places = grid.stations * grid.workers;
    sides = new Side[grid.periods][0];
    for (int t : kept) {
      List<Side> found = new ArrayList<>();
      StationCapacity load = grid.problem.capacities.load(t);
      found.add(side(load, true));
      if (load.low(grid.workers) > 0) {
        found.add(side(load, false));
      }
      grid.problem.capacities.further(t).stream()
          .limit(MOST_FURTHER)
          .forEach(capacity -> found.add(side(capacity, true)));
      sides[t] = found.toArray(Side[]::new);
    }
    prices = new Multipliers(count, false);
    sums = new long[places];
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  @Override
  public long prepare(Choices choices) {
    for (Side[] ofPeriod : sides) {
      for (Side side : ofPeriod) {
        double perWeight = 1.0 / side.unit;
        for (int place = 0; place < places; place++) {
          side.rates[place] =
              Math.min(
                  (long) (prices.whole[side.offset + place] * perWeight),
                  ChoiceGrid.MOST_PRICE >> BITS);
        }
      }
    }
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    Side[] ofPeriod = sides[period];
    int done = 0;
    // Most of a round is spent here, so a job pays for two sides in one pass.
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
      Side side = ofPeriod[done];
      long[] rates = side.rates;
      if (item < grid.jobs) {
        long weight = side.weights[item];
        for (int place = low; place <= high; place++) {
          row[base + place] += rates[place] * weight;
        }
      } else if (item < grid.countItem) {
        for (int workersAt = Math.max(1, low); workersAt <= high; workersAt++) {
          int place = grid.place(item - grid.jobs + 1, workersAt);
          row[base + workersAt] -= rates[place] * side.ends[place];
        }
      } else if (!grid.severalWorkers) {
        long sum = 0;
        for (int k = 0; k <= high; k++) {
          sum += rates[k] * side.ends[k];
          row[base + k] -= sum;
        }
      }
      meter.add((high - low) / 2 + 5);
    }
  }

  @Override
  public void measure(int[] values) {
    for (int t = 0; t < grid.periods; t++) {
      for (Side side : sides[t]) {
        Arrays.fill(sums, 0);
        for (int job = 0; job < grid.jobs; job++) {
          sums[values[grid.cell(job, t)]] += side.weights[job];
        }
        for (int k = 1; k <= grid.stations; k++) {
          int workersAt = grid.workersAt(values, t, k);
          if (workersAt > 0) {
            sums[grid.place(k, workersAt)] -= side.ends[grid.place(k, workersAt)];
          }
        }
        for (int place = 0; place < places; place++) {
          prices.violation[side.offset + place] = (float) sums[place] / side.unit;
        }
        meter.add(3L * (grid.jobs + places));
      }
    }
  }

  private Side side(StationCapacity capacity, boolean upper) {
    long most = Math.max(1, capacity.highAnywhere(grid.workers));
    long greatest = Math.max(most, capacity.low(grid.workers));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest) - BITS);
    long[] weights = new long[grid.jobs];
    for (int job = 0; job < grid.jobs; job++) {
      long weight = Math.min(capacity.weights.of(job), greatest);
      weights[job] = (upper ? weight : -weight) >> shift;
    }
    long[] ends = new long[places];
    for (int place = 0; place < places; place++) {
      int workersAt = grid.workersOf(place);
      ends[place] =
          (upper ? capacity.high(grid.stationOf(place), workersAt) : -capacity.low(workersAt))
              >> shift;
    }
    long unit = Math.max(1, (long) (unitShare * (capacity.highAnywhere(1) >> shift)));
    count += places;
    return new Side(weights, ends, unit, count - places);
  }
}
