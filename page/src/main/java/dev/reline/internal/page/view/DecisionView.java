package dev.reline.internal.page.view;

import dev.reline.internal.page.saved.Decision;
import dev.reline.internal.page.saved.DecisionFolder;
import dev.reline.internal.page.saved.LineFolder;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The line's last decision for several scenarios.
 *
 * @param current whether those scenarios still have the problems for which it was made
 */
public record DecisionView(Decision answer, boolean current) {
  static @Nullable DecisionView of(LineFolder folder, String rulesDigest) {
    return DecisionFolder.of(folder)
        .read()
        .map(
            answer ->
                new DecisionView(answer, !answer.scenariosIn(folder.line(), rulesDigest).isEmpty()))
        .orElse(null);
  }

  /** Says how one problem differs from another besides its demand, in the words of Compare. */
  public static List<String> differencesBesidesDemand(Problem base, Problem other) {
    if (base.periods().size() != other.periods().size()) {
      return List.of("Periods: " + base.periods().size() + " \u2192 " + other.periods().size());
    }
    List<Period> periods = new ArrayList<>();
    for (Period own : other.periods()) {
      Period same = base.periods().get(periods.size());
      periods.add(
          own.withName(same.name())
              .withCycleTime(same.cycleTime())
              .withMix(other.models().equals(base.models()) ? same.mix() : own.mix()));
    }
    try {
      return Differences.ofProblems(base, other.withPeriods(periods).withName(base.name()));
    } catch (InvalidInputException unsoundAtThatDemand) {
      return Differences.ofProblems(base, other);
    }
  }
}
