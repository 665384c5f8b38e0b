package dev.reline.internal.formats.plan;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.formats.problem.source.Faults;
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
import java.util.Set;

/**
 * A plan as a file has it, with what the file claims about it.
 *
 * @param plan the plan, not yet checked
 * @param cost the cost that the file states
 * @param lowerBound the bound that it states
 * @param status the status that it states
 * @param statedMyopic what it states of planning each period by itself
 * @param rules the names of the plant's own rules under which it was made
 * @param rulesCost the part of its stated cost that those rules charge
 */
public record StoredPlan(
    Plan plan,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> lowerBound,
    Optional<Status> status,
    Optional<MyopicCost> statedMyopic,
    List<String> rules,
    BigDecimal rulesCost) {
  /** Returns a plan that claims nothing. */
  public static StoredPlan of(Plan plan) {
    return new StoredPlan(
        plan,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        BigDecimal.ZERO);
  }

  /** Checks and prices the plan. A stated figure that its cost contradicts is a violation too. */
  public Evaluation check(Problem problem) {
    return check(problem, List.of());
  }

  /** Under other rules than the plan was made with, their stated cost is taken on trust. */
  public Evaluation check(Problem problem, List<? extends PlantRule> given) {
    Evaluation checked = new Checker(problem, given).check(plan);
    BigDecimal total =
        hasSameRules(checked)
            ? checked.cost().total()
            : checked.cost().total().subtract(checked.cost().rules()).add(rulesCost);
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
   * stated cost is right; otherwise the plan, the problem or the rules have changed since it was
   * proven.
   */
  public Result toResult(Problem problem) {
    return toResult(problem, List.of());
  }

  public Result toResult(Problem problem, List<? extends PlantRule> given) {
    Evaluation evaluation = check(problem, given);
    if (!standsAsStated(evaluation) || lowerBound.isEmpty()) {
      Result bare = Result.of(problem, evaluation);
      return new Result(
          problem,
          bare.status(),
          bare.evaluation(),
          bare.lowerBound(),
          bare.reason(),
          uncheckedRules(evaluation).stream().toList(),
          bare.run());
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
    return myopic(problem, List.of());
  }

  public Optional<MyopicCost> myopic(Problem problem, List<? extends PlantRule> given) {
    return statedMyopic.filter(stated -> standsAsStated(check(problem, given)));
  }

  /** Returns a warning if the plan was made under a rule of the plant that the check lacked. */
  public Optional<String> uncheckedRules(Evaluation checked) {
    List<String> missing =
        rules.stream().filter(rule -> !checked.rules().contains(rule)).map(Faults::quote).toList();
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The plan was made under rules of the plant that are neither checked nor priced here: "
                + String.join(", ", missing)
                + ". Give them with --rules.");
  }

  private boolean standsAsStated(Evaluation checked) {
    return checked.valid() && cost.isPresent() && hasSameRules(checked);
  }

  private boolean hasSameRules(Evaluation checked) {
    return Set.copyOf(rules).equals(Set.copyOf(checked.rules()));
  }

  private static Violation misstated(String message) {
    return new Violation(Violation.Rule.STATED_FIGURES, 0, OptionalInt.empty(), List.of(), message);
  }
}
