import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.rules.Finding;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.StreamRule;
import dev.reline.rules.streams.TaskAssignment;

/** Glue must cure: a task stands at least two stations after the one in its attribute gluedBy. */
public class GlueCures extends StreamRule {
  private static final int DISTANCE = 2;

  @Override
  public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
    return factory
        .forEach(TaskAssignment.class)
        .filter(next -> next.task().attributes().containsKey("gluedBy"))
        .join(
            TaskAssignment.class,
            equal(TaskAssignment::period),
            equal(next -> next.task().attributes().get("gluedBy"), glue -> glue.task().id()))
        .filter((next, glue) -> next.station() < glue.station() + DISTANCE)
        .map(GlueCures::tooSoon);
  }

  private static Finding tooSoon(TaskAssignment next, TaskAssignment glue) {
    String reason = next.task().id() + " comes before the glue of " + glue.task().id() + " is dry";
    return Verdict.broken(glue.station() + DISTANCE - next.station(), reason)
        .at(next.period(), next.station(), next.task().id(), glue.task().id());
  }
}
