package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.ChangeoverStep;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What must be done going into one period, and how the plan departs from the agreed one.
 *
 * @param steps in the order of the work
 * @param agreed whether there is an agreed plan
 * @param departures for each period, how many tasks stand elsewhere than agreed
 */
public record ChangeoverView(List<StepView> steps, boolean agreed, List<Integer> departures) {
  /**
   * One thing to do.
   *
   * @param task its id, if the step is about one
   * @param station where it is done, or 0
   * @param cost as text; empty if it has none of its own
   */
  public record StepView(String text, String task, int station, String cost) {}

  static ChangeoverView of(Problem problem, Evaluation plan, PeriodReport period) {
    return new ChangeoverView(
        ChangeoverStep.into(problem, period).stream()
            .map(
                step ->
                    new StepView(
                        step.instruction(problem, period),
                        step.action().isOfTask() ? step.subject() : "",
                        step.to() > 0 ? step.to() : step.from(),
                        step.cost()
                            .filter(cost -> cost.signum() != 0)
                            .map(Figures::money)
                            .orElse("")))
            .toList(),
        PlanFacts.hasAgreed(problem),
        plan.periods().stream().map(each -> each.deviations().size()).toList());
  }

  /**
   * Names the equipment that a station has in one state of a period, and lacks in the one before.
   */
  static String gained(int station, PeriodReport before, PeriodReport after) {
    Map<String, Integer> had = PlanFacts.equipmentByStation(before).getOrDefault(station, Map.of());
    Map<String, Integer> has =
        new LinkedHashMap<>(PlanFacts.equipmentByStation(after).getOrDefault(station, Map.of()));
    has.keySet().removeAll(had.keySet());
    return String.join(", ", PlanFacts.worded(has));
  }
}
