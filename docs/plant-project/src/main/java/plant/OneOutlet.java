package plant;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countDistinct;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.rules.Finding;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.StreamRule;
import dev.reline.rules.streams.TaskAssignment;

/** The line has one outlet for dust, so all tasks whose machine is a drill share a station. */
public class OneOutlet extends StreamRule {
  @Override
  public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
    return factory
        .forEach(TaskAssignment.class)
        .filter(assignment -> "drill".equals(assignment.task().attributes().get("machine")))
        .groupBy(TaskAssignment::period, countDistinct(TaskAssignment::station))
        .filter((period, stations) -> stations > 1)
        .map(
            (period, stations) ->
                Verdict.broken(stations - 1, stations + " stations drill").in(period));
  }
}
