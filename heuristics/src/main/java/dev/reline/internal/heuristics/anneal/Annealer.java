package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the kernel: it cools a schedule while a budget lasts, then drives it into its windows.
 */
public final class Annealer {
  /** Slots that a round visits: enough to pay for the stocktaking, and for a meeting of threads. */
  private static final int SOLO_VISITS = 1_000;

  private static final int PARALLEL_VISITS = 40_000;

  /** How many times longer a visit takes if the job has moved. */
  private static final int MOVER_EFFORT = 5;

  /** The most typical moves that a mean unit, or a placement in all periods, is worth. */
  private static final double DEAREST_TERM = 20;

  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  // Mending: weights rise fast and hardly sink, and violated cells get most of the tries.
  private static final double MENDING_RISE = 1.15;
  private static final double MENDING_SINK = 0.9998;
  private static final int MENDING_PASSES = 20;

  private final SearchState state;
  private final Changeovers changeovers;
  private final PenaltyWeights weights;

  private final Neighbourhood solo;
  private final AnnealingParameters parameters;
  private final WorkerPool pool;
  private final SplittableRandom random;
  private final double moveCost;

  private final int[] spareMoves;
  private final @Nullable Line[] lastValid;
  private int parts;
  private int sweeps;
  private boolean valid;
  private boolean soloIsStale;
  private @Nullable Schedule best;
  private long bestCost = Long.MAX_VALUE;

  /** Its tasks that stand where they are agreed, which break a tie. */
  private long bestKept;

  /**
   * Takes a schedule in which precedence and allowed stations hold, and that is constant in each
   * stage.
   */
  public Annealer(
      CompiledProblem problem,
      Stages stages,
      Schedule start,
      AnnealingParameters parameters,
      WorkerPool pool,
      SplittableRandom random) {
    this.parameters = parameters;
    this.pool = pool;
    this.random = random;
    state = new SearchState(problem, stages, start);
    changeovers = new Changeovers(state);
    // Weights must be able to outbid what the station function charges.
    moveCost =
        Math.max(typicalMoveCost(problem), Arrays.stream(state.charge).max().orElse(0) / 100.0);
    weights = new PenaltyWeights(state, moveCost, parameters.stiffness());
    solo = new Neighbourhood(state, changeovers, weights, random.nextLong());
    shareOut();
    spareMoves = new int[state.stages];
    lastValid = new Line[state.stages];
  }

  /**
   * Returns the scale of temperatures and weights: the mean cost of a move, or 1 if moves are free.
   * Where set-ups or placements cost far more, they set the scale.
   */
  public static double typicalMoveCost(CompiledProblem problem) {
    SetUps setUps = problem.setUps;
    double unit =
        IntStream.range(0, setUps.kinds)
            .mapToDouble(kind -> setUps.unitCost(kind, problem.periods))
            .average()
            .orElse(0);
    double placement =
        problem.placementCosts.priced
            ? IntStream.range(0, problem.periods).mapToLong(problem.placementCosts::rate).sum()
            : 0;
    double move =
        IntStream.range(0, problem.jobs)
            .mapToLong(job -> problem.moveCosts.to(job, Math.max(1, problem.moveCosts.home[job])))
            .filter(cost -> cost > 0)
            .average()
            .orElse(1);
    return Math.max(move, Math.max(unit, placement) / DEAREST_TERM);
  }

  /** Returns the shapes that the kernel and the beam keep to. */
  public static Set<Shape> shapes() {
    return EnumSet.of(
        Shape.LOAD,
        Shape.CAPACITY,
        Shape.ORDER,
        Shape.DOMAIN,
        Shape.CHANGE_LIMIT,
        Shape.GAPS,
        Shape.WORKERS,
        Shape.STATION_FUNCTION,
        Shape.SET_UP,
        Shape.PLACEMENT_COST);
  }

  /** Returns the most threads that can share the work on a schedule. */
  public static int mostThreads(Schedule schedule) {
    int width = schedule.lines().stream().mapToInt(Line::last).max().orElseThrow();
    return Math.max(1, width / TUNED.leastRange());
  }

  /** Cools until the budget is used. */
  public void cool(Budget budget) {
    takeStock(true);
    double before = budget.used();
    while (!budget.exhausted()) {
      double used = budget.used();
      budget.spend(
          round(
              CoolingStep.cooling(
                  parameters.heat() * moveCost,
                  TUNED.cold() * moveCost,
                  parameters.tolerance(),
                  used,
                  (used - before) / sweeps)));
      takeStock(used > 0.6);
      before = used;
    }
  }

  /** Goes on under rising weights until the schedule as it stands is valid, or the budget ends. */
  public void mend(Budget budget) {
    takeStock(true);
    CoolingStep cooling =
        new CoolingStep(TUNED.cold() * moveCost, MENDING_RISE, MENDING_SINK, MENDING_PASSES);
    while (!valid && !budget.exhausted()) {
      budget.spend(round(cooling));
      takeStock(true);
    }
  }

  /** Raises all weights at once. Mending then ends several times as soon, and at more moves. */
  public void stiffen() {
    weights.raiseTo(TUNED.stiffWeight());
  }

  /** Returns the cheapest valid schedule met. */
  public Optional<Schedule> best() {
    return Optional.ofNullable(best);
  }

  /** Estimates what it would cost to mend the schedule as it stands; 0 if it is valid. */
  public double repairEstimate() {
    double moves = 0;
    for (int cell = 0; cell < state.cells; cell++) {
      long excess = state.loads.excess(cell);
      double miss =
          excess / state.plan.span(cell % state.stages).meanTime
              + state.miss[cell]
              + (state.terms.violated(cell) ? 1 : 0);
      moves += miss == 0 ? 0 : 3 + 3 * miss;
    }
    for (int stage = 0; stage < state.stages; stage++) {
      moves += 5.0 * Math.max(0, -spareMoves[stage]);
    }
    return moves * moveCost;
  }

  /** Returns the schedule as it stands, valid or not. */
  public Schedule current() {
    return state.schedule();
  }

  /** Returns each stage's last line that was valid by itself. */
  public List<Line> validLines() {
    return Arrays.stream(lastValid).filter(Objects::nonNull).toList();
  }

  /** Sets the threads and the sweeps of the next round. */
  private void shareOut() {
    parts = Math.max(1, Math.min(pool.available(), state.width / TUNED.leastRange()));
    int slots = state.station.length;
    sweeps =
        Math.max(
            slots > 200_000 ? 1 : 4,
            parts == 1 ? Math.min(10, SOLO_VISITS / slots) : PARALLEL_VISITS * parts / slots);
  }

  private long round(CoolingStep cooling) {
    shareOut();
    if (parts == 1) {
      if (soloIsStale) {
        solo.move.cache.refill();
        soloIsStale = false;
      }
      long moves = 1 + prepared(solo).walk(StationRange.of(1, state.width), sweeps, cooling);
      WarmUp.count(moves);
      return moves;
    }
    int[] cuts = cuts();
    long[] seeds = random.longs(parts).toArray();
    long[] evaluated = new long[parts];
    int leader = Math.floorMod(seeds[0], parts);
    pool.run(
        parts,
        part -> {
          StationRange range =
              part < parts - 1
                  ? StationRange.of(cuts[part] + 1, cuts[part + 1])
                  : new StationRange(1, state.width, cuts[0] + 1, cuts[part]);
          evaluated[part] = walkApart(range, seeds[part], part == leader, cooling);
        });
    soloIsStale = true;
    state.terms.recount();
    long moves = 1 + Arrays.stream(evaluated).sum();
    WarmUp.count(moves);
    return moves;
  }

  /**
   * Walks a range on a view and a neighbourhood made by this thread, which share no cache line with
   * another's.
   */
  private long walkApart(StationRange range, long seed, boolean leading, CoolingStep cooling) {
    SearchState view = new SearchState(state, leading);
    long evaluated =
        prepared(new Neighbourhood(view, new Changeovers(changeovers, view), weights, seed))
            .walk(range, sweeps, cooling);
    state.adopt(view, range);
    return evaluated;
  }

  /** Gives a neighbourhood its share of the moves that each stage has to spare. */
  private Neighbourhood prepared(Neighbourhood neighbourhood) {
    Arrays.setAll(neighbourhood.move.spareMoves, stage -> spareMoves[stage] / parts);
    return neighbourhood;
  }

  /**
   * Cuts the line into ranges of equal effort at a random offset; the last neighbourhood also takes
   * what lies before the first cut.
   */
  private int[] cuts() {
    int[] effort = new int[state.width + 1];
    for (int job = 0, slot = 0; slot < state.station.length; job++) {
      for (int stage = 0; stage < state.stages; stage++, slot++) {
        effort[state.station[slot]] +=
            changeovers.before(job, stage) == state.station[slot] ? 1 : MOVER_EFFORT;
      }
    }
    int[] cuts = new int[parts + 1];
    double share = (double) Arrays.stream(effort).sum() / parts;
    double next = random.nextDouble() * share;
    int seen = 0;
    int part = 0;
    for (int number = 0; number <= state.width; number++) {
      seen += effort[number];
      for (; part < parts && seen >= next; next += share) {
        cuts[part++] = number;
      }
    }
    Arrays.fill(cuts, part, parts + 1, state.width);
    return cuts;
  }

  private void takeStock(boolean keepLines) {
    valid = true;
    for (int stage = 0; stage < state.stages; stage++) {
      int limit = state.problem.changeLimit[state.plan.first(stage)];
      spareMoves[stage] =
          limit == CompiledProblem.UNLIMITED ? limit / 2 : limit - changeovers.totalCount(stage);
      weights.adaptLimit(stage, spareMoves[stage] < 0);
      boolean lineValid = state.fits(stage);
      if (lineValid
          && keepLines
          && (best == null || lastValid[stage] == null || random.nextInt(8) == 0)) {
        lastValid[stage] = state.line(stage);
      }
      valid &= lineValid && spareMoves[stage] >= 0;
    }
    long cost =
        valid
            ? changeovers.totalCost()
                + state.terms.total()
                + (state.hasRules ? Arrays.stream(state.charge).sum() : 0)
            : Long.MAX_VALUE;
    long kept =
        valid && cost <= bestCost
            ? state.terms.find(PlacementTerm.class).map(PlacementTerm::kept).orElse(0L)
            : 0;
    if (cost < bestCost || (cost == bestCost && kept > bestKept)) {
      bestCost = cost;
      bestKept = kept;
      best = state.schedule();
    }
  }
}
