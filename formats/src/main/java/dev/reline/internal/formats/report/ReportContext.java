package dev.reline.internal.formats.report;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a report says beside its result.
 *
 * @param timeUnit such as "s"; empty if the problem's file states none
 * @param currency such as "EUR"; likewise
 * @param myopic the cost to set the plan against, if it was searched fairly
 * @param alternatives further ways to set it against
 * @param scenario the name that tells it from other plans of the line, or the empty string
 * @param warnings what the reader of the problem left out or doubted
 * @param agreed the agreed plan, where more is known of it than the tasks' agreed stations
 * @param balance the figures of a line that was evened out, whatever it costs
 */
public record ReportContext(
    String timeUnit,
    String currency,
    Optional<MyopicCost> myopic,
    List<Alternative> alternatives,
    String scenario,
    List<String> warnings,
    Optional<PlanMatch> agreed,
    Optional<BalanceSummary> balance) {
  public static final ReportContext NONE = new ReportContext("", "", Optional.empty());

  /** The name of the myopic plan among the {@link #rivals}. */
  public static final String MYOPIC = "Period by period";

  public ReportContext {
    alternatives = List.copyOf(alternatives);
    warnings = List.copyOf(warnings);
  }

  public ReportContext(String timeUnit, String currency, Optional<MyopicCost> myopic) {
    this(timeUnit, currency, myopic, List.of(), "", List.of(), Optional.empty(), Optional.empty());
  }

  /** Returns the units that a problem's file gave, and the warnings that it earned. */
  public static ReportContext of(Loaded file) {
    return NONE.withUnits(file.timeUnit().orElse(""), file.currency().orElse(""))
        .withWarnings(file.typedWarnings().stream().map(Warning::text).toList());
  }

  /** Returns all that the plan is set against: the alternatives, and then the myopic plan. */
  public List<Alternative> rivals() {
    return Stream.concat(
            alternatives.stream(),
            myopic
                .map(
                    way ->
                        new Alternative(MYOPIC, Optional.of(way.cost()), way.moves(), way.proven()))
                .stream())
        .toList();
  }

  public ReportContext withUnits(String time, String money) {
    return new ReportContext(
        time, money, myopic, alternatives, scenario, warnings, agreed, balance);
  }

  public ReportContext withMyopic(Optional<MyopicCost> other) {
    return new ReportContext(
        timeUnit, currency, other, alternatives, scenario, warnings, agreed, balance);
  }

  public ReportContext withAlternatives(List<Alternative> others) {
    return new ReportContext(
        timeUnit, currency, myopic, others, scenario, warnings, agreed, balance);
  }

  public ReportContext withScenario(String name) {
    return new ReportContext(
        timeUnit, currency, myopic, alternatives, name, warnings, agreed, balance);
  }

  public ReportContext withWarnings(List<String> others) {
    return new ReportContext(
        timeUnit, currency, myopic, alternatives, scenario, others, agreed, balance);
  }

  public ReportContext withAgreed(PlanMatch plan) {
    return new ReportContext(
        timeUnit, currency, myopic, alternatives, scenario, warnings, Optional.of(plan), balance);
  }

  public ReportContext withBalance(Optional<BalanceSummary> other) {
    return new ReportContext(
        timeUnit, currency, myopic, alternatives, scenario, warnings, agreed, other);
  }
}
