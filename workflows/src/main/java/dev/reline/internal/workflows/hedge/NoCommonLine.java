package dev.reline.internal.workflows.hedge;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.ForecastCase;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Why cases that each have a plan have none together, and what would give them one. */
final class NoCommonLine {
  static final String NO_LINES =
      "each case has a plan, but no committed lines lead to one in all of them";
  static final String NOT_FOUND =
      "each case has a plan, but no committed lines for all of them were found in the time, and none were ruled out";

  private NoCommonLine() {}

  /** Returns the proof that some committed period has no line for all cases, if one is found. */
  static Optional<String> refute(List<CasePlanner> cases, int commit, Budget budget) {
    CommonWindow window = new CommonWindow(cases);
    for (int t = 0; t < commit; t++) {
      if (!window.sameMix(t)) {
        continue;
      }
      Optional<Problem> relaxation = window.relaxation(t);
      if (relaxation.isEmpty()) {
        return Optional.of(conflict(window, t, ", and no load is both"));
      }
      Budget part = budget.part(1.0 / (commit - t), 2);
      if (cases
              .get(0)
              .solve(relaxation.get(), part, options -> options.withRules(List.of()))
              .status()
          == Status.INFEASIBLE) {
        return Optional.of(conflict(window, t, ", and the tasks cannot be shared out so"));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns changes that a search has shown to give a hedged plan, as lines to append.
   *
   * @param alone each case's own plan
   */
  static String remedies(
      List<ForecastCase> cases,
      List<Evaluation> alone,
      int commit,
      Predicate<List<ForecastCase>> hasPlan) {
    List<String> found = new ArrayList<>();
    Problem problem = cases.get(0).problem();
    LoadWindow load = problem.load();
    BigDecimal least = leastShare(alone, commit);
    if (least.compareTo(load.low()) < 0) {
      LoadWindow wider =
          load.withShares(load.target(), load.maxExcess(), load.target().subtract(least));
      if (hasPlan.test(
          cases.stream()
              .map(
                  each ->
                      new ForecastCase(each.name(), each.weight(), each.problem().withLoad(wider)))
              .toList())) {
        found.add(
            "lower Least load from "
                + Phrases.percent(load.low())
                + " to "
                + Phrases.percent(least));
      }
    }
    List<Integer> order = Cases.ascending(cases);
    for (int end :
        cases.size() > 2
            ? List.of(order.get(0), order.get(order.size() - 1))
            : List.<Integer>of()) {
      if (hasPlan.test(cases.stream().filter(each -> !each.equals(cases.get(end))).toList())) {
        found.add("leave out the case " + cases.get(end).name());
      }
    }
    String hint =
        problem.stock().isPresent()
            ? ""
            : "\nOvertime, short weeks, stock or a cost for lost units would let one line meet a wider range of demand.";
    return (found.isEmpty()
            ? ""
            : "\nAny one of these changes gives a hedged plan:\n  " + String.join("\n  ", found))
        + hint;
  }

  /**
   * Returns the share, in whole per cent, that the emptiest station of any plan has of the longest
   * cycle time of any.
   */
  private static BigDecimal leastShare(List<Evaluation> alone, int commit) {
    BigDecimal least = BigDecimal.ONE;
    for (int t = 0; t < commit; t++) {
      for (Evaluation built : alone) {
        for (Evaluation worked : alone) {
          PeriodReport line = built.periods().get(t);
          least =
              least.min(
                  line.leastLoad()
                      .divide(worked.periods().get(t).cycleTime(), 2, RoundingMode.FLOOR));
        }
      }
    }
    return least;
  }

  private static String conflict(CommonWindow window, int period, String ending) {
    CasePlanner fast = window.fastest(period);
    CasePlanner slow = window.slowest(period);
    Problem problem = fast.forecast.problem();
    BigDecimal high = fast.compiled.paces.cycles.longest(period).share(problem.load().high());
    BigDecimal low = slow.compiled.paces.cycles.shortest(period).share(problem.load().low());
    return "no one line serves all cases in "
        + Phrases.period(problem, period)
        + ": a worker's load must be at most "
        + Phrases.figure(high, low)
        + " for "
        + fast.forecast.name()
        + " and at least "
        + Phrases.figure(low, high)
        + " for "
        + slow.forecast.name()
        + ending;
  }
}
