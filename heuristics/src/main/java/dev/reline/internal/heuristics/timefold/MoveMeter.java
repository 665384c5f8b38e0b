package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;

/**
 * A filter that passes every move. It is the one hook that sees them all, so it keeps the budget.
 */
public final class MoveMeter implements SelectionFilter<LinePlan, Move<LinePlan>> {
  @Override
  public boolean accept(ScoreDirector<LinePlan> director, Move<LinePlan> move) {
    director.getWorkingSolution().solverThread.bookMove();
    return true;
  }
}
