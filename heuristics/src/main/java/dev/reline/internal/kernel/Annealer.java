package dev.reline.internal.kernel;

import dev.reline.internal.compiled.CompiledProblem;
import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Budget;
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
  private static final int LEAST_RANGE = 24;
  private static final double COLD = Tune.of("cold", 0.06);
  private static final double SETTLING = Tune.of("settling", 0.93);

  private final Board board;
  private final Changeovers changeovers;
  private final Weights weights;
  private final Walker[] walkers;
  private final Crew crew;
  private final SplittableRandom random;
  private final double moveCost;
  private final int sweeps;
  private final int[] spareMoves;
  private final @Nullable Line[] lastValid;
  private @Nullable Schedule best;
  private long bestMoveCost = Long.MAX_VALUE;

  /**
   * Takes a schedule in which precedence and allowed stations hold, and that is constant in each
   * stage.
   */
  public Annealer(
      CompiledProblem problem, Stages stages, Schedule start, Crew crew, SplittableRandom random) {
    this.crew = crew;
    this.random = random;
    board = new Board(problem, stages, start);
    changeovers = new Changeovers(board);
    moveCost = typicalMoveCost(problem);
    weights = new Weights(board, moveCost);
    walkers = new Walker[Math.max(1, Math.min(crew.size(), board.width / LEAST_RANGE))];
    Arrays.setAll(walkers, i -> new Walker(board, changeovers, weights, random.nextLong()));
    int visits = walkers.length == 1 ? SOLO_VISITS : CREW_VISITS * walkers.length;
    sweeps =
        Math.max(
            board.station.length > 1_000_000 ? 1 : 4, Math.min(40, visits / board.station.length));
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

  /**
   * Cools from {@code heat}, in typical move costs, until the budget is used.
   *
   * @return the cheapest valid schedule met
   */
  public Optional<Schedule> cool(double heat, Budget budget) {
    takeStock(true);
    while (!budget.exhausted()) {
      double used = budget.used();
      boolean settling = used > SETTLING;
      double temperature =
          settling
              ? COLD * (1 - used) / (1 - SETTLING)
              : heat + (Math.min(heat, COLD) - heat) * used / SETTLING;
      budget.spend(round(temperature * moveCost, settling ? 1.05 : 1));
      takeStock(used > 0.6);
    }
    return Optional.ofNullable(best);
  }

  /** Goes on under rising weights until the schedule is valid, for at most some rounds. */
  public Optional<Schedule> settle(int rounds, Budget budget) {
    takeStock(true);
    for (int i = 0; i < rounds && best == null && !budget.exhausted(); i++) {
      budget.spend(round(COLD * moveCost, i % 32 < 24 ? 1.05 : 1));
      takeStock(true);
    }
    return Optional.ofNullable(best);
  }

  /** Returns the schedule as it stands, valid or not. */
  public Schedule current() {
    return board.schedule();
  }

  /** Returns each stage's last line that was valid by itself. */
  public List<Line> validLines() {
    return Arrays.stream(lastValid).filter(Objects::nonNull).toList();
  }

  private long round(double temperature, double pressure) {
    int parts = walkers.length;
    for (Walker walker : walkers) {
      Arrays.setAll(walker.trial.spareMoves, stage -> spareMoves[stage] / parts);
    }
    if (parts == 1) {
      return 1 + walkers[0].walk(1, board.width, sweeps, temperature, pressure);
    }
    int[] cuts = cuts(parts);
    long[] evaluated = new long[parts];
    crew.run(
        parts,
        part -> {
          evaluated[part] =
              walkers[part].walk(cuts[part] + 1, cuts[part + 1], sweeps, temperature, pressure);
          if (part == parts - 1 && cuts[0] > 0) {
            evaluated[part] += walkers[part].walk(1, cuts[0], sweeps, temperature, pressure);
          }
        });
    return 1 + Arrays.stream(evaluated).sum();
  }

  /**
   * Cuts the line into ranges of equal population at a random offset; the last walker also takes
   * what lies before the first cut.
   */
  private int[] cuts(int parts) {
    int[] cuts = new int[parts + 1];
    double share = (double) board.station.length / parts;
    double next = random.nextBoolean() ? 0 : random.nextDouble() * share;
    int seen = 0;
    int part = 0;
    for (int number = 0; number <= board.width; number++) {
      for (int stage = 0; stage < board.stages; stage++) {
        seen += board.size[number * board.stages + stage];
      }
      for (; part < parts && seen >= next; next += share) {
        cuts[part++] = number;
      }
    }
    Arrays.fill(cuts, part, parts + 1, board.width);
    return cuts;
  }

  private void takeStock(boolean keepLines) {
    boolean valid = true;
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
