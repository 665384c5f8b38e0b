package dev.reline.rules.streams;

import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import dev.reline.internal.common.plant.RuleCalls;

/**
 * A rule as two constraints, to test it with Timefold's {@code ConstraintVerifier}.
 *
 * <pre>{@code
 * ConstraintVerifier.build(new RuleConstraints(rule),
 *         PlanningModel.class, TaskAssignment.class, OpenStation.class)
 *     .verifyThat(RuleConstraints::breaches)
 *     .given(new TaskAssignment(glue, 1, 2), new TaskAssignment(press, 1, 3))
 *     .penalizesBy(1);
 * }</pre>
 */
public final class RuleConstraints implements ConstraintProvider {
  private final StreamRule rule;

  /** Takes the rule to test. */
  public RuleConstraints(StreamRule rule) {
    this.rule = rule;
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {breaches(factory), costs(factory)};
  }

  /** Penalises each finding that breaks the rule by its breach. */
  public Constraint breaches(ConstraintFactory factory) {
    return rule.findings(factory)
        .filter(finding -> finding.counts() && finding.verdict().breach() > 0)
        .penalize(HardSoftBigDecimalScore.ONE_HARD, finding -> finding.verdict().breach())
        .asConstraint("Breaches");
  }

  /** Penalises each finding that charges by its cost. */
  public Constraint costs(ConstraintFactory factory) {
    return rule.findings(factory)
        .filter(finding -> finding.counts() && finding.verdict().cost().signum() > 0)
        .penalizeBigDecimal(
            HardSoftBigDecimalScore.ONE_SOFT, finding -> RuleCalls.cost(rule, finding.verdict()))
        .asConstraint("Costs");
  }
}
