package dev.reline.internal.page.work;

import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;

/** The checker, with the plant's rules if there are any. Any thread may call it. */
@FunctionalInterface
public interface PlanCheck {
  Evaluation check(Problem problem, Plan plan);
}
