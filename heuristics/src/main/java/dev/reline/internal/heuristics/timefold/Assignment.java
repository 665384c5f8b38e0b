package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.shapes.Shape;
import dev.reline.rules.streams.TaskAssignment;
import java.util.List;
import java.util.stream.IntStream;

/** Where one job stands in one period. To a plant's rule it is the job's first task. */
public final class Assignment extends TaskAssignment {
  /** The job's other tasks, which move with it. They exist only where a plant's rule reads them. */
  final List<TaskAssignment> followers;

  private final PlanningPeriod when;
  private final int job;

  Assignment(PlanningPeriod when, int job, int station) {
    super(when.task(job, 0), when.number(), station);
    this.when = when;
    this.job = job;
    int tasks =
        when.problem().has(Shape.PLAN_CONSTRAINTS) ? when.problem().graph.members[job].length : 1;
    followers =
        tasks == 1
            ? List.of()
            : IntStream.range(1, tasks)
                .mapToObj(
                    member -> new TaskAssignment(when.task(job, member), when.number(), station))
                .toList();
  }

  PlanningPeriod when() {
    return when;
  }

  int job() {
    return job;
  }

  long time() {
    return when.problem().time[when.index()][job];
  }

  boolean allowed() {
    return when.problem().placement.allows(job, station());
  }

  long key() {
    return when.key(job);
  }

  long keyBefore() {
    return when.keyBefore(job);
  }

  long stationKey() {
    return when.key(station());
  }
}
