package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.shapes.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a plan is laid out in flat arrays. In each period, each <em>item</em> takes one
 * <em>value</em>:
 *
 * <ul>
 *   <li>a job takes a station and its number of workers;
 *   <li>a station takes its workers, but is an item only if the line is {@link #staffed};
 *   <li>the last item takes the length of the line, less 1.
 * </ul>
 *
 * An item in a period is a <em>cell</em>, and a value of a cell is an <em>entry</em>.
 */
final class ChoiceGrid {
  /** The cost of what is ruled out. Three of them can be added up. */
  static final long NEVER = 1L << 61;

  /** Every sum of costs and prices lies below this, and every sum with {@link #NEVER} above. */
  static final long FINITE = 1L << 60;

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

  ChoiceGrid(CompiledProblem problem, int stations) {
    this.problem = problem;
    this.stations = stations;
    jobs = problem.jobs;
    periods = problem.periods;
    workers = problem.workerLimits.mostWorkers;
    severalWorkers = hasWorkers(problem);
    countItem = jobs + (severalWorkers ? stations : 0);
    items = countItem + 1;
    width = Math.max(stations * workers, workers + 1);
    scale = Math.max(1, DEAREST / dearest());
    meanMoveCost =
        IntStream.range(0, jobs).mapToDouble(problem.moveCosts::least).sum() * scale / jobs;
  }

  static boolean hasWorkers(CompiledProblem problem) {
    return problem.has(Shape.GAPS) || problem.has(Shape.WORKERS);
  }

  /** Returns the sum, or {@link #NEVER} if either is. */
  static long plus(long one, long other) {
    long sum = one + other;
    return sum < FINITE ? sum : NEVER;
  }

  int cells() {
    return items * periods;
  }

  int entries() {
    return cells() * width;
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
    return Math.max(1, problem.capacities.load(period).highAnywhere(workers));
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
    }
    for (int job = 0; job < jobs; job++) {
      for (int k = problem.moveCosts.uniform ? 1 : stations; k >= 1; k--) {
        dearest = Math.max(dearest, problem.moveCosts.to(job, k) * workers);
      }
    }
    return dearest;
  }
}
