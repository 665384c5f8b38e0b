package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;

/** Hands Timefold's local search the moves of a {@link MoveDraw}. */
public final class SpanMoves implements MoveIteratorFactory<LinePlan, Rearrangement> {
  @Override
  public long getSize(ScoreDirector<LinePlan> director) {
    LinePlan plan = director.getWorkingSolution();
    return (long) plan.problem.jobs * plan.problem.periods * plan.reach;
  }

  @Override
  public Iterator<Rearrangement> createOriginalMoveIterator(ScoreDirector<LinePlan> director) {
    throw new UnsupportedOperationException("these moves come in random order only");
  }

  /** Draws from the run's own generator, since one solver factory serves all seeds. */
  @Override
  public Iterator<Rearrangement> createRandomMoveIterator(
      ScoreDirector<LinePlan> director, Random unused) {
    LinePlan plan = director.getWorkingSolution();
    return new MoveDraw(plan, plan.solverThread.random(), plan.solverThread.round());
  }
}
