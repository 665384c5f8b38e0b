package dev.reline.internal.common.check;

import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.plant.RuleCalls;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Charge;
import dev.reline.result.Violation;
import dev.reline.rules.Finding;
import dev.reline.rules.PlanRule;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** What the plant's own rules say of one plan, asked afresh. */
final class PlantRuleCheck {
  /** Streams give their findings in no fixed order. */
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparingInt(Finding::period)
          .thenComparingInt(finding -> finding.station().orElse(0))
          .thenComparing(finding -> finding.verdict().reason());

  private final Problem problem;
  private final int past;
  private final TaskIndex index;
  private final List<Violation> violations = new ArrayList<>();
  private final List<Charge> charges = new ArrayList<>();

  /** Takes a plan with no more periods than the problem. */
  PlantRuleCheck(PlantRules rules, TaskIndex index, Plan plan) {
    problem = rules.whole();
    past = rules.past().size();
    this.index = index;
    rules.watched(() -> judgeAll(rules, plan));
  }

  private PlantRuleCheck judgeAll(PlantRules rules, Plan plan) {
    List<Period> worked =
        rules.ofStations().isEmpty() ? List.of() : WorkedPeriods.of(problem, rules.joined(plan));
    for (PlantRule rule : rules.all()) {
      if (rule instanceof StationRule ofStation) {
        for (int t = 0; t < plan.periods().size(); t++) {
          for (Plan.Station station : plan.periods().get(t).stations()) {
            judge(ofStation, past + t + 1, worked.get(past + t), station);
          }
        }
      }
      if (rule instanceof PlanRule ofPlan) {
        RuleCalls.judge(ofPlan, problem, rules.joined(plan)).stream()
            .filter(Finding::counts)
            .sorted(BY_PLACE)
            .forEach(finding -> record(rule, finding));
      }
    }
    return this;
  }

  List<Violation> violations(int period) {
    return violations.stream().filter(violation -> violation.period() == period).toList();
  }

  List<Charge> charges() {
    return charges.stream().sorted(Comparator.comparingInt(Charge::period)).toList();
  }

  BigDecimal cost(int period) {
    return charges.stream()
        .filter(charge -> charge.period() == period)
        .map(Charge::cost)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void judge(StationRule rule, int period, Period worked, Plan.Station station) {
    if (station.number() < 1 || station.workers() < 1) {
      return;
    }
    List<Task> tasks =
        station.tasks().stream()
            .mapToInt(index::of)
            .filter(task -> task != TaskIndex.UNKNOWN)
            .sorted()
            .mapToObj(problem.tasks()::get)
            .toList();

    Verdict verdict =
        RuleCalls.judge(
            rule, Workstation.of(period, station.number(), station.workers(), tasks, worked));
    record(rule, new Finding(verdict, period, OptionalInt.of(station.number()), station.tasks()));
  }

  private void record(PlantRule rule, Finding finding) {
    // What a rule finds in the past may follow from what is planned.
    int period = Math.max(1, finding.period() - past);
    if (finding.verdict().breach() > 0) {
      violations.add(
          new Violation(
              Violation.Rule.PLANT_RULE,
              period,
              finding.station(),
              finding.tasks(),
              message(rule, " is broken", finding)));
    }
    BigDecimal cost = RuleCalls.cost(rule, finding.verdict());
    if (cost.signum() > 0) {
      charges.add(new Charge(period, finding.station(), cost, message(rule, "", finding)));
    }
  }

  private static String message(PlantRule rule, String state, Finding finding) {
    String reason = finding.verdict().reason();
    return RuleCalls.name(rule)
        + state
        + (finding.station().isPresent() ? " at station " + finding.station().getAsInt() : "")
        + (reason.isBlank() ? "" : ": " + reason);
  }
}
