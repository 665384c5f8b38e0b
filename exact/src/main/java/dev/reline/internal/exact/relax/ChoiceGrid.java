package dev.reline.internal.exact.relax;

import dev.reline.internal.common.bounds.CountGraph;
import dev.reline.internal.common.bounds.CountPrices;
import dev.reline.internal.common.bounds.PaceWindows;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a plan is laid out in flat arrays. In each period, each <em>item</em> takes one
 * <em>value</em>:
 *
 * <ul>
 *   <li>a job takes a station and its number of workers;
 *   <li>a station takes its workers, but is an item only if the line is of {@link #severalWorkers};
 *   <li>the last item takes the length of the line, less 1.
 * </ul>
 *
 * An item in a period is a <em>cell</em>, and a value of a cell is an <em>entry</em>. After the
 * cells come further decisions, which have no entries: each period's window, and the units bought
 * of each kind.
 */
final class ChoiceGrid {
  /** The cost of what is ruled out. Three of them can be added up. */
  static final long NEVER = CountGraph.NEVER;

  /** Every sum of costs and prices lies below this, and every sum with {@link #NEVER} above. */
  static final long FINITE = CountGraph.FINITE;

  /** No price is greater, so that no sum of a few for each of the most cells can overflow. */
  static final long MOST_PRICE = 1L << 36;

  static final int MOST_CELLS = 1 << 18;

  /** The dearest single cost is scaled to about this, which makes whole prices fine enough. */
  static final long DEAREST = 1L << 30;

  final CompiledProblem problem;
  final int jobs;
  final int periods;
  final int stations;
  final int workers;

  /** Whether the length of a line leaves open which stations have how many workers. */
  final boolean severalWorkers;

  final int countItem;
  final int items;

  /** The entries of a cell. */
  final int width;

  /** The price units in one whole unit of cost. */
  final long scale;

  /** The mean of the jobs' least costs of a move, in price units. */
  final double meanMoveCost;

  /** Whether periods choose among windows. */
  final boolean paced;

  final PaceWindows windows;

  /** What the {@link LengthPath} pays. */
  final CountPrices lengthPrices;

  /**
   * By period: the capacities, the leading one first, at the widest window that a plan may take.
   */
  private final List<List<StationCapacity>> widest;

  /** By decision after the cells, and one more: the number of its first value. */
  private final int[] starts;

  /** Takes the windows that a plan may take, by period. */
  ChoiceGrid(CompiledProblem problem, int stations, List<BitSet> taken) {
    this.problem = problem;
    this.stations = stations;
    jobs = problem.jobs;
    periods = problem.periods;
    workers = problem.workerLimits.mostWorkers;
    severalWorkers = hasWorkers(problem);
    countItem = jobs + (severalWorkers ? stations : 0);
    items = countItem + 1;
    width = Math.max(stations * workers, workers + 1);
    paced = problem.has(Shape.PACE);
    lengthPrices =
        severalWorkers
            ? CountPrices.ofPacesAlone(problem)
            : CountPrices.of(problem, StationBounds.of(problem));
    windows = lengthPrices.windows;
    widest =
        IntStream.range(0, periods)
            .mapToObj(
                t ->
                    taken.get(t).isEmpty()
                        ? problem.capacities.all(t)
                        : windows.widest(t, taken.get(t)))
            .toList();
    starts = new int[periods + problem.setUps.kinds + 1];
    starts[0] = entries();
    for (int i = 1; i < starts.length; i++) {
      starts[i] =
          starts[i - 1] + 1 + (i <= periods ? windows.of(i - 1).size() : stations * workers);
    }
    scale = Math.max(1, DEAREST / dearest());
    meanMoveCost =
        IntStream.range(0, jobs).mapToDouble(problem.moveCosts::least).sum() * scale / jobs;
  }

  static boolean hasWorkers(CompiledProblem problem) {
    return problem.has(Shape.GAPS) || problem.has(Shape.WORKERS);
  }

  /** Returns the sum, or {@link #NEVER} if either is. */
  static long plus(long one, long other) {
    return CountGraph.plus(one, other);
  }

  int cells() {
    return items * periods;
  }

  int entries() {
    return cells() * width;
  }

  /** Returns the number of cells and further decisions. */
  int decisions() {
    return cells() + starts.length - 1;
  }

  /** Returns the number of a decision's first value, among those of all; for a cell, its entry. */
  int start(int decision) {
    return decision < cells() ? decision * width : starts[decision - cells()];
  }

  /** Returns the decision of a period's window. */
  int paceCell(int period) {
    return cells() + period;
  }

  /** Returns the decision of how many units of a kind are bought in all. */
  int boughtCell(int kind) {
    return cells() + periods + kind;
  }

  /**
   * Returns a period's capacities, the leading one first, at the widest window of any plan sought.
   */
  List<StationCapacity> capacities(int period) {
    return widest.get(period);
  }

  /** Returns them at the widest of the windows left. */
  List<StationCapacity> capacities(int period, Choices choices) {
    return paced ? windows.widest(period, choices.values(paceCell(period))) : widest.get(period);
  }

  /** Returns them at one window. */
  List<StationCapacity> capacities(int period, int window) {
    BitSet one = new BitSet();
    one.set(window);
    return windows.widest(period, one);
  }

  int cell(int item, int period) {
    return item * periods + period;
  }

  int entry(int item, int period, int value) {
    return cell(item, period) * width + value;
  }

  /** Returns the value of a job at a station with so many workers. */
  int place(int station, int workersAt) {
    return (station - 1) * workers + workersAt - 1;
  }

  int stationOf(int place) {
    return place / workers + 1;
  }

  int workersOf(int place) {
    return place % workers + 1;
  }

  int workersItem(int station) {
    return jobs + station - 1;
  }

  /** Returns a station's workers in a period, given values by cell. */
  int workersAt(int[] values, int period, int station) {
    if (severalWorkers) {
      return values[cell(workersItem(station), period)];
    }
    return station <= values[cell(countItem, period)] + 1 ? 1 : 0;
  }

  /** Returns a period's line, valid or not, given values by cell. */
  Line line(int[] values, int period) {
    int[] station = new int[jobs];
    Arrays.setAll(station, job -> stationOf(values[cell(job, period)]));
    int[] workersAt = new int[stations + 1];
    Arrays.setAll(workersAt, k -> k == 0 ? 0 : workersAt(values, period, k));
    return Line.ofWorkers(station, workersAt);
  }

  /** Returns the greatest load of any station in a period. */
  long mostLoad(int period) {
    return Math.max(1, capacities(period).get(0).highAnywhere(workers));
  }

  /** Returns the least whole cost that a bound in price units allows. */
  long wholeCost(long bound) {
    return -Math.floorDiv(-bound, scale);
  }

  private long dearest() {
    StationCosts costs = problem.stationCosts;
    long dearest = 1;
    for (int n = 1; n <= costs.mostWorkplaces; n++) {
      dearest = Math.max(dearest, costs.opening(n) - costs.opening(n - 1));
      dearest = Math.max(dearest, costs.refund(n) - costs.refund(n - 1));
      dearest = Math.max(dearest, costs.purchase(n) - costs.purchase(n - 1));
    }
    for (int k = 1; k <= costs.size; k++) {
      dearest = Math.max(dearest, costs.recoverableAt(k) + costs.payroll(k, workers));
      for (int shift = 0; paced && shift < problem.paces.shifts; shift++) {
        dearest = Math.max(dearest, problem.paces.premiumAt(shift, k) * workers);
      }
    }
    for (int job = 0; job < jobs; job++) {
      for (int k = problem.moveCosts.uniform ? 1 : stations; k >= 1; k--) {
        dearest = Math.max(dearest, problem.moveCosts.to(job, k) * workers);
      }
    }
    SetUps setUps = problem.setUps;
    for (int kind = 0; kind < setUps.kinds; kind++) {
      dearest =
          Math.max(
              dearest,
              (setUps.purchase[kind] + setUps.install[kind] + setUps.running[kind]) * workers);
    }
    int largest = IntStream.range(0, jobs).map(problem.moveCosts::size).max().orElseThrow();
    for (int t = 0; t < periods; t++) {
      dearest = Math.max(dearest, problem.placementCosts.rate(t) * largest);
      // A pace is paid once a period, so it may be far dearer than what each cell pays.
      for (PaceWindows.Window window : windows.of(t)) {
        long start = problem.paces.shiftCost(-1, window.shift());
        for (PaceWindows.Step step : window.steps()) {
          dearest = Math.max(dearest, (start + step.cost()) >> 12);
        }
      }
    }
    return dearest;
  }
}
