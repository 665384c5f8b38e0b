package dev.reline.internal.workflows.paces;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.model.Pace;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Violation;
import dev.reline.rules.PlantRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The cheapest shift patterns, stock and shortage for the lines of a plan.
 *
 * @param paced the same lines at those paces, checked; empty if no paces make them valid
 * @param advice the answer in lines for people
 */
public record BestPaces(Optional<Evaluation> paced, List<String> advice) {
  /**
   * Tells whether a plan breaks a rule that depends on its paces, and no other but its stated
   * figures.
   */
  public static boolean mayMend(Evaluation plan) {
    return otherFaults(plan).isEmpty()
        && plan.violations().stream().anyMatch(broken -> Pacing.OF_PACE.contains(broken.rule()));
  }

  /**
   * Keeps the stations, workers and tasks of a checked plan. The plant's rules judge the paces, but
   * do not steer them.
   */
  public static BestPaces of(Problem problem, Evaluation plan, List<? extends PlantRule> rules) {
    List<Violation> other = otherFaults(plan);
    if (!other.isEmpty()) {
      return none(
          List.of("No pace can mend this plan: " + Phrases.violation(problem, other.get(0)) + "."));
    }
    Optional<Evaluation> best =
        Pacing.cheapest(problem, plan.plan()).map(new Checker(problem, rules)::check);
    if (best.filter(Evaluation::valid).isPresent()) {
      return new BestPaces(best, describe(problem, plan, best.get()));
    }
    List<Violation> ruled = best.map(BestPaces::otherFaults).orElse(List.of());
    return none(
        ruled.isEmpty()
            ? new Shortfall(problem, plan).describe()
            : List.of(
                "At their cheapest paces these lines break a rule: "
                    + Phrases.violation(problem, ruled.get(0))
                    + "."));
  }

  private static BestPaces none(List<String> advice) {
    return new BestPaces(Optional.empty(), advice);
  }

  private static List<Violation> otherFaults(Evaluation plan) {
    return plan.violations().stream()
        .filter(
            broken ->
                !Pacing.OF_PACE.contains(broken.rule())
                    && broken.rule() != Violation.Rule.STATED_FIGURES)
        .toList();
  }

  private static List<String> describe(Problem problem, Evaluation given, Evaluation best) {
    BigDecimal cost = best.cost().total();
    if (!mayMend(given) && cost.compareTo(given.cost().total()) >= 0) {
      return List.of(
          problem.shifts().isEmpty() && problem.stock().isEmpty()
              ? "The problem has neither shift patterns nor stock, and these lines meet its demand as they stand."
              : "No other paces make these lines cheaper.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "At their best paces, the same lines keep every rule and cost "
            + Figures.money(cost)
            + ":");
    for (PeriodReport period : best.periods()) {
      Pace was = given.plan().periods().get(period.number() - 1).pace();
      Pace now = period.production().pace();
      List<String> parts = new ArrayList<>();
      if (now.shortage().signum() > 0 || was.shortage().signum() > 0) {
        parts.add(units(now.shortage()) + " short");
      }
      now.shift()
          .filter(name -> !now.shift().equals(was.shift()))
          .ifPresent(name -> parts.add("work " + Faults.quote(name)));
      if (now.stock().compareTo(was.stock()) != 0) {
        parts.add("end with " + units(now.stock()) + " in stock");
      }
      if (!parts.isEmpty()) {
        parts.set(0, parts.get(0) + " in " + PlanFacts.periodName(problem, period.number()));
        lines.add("  " + String.join("; ", parts));
      }
    }
    return lines;
  }

  static String units(BigDecimal units) {
    return units.signum() == 0
        ? "no units"
        : Figures.plain(units) + (units.compareTo(BigDecimal.ONE) == 0 ? " unit" : " units");
  }
}
