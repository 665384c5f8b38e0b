package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.CompiledProblem;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Endless random moves that span periods. In a round of annealing most are screened first, and the
 * rest go to the places where the plant's rules found fault.
 */
final class MoveDraw implements Iterator<Rearrangement> {
  private static final int TRIES = 150;

  // Shares of the moves that Timefold scores.
  private static final double OF_STATIONS = 0.02;
  private static final double UNSCREENED = 0.05;
  private static final double AT_FAULTS = 0.3;

  /** The share of job moves that take other jobs along. */
  private static final double PUSHES = 0.1;

  private final CompiledProblem problem;
  private final LinePlan working;
  private final FlatPlan plan;
  private final SplittableRandom random;
  private final JobMoves jobMoves;
  private final @Nullable RoundSettings round;

  MoveDraw(LinePlan working, SplittableRandom random, @Nullable RoundSettings round) {
    this.working = working;
    this.random = random;
    this.round = round;
    problem = working.problem;
    plan = working.flat();
    jobMoves = new JobMoves(problem, plan, random);
  }

  @Override
  public boolean hasNext() {
    return true;
  }

  @Override
  public Rearrangement next() {
    plan.refresh(working);
    double kind = random.nextDouble();
    if (kind < OF_STATIONS) {
      Rearrangement move =
          new StationMoves(problem, plan, random).any(random.nextInt(problem.periods));
      if (round == null || new MoveScreen(problem, plan, round, random).sparesLoads(move)) {
        return move;
      }
    }
    if (round == null || kind < OF_STATIONS + UNSCREENED) {
      return draw(this::anywhere, move -> true);
    }
    MoveScreen screen = new MoveScreen(problem, plan, round, random);
    List<RoundSettings.Spot> faults = round.faults();
    return kind < 1 - AT_FAULTS || faults.isEmpty()
        ? draw(this::anywhere, move -> screen.passes(move, 0))
        : draw(
            () -> at(faults.get(random.nextInt(faults.size()))),
            move -> screen.passes(move, screen.mostGain(move)));
  }

  private static Rearrangement draw(
      Supplier<Rearrangement> moves, Predicate<Rearrangement> passes) {
    for (int tries = 0; tries < TRIES; tries++) {
      Rearrangement move = moves.get();
      if (!move.isEmpty() && passes.test(move)) {
        return move;
      }
    }
    return new Rearrangement();
  }

  private Rearrangement anywhere() {
    int t =
        round != null && round.repairing()
            ? round.faults().get(random.nextInt(round.faults().size())).period()
            : random.nextInt(problem.periods);
    return of(t, random.nextInt(problem.jobs));
  }

  private Rearrangement at(RoundSettings.Spot fault) {
    int t = fault.period();
    int job = fault.job() >= 0 ? fault.job() : jobMoves.jobAt(t, fault.station());
    return of(t, job >= 0 ? job : random.nextInt(problem.jobs));
  }

  private Rearrangement of(int t, int job) {
    return random.nextDouble() < PUSHES ? jobMoves.push(t, job) : jobMoves.shiftOrSwap(t, job);
  }
}
