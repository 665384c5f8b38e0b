package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each end of a station capacity as a linear constraint, with a price for every station. */
final class PricedLoads implements Coupling {
  /** Weights are coarsened to this many bits, rounding so that every plan still fits. */
  private static final int BITS = 14;

  /** Further capacities past this many in a period are left out. */
  private static final int MOST_FURTHER = 6;

  /**
   * At each station, the weights add up to at most the end for its workers. Both are negative for a
   * lower end.
   */
  private static final class Side {
    final long[] weights;

    /** By station from 0, and by workers from 0. */
    final long[][] ends;

    /** The weight that a price is quoted for. */
    final long unit;

    /** The index of the first station's price. */
    final int offset;

    Side(long[] weights, long[][] ends, long unit, int offset) {
      this.weights = weights;
      this.ends = ends;
      this.unit = unit;
      this.offset = offset;
    }
  }

  private final ChoiceGrid grid;
  private final Side[][] sides;
  private final Multipliers prices;
  private final StepMeter meter;

  /** The prices for a weight of 1. */
  private final long[] rates;

  private final long[] sums;
  private final double unitShare;
  private int count;

  /** The prices are laid out alike whatever periods are kept. */
  PricedLoads(ChoiceGrid grid, int[] kept, double unitShare, StepMeter meter) {
    this.grid = grid;
    this.meter = meter;
    this.unitShare = unitShare;
    sides = new Side[grid.periods][];
    for (int t = 0; t < grid.periods; t++) {
      List<Side> found = new ArrayList<>();
      StationCapacity load = grid.problem.capacities.load(t);
      found.add(side(load, true));
      if (load.low(grid.workers) > 0) {
        found.add(side(load, false));
      }
      grid.problem.capacities.further(t).stream()
          .limit(MOST_FURTHER)
          .forEach(capacity -> found.add(side(capacity, true)));
      sides[t] = Arrays.binarySearch(kept, t) >= 0 ? found.toArray(Side[]::new) : new Side[0];
    }
    prices = new Multipliers(count, false);
    prices.size = 0;
    for (Side[] ofPeriod : sides) {
      for (Side side : ofPeriod) {
        for (int k = 0; k < grid.stations; k++) {
          prices.live[prices.size++] = side.offset + k;
        }
      }
    }
    rates = new long[count];
    sums = new long[grid.stations];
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
        for (int i = side.offset; i < side.offset + grid.stations; i++) {
          rates[i] = Math.min((long) (prices.whole[i] * perWeight), ChoiceGrid.MOST_PRICE >> BITS);
        }
      }
    }
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    for (Side side : sides[period]) {
      int offset = side.offset;
      if (item < grid.jobs) {
        long weight = side.weights[item];
        if (grid.workers == 1) {
          for (int place = low; place <= high; place++) {
            row[base + place] += rates[offset + place] * weight;
          }
        } else {
          for (int place = low; place <= high; place++) {
            row[base + place] += rates[offset + place / grid.workers] * weight;
          }
        }
      } else if (item < grid.countItem) {
        int k = item - grid.jobs;
        for (int staff = low; staff <= high; staff++) {
          row[base + staff] -= rates[offset + k] * side.ends[k][staff];
        }
      } else if (!grid.staffed) {
        long sum = 0;
        for (int k = 0; k <= high; k++) {
          sum += rates[offset + k] * side.ends[k][1];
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
          sums[values[grid.cell(job, t)] / grid.workers] += side.weights[job];
        }
        for (int k = 0; k < grid.stations; k++) {
          int staff = grid.workersAt(values, t, k + 1);
          prices.violation[side.offset + k] = (float) (sums[k] - side.ends[k][staff]) / side.unit;
        }
        meter.add(3L * (grid.jobs + grid.stations));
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
    long[][] ends = new long[grid.stations][grid.workers + 1];
    for (int k = 0; k < grid.stations; k++) {
      for (int staff = 1; staff <= grid.workers; staff++) {
        ends[k][staff] = (upper ? capacity.high(k + 1, staff) : -capacity.low(staff)) >> shift;
      }
    }
    long unit = Math.max(1, (long) (unitShare * (capacity.highAnywhere(1) >> shift)));
    count += grid.stations;
    return new Side(weights, ends, unit, count - grid.stations);
  }
}
