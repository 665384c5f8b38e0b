package dev.reline.rules;

import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.util.List;

/**
 * A rule about a whole plan. This is the form in which plans are checked; to steer the search as
 * well, extend {@code dev.reline.rules.streams.StreamRule}.
 */
public non-sealed interface PlanRule extends PlantRule {
  /** Returns each place where a plan, which may be invalid, breaks the rule or costs extra. */
  List<Finding> judge(Problem problem, Plan plan);
}
