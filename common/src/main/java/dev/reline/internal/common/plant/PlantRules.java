package dev.reline.internal.common.plant;

import dev.reline.internal.common.attributes.AttributeMap;
import dev.reline.internal.common.attributes.AttributeNames;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.rules.PlanRule;
import dev.reline.rules.PlantRule;
import dev.reline.rules.StationRule;
import java.util.List;
import java.util.function.Supplier;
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
    whole = all.isEmpty() ? whole : asRulesSeeIt(whole);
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
    return watched(() -> all.stream().map(RuleCalls::name).toList());
  }

  /** Returns the decimals in which all their costs are whole. */
  public int decimals() {
    return watched(() -> all.stream().mapToInt(RuleCalls::decimals).max().orElse(0));
  }

  /** Runs work that calls these rules, and ends it if one of them never returns. */
  public <T> T watched(Supplier<T> work) {
    return all.isEmpty() ? work.get() : RuleWatch.over(work);
  }

  /** Returns a warning for each attribute that the rules have asked for, and that no task has. */
  public List<String> warnings() {
    return whole.tasks().get(0).attributes() instanceof AttributeMap watched
        ? watched.names().warnings()
        : List.of();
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

  private static Problem asRulesSeeIt(Problem problem) {
    List<Task> tasks = problem.tasks();
    if (tasks.get(0).attributes() instanceof AttributeMap) {
      return problem;
    }
    AttributeNames names =
        new AttributeNames(
            tasks.stream().flatMap(task -> task.attributes().keySet().stream()).toList());
    return problem.withTasks(
        tasks.stream().map(task -> task.withAttributes(names.watch(task.attributes()))).toList());
  }
}
