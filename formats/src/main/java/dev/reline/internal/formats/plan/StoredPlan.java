package dev.reline.internal.formats.plan;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.report.Alternative;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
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
import java.util.stream.Stream;

/**
 * A plan as a file has it, with what the file claims about it.
 *
 * @param plan the plan, not yet checked
 * @param periodNames the names of its periods; one with none has the empty string
 * @param cost the cost that the file states
 * @param lowerBound the bound that it states
 * @param status the status that it states
 * @param statedMyopic what it states of planning each period by itself
 * @param alternatives what it states of other ways to meet the demand
 * @param rules the names of the plant's own rules under which it was made
 * @param rulesCost the part of its stated cost that those rules charge
 * @param deviationCost that for leaving an agreed plan, if it was made against one at a price
 */
public record StoredPlan(
    Plan plan,
    List<String> periodNames,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> lowerBound,
    Optional<Status> status,
    Optional<MyopicCost> statedMyopic,
    List<Alternative> alternatives,
    List<String> rules,
    BigDecimal rulesCost,
    Optional<BigDecimal> deviationCost) {
  /** Returns a plan that claims nothing. */
  public static StoredPlan of(Plan plan) {
    return of(plan, List.of());
  }

  static StoredPlan of(Plan plan, List<String> periodNames) {
    return new StoredPlan(
        plan,
        periodNames,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        BigDecimal.ZERO,
        Optional.empty());
  }

  /** Lays the plan over the problem's periods, by name where both have names. */
  public PlanMatch matchedTo(Problem problem) {
    return PlanMatch.of(
        new Plan(plan.periods().stream().map(line -> respelled(line, problem)).toList()),
        periodNames,
        problem);
  }

  /** A typed "overtime" is the problem's "Overtime", if it can mean no other pattern. */
  private static Plan.Layout respelled(Plan.Layout line, Problem problem) {
    Optional<String> typed = line.pace().shift().map(PlanMatch::key);
    List<String> meant =
        problem.shifts().stream()
            .map(Shift::name)
            .filter(name -> typed.equals(Optional.of(PlanMatch.key(name))))
            .toList();
    return meant.size() == 1 ? line.withPace(line.pace().withShift(meant.get(0))) : line;
  }

  /**
   * Checks and prices the plan in the periods that it is matched to. A stated figure that its cost
   * contradicts is a violation too, unless that figure is of other periods.
   */
  public Evaluation check(Problem problem) {
    return check(problem, List.of());
  }

  /**
   * What it states of other rules than these, or of an agreed plan that the problem lacks, is taken
   * on trust.
   */
  public Evaluation check(Problem problem, List<? extends PlantRule> given) {
    PlanMatch match = matchedTo(problem);
    Evaluation checked = new Checker(problem, given).check(match.plan());
    if (!match.isUnshifted()) {
      return withoutUnplanned(checked, match);
    }
    BigDecimal ruled =
        hasSameRules(checked)
            ? checked.cost().total()
            : checked.cost().total().subtract(checked.cost().rules()).add(rulesCost);
    BigDecimal total = ruled.add(unpricedDeviation(problem).orElse(BigDecimal.ZERO));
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
    return new Evaluation(
        checked.plan(),
        checked.periods(),
        violations,
        checked.rules(),
        checked.charges(),
        checked.warnings());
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
    if (!standsAsStated(problem, evaluation) || lowerBound.isEmpty()) {
      Result bare = Result.of(problem, evaluation);
      return new Result(
          problem,
          bare.status(),
          bare.evaluation(),
          bare.lowerBound(),
          bare.reason(),
          warnings(problem, evaluation),
          bare.run());
    }
    boolean proven = lowerBound.get().compareTo(cost.get()) == 0;
    return new Result(
        problem,
        proven ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(evaluation),
        lowerBound,
        Optional.empty(),
        Stream.concat(
                warnings(problem, evaluation).stream(),
                Stream.of(
                    "The lower bound is the one that the plan file states; it was not proven again."))
            .toList(),
        Optional.empty());
  }

  /** Returns the stated myopic cost, under the condition on which the bound is kept. */
  public Optional<MyopicCost> myopic(Problem problem) {
    return myopic(problem, List.of());
  }

  public Optional<MyopicCost> myopic(Problem problem, List<? extends PlantRule> given) {
    return statedMyopic.filter(stated -> standsAsStated(problem, check(problem, given)));
  }

  /** Adds the stated myopic cost and alternatives to a context, under that same condition. */
  public ReportContext claimsIn(
      ReportContext context, Problem problem, List<? extends PlantRule> given) {
    return standsAsStated(problem, check(problem, given))
        ? context.withMyopic(statedMyopic).withAlternatives(alternatives)
        : context.withMyopic(Optional.empty()).withAlternatives(List.of());
  }

  /** Says what has changed since the plan was made: periods, tasks and the plant's rules. */
  public List<String> warnings(Problem problem, Evaluation checked) {
    return Stream.of(
            matchedTo(problem).warnings().stream(),
            uncheckedRules(checked).stream(),
            unpricedDeviation(problem)
                .filter(paid -> paid.signum() != 0)
                .map(
                    paid ->
                        "the plan states a cost of "
                            + Figures.money(paid)
                            + " for leaving an agreed plan, which this problem lacks; it is left out here")
                .stream(),
            checked.warnings().stream())
        .flatMap(some -> some)
        .toList();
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

  private boolean standsAsStated(Problem problem, Evaluation checked) {
    return checked.valid()
        && cost.isPresent()
        && hasSameRules(checked)
        && unpricedDeviation(problem).isEmpty()
        && matchedTo(problem).isUnshifted();
  }

  /** A period with no line of its own breaks that one rule, whatever stands in for the line. */
  private static Evaluation withoutUnplanned(Evaluation checked, PlanMatch match) {
    List<Integer> unplanned = match.unplanned();
    if (unplanned.isEmpty()) {
      return checked;
    }

    List<Violation> violations = new ArrayList<>();
    violations.add(
        new Violation(Violation.Rule.PERIODS, 0, OptionalInt.empty(), List.of(), match.gaps()));
    checked.violations().stream()
        .filter(
            broken ->
                broken.rule() != Violation.Rule.PERIODS && !unplanned.contains(broken.period()))
        .forEach(violations::add);
    return new Evaluation(
        checked.plan(),
        checked.periods(),
        violations,
        checked.rules(),
        checked.charges(),
        checked.warnings());
  }

  private Optional<BigDecimal> unpricedDeviation(Problem problem) {
    return deviationCost.filter(paid -> !PlanFacts.pricesDeviation(problem));
  }

  private boolean hasSameRules(Evaluation checked) {
    return Set.copyOf(rules).equals(Set.copyOf(checked.rules()));
  }

  private static Violation misstated(String message) {
    return new Violation(Violation.Rule.STATED_FIGURES, 0, OptionalInt.empty(), List.of(), message);
  }
}
