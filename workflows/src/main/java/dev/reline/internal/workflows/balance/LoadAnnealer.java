package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.model.CycleTime;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One run of simulated annealing on a line whose workers stay, by transfers and trades of jobs. Its
 * energy is the sum of the workers' squared loads, plus penalties on load beyond the cycle time
 * aimed at and on moves. The other rules are counted as a breach, which may never rise.
 */
final class LoadAnnealer {
  /** Squared loads change by at least 2 steps, so at this temperature the line is frozen. */
  private static final double COLD = 0.25;

  /** The trials at one temperature. */
  private static final int BATCH = 128;

  /** The share of trials that send a job back to its station of today. */
  private static final double HOMEWARD = 0.15;

  /**
   * How a run is steered.
   *
   * @param heat the first temperature, in squared mean job times
   * @param excessPrice of one step of load too much, in mean job times
   * @param movePrice in units of the temperature, so that it fades as the line cools
   * @param lowering whether a cycle time that is reached gives way to the next below it
   */
  record Settings(double heat, double excessPrice, double movePrice, boolean lowering) {}

  private final LineRules rules;
  private final CompiledProblem problem;
  private final Settings settings;
  private final SplittableRandom random;
  private final Line line;
  private final int[] station;

  /** By station, and then by sum. */
  private final long[][] sums;

  // The jobs of each station, their number, and each job's index among them.
  private final int[][] jobsAt;
  private final int[] count;
  private final int[] index;

  /** The position of each open station among them. */
  private final int[] position;

  /** What one unit of each load weighs, in steps of the mean load. */
  private final double[] scale;

  // The kinds of equipment at each station, and the units of each kind.
  private final int[] kindsAt;
  private final int[] units;

  private final double meanJob;
  private final double evenLoad;
  private long[][] ends;
  private double squares;
  private double excess;

  /** How many ends of loads are passed; unlike {@link #excess}, it is exact. */
  private int passed;

  private long breach;
  private long plantBreach;
  private int moves;
  private @Nullable Line best;
  private double bestSquares = Double.MAX_VALUE;
  private int bestMoves;

  LoadAnnealer(
      LineRules rules, Line start, CycleTime aim, Settings settings, SplittableRandom random) {
    this.rules = rules;
    this.settings = settings;
    this.random = random;
    problem = rules.problem;
    station = start.station.clone();
    line = start.withStations(station);
    sums = new long[line.last() + 1][];
    position = new int[sums.length];
    jobsAt = new int[sums.length][0];
    count = new int[sums.length];
    index = new int[problem.jobs];
    kindsAt = new int[sums.length];
    units = new int[problem.setUps.kinds];
    double steps = (double) rules.totalTime / rules.step;
    meanJob = steps / problem.jobs;
    evenLoad = Math.floor(steps / line.workplaces);
    scale = rules.grid.weights().stream().mapToDouble(load -> steps / load.total).toArray();
    ends = rules.grid.ends(aim);
    for (int i = 0; i < line.open.length; i++) {
      position[line.open[i]] = i;
      sums[line.open[i]] = new long[rules.sums];
    }
    for (int job = 0; job < problem.jobs; job++) {
      change(job, station[job], 1);
      list(job);
    }
    measureLoads();
    plantBreach = problem.stationFunction.breach(line, 0, 1);
  }

  /** Cools the line over the budget, and offers the best line seen and the last. */
  void run(Budget budget, BestLine found) {
    double hot = Math.max(COLD, settings.heat() * meanJob * meanJob);
    remember();
    while (!budget.exhausted()) {
      double temperature = hot * Math.pow(COLD / hot, budget.used());
      for (int trial = 0; trial < BATCH; trial++) {
        trial(temperature, budget);
      }
      budget.spend(BATCH);
    }
    if (best != null) {
      found.offer(best);
    }
    found.offer(line);
  }

  private void trial(double temperature, Budget budget) {
    int job = random.nextInt(problem.jobs);
    int from = station[job];
    int to = target(job);
    if (to == from) {
      return;
    }
    int pick = random.nextInt(count[to] + 1);
    int partner = pick == count[to] ? -1 : jobsAt[to][pick];
    station[job] = to;
    boolean ordered = partner < 0 || (first(partner) <= from && from <= last(partner));
    station[job] = from;
    if (!ordered || (partner >= 0 && adjacent(job, partner))) {
      return;
    }
    double energy = energy(temperature);
    long broken = broken();
    exchange(job, to, partner, from);
    boolean keep =
        broken() == broken ? accepts(energy(temperature) - energy, temperature) : broken() < broken;
    if (problem.has(Shape.STATION_FUNCTION) && (keep || plantBreach > 0) && broken() <= broken) {
      long now = problem.stationFunction.breach(line, 0, 1);
      budget.spend(problem.jobs / 8);
      keep = now == plantBreach ? keep : now < plantBreach;
      plantBreach = keep ? now : plantBreach;
    }
    if (keep) {
      remember();
    } else {
      exchange(job, from, partner, to);
    }
  }

  private boolean accepts(double rise, double temperature) {
    return rise <= 0
        || (rise < 20 * temperature && random.nextDouble() < Math.exp(-rise / temperature));
  }

  /** Returns an open station between the job's predecessors and its successors. */
  private int target(int job) {
    int first = first(job);
    int last = last(job);
    int home = problem.moveCosts.home[job];
    if (home != station[job]
        && home >= first
        && home <= last
        && line.workers(home) > 0
        && random.nextDouble() < HOMEWARD) {
      return home;
    }
    if (first == last) {
      return first;
    }
    int other = random.nextInt(position[first], position[last]);
    return line.open[other < position[station[job]] ? other : other + 1];
  }

  private int first(int job) {
    int first = line.open[0];
    for (int before : problem.graph.predecessors[job]) {
      first = Math.max(first, station[before]);
    }
    return first;
  }

  private int last(int job) {
    int last = line.last();
    for (int after : problem.graph.successors[job]) {
      last = Math.min(last, station[after]);
    }
    return last;
  }

  private boolean adjacent(int one, int other) {
    return Arrays.binarySearch(
            problem.graph.predecessors[Math.max(one, other)], Math.min(one, other))
        >= 0;
  }

  private double energy(double temperature) {
    return squares
        + settings.excessPrice() * meanJob * excess
        + settings.movePrice() * temperature * moves;
  }

  private long broken() {
    return breach + Math.max(0, moves - rules.mostMoves);
  }

  /** Keeps a copy of a valid line that is the best of this run. */
  private void remember() {
    if (passed > 0 || broken() > 0 || plantBreach > 0) {
      return;
    }
    if (settings.lowering()) {
      best = line.withStations(station.clone());
      ends = rules.grid.ends(rules.grid.below(rules.grid.of(line)));
      measureLoads();
    } else if (squares < bestSquares - 1e-6
        || (squares < bestSquares + 1e-6 && moves < bestMoves)) {
      best = line.withStations(station.clone());
      bestSquares = squares;
      bestMoves = moves;
    }
  }

  private void exchange(int job, int to, int partner, int back) {
    move(job, to);
    if (partner >= 0) {
      move(partner, back);
    }
  }

  private void move(int job, int to) {
    int from = station[job];
    change(job, from, -1);
    int filler = jobsAt[from][--count[from]];
    jobsAt[from][index[job]] = filler;
    index[filler] = index[job];
    station[job] = to;
    list(job);
    change(job, to, 1);
  }

  private void list(int job) {
    int at = station[job];
    if (count[at] == jobsAt[at].length) {
      jobsAt[at] = Arrays.copyOf(jobsAt[at], 2 * count[at] + 4);
    }
    index[job] = count[at];
    jobsAt[at][count[at]++] = job;
  }

  /** Adds a job to a station's sums, or takes it off them. */
  private void change(int job, int at, int sign) {
    moves += sign * problem.moveCosts.firstCount(job, at);
    breach += sign * misplacement(job, at);
    for (int i = 0; i < rules.sumsOf[job].length; i++) {
      int sum = rules.sumsOf[job][i];
      measure(at, sum, -1);
      sums[at][sum] += sign * rules.amountsOf[job][i];
      measure(at, sum, 1);
    }
  }

  /** Returns 0 at an allowed station, and more the farther the job is from the allowed range. */
  private long misplacement(int job, int at) {
    Placement placement = problem.placement;
    return !placement.confined || placement.allows(job, at)
        ? 0
        : Math.max(1, Math.max(placement.earliest[job] - at, at - placement.latest[job]));
  }

  private void measureLoads() {
    squares = 0;
    excess = 0;
    passed = 0;
    for (int at : line.open) {
      for (int load = 0; load < rules.loads; load++) {
        measure(at, load, 1);
      }
    }
  }

  /** Gives a station a kind of equipment, or takes it away. */
  private void setUp(int at, int kind, int sign) {
    breach -= surplus(at, kind);
    kindsAt[at] += sign;
    units[kind] += sign * line.workersAt[at];
    breach += surplus(at, kind);
  }

  private int surplus(int at, int kind) {
    return Math.max(0, kindsAt[at] - problem.setUps.mostKinds(at))
        + Math.max(0, units[kind] - problem.setUps.mostUnits[kind]);
  }

  /** Counts one sum of a station in the totals, or takes it out of them. */
  private void measure(int at, int sum, int sign) {
    long value = sums[at][sum];
    if (sum >= rules.firstKind) {
      if (value > 0) {
        setUp(at, sum - rules.firstKind, sign);
      }
      return;
    }
    if (sum >= rules.loads) {
      breach += sign * Math.max(0, value - rules.high(sum, at));
      return;
    }
    int workers = line.workersAt[at];
    long beyond = value - ends[sum][workers];
    if (sum == 0) {
      // Measured from an even load, the squares stay small and differ only by a constant.
      double uneven = (double) value / rules.step - evenLoad * workers;
      squares += sign * uneven * uneven / workers;
      beyond = Math.max(beyond, rules.low[workers] - value);
    }
    if (beyond > 0) {
      passed += sign;
      excess += sign * beyond * scale[sum];
    }
  }
}
