package dev.reline.internal.exact.relax;

/** Narrows choices by precedence, and by what workers, length and jobs imply for each other. */
final class Propagation {
  private Propagation() {}

  /** Tells whether a plan may be left. */
  static boolean narrow(ChoiceGrid grid, Lags lags, int[] kept, Choices choices) {
    for (int t : kept) {
      lags.propagate(t, choices);
      if (grid.severalWorkers) {
        narrowByLength(grid, t, choices);
        narrowByWorkers(grid, t, choices);
      }
    }
    return !choices.isEmpty();
  }

  private static void narrowByLength(ChoiceGrid grid, int t, Choices choices) {
    int length = grid.cell(grid.countItem, t);
    for (int k = 1; !grid.problem.workerLimits.gaps && k <= grid.stations; k++) {
      int cell = grid.cell(grid.workersItem(k), t);
      choices.keep(
          cell,
          k <= choices.low[length] + 1 ? 1 : 0,
          k > choices.high[length] + 1 ? 0 : grid.workers);
      choices.keep(
          length,
          choices.low[cell] > 0 ? k - 1 : 0,
          choices.high[cell] == 0 ? k - 2 : grid.stations);
    }
  }

  private static void narrowByWorkers(ChoiceGrid grid, int t, Choices choices) {
    for (int job = 0; job < grid.jobs; job++) {
      int cell = grid.cell(job, t);
      for (int place = choices.low[cell]; place <= choices.high[cell]; place++) {
        if (!choices.allows(
            grid.cell(grid.workersItem(grid.stationOf(place)), t), grid.workersOf(place))) {
          choices.remove(cell, place);
        }
      }
      int station = grid.stationOf(choices.low[cell]);
      if (station == grid.stationOf(choices.high[cell])) {
        choices.keep(
            grid.cell(grid.workersItem(station), t),
            grid.workersOf(choices.low[cell]),
            grid.workersOf(choices.high[cell]));
      }
    }
  }
}
