package dev.reline.rules.streams;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.rules.Finding;
import dev.reline.rules.PlanRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule across stations or periods, as one Timefold constraint stream. The stream begins at {@link
 * TaskAssignment}, {@link OpenStation} or {@link NumberedPeriod}, and ends in findings rather than
 * in a penalty: {@link Verdict#broken} makes it a hard rule, {@link Verdict#costs} a soft one.
 */
public abstract class StreamRule implements PlanRule {
  private @Nullable StreamScorer scorer;

  /** Makes the rule. */
  protected StreamRule() {}

  /** Returns a finding for each fault or charge. Those in period 0, today's line, do not count. */
  public abstract UniConstraintStream<Finding> findings(ConstraintFactory factory);

  @Override
  public final List<Finding> judge(Problem problem, Plan plan) {
    return scorer().findings(new PlanningModel(problem, plan));
  }

  private synchronized StreamScorer scorer() {
    if (scorer == null) {
      scorer = new StreamScorer(this::findings);
    }
    return scorer;
  }
}
