package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.engine.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gilmore and Gomory's linear program for bin packing, by the revised simplex method with a
 * knapsack for new columns. Its dual prices, as whole numbers, weight the jobs. The capacity of
 * that weighting comes from an exact knapsack, so rounding in the simplex cannot make a bound
 * invalid.
 */
final class PackingLp {
  /** Finer times are rounded down to this many parts of a station. */
  private static final int PARTS = 1_000;

  /** The weight of a dual price of 1. */
  private static final int UNIT = 1 << 20;

  private final int capacity;

  /** The row of each job, or -1; one row stands for all jobs of a size. */
  private final int[] rowOf;

  private final int[] size;
  private final int[] count;
  private final double[][] inverse;
  private final double[] amount;
  private final double[] price;

  /** The row of each copy that the knapsack may take, and the best weight by copies and room. */
  private final int[] copies;

  private final int[][] best;

  PackingLp(long[] time, long ticks) {
    capacity = (int) Math.min(ticks, PARTS);
    int[] bySize = new int[capacity + 1];
    for (int i = 0; i < time.length; i++) {
      bySize[(int) (time[i] * capacity / ticks)]++;
    }
    size = IntStream.rangeClosed(1, capacity).filter(s -> bySize[s] > 0).toArray();
    count = Arrays.stream(size).map(s -> bySize[s]).toArray();
    rowOf = new int[time.length];
    for (int i = 0; i < time.length; i++) {
      rowOf[i] = Math.max(-1, Arrays.binarySearch(size, (int) (time[i] * capacity / ticks)));
    }
    inverse = new double[size.length][size.length];
    amount = new double[size.length];
    price = new double[size.length];
    for (int row = 0; row < size.length; row++) {
      inverse[row][row] = 1.0 / fitting(row);
      price[row] = inverse[row][row];
      // Slightly uneven demands keep the simplex from stalling.
      amount[row] = (count[row] + 1e-6 * (row + 1) / size.length) * price[row];
    }
    copies =
        IntStream.range(0, size.length)
            .flatMap(row -> IntStream.range(0, fitting(row)).map(copy -> row))
            .toArray();
    best = new int[copies.length + 1][capacity + 1];
  }

  /** Returns the best weighting found until the optimum or the end of the budget. */
  Weighting solve(Budget budget) {
    int[] weight = new int[size.length];
    int[] kept = new int[size.length];
    int keptCapacity = 1;
    double keptBound = 0;
    for (int pivots = 0; pivots < 40 * size.length && !budget.exhausted(); pivots++) {
      budget.spend(1 + ((long) copies.length * capacity + (long) size.length * size.length) / 200);
      double[] column = new double[size.length];
      int negative = 0;
      double total = 0;
      for (int row = 0; row < size.length; row++) {
        negative = price[row] < price[negative] ? row : negative;
        weight[row] = (int) (UNIT * Math.max(0, Math.min(1, price[row])));
        total += (double) weight[row] * count[row];
      }
      if (price[negative] < -1e-9) {
        column[negative] = -1;
        pivot(column, 0);
        continue;
      }
      int heaviest = Math.max(1, knapsack(weight, column));
      if (total / heaviest > keptBound) {
        keptBound = total / heaviest;
        keptCapacity = heaviest;
        System.arraycopy(weight, 0, kept, 0, weight.length);
      }
      if (heaviest <= UNIT) {
        break;
      }
      pivot(column, 1);
    }
    return new Weighting(
        Arrays.stream(rowOf).mapToLong(row -> row < 0 ? 0 : kept[row]).toArray(), keptCapacity);
  }

  private int fitting(int row) {
    return Math.min(count[row], capacity / size[row]);
  }

  /** Returns the greatest weight of one station, and puts its jobs in the column. */
  private int knapsack(int[] weight, double[] column) {
    for (int copy = 0; copy < copies.length; copy++) {
      int[] without = best[copy];
      int[] with = best[copy + 1];
      int own = size[copies[copy]];
      int gain = weight[copies[copy]];
      System.arraycopy(without, 0, with, 0, own);
      for (int room = own; room <= capacity; room++) {
        with[room] = Math.max(without[room], without[room - own] + gain);
      }
    }
    int room = capacity;
    for (int copy = copies.length - 1; copy >= 0; copy--) {
      if (best[copy + 1][room] > best[copy][room]) {
        column[copies[copy]]++;
        room -= size[copies[copy]];
      }
    }
    return best[copies.length][capacity];
  }

  private void pivot(double[] column, double cost) {
    double[] direction = new double[size.length];
    double reduced = cost;
    for (int entry = 0; entry < size.length; entry++) {
      if (column[entry] != 0) {
        reduced -= price[entry] * column[entry];
        for (int row = 0; row < size.length; row++) {
          direction[row] += inverse[row][entry] * column[entry];
        }
      }
    }
    int leaving = -1;
    for (int row = 0; row < size.length; row++) {
      if (direction[row] > 1e-9
          && (leaving < 0 || amount[row] * direction[leaving] < amount[leaving] * direction[row])) {
        leaving = row;
      }
    }
    if (leaving < 0) {
      return;
    }
    double[] lead = inverse[leaving];
    amount[leaving] /= direction[leaving];
    for (int entry = 0; entry < size.length; entry++) {
      lead[entry] /= direction[leaving];
      price[entry] += reduced * lead[entry];
    }
    for (int row = 0; row < size.length; row++) {
      double factor = direction[row];
      if (row != leaving && Math.abs(factor) > 1e-12) {
        amount[row] -= factor * amount[leaving];
        for (int entry = 0; entry < size.length; entry++) {
          inverse[row][entry] -= factor * lead[entry];
        }
      }
    }
  }
}
