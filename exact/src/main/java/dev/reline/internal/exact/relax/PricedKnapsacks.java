package dev.reline.internal.exact.relax;

import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Each station takes the jobs that earn it most within its capacities. What it earns goes to the
 * item that says whether it is open.
 */
final class PricedKnapsacks implements Coupling {
  private final ChoiceGrid grid;
  private final EntryPrices entries;
  private final StationKnapsack[] knapsacks;
  private final Function<List<StationCapacity>, StationKnapsack> knapsackOf;

  // By period and place.
  private final int[][][] candidates;
  private final long[][] earned;
  private final int[][][] chosen;
  private final int[][] chosenCount;

  PricedKnapsacks(ChoiceGrid grid, int mostNodes, StepMeter meter) {
    this.grid = grid;
    entries = new EntryPrices(grid, grid.jobs);
    knapsacks = new StationKnapsack[grid.periods];
    ConvexSet taken = new ConvexSet(grid.problem.graph);
    knapsackOf = capacities -> new StationKnapsack(grid, capacities, taken, mostNodes, meter);
    int places = grid.stations * grid.workers;
    candidates = new int[grid.periods][places][];
    earned = new long[grid.periods][places];
    chosen = new int[grid.periods][places][grid.jobs];
    chosenCount = new int[grid.periods][places];
  }

  @Override
  public Multipliers multipliers() {
    return entries.prices;
  }

  @Override
  public void follow(Choices choices) {
    entries.follow(choices);
    int[] jobs = new int[grid.jobs];
    for (int t = 0; t < grid.periods; t++) {
      knapsacks[t] = knapsackOf.apply(grid.capacities(t, choices));
      for (int place = 0; place < candidates[t].length; place++) {
        int count = 0;
        for (int job = 0; job < grid.jobs; job++) {
          if (choices.allows(grid.cell(job, t), place)) {
            jobs[count++] = job;
          }
        }
        candidates[t][place] = Arrays.copyOf(jobs, count);
      }
    }
  }

  @Override
  public long prepare(Choices choices) {
    for (int t = 0; t < grid.periods; t++) {
      StationKnapsack knapsack = knapsacks[t];
      int longest =
          grid.severalWorkers ? grid.stations : choices.high[grid.cell(grid.countItem, t)] + 1;
      for (int place = 0; place < longest * grid.workers; place++) {
        knapsack.begin(grid.stationOf(place), grid.workersOf(place));
        for (int job : candidates[t][place]) {
          int cell = grid.cell(job, t);
          long price = entries.prices.whole[cell * grid.width + place];
          if (choices.low[cell] == place && choices.isFixed(cell)) {
            knapsack.require(job, price);
          } else {
            knapsack.offer(job, price);
          }
        }
        earned[t][place] = knapsack.solve();
        chosenCount[t][place] = knapsack.choice(chosen[t][place]);
      }
    }
    return 0;
  }

  @Override
  public void charge(int item, int period, long[] row, int base, int low, int high) {
    if (item < grid.jobs) {
      entries.charge(item, period, row, base, low, high);
    } else if (item < grid.countItem) {
      for (int workersAt = Math.max(1, low); workersAt <= high; workersAt++) {
        row[base + workersAt] -= earned[period][grid.place(item - grid.jobs + 1, workersAt)];
      }
    } else if (!grid.severalWorkers) {
      long sum = 0;
      for (int k = 0; k <= high; k++) {
        sum = ChoiceGrid.plus(sum, -earned[period][k]);
        row[base + k] += sum;
      }
    }
  }

  @Override
  public void measure(int[] values) {
    entries.demand(values);
    for (int t = 0; t < grid.periods; t++) {
      for (int k = 1; k <= grid.stations; k++) {
        int workersAt = grid.workersAt(values, t, k);
        int place = grid.place(k, workersAt);
        for (int i = 0; workersAt > 0 && i < chosenCount[t][place]; i++) {
          entries.supply(grid.cell(chosen[t][place][i], t), place);
        }
      }
    }
  }
}
