package dev.reline.rules.streams;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

/** A station that is open in one period, with or without tasks. Period 0 is today's line. */
@PlanningEntity
public class OpenStation {
  private final int period;
  private final int number;

  @SuppressWarnings("UnusedVariable") // Timefold reads it.
  @PlanningId
  private final EntityId id;

  /** Null while the search has it closed, which hides it from every stream. */
  @PlanningVariable(valueRangeProviderRefs = "workers", allowsUnassigned = true)
  private @Nullable Integer workers;

  /** Makes one, such as to test a rule on. */
  public OpenStation(int period, int number, int workers) {
    this.period = period;
    this.number = number;
    id = new EntityId(period, number, "");
    this.workers = workers == 0 ? null : workers;
  }

  /** Returns the period, from 1, or 0 for today. */
  public final int period() {
    return period;
  }

  /** Returns its place in the line, from 1. */
  public final int number() {
    return number;
  }

  /** Returns its parallel workplaces. */
  public final int workers() {
    return workers == null ? 0 : workers;
  }

  @Override
  public String toString() {
    return "station " + number + " in period " + period;
  }
}
