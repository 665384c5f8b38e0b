package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.formats.report.Proof;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over all lines, station by station, for one that beats the best in one measure
 * and equals it in those before. It remembers the sets of jobs that first stations can hold.
 */
final class LineEnumeration {
  /** The search recurses once for each job and each station. */
  private static final int MOST_DEPTH = 600;

  private static final int MOST_STATES = 400_000;

  /** The first stations of a line, by all that matters to the rest. */
  private record State(BitSet placed, int station, int workplaces, List<Integer> limitedUnits) {}

  /** What first stations that reached a state had used, and what others had before them. */
  private record Label(long squares, int moves, @Nullable Label earlier) {}

  private final LineRules rules;
  private final CompiledProblem problem;
  private final BestLine best;
  private final Proof goal;
  private final Budget budget;
  private final int alikeFrom;
  private final long multiple;
  private final int[] station;
  private final int[] workersAt;

  /** The units of each kind of equipment at the stations so far. */
  private final int[] units;

  private final BitSet placed = new BitSet();
  private final Map<State, Label> seen = new HashMap<>();
  private long[][] ends;
  private long mostSquares = Long.MAX_VALUE;
  private int mostMoves;

  /** Once the checker has refused a line, first stations that look alike may not be. */
  private boolean refused;

  /** The cycle time has fallen since the first stations were filled, so the search restarts. */
  private boolean outdated;

  private long visits;
  private boolean stopped;

  private LineEnumeration(LineRules rules, BestLine best, Proof goal, Budget budget) {
    this.rules = rules;
    this.best = best;
    this.goal = goal;
    this.budget = budget;
    problem = rules.problem;
    alikeFrom = problem.workerLimits.gaps ? rules.alikeFrom() : 0;
    multiple = best.multiple.longValueExact();
    station = new int[problem.jobs];
    workersAt = new int[Math.min(problem.highest, alikeFrom + rules.workplaces) + 1];
    units = new int[problem.setUps.kinds];
    mostMoves = rules.mostMoves;
    ends = rules.grid.ends(rules.slowest);
    best.get().ifPresent(this::tighten);
  }

  /** Tells whether the search ran to its end, so that the best line is proven up to the goal. */
  static boolean prove(LineRules rules, BestLine best, Proof goal, Budget budget) {
    BigInteger mostSquares =
        BigInteger.valueOf(rules.totalTime / rules.step).pow(2).multiply(best.multiple);
    if (mostSquares.bitLength() >= Long.SIZE - 2) {
      return false;
    }
    LineEnumeration search = new LineEnumeration(rules, best, goal, budget);
    if (!search.promising(rules.workplaces, rules.totalTime, 0, 0)) {
      return true;
    }
    if (rules.problem.jobs + search.workersAt.length > MOST_DEPTH) {
      return false;
    }
    do {
      search.outdated = false;
      search.seen.clear();
      search.open(1, rules.workplaces, rules.totalTime, 0, 0);
    } while (search.outdated && !search.stopped);
    return !search.stopped;
  }

  private void tighten(BestLine.Rated line) {
    ends = rules.grid.ends(goal == Proof.CYCLE ? rules.grid.below(line.cycle()) : line.cycle());
    if (goal != Proof.CYCLE) {
      mostSquares = line.squares().longValueExact() - (goal == Proof.SQUARES ? 1 : 0);
    }
    if (goal == Proof.MOVES) {
      mostMoves = line.moves() - 1;
    }
  }

  /** Tells whether so many workplaces might do the work left within every limit. */
  private boolean promising(int workplaces, long work, long squares, int moves) {
    if (moves > mostMoves || work > room(workplaces)) {
      return false;
    }
    return squares + leastSquares(workplaces, work / rules.step) <= mostSquares;
  }

  /** Returns no less than the work that so many workplaces hold. */
  private long room(int workplaces) {
    boolean single = ends[0].length == 2;
    double each = single ? (double) (ends[0][1] / rules.step * rules.step) : ends[0][1] + 1.0;
    return (long) (each * workplaces);
  }

  /** Returns the squares of work that is shared as evenly as whole steps allow. */
  private long leastSquares(int workplaces, long steps) {
    if (workplaces == 0) {
      return 0;
    }
    if (multiple > 1) {
      return steps * steps * multiple / workplaces;
    }
    long level = steps / workplaces;
    return workplaces * level * level + (steps % workplaces) * (2 * level + 1);
  }

  /** Decides a station and all that follow it. */
  private void open(int at, int workplaces, long work, long squares, int moves) {
    if (outdated || stopped || !promising(workplaces, work, squares, moves)) {
      return;
    }
    if (workplaces == 0) {
      if (placed.cardinality() == problem.jobs) {
        offer(Line.ofWorkers(station.clone(), Arrays.copyOf(workersAt, at)));
      }
      return;
    }
    if (at >= workersAt.length || dominated(at, workplaces, squares, moves)) {
      return;
    }
    int most = Math.min(workplaces, problem.workerLimits.most(at));
    for (int i = 1; i <= most + (at < alikeFrom ? 1 : 0); i++) {
      workersAt[at] = i % (most + 1);
      new Filling(at, workplaces - workersAt[at], work, squares).fill(0, work, moves);
    }
  }

  private void offer(Line line) {
    if (best.offer(line)) {
      tighten(best.get().orElseThrow());
      outdated = goal == Proof.CYCLE;
    } else {
      budget.spend(100L * problem.jobs);
      stopped |= budget.exhausted();
      refused = true;
    }
  }

  private boolean dominated(int at, int workplaces, long squares, int moves) {
    List<Integer> limited = new ArrayList<>(0);
    for (int kind = 0; kind < units.length; kind++) {
      if (problem.setUps.mostUnits[kind] != SetUps.UNLIMITED) {
        limited.add(units[kind]);
      }
    }
    State state = new State((BitSet) placed.clone(), at, workplaces, limited);
    boolean countsMoves = mostMoves != CompiledProblem.UNLIMITED;
    budget.spend(4);
    Label known = seen.get(state);
    for (Label label = known; label != null && !refused; label = label.earlier()) {
      if ((goal == Proof.CYCLE || label.squares() <= squares)
          && (!countsMoves || label.moves() <= moves)) {
        return true;
      }
    }
    if (seen.size() < MOST_STATES) {
      seen.put(state, new Label(squares, moves, known));
    }
    return false;
  }

  /** The choice of one station's jobs. */
  private final class Filling {
    private final int at;
    private final int workers;
    private final int workplacesAfter;
    private final long work;
    private final long squares;
    private final long[] sums = new long[rules.sums];
    private int kinds;

    /** The work and the squares are those before this station. */
    Filling(int at, int workplacesAfter, long work, long squares) {
      this.at = at;
      this.workplacesAfter = workplacesAfter;
      this.work = work;
      this.squares = squares;
      workers = workersAt[at];
    }

    /**
     * Decides the jobs from one on, which take {@code undecided} in all. A job's move is counted as
     * soon as it is sure: when it is placed early, or is passed over at its station of today.
     */
    void fill(int from, long undecided, int moves) {
      long left = undecided;
      int moved = moves;
      for (int job = placed.nextClearBit(from); job < problem.jobs; ) {
        if (!visit() || moved > mostMoves || work - sums[0] - left > room(workplacesAfter)) {
          return;
        }
        left -= rules.time[job];
        int home = problem.moveCosts.home[job];
        if (fits(job)) {
          boolean counted = home > 0 && home < at;
          change(job, 1);
          fill(job + 1, left, moved + (counted ? 0 : problem.moveCosts.firstCount(job, at)));
          change(job, -1);
        }
        if (problem.placement.latest[job] <= at) {
          return;
        }
        moved += home == at ? problem.moveCosts.size(job) : 0;
        job = placed.nextClearBit(job + 1);
      }
      if (sums[0] >= rules.low[workers]) {
        open(at + 1, workplacesAfter, work - sums[0], squaresWith(sums[0]), moved);
      }
    }

    private long squaresWith(long load) {
      long steps = load / rules.step;
      return squares + (workers == 0 ? 0 : steps * steps * (multiple / workers));
    }

    private boolean fits(int job) {
      if (workers == 0 || !problem.placement.allows(job, at)) {
        return false;
      }
      for (int before : problem.graph.predecessors[job]) {
        if (!placed.get(before)) {
          return false;
        }
      }
      int added = 0;
      for (int i = 0; i < rules.sumsOf[job].length; i++) {
        int sum = rules.sumsOf[job][i];
        int kind = sum - rules.firstKind;
        if (kind < 0) {
          long end = sum < rules.loads ? ends[sum][workers] : rules.high(sum, at);
          if (sums[sum] + rules.amountsOf[job][i] > end) {
            return false;
          }
        } else if (sums[sum] == 0) {
          added++;
          if (units[kind] + workers > problem.setUps.mostUnits[kind]) {
            return false;
          }
        }
      }
      return added == 0 || kinds + added <= problem.setUps.mostKinds(at);
    }

    private void change(int job, int sign) {
      placed.set(job, sign > 0);
      station[job] = at;
      for (int i = 0; i < rules.sumsOf[job].length; i++) {
        int sum = rules.sumsOf[job][i];
        sums[sum] += sign * rules.amountsOf[job][i];
        if (sum >= rules.firstKind && sums[sum] == Math.max(0, sign)) {
          kinds += sign;
          units[sum - rules.firstKind] += sign * workers;
        }
      }
    }
  }

  private boolean visit() {
    if (++visits % 1024 == 0) {
      budget.spend(256);
      stopped |= budget.exhausted();
    }
    return !stopped && !outdated;
  }
}
