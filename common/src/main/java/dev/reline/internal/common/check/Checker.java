package dev.reline.internal.common.check;

import dev.reline.internal.common.plant.PlantRules;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import dev.reline.rules.PlantRule;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Checks and prices plans of one problem. It holds no state between plans. */
public final class Checker {
  private final Problem problem;
  private final TaskIndex index;
  private final PlantRules rules;

  public Checker(Problem problem) {
    this(problem, List.of());
  }

  public Checker(Problem problem, List<? extends PlantRule> rules) {
    this(problem, PlantRules.of(problem, rules));
  }

  public Checker(Problem problem, PlantRules rules) {
    this.rules = rules;
    this.problem = problem;
    this.index = new TaskIndex(problem);
  }

  public Evaluation check(Plan plan) {
    List<Violation> violations = new ArrayList<>();
    int periods = problem.periods().size();
    if (plan.periods().size() != periods) {
      String message = "the plan has " + plan.periods().size() + " periods, the problem " + periods;
      violations.add(
          new Violation(Violation.Rule.PERIODS, 0, OptionalInt.empty(), List.of(), message));
    }
    int planned = Math.min(periods, plan.periods().size());
    PlantRuleCheck plant =
        new PlantRuleCheck(rules, index, new Plan(plan.periods().subList(0, planned)));
    Pricing pricing = new Pricing(problem);
    PaceCheck paces = new PaceCheck(problem);
    ModelSums sums = new ModelSums(index);
    List<PeriodReport> reports = new ArrayList<>();
    for (int number = 1; number <= planned; number++) {
      PaceCheck.Worked worked = paces.next(number, plan.periods().get(number - 1).pace());
      violations.addAll(worked.violations());
      PeriodCheck check = new PeriodCheck(problem, index, number, worked.cycle(), violations);
      List<StationLoad> stations = check.checkLayout(plan.periods().get(number - 1), sums);
      PeriodReport report =
          pricing.next(number, worked, stations, check.stationOfTask(), plant.cost(number));
      check.checkMoves(report.moves());
      violations.addAll(EquipmentCheck.violations(problem, number, report.equipment()));
      violations.addAll(plant.violations(number));
      reports.add(report);
    }
    return new Evaluation(
        plan, reports, violations, rules.names(), plant.charges(), rules.warnings());
  }
}
