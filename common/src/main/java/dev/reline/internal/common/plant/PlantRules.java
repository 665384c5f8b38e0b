package dev.reline.internal.common.plant;

import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.rules.PlanRule;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import java.util.List;
import java.util.stream.Stream;

/**
 * The plant's rules of one solve. They always see the problem as the user stated it, even where
 * only its later periods are planned.
 *
 * @param whole that problem
 * @param past the lines of the periods before those that are planned
 */
public record PlantRules(List<PlantRule> all, Problem whole, List<Plan.Layout> past) {
  public PlantRules {
    all = List.copyOf(all);
    past = List.copyOf(past);
  }

  public static PlantRules of(Problem problem, List<? extends PlantRule> rules) {
    return new PlantRules(List.copyOf(rules), problem, List.of());
  }

  public List<StationRule> ofStations() {
    return only(StationRule.class);
  }

  public List<PlanRule> ofPlans() {
    return only(PlanRule.class);
  }

  public List<String> names() {
    return all.stream().map(RuleCalls::name).toList();
  }

  /** Returns the decimals in which all their costs are whole. */
  public int decimals() {
    return all.stream().mapToInt(RuleCalls::decimals).max().orElse(0);
  }

  /** Returns other rules for the same periods. */
  public PlantRules with(List<? extends PlantRule> rules) {
    return new PlantRules(List.copyOf(rules), whole, past);
  }

  /** Returns a plan of the periods that are planned as one of the whole problem. */
  public Plan joined(Plan plan) {
    return new Plan(Stream.concat(past.stream(), plan.periods().stream()).toList());
  }

  private <T> List<T> only(Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
