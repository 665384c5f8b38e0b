package dev.reline.internal.common.check;

import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.util.ArrayList;
import java.util.List;

/** The periods as a plan works them, which is how a plant's rules see them. */
public final class WorkedPeriods {
  private WorkedPeriods() {}

  /** Returns each period that the plan has, with the cycle time of its pace. */
  public static List<Period> of(Problem problem, Plan plan) {
    PaceCheck paces = new PaceCheck(problem);
    List<Period> worked = new ArrayList<>();
    for (int t = 0; t < Math.min(problem.periods().size(), plan.periods().size()); t++) {
      worked.add(
          problem
              .periods()
              .get(t)
              .withCycleTime(paces.next(t + 1, plan.periods().get(t).pace()).cycle()));
    }
    return worked;
  }
}
