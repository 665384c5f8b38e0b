package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Incumbent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The best plan known for each of the most promising profiles. A short run leaves more moves than a
 * long one, so plans are ranked by what they should cost after the next long run. Threads share it.
 */
final class Elite {
  private static final int SIZE = 24;
  private static final int MOST_SPARES = 200;

  /** The power of a run's length by which its surplus of moves falls. */
  private static final double DECAY = -0.4;

  /** The length of run that a plan straight from the beam is worth. */
  private static final double UNANNEALED = 100;

  /**
   * A plan to go on from.
   *
   * @param moves the cost of its moves
   * @param tightness the share of that in changes that move most jobs, which no annealing undoes
   * @param repair an estimate of what mending it will cost
   * @param failures how many runs in a row have left its profile invalid; 0 for a valid plan
   * @param sweeps the length of the run that it is worth
   */
  record Entry(
      Schedule schedule,
      Profile profile,
      long cost,
      long moves,
      double tightness,
      double repair,
      int failures,
      double sweeps) {
    /** Returns the cost of the moves that annealing may save. */
    double loose() {
      return moves * (1 - tightness);
    }

    /** Tells whether its moves say what annealing can do. Those of a far miss are too few. */
    boolean annealed() {
      return sweeps > UNANNEALED && repair <= moves / 5.0;
    }

    double slots() {
      return (double) schedule.line(0).station.length * profile.runs().size();
    }
  }

  private final CountEstimates estimates;
  private final SearchParameters parameters;
  private final List<Line> agreed;
  private final double allMoves;
  private final List<Entry> entries = new ArrayList<>();
  private long leastCost = Incumbent.NO_PLAN;
  private double promise;
  private double converged = 1;

  /** The work of the run that plans are ranked for. */
  private double aim = 1;

  /** Takes a first plan, valid or not, and the estimates at its paces. */
  Elite(CountEstimates estimates, SearchParameters parameters, Schedule first) {
    this.estimates = estimates;
    this.parameters = parameters;
    agreed = Restore.agreed(estimates);
    allMoves = Math.max(1, estimates.allMoves(estimates.problem.periods - 1));
    promise = parameters.promise();
    add(first, estimates.valid(first) ? 0 : allMoves + estimates.moveCost, UNANNEALED);
  }

  /** Returns how many times longer a run would have to be to gain no more than usual. */
  synchronized double shortfall(double sweeps) {
    double loose = 1 - leader().tightness;
    return convergence() / sweeps * loose * loose * promise / parameters.promise();
  }

  /** Ranks the plans anew, for short runs of this length and a next long run of this work. */
  synchronized void aimAt(double sweeps, double work) {
    converged = convergence();
    aim = parameters.growth() * Math.max(sweeps * leader().slots(), work);
    entries.sort(Comparator.comparingDouble(this::score));
  }

  /** Returns one of the best few, the better the likelier. */
  synchronized Entry draw(SplittableRandom random) {
    double chance = random.nextDouble();
    return entries.get((int) (Math.min(parameters.parents(), entries.size()) * chance * chance));
  }

  /** Returns the best valid plan, or failing that the best. */
  synchronized Entry leader() {
    return entries.stream().filter(entry -> entry.failures == 0).findFirst().orElse(entries.get(0));
  }

  synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  synchronized double score(Entry entry) {
    // Where moves are cheap beside stations, only the second term can sink an impossible count.
    double doubt =
        entry.failures * (entry.repair + estimates.stationCost * (entry.failures - 1) / 4);
    return entry.cost + doubt - saving(entry, aim / entry.slots());
  }

  /** Returns the share of a plan's moves that the next long run should leave. */
  synchronized double kept(Entry entry) {
    return 1 - saving(entry, aim / entry.slots()) / Math.max(1, entry.moves);
  }

  /** Returns the cost above which an invalid plan has no hope of leading. */
  synchronized double bar() {
    Entry leader = leader();
    return leader.failures > 0
        ? Double.POSITIVE_INFINITY
        : leader.cost + parameters.hope() * leader.loose() + estimates.moveCost;
  }

  /** Returns the lines to splice a child with: the agreed ones, its parent's, and the leaders'. */
  synchronized List<Line> spares(Entry parent) {
    List<Line> lines = new ArrayList<>(agreed);
    lines.addAll(parent.schedule.lines());
    lines.addAll(leader().schedule.lines());
    entries.stream()
        .flatMap(entry -> entry.schedule.lines().stream())
        .distinct()
        .limit((long) Math.min(MOST_SPARES, parameters.splicedJobs() / estimates.problem.jobs))
        .forEach(lines::add);
    return lines;
  }

  /**
   * Corrects the promise by what a long run has saved on a plan.
   *
   * @return whether it saved nothing where a clear saving was promised
   */
  synchronized boolean learn(Entry parent, AnnealingOutcome outcome) {
    double saved =
        outcome.repair() > 0 ? 0 : Math.max(0, parent.cost - estimates.cost(outcome.reached()));
    double noise = parameters.promise() * parent.loose() / 4 + estimates.moveCost;
    double promised = saving(parent, outcome.sweeps());
    promise *= Math.sqrt((saved + noise) / (promised + noise));
    promise = Math.min(promise, 1.25 * parameters.promise());
    return saved == 0 && promised > noise;
  }

  /** Takes in a better plan that another engine has found. */
  synchronized void adopt(Incumbent.Best best, double sweeps) {
    if (best.cost() < leastCost) {
      add(best.schedule(), 0, Math.max(sweeps, leader().sweeps));
    }
  }

  /**
   * Files a plan under its counts. One that stays invalid is trusted less each time.
   *
   * @param repair an estimate of what mending it will cost; 0 if it is valid
   * @return what it took off the leader's score
   */
  synchronized double add(Schedule schedule, double repair, double sweeps) {
    double before = entries.isEmpty() ? Double.NEGATIVE_INFINITY : score(leader());
    List<Profile.Run> runs = Profile.of(schedule).runs();
    Entry known =
        entries.stream()
            .filter(entry -> entry.profile.runs().equals(runs))
            .findFirst()
            .orElse(null);
    Entry entry =
        entry(schedule, repair, repair == 0 ? 0 : 1 + (known == null ? 0 : known.failures), sweeps);
    if (known != null && known.failures == 0) {
      boolean better = repair == 0 && entry.cost <= known.cost;
      entry = entry(better ? schedule : known.schedule, 0, 0, Math.max(sweeps, known.sweeps));
    }
    if (known != null && entry.failures > 1) {
      boolean worse = entry.cost + repair > known.cost + known.repair;
      entry = worse ? entry(known.schedule, known.repair, entry.failures, known.sweeps) : entry;
    }
    leastCost = entry.failures == 0 ? Math.min(leastCost, entry.cost) : leastCost;
    entries.remove(known);
    entries.add(entry);
    entries.sort(Comparator.comparingDouble(this::score));
    if (entries.size() > SIZE) {
      entries.remove(SIZE - (entries.get(SIZE).equals(leader()) ? 1 : 0));
    }
    return Math.max(0, before - score(leader()));
  }

  private Entry entry(Schedule schedule, double repair, int failures, double sweeps) {
    long moves = 0;
    double loose = 0;
    for (int t = 0; t < estimates.problem.periods; t++) {
      long paid = estimates.moveCost(schedule, t, t + 1);
      double share = Math.min(1, paid / allMoves);
      moves += paid;
      loose += paid * (1 - share * share) * (1 - share * share);
    }
    double tightness = moves == 0 ? 0 : 1 - loose / moves;
    return new Entry(
        schedule,
        Profile.of(schedule),
        estimates.cost(schedule),
        moves,
        tightness,
        repair,
        failures,
        sweeps);
  }

  /** Returns the length of run that the leader needs: more for more jobs and more moves. */
  private double convergence() {
    Entry leader = leader();
    double moves = leader.loose() / estimates.moveCost / leader.profile.runs().size();
    return parameters.convergence() * estimates.problem.jobs * (1 + moves);
  }

  private double saving(Entry entry, double longer) {
    return entry.loose() * Math.max(0, 1 - surplus(longer) / surplus(entry.sweeps));
  }

  /** Returns the moves after a run of this length over those after an endless one. */
  private double surplus(double sweeps) {
    return 1 + promise * StrictMath.pow(Math.max(UNANNEALED, sweeps) / converged, DECAY);
  }
}
