package dev.reline.result;

import dev.reline.model.Plan;
import java.util.List;

/**
 * A plan checked and priced in exact arithmetic. A plan that breaks rules is priced as it stands.
 *
 * @param plan the plan
 * @param periods its periods, as far as the problem has them
 * @param violations every rule that it breaks
 * @param rules the names of the plant's own rules under which it was checked
 * @param charges what those rules charge, by period
 * @param warnings what may keep those rules from working, such as an attribute that no task has
 */
public record Evaluation(
    Plan plan,
    List<PeriodReport> periods,
    List<Violation> violations,
    List<String> rules,
    List<Charge> charges,
    List<String> warnings) {
  /** Copies the lists. */
  public Evaluation {
    periods = List.copyOf(periods);
    violations = List.copyOf(violations);
    rules = List.copyOf(rules);
    charges = List.copyOf(charges);
    warnings = List.copyOf(warnings);
  }

  /** Makes an evaluation with no warning. */
  public Evaluation(
      Plan plan,
      List<PeriodReport> periods,
      List<Violation> violations,
      List<String> rules,
      List<Charge> charges) {
    this(plan, periods, violations, rules, charges, List.of());
  }

  /** Makes the evaluation under no rule of the plant. */
  public Evaluation(Plan plan, List<PeriodReport> periods, List<Violation> violations) {
    this(plan, periods, violations, List.of(), List.of());
  }

  /** Tells whether the plan breaks no rule. */
  public boolean valid() {
    return violations.isEmpty();
  }

  /** Returns the cost of all periods, by kind. */
  public CostBreakdown cost() {
    return periods.stream().map(PeriodReport::cost).reduce(CostBreakdown.ZERO, CostBreakdown::plus);
  }
}
