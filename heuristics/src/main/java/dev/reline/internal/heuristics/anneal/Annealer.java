package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the kernel: it cools a schedule while a budget lasts, then drives it into its windows.
 */
public final class Annealer {
  /** Slots that a round visits: enough to pay for the stocktaking, and for a meeting of threads. */
  private static final int SOLO_VISITS = 1_000;

  private static final int CREW_VISITS = 40_000;

  /** How many times longer a visit takes if the job has moved. */
  private static final int MOVER_EFFORT = 5;

  /** The fewest stations that are worth a thread of their own. */
  private static final int LEAST_RANGE = 24;

  /** The temperature at which weights take over from heat, in typical move costs. */
  private static final double COLD = 0.1;

  // Mending: weights rise fast and hardly sink, and strained cells get most of the tries.
  private static final double MENDING_RISE = 1.15;
  private static final double MENDING_SINK = 0.9998;
  private static final int MENDING_PASSES = 20;

  private final Board board;
  private final Changeovers changeovers;
  private final Weights weights;
  private final int parts;
  private final @Nullable Walker solo;
  private final Recipe recipe;
  private final Crew crew;
  private final SplittableRandom random;
  private final double moveCost;
  private final int sweeps;
  private final int[] spareMoves;
  private final @Nullable Line[] lastValid;
  private boolean valid;
  private @Nullable Schedule best;
  private long bestMoveCost = Long.MAX_VALUE;

  /**
   * Takes a schedule in which precedence and allowed stations hold, and that is constant in each
   * stage.
   */
  public Annealer(
      CompiledProblem problem,
      Stages stages,
      Schedule start,
      Recipe recipe,
      Crew crew,
      SplittableRandom random) {
    this.recipe = recipe;
    this.crew = crew;
    this.random = random;
    board = new Board(problem, stages, start);
    changeovers = new Changeovers(board);
    moveCost = typicalMoveCost(problem);
    weights = new Weights(board, moveCost, recipe.stiffness());
    parts = Math.max(1, Math.min(crew.size(), board.width / LEAST_RANGE));
    solo = parts == 1 ? new Walker(board, changeovers, weights, random.nextLong()) : null;
    int slots = board.station.length;
    sweeps =
        Math.max(
            slots > 200_000 ? 1 : 4,
            parts == 1 ? Math.min(10, SOLO_VISITS / slots) : CREW_VISITS * parts / slots);
    spareMoves = new int[board.stages];
    lastValid = new Line[board.stages];
  }

  /**
   * Returns the scale of temperatures and weights: the mean cost of a move, or 1 if moves are free.
   */
  public static double typicalMoveCost(CompiledProblem problem) {
    return IntStream.range(0, problem.jobs)
        .mapToLong(job -> problem.moveCosts.to(job, Math.max(1, problem.moveCosts.home[job])))
        .filter(cost -> cost > 0)
        .average()
        .orElse(1);
  }

  /** Cools until the budget is used. */
  public void cool(Budget budget) {
    takeStock(true);
    double before = budget.used();
    while (!budget.exhausted()) {
      double used = budget.used();
      budget.spend(
          round(
              Climate.cooling(
                  recipe.heat() * moveCost, COLD * moveCost, used, (used - before) / sweeps)));
      takeStock(used > 0.6);
      before = used;
    }
  }

  /** Goes on under rising weights until the schedule as it stands is valid, or the budget ends. */
  public void mend(Budget budget) {
    takeStock(true);
    Climate climate = new Climate(COLD * moveCost, MENDING_RISE, MENDING_SINK, MENDING_PASSES);
    while (!valid && !budget.exhausted()) {
      budget.spend(round(climate));
      takeStock(true);
    }
  }

  /** Returns the cheapest valid schedule met. */
  public Optional<Schedule> best() {
    return Optional.ofNullable(best);
  }

  /** Estimates what it would cost to mend the schedule as it stands; 0 if it is valid. */
  public double repairEstimate() {
    double moves = 0;
    for (int cell = 0; cell < board.load.length; cell++) {
      long excess = board.excess(cell, board.load[cell]);
      moves += excess == 0 ? 0 : 3 + 3 * excess / weights.meanTime;
    }
    for (int stage = 0; stage < board.stages; stage++) {
      moves += 5.0 * Math.max(0, -spareMoves[stage]) + (board.keepsApart(stage) ? 0 : 5);
    }
    return moves * moveCost;
  }

  /** Returns the schedule as it stands, valid or not. */
  public Schedule current() {
    return board.schedule();
  }

  /** Returns each stage's last line that was valid by itself. */
  public List<Line> validLines() {
    return Arrays.stream(lastValid).filter(Objects::nonNull).toList();
  }

  private long round(Climate climate) {
    if (solo != null) {
      return 1 + prepared(solo).walk(Range.of(1, board.width), sweeps, climate);
    }
    int[] cuts = cuts();
    long[] seeds = random.longs(parts).toArray();
    long[] evaluated = new long[parts];
    crew.run(
        parts,
        part -> {
          Range range =
              part < parts - 1
                  ? Range.of(cuts[part] + 1, cuts[part + 1])
                  : new Range(1, board.width, cuts[0] + 1, cuts[part]);
          evaluated[part] = walkApart(range, seeds[part], climate);
        });
    return 1 + Arrays.stream(evaluated).sum();
  }

  /**
   * Walks a range on a view and a walker made by this thread, which share no cache line with
   * another's.
   */
  private long walkApart(Range range, long seed, Climate climate) {
    Board view = new Board(board);
    long evaluated =
        prepared(new Walker(view, new Changeovers(changeovers, view), weights, seed))
            .walk(range, sweeps, climate);
    board.adopt(view, range);
    return evaluated;
  }

  /** Gives a walker its share of the moves that each stage has to spare. */
  private Walker prepared(Walker walker) {
    Arrays.setAll(walker.trial.spareMoves, stage -> spareMoves[stage] / parts);
    return walker;
  }

  /**
   * Cuts the line into ranges of equal effort at a random offset; the last walker also takes what
   * lies before the first cut.
   */
  private int[] cuts() {
    int[] effort = new int[board.width + 1];
    for (int job = 0, slot = 0; slot < board.station.length; job++) {
      for (int stage = 0; stage < board.stages; stage++, slot++) {
        effort[board.station[slot]] +=
            changeovers.before(job, stage) == board.station[slot] ? 1 : MOVER_EFFORT;
      }
    }
    int[] cuts = new int[parts + 1];
    double share = (double) Arrays.stream(effort).sum() / parts;
    double next = random.nextDouble() * share;
    int seen = 0;
    int part = 0;
    for (int number = 0; number <= board.width; number++) {
      seen += effort[number];
      for (; part < parts && seen >= next; next += share) {
        cuts[part++] = number;
      }
    }
    Arrays.fill(cuts, part, parts + 1, board.width);
    return cuts;
  }

  private void takeStock(boolean keepLines) {
    valid = true;
    for (int stage = 0; stage < board.stages; stage++) {
      int limit = board.problem.maxMoves[board.plan.first(stage)];
      spareMoves[stage] =
          limit == CompiledProblem.UNLIMITED ? limit / 2 : limit - changeovers.totalCount(stage);
      boolean apart = board.keepsApart(stage);
      weights.adapt(weights.moves, stage, spareMoves[stage] < 0);
      weights.adapt(weights.apart, stage, !apart);
      boolean lineValid = apart && board.loadsFit(stage);
      if (lineValid
          && keepLines
          && (best == null || lastValid[stage] == null || random.nextInt(8) == 0)) {
        lastValid[stage] = board.line(stage);
      }
      valid &= lineValid && spareMoves[stage] >= 0;
    }
    long cost = valid ? changeovers.totalCost() : Long.MAX_VALUE;
    if (cost < bestMoveCost) {
      bestMoveCost = cost;
      best = board.schedule();
    }
  }
}
