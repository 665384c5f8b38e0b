package dev.reline.internal.exact.relax;

import java.util.Arrays;

/**
 * Precedence as priced cuts: "if this item has at least this value, that one has at least that".
 * There is one for every pair of {@link Lags} and every station, so only those that the mean
 * solution violates enter the pool, and they leave it when their price is 0 (relax and cut).
 */
final class PricedOrder implements Coupling {
  /** A share of the mean solution that counts as none. */
  private static final float NEGLIGIBLE = 0.005f;

  /** The room in the pool. */
  private static final int CUTS_PER_CELL = 16;

  private final float leastViolation;
  private final ChoiceGrid grid;
  private final Lags lags;
  private final int[] kept;
  private final StepMeter meter;
  private final Multipliers prices;

  /** Two terms for each cut, the "if" and the "then": their cells and least values. */
  private final int[] cells;

  private final int[] thresholds;

  /** The terms by cell, as ranges of {@link #terms}. */
  private final int[] start;

  private final int[] terms;
  private final long[] rises;

  /** By item and value, for one period: the mean solution's share at that value or above. */
  private final float[] above;

  private final int[] atLeast;
  private final int[] atMost;

  PricedOrder(
      ChoiceGrid grid, Lags lags, int[] kept, DecompositionParameters parameters, StepMeter meter) {
    leastViolation = (float) parameters.leastViolation();
    this.grid = grid;
    this.lags = lags;
    this.kept = kept;
    this.meter = meter;
    int capacity = Math.min(ChoiceGrid.MOST_CELLS, CUTS_PER_CELL * grid.items * kept.length);
    prices = new Multipliers(capacity, false);
    prices.size = 0;
    cells = new int[2 * capacity];
    thresholds = new int[2 * capacity];
    terms = new int[2 * capacity];
    start = new int[grid.cells() + 1];
    rises = new long[grid.width];
    above = new float[grid.items * grid.width];
    atLeast = new int[grid.items];
    atMost = new int[grid.items];
  }

  @Override
  public Multipliers multipliers() {
    return prices;
  }

  @Override
  public Saved save() {
    int[] entries = new int[2 * prices.size];
    Arrays.setAll(entries, term -> cells[term] * grid.width + thresholds[term]);
    return new Saved(Arrays.copyOf(prices.centre, prices.size), entries);
  }

  /** Takes up the cuts that have a price, as far as there is room. */
  @Override
  public void restore(Saved saved) {
    int[] entries = saved.cuts;
    float[] centre = saved.centre;
    prices.size = 0;
    for (int cut = 0; cut < centre.length && prices.size < prices.centre.length; cut++) {
      if (centre[cut] > 0) {
        int one = entries[2 * cut];
        int other = entries[2 * cut + 1];
        add(one / grid.width, one % grid.width, other / grid.width, other % grid.width, 0);
        prices.centre[prices.size - 1] = centre[cut];
      }
    }
    index();
  }

  @Override
  public long prepare(Choices choices) {
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    int cell = grid.cell(item, period);
    int first = high + 1;
    for (int i = start[cell]; i < start[cell + 1]; i++) {
      int term = terms[i];
      long price = prices.whole[term >> 1];
      int from = Math.max(low, thresholds[term]);
      if (from <= high && price != 0) {
        rises[from] += (term & 1) == 0 ? price : -price;
        first = Math.min(first, from);
      }
    }
    long sum = 0;
    for (int value = first; value <= high; value++) {
      sum += rises[value];
      rises[value] = 0;
      row[base + value] += sum;
    }
    meter.add(4L * (start[cell + 1] - start[cell]) + (high - first) / 2 + 3);
  }

  @Override
  public void measure(int[] values) {
    for (int cut = 0; cut < prices.size; cut++) {
      int premise = (thresholds[2 * cut] - 1 - values[cells[2 * cut]]) >>> 31;
      int conclusion = (thresholds[2 * cut + 1] - 1 - values[cells[2 * cut + 1]]) >>> 31;
      prices.violation[cut] = premise - conclusion;
    }
  }

  /** Drops the idle cuts, and adds each pair's most violated one. The bound stays as it is. */
  @Override
  public void separate(MeanSolution mean, Choices choices) {
    if (prices.centre.length == 0) {
      return;
    }
    int before = prices.size;
    prices.size = 0;
    for (int cut = 0; cut < before; cut++) {
      float centre = prices.centre[cut];
      float direction = prices.direction[cut];
      if (centre > 0 || direction > 0) {
        int term = 2 * cut;
        add(cells[term], thresholds[term], cells[term + 1], thresholds[term + 1], direction);
        prices.centre[prices.size - 1] = centre;
      }
    }
    index();
    for (int t : kept) {
      accumulate(mean, choices, t);
      int[] pairs = lags.of(t);
      for (int i = 0; i < pairs.length && prices.size < prices.centre.length; i += 3) {
        separate(t, pairs[i], pairs[i + 1], pairs[i + 2]);
      }
    }
    index();
  }

  private void separate(int t, int first, int second, int lag) {
    float worst = leastViolation;
    int at = 0;
    int step = second == grid.countItem ? 1 : grid.workers;
    int from = Math.max(grid.stationOf(atLeast[first]), atLeast[second] / step + 2 - lag);
    int to = grid.stationOf(atMost[first]);
    from = Math.max(1, from);
    to = Math.min(to, (grid.width - 1) / step + 1 - lag);
    int premise = first * grid.width + grid.place(from, 1);
    int conclusion = second * grid.width + lags.threshold(second, from, lag);
    for (int station = from;
        station <= to;
        station++, premise += grid.workers, conclusion += step) {
      float violation = above[premise] - above[conclusion];
      if (violation > worst) {
        worst = violation;
        at = station;
      }
    }
    meter.add(2L * Math.max(0, to - from) + 10);
    if (at > 0) {
      int cell = grid.cell(first, t);
      int other = grid.cell(second, t);
      int threshold = lags.threshold(second, at, lag);
      for (int i = start[cell]; i < start[cell + 1]; i++) {
        int term = terms[i];
        if (cells[term ^ 1] == other
            && thresholds[term] == grid.place(at, 1)
            && thresholds[term ^ 1] == threshold) {
          return;
        }
      }
      add(cell, grid.place(at, 1), other, threshold, worst);
    }
  }

  private void accumulate(MeanSolution mean, Choices choices, int t) {
    for (int item = 0; item < grid.items; item++) {
      int cell = grid.cell(item, t);
      int base = item * grid.width;
      int low = choices.low[cell];
      float sum = 0;
      atLeast[item] = low;
      atMost[item] = low;
      Arrays.fill(above, base + choices.high[cell], base + grid.width, 0);
      for (int value = choices.high[cell]; value > low; value--) {
        sum += mean.share(cell, value);
        above[base + value] = sum;
        if (sum > NEGLIGIBLE && atMost[item] == low) {
          atMost[item] = value;
        }
        if (sum > 1 - NEGLIGIBLE && atLeast[item] == low) {
          atLeast[item] = value;
        }
      }
      Arrays.fill(above, base, base + low + 1, 1);
      meter.add(2L * (choices.high[cell] - low) + 20);
    }
  }

  private void add(int cell, int threshold, int other, int otherThreshold, float direction) {
    int cut = prices.size++;
    cells[2 * cut] = cell;
    thresholds[2 * cut] = threshold;
    cells[2 * cut + 1] = other;
    thresholds[2 * cut + 1] = otherThreshold;
    prices.centre[cut] = 0;
    prices.direction[cut] = direction;
  }

  private void index() {
    Arrays.fill(start, 0);
    for (int term = 0; term < 2 * prices.size; term++) {
      start[cells[term]]++;
    }
    for (int cell = 1; cell < start.length; cell++) {
      start[cell] += start[cell - 1];
    }
    for (int term = 0; term < 2 * prices.size; term++) {
      terms[--start[cells[term]]] = term;
    }
    meter.add(10L * prices.size + start.length);
  }
}
