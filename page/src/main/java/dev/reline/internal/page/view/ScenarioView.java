package dev.reline.internal.page.view;

import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Scenario;
import dev.reline.internal.page.work.Work;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One column of the comparison.
 *
 * @param base whether it is the one that all are compared with
 * @param change its cost less that of the base
 * @param differences how its problem and plan differ from the base's
 */
public record ScenarioView(
    String id,
    String name,
    boolean base,
    @Nullable PlanView plan,
    @Nullable FindingView finding,
    @Nullable Amount change,
    List<String> differences) {
  /** Compares each with the one of that id, or else with the first. */
  static List<ScenarioView> of(PlannedLine line, String baseId) {
    Scenario base =
        line.scenarios().stream()
            .filter(each -> each.id().equals(baseId))
            .findFirst()
            .orElse(line.scenarios().get(0));
    return line.scenarios().stream().map(scenario -> of(scenario, base)).toList();
  }

  private static ScenarioView of(Scenario scenario, Scenario base) {
    Work work = scenario.work();
    Optional<Amount> change =
        work.result()
            .cost()
            .flatMap(cost -> base.work().result().cost().map(cost::subtract))
            .map(Amount::change);
    return new ScenarioView(
        scenario.id(),
        scenario.name(),
        scenario.id().equals(base.id()),
        work.isPlanned() ? PlanView.of(work) : null,
        FindingView.of(work),
        change.filter(any -> base.work().isPlanned()).orElse(null),
        Differences.between(base.work(), work));
  }
}
