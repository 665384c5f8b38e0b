import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.rules.Finding;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.StreamRule;
import dev.reline.rules.streams.TaskAssignment;
import java.util.List;

/** A station that gains or loses a task in two periods running costs extra in the second. */
public class TimeToSettle extends StreamRule {
  private static final Verdict CHARGE = Verdict.costs(150, "it changed in the period before too");

  private record Change(int period, int station) {}

  @Override
  public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
    UniConstraintStream<Change> changes =
        factory
            .forEach(TaskAssignment.class)
            .join(
                TaskAssignment.class,
                equal(assignment -> assignment.task().id()),
                equal(before -> before.period() + 1, TaskAssignment::period))
            .filter((before, now) -> before.station() != now.station())
            .map(
                (before, now) ->
                    List.of(
                        new Change(now.period(), before.station()),
                        new Change(now.period(), now.station())))
            .flattenLast(both -> both)
            .distinct();
    return changes
        .ifExists(changes, equal(now -> new Change(now.period() - 1, now.station()), last -> last))
        .map(now -> CHARGE.at(now.period(), now.station()));
  }
}
