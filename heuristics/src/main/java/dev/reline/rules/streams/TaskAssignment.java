package dev.reline.rules.streams;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import dev.reline.internal.common.attributes.AttributeMap;
import dev.reline.model.Task;

/**
 * Where one task stands in one period. Period 0 is today's line, and has only the tasks that have a
 * station today. The search changes the station, so join and group by the values, and keep none.
 */
@PlanningEntity
public class TaskAssignment {
  private final Task task;
  private final int period;

  @SuppressWarnings("UnusedVariable") // Timefold reads it.
  @PlanningId
  private final EntityId id;

  @PlanningVariable(valueRangeProviderRefs = "stations")
  private Integer station;

  /** Makes one, such as to test a rule on. */
  public TaskAssignment(Task task, int period, int station) {
    this.task =
        task.attributes() instanceof AttributeMap
            ? task
            : task.withAttributes(AttributeMap.of(task.attributes()));
    id = new EntityId(period, 0, task.id());
    this.period = period;
    this.station = station;
  }

  /** Returns the task, with its attributes. */
  public final Task task() {
    return task;
  }

  /** Returns the period, from 1, or 0 for today. */
  public final int period() {
    return period;
  }

  /** Returns the station's number. */
  public final int station() {
    return station;
  }

  @Override
  public String toString() {
    return task.id() + " at station " + station + " in period " + period;
  }
}
