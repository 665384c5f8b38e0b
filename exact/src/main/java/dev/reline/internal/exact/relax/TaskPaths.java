package dev.reline.internal.exact.relax;

import static dev.reline.internal.exact.relax.ChoiceGrid.NEVER;
import static dev.reline.internal.exact.relax.ChoiceGrid.plus;

import dev.reline.internal.common.compiled.MoveCosts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cheapest path through time of one job, or of one station's workers. A job may skip periods:
 * one move never costs more than several that end at the same place.
 */
final class TaskPaths {
  private final ChoiceGrid grid;
  private final WorkerRates rates;
  private final int width;

  /** The periods that jobs do not skip. */
  private final int[] jobPeriods;

  private final int[] allPeriods;

  /** By period: the price of each task that moves going into it. */
  private final long[] changePrice;

  // By job and place, in price units.
  private final long[][] first;
  private final long[][] move;

  /** By period and value: the least cost up to there. */
  private final long[] reach;

  /** By period: the value of least such cost. */
  private final int[] cheapest;

  private long[] onward;
  private long[] earlier;

  TaskPaths(ChoiceGrid grid, WorkerRates rates, int[] kept, long[] changePrice) {
    this.grid = grid;
    this.rates = rates;
    jobPeriods = kept;
    allPeriods = IntStream.range(0, grid.periods).toArray();
    this.changePrice = changePrice;
    width = grid.width;
    MoveCosts costs = grid.problem.moveCosts;
    first = new long[grid.jobs][grid.stations * grid.workers];
    move = new long[grid.jobs][grid.stations * grid.workers];
    for (int job = 0; job < grid.jobs; job++) {
      for (int place = 0; place < first[job].length; place++) {
        int station = grid.stationOf(place);
        first[job][place] = costs.first(job, station, grid.workersOf(place)) * grid.scale;
        move[job][place] = costs.to(job, station) * grid.workersOf(place) * grid.scale;
      }
    }
    reach = new long[grid.periods * width];
    cheapest = new int[grid.periods];
    onward = new long[width];
    earlier = new long[width];
  }

  /** Returns the periods in which an item takes a value. */
  int[] periodsOf(int item) {
    return item < grid.jobs ? jobPeriods : allPeriods;
  }

  /** Returns an item's least cost with these charges by period and value, and notes its path. */
  long solve(int item, long[] rows, Choices choices, int[] values) {
    int[] kept = periodsOf(item);
    int cells = grid.cell(item, 0);
    for (int i = 0; i < kept.length; i++) {
      int t = kept[i];
      if (i > 0 && item < grid.jobs && grid.workers == 1) {
        advanceSingle(item, kept[i - 1], t, rows, choices);
      } else if (i > 0 && item < grid.jobs) {
        advanceWithWorkers(item, kept[i - 1], t, rows, choices);
      } else {
        advance(item, i, rows, choices);
      }
      if (reach[t * width + cheapest[t]] >= ChoiceGrid.FINITE) {
        return NEVER;
      }
    }
    int last = kept[kept.length - 1];
    int value = cheapest[last];
    values[cells + last] = value;
    for (int i = kept.length - 1; i > 0; i--) {
      value = origin(item, kept[i - 1], kept[i], value, choices);
      values[cells + kept[i - 1]] = value;
    }
    return reach[last * width + cheapest[last]];
  }

  /** After {@link #solve}, replaces each charge with what the best path through it costs more. */
  void excess(int item, long[] rows, Choices choices, long least) {
    int[] kept = periodsOf(item);
    Arrays.fill(onward, 0);
    for (int i = kept.length - 1; i >= 0; i--) {
      int t = kept[i];
      int cell = grid.cell(item, t);
      if (i > 0) {
        retreat(item, kept[i - 1], t, rows, choices);
      }
      for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
        rows[t * width + value] = plus(reach[t * width + value], onward[value] - least);
      }
      long[] spare = onward;
      onward = earlier;
      earlier = spare;
    }
  }

  /** The common case of {@link #advance}, in one pass. */
  private void advanceSingle(int job, int before, int t, long[] rows, Choices choices) {
    int from = choices.low[grid.cell(job, before)];
    int to = choices.high[grid.cell(job, before)];
    int high = choices.high[grid.cell(job, t)];
    int past = before * width;
    int base = t * width;
    long leave = reach[past + cheapest[before]] + changePrice[t] * grid.problem.moveCosts.size(job);
    long[] costs = move[job];
    long least = Long.MAX_VALUE;
    int best = 0;
    for (int value = choices.low[grid.cell(job, t)]; value <= high; value++) {
      long cost = leave + costs[value];
      if (value >= from && value <= to) {
        long gain = reach[past + value] - cost;
        cost += gain & gain >> 63;
      }
      cost += rows[base + value];
      reach[base + value] = cost;
      if (cost < least) {
        least = cost;
        best = value;
      }
    }
    cheapest[t] = best;
  }

  /** {@link #advance} for a job after its first period, without divisions. */
  private void advanceWithWorkers(int job, int before, int t, long[] rows, Choices choices) {
    int from = choices.low[grid.cell(job, before)];
    int to = choices.high[grid.cell(job, before)];
    int high = choices.high[grid.cell(job, t)];
    int past = before * width;
    int base = t * width;
    long leave = reach[past + cheapest[before]] + changePrice[t] * grid.problem.moveCosts.size(job);
    long[] costs = move[job];
    int best = choices.low[grid.cell(job, t)];
    int alike = firstAlike(job, best);
    for (int value = best; value <= high; value++) {
      alike = value - alike == grid.workers ? value : alike;
      long cost = leave + costs[value];
      int last = Math.min(to, alike + grid.workers - 1);
      for (int stayed = Math.max(from, alike); stayed <= last; stayed++) {
        cost =
            Math.min(
                cost, reach[past + stayed] + (value > stayed ? costs[value] - costs[stayed] : 0));
      }
      reach[base + value] = cost + rows[base + value];
      best = reach[base + value] < reach[base + best] ? value : best;
    }
    cheapest[t] = best;
  }

  private void advance(int item, int index, long[] rows, Choices choices) {
    int[] kept = periodsOf(item);
    int t = kept[index];
    int cell = grid.cell(item, t);
    int base = t * width;
    int best = choices.low[cell];
    for (int value = best; value <= choices.high[cell]; value++) {
      long cost;
      if (index > 0) {
        int from = origin(item, kept[index - 1], t, value, choices);
        cost = reach[kept[index - 1] * width + from] + step(item, t, from, value);
      } else if (item < grid.jobs) {
        cost = first[item][value];
      } else {
        int station = item - grid.jobs + 1;
        cost = rates.step(station, t, grid.problem.stationCosts.today.workers(station), value);
      }
      reach[base + value] = plus(cost, rows[base + value]);
      best = reach[base + value] < reach[base + best] ? value : best;
    }
    cheapest[t] = best;
  }

  /** Returns the best value to come from. A move costs the same from any other station. */
  private int origin(int item, int before, int t, int value, Choices choices) {
    int cell = grid.cell(item, before);
    int best = cheapest[before];
    long least = reach[before * width + best] + step(item, t, best, value);
    int last = Math.min(choices.high[cell], lastAlike(item, value));
    for (int from = Math.max(choices.low[cell], firstAlike(item, value)); from <= last; from++) {
      long cost = reach[before * width + from] + step(item, t, from, value);
      if (cost <= least) {
        least = cost;
        best = from;
      }
    }
    return best;
  }

  /** Fills in the least cost from each value of the period before to the end. */
  private void retreat(int item, int before, int t, long[] rows, Choices choices) {
    int low = choices.low[grid.cell(item, t)];
    int high = choices.high[grid.cell(item, t)];
    long leave = NEVER;
    for (int value = low; item < grid.jobs && value <= high; value++) {
      leave = Math.min(leave, rows[t * width + value] + onward[value] + moved(item, t, value));
    }
    int cell = grid.cell(item, before);
    for (int from = choices.low[cell]; from <= choices.high[cell]; from++) {
      long least = leave;
      int last = Math.min(high, lastAlike(item, from));
      for (int value = Math.max(low, firstAlike(item, from)); value <= last; value++) {
        least =
            Math.min(least, rows[t * width + value] + onward[value] + step(item, t, from, value));
      }
      earlier[from] = least;
    }
  }

  private long step(int item, int t, int from, int to) {
    if (item >= grid.jobs) {
      return rates.step(item - grid.jobs + 1, t, from, to);
    }
    if (from < firstAlike(item, to) || from > lastAlike(item, to)) {
      return moved(item, t, to);
    }
    return to > from ? move[item][to] - move[item][from] : 0;
  }

  private long moved(int job, int t, int place) {
    return move[job][place] + changePrice[t] * grid.problem.moveCosts.size(job);
  }

  /** Returns the first value that differs from this one in workers alone. */
  private int firstAlike(int item, int value) {
    if (item >= grid.jobs) {
      return 0;
    }
    return grid.workers == 1 ? value : value - value % grid.workers;
  }

  private int lastAlike(int item, int value) {
    return item >= grid.jobs ? grid.workers : firstAlike(item, value) + grid.workers - 1;
  }
}
