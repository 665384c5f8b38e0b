package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import dev.reline.rules.streams.OpenStation;

/** The workers of one station in one period, if any. Today's stations are there too, pinned. */
@PlanningEntity
public final class StationOpening extends OpenStation {
  private final PlanningPeriod when;

  StationOpening(PlanningPeriod when, int number, int workers) {
    super(when.number(), number, workers);
    this.when = when;
  }

  @PlanningPin
  public boolean isToday() {
    return when.index() == PlanningPeriod.TODAY;
  }

  PlanningPeriod when() {
    return when;
  }

  long key() {
    return when.key(number());
  }

  long keyBefore() {
    return when.keyBefore(number());
  }
}
