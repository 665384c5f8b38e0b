package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;

/**
 * Keeps Timefold's default moves off today's stations: it heeds no pin on an inherited variable.
 */
public final class PlannedStations implements SelectionFilter<LinePlan, StationOpening> {
  @Override
  public boolean accept(ScoreDirector<LinePlan> director, StationOpening station) {
    return !station.isToday();
  }
}
