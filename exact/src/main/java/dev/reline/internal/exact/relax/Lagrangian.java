package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.UnitBounds;
import dev.reline.internal.common.compiled.PlacementCosts;
import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bound at given prices: each item takes its cheapest path, and the couplings add their part.
 */
final class Lagrangian {
  private interface ExcessVisitor {
    void visit(int cell, int value, long excess);
  }

  /** By cell: the paths at the prices last tried. */
  final int[] values;

  final List<Coupling> couplings;

  private final ChoiceGrid grid;

  private final StepMeter meter;

  private final TaskPaths paths;
  private final LengthPath lengths;

  /** By period and value: what one item pays. */
  private final long[] rows;

  /** What is paid at any prices. */
  private final long constant;

  /** Jobs skip the periods that are not {@code kept}; limits on moves are always priced. */
  Lagrangian(RootChoices root, int[] kept, List<Coupling> ties, StepMeter meter) {

    this.meter = meter;
    grid = root.grid();
    PricedChanges changes = new PricedChanges(grid, kept);
    couplings = new ArrayList<>(ties);
    if (changes.multipliers().size > 0) {
      couplings.add(0, changes);
    }
    values = new int[grid.decisions()];
    WorkerRates rates = new WorkerRates(grid);
    boolean unpriced =
        grid.problem.has(Shape.SET_UP) && ties.stream().noneMatch(PricedSetUps.class::isInstance);
    constant =
        rates.constant + (unpriced ? UnitBounds.of(grid.problem).leastCost() * grid.scale : 0);
    paths = new TaskPaths(grid, rates, kept, changes.multipliers().whole);
    rows = new long[grid.periods * grid.width];
    lengths = new LengthPath(grid, root.choices());
  }

  /** Returns about the steps that a round of the linear relaxation takes for each entry. */
  static int stepsPerEntry(ChoiceGrid grid) {
    return grid.workers == 1 ? 4 : 8;
  }

  /** Returns the bound in price units, or {@link ChoiceGrid#NEVER} if the choices leave no plan. */
  long evaluate(Choices choices) {
    long bound = constant;
    for (Coupling coupling : couplings) {
      bound = ChoiceGrid.plus(bound, coupling.prepare(choices));
      coupling.trace(values);
    }
    for (int item = 0; item < grid.items && bound < ChoiceGrid.NEVER; item++) {
      bound = ChoiceGrid.plus(bound, solve(item, choices));
    }
    return bound;
  }

  /** Removes the values that would add more than the slack to the bound last evaluated. */
  void fix(Choices choices, long slack) {
    visitExcess(
        choices,
        (cell, value, excess) -> {
          if (excess > slack) {
            choices.remove(cell, value);
          }
        });
    fixDecisions(choices, slack);
  }

  /** After {@link #reducedCosts}, does the same for the windows and the units bought. */
  void fixDecisions(Choices choices, long slack) {
    lengths.fixWindows(choices, slack);
    couplings.forEach(coupling -> coupling.fix(choices, slack));
  }

  /** Returns what each value would add to the bound last evaluated. */
  ReducedCosts reducedCosts(Choices choices, long slack) {
    ReducedCosts reduced = new ReducedCosts(grid, slack);
    visitExcess(
        choices,
        (cell, value, excess) ->
            reduced.byEntry[cell * grid.width + value] = Math.min(excess, slack + 1));
    return reduced;
  }

  private void visitExcess(Choices choices, ExcessVisitor visitor) {
    for (int item = 0; item < grid.items; item++) {
      long least = solve(item, choices);
      if (item == grid.countItem) {
        lengths.excess(rows, choices, least);
      } else {
        paths.excess(item, rows, choices, least);
      }
      for (int t : paths.periodsOf(item)) {
        int cell = grid.cell(item, t);
        meter.add(12L * (choices.high[cell] - choices.low[cell] + 2));
        for (int value = choices.low[cell]; value <= choices.high[cell]; value++) {
          visitor.visit(cell, value, rows[t * grid.width + value]);
        }
      }
    }
  }

  /** After {@link #evaluate}, sets prices by entry to what some of the couplings charge. */
  void copyCharges(List<Coupling> some, Choices choices, float[] prices) {
    for (int cell = 0; cell < prices.length / grid.width; cell++) {
      Arrays.fill(rows, 0, grid.width, 0);
      for (Coupling coupling : some) {
        coupling.charge(
            cell / grid.periods,
            cell % grid.periods,
            rows,
            0,
            choices.low[cell],
            choices.high[cell]);
      }
      for (int value = 0; value < grid.width; value++) {
        prices[cell * grid.width + value] = rows[value];
      }
    }
  }

  private long solve(int item, Choices choices) {
    for (int t : paths.periodsOf(item)) {
      int cell = grid.cell(item, t);
      int base = t * grid.width;
      int from = choices.low[cell];
      int to = choices.high[cell];
      Arrays.fill(rows, base + from, base + to + 1, 0);
      for (int c = 0; c < couplings.size(); c++) {
        couplings.get(c).charge(item, t, rows, base, from, to);
      }
      PlacementCosts placements = grid.problem.placementCosts;
      for (int place = from; placements.priced && item < grid.jobs && place <= to; place++) {
        rows[base + place] += placements.cost(item, t, grid.stationOf(place)) * grid.scale;
        meter.add(4);
      }
      choices.mask(cell, rows, base);
      meter.add((grid.workers == 1 ? 2L : 6L) * (to - from) + 30);
    }
    if (item < grid.countItem) {
      return paths.solve(item, rows, choices, values);
    }
    long cost = lengths.solve(rows, choices, couplings);
    if (cost < ChoiceGrid.NEVER) {
      lengths.trace(rows, choices, values);
    }
    meter.add(lengths.steps());
    return cost;
  }
}
