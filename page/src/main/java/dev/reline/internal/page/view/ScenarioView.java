package dev.reline.internal.page.view;

import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.page.work.Work;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One column of the comparison.
 *
 * @param id empty for the current work
 * @param change its cost less that of the column that all are compared with
 * @param differences how its problem and plan differ from that column's
 */
public record ScenarioView(
    String id,
    String name,
    @Nullable PlanView plan,
    @Nullable Amount change,
    List<String> differences) {

  /** Compares each with the one of that id, or else with the first. */
  public static List<ScenarioView> of(List<Scenario> scenarios, String baseId) {
    Work base =
        scenarios.stream()
            .filter(each -> each.id().equals(baseId))
            .findFirst()
            .orElse(scenarios.get(0))
            .work();
    return scenarios.stream().map(scenario -> of(scenario, base)).toList();
  }

  private static ScenarioView of(Scenario scenario, Work base) {
    Work work = scenario.work();
    Optional<Amount> change =
        work.result()
            .cost()
            .flatMap(cost -> base.result().cost().map(cost::subtract))
            .map(Amount::change);
    return new ScenarioView(
        scenario.id(),
        scenario.name(),
        PlanView.of(work),
        change.orElse(null),
        Differences.between(base, work));
  }
}
