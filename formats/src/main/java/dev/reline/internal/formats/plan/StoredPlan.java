package dev.reline.internal.formats.plan;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A plan as a file has it, with what the file claims about it.
 *
 * @param plan the plan, not yet checked
 * @param cost the cost that the file states
 * @param lowerBound the bound that it states
 * @param status the status that it states
 * @param statedMyopic what it states of planning each period by itself
 */
public record StoredPlan(
    Plan plan,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> lowerBound,
    Optional<Status> status,
    Optional<MyopicCost> statedMyopic) {
  /** Returns a plan that claims nothing. */
  public static StoredPlan of(Plan plan) {
    return new StoredPlan(
        plan, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Checks and prices the plan. A stated figure that its cost contradicts is a violation too. */
  public Evaluation check(Problem problem) {
    return check(problem, List.of());
  }

  public Evaluation check(Problem problem, List<? extends PlantRule> rules) {
    Evaluation checked = new Checker(problem, rules).check(plan);
    BigDecimal total = checked.cost().total();
    String truth = ", but its cost is " + Figures.plain(total);
    List<Violation> violations = new ArrayList<>(checked.violations());
    cost.filter(stated -> stated.compareTo(total) != 0)
        .ifPresent(
            stated ->
                violations.add(misstated("the plan states cost " + Figures.plain(stated) + truth)));
    lowerBound
        .filter(stated -> stated.compareTo(total) > 0)
        .ifPresent(
            stated ->
                violations.add(
                    misstated("the plan states the lower bound " + Figures.plain(stated) + truth)));
    return new Evaluation(plan, checked.periods(), violations, checked.rules(), checked.charges());
  }

  /**
   * Returns the checked plan for a report. The stated bound is kept only beside a valid plan whose
   * stated cost is right; otherwise the plan or the problem has changed since it was proven.
   */
  public Result toResult(Problem problem) {
    return toResult(problem, List.of());
  }

  public Result toResult(Problem problem, List<? extends PlantRule> rules) {
    Evaluation evaluation = check(problem, rules);
    if (!evaluation.valid() || cost.isEmpty() || lowerBound.isEmpty()) {
      return Result.of(problem, evaluation);
    }
    boolean proven = lowerBound.get().compareTo(cost.get()) == 0;
    return new Result(
        problem,
        proven ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(evaluation),
        lowerBound,
        Optional.empty(),
        List.of("The lower bound is the one that the plan file states; it was not proven again."),
        Optional.empty());
  }

  /** Returns the stated myopic cost, under the condition on which the bound is kept. */
  public Optional<MyopicCost> myopic(Problem problem) {
    return statedMyopic.filter(stated -> cost.isPresent() && check(problem).valid());
  }

  private static Violation misstated(String message) {
    return new Violation(Violation.Rule.STATED_FIGURES, 0, OptionalInt.empty(), List.of(), message);
  }
}
