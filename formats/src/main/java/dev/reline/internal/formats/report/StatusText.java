package dev.reline.internal.formats.report;

import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;

/** What a result establishes, in words. */
public final class StatusText {
  private StatusText() {}

  /** Returns the status as a plan file spells it. */
  public static String status(Result result) {
    return status(result.status());
  }

  public static String status(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Returns one sentence on how good the plan is, or on there being none. */
  public static String of(Result result) {
    return of(result, Figures::money);
  }

  static String of(Result result, Function<BigDecimal, String> money) {
    if (result.evaluation().isEmpty()) {
      if (result.status() == Status.INFEASIBLE) {
        return "Infeasible: it is proven that no plan exists.";
      }
      return result.reason().isPresent()
          ? "No plan was found."
          : "No plan was found, and none is ruled out.";
    }
    int broken = result.evaluation().get().violations().size();
    if (broken > 0) {
      return "Not valid: the plan has " + Figures.count(broken, "broken rule") + ".";
    }
    if (result.status() == Status.OPTIMAL) {
      return "Optimal: it is proven that no plan costs less.";
    }
    return result
        .lowerBound()
        .map(
            bound ->
                "Feasible: no plan costs less than "
                    + money.apply(bound)
                    + ", a gap of "
                    + Figures.gap(result.gap().orElseThrow())
                    + ".")
        .orElse("Feasible: the plan keeps every rule. No lower bound is known.");
  }
}
