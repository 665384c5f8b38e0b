package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** Whether one station is open in one period. Today's stations are there too, pinned. */
@PlanningEntity
public final class StationOpening {
  static final String OPEN = "open";

  private final PlanningPeriod period;
  private final int number;

  @PlanningVariable private Boolean open;

  StationOpening(PlanningPeriod period, int number, boolean open) {
    this.period = period;
    this.number = number;
    this.open = open;
  }

  @PlanningPin
  public boolean isToday() {
    return period.index() == PlanningPeriod.TODAY;
  }

  PlanningPeriod period() {
    return period;
  }

  int number() {
    return number;
  }

  boolean open() {
    return open;
  }

  void open(boolean open) {
    this.open = open;
  }

  /** Tells whether the plan, rather than today's line, has it open. */
  boolean staffed() {
    return open && !isToday();
  }

  long key() {
    return period.key(number);
  }

  long keyBefore() {
    return period.keyBefore(number);
  }

  @Override
  public String toString() {
    return "station " + number + " in period " + period.index();
  }
}
