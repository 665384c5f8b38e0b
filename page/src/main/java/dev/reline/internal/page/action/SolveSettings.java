package dev.reline.internal.page.action;

import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The settings of a solve, as the user gave them.
 *
 * @param time its limit, such as 30 or 2 min
 * @param fromPlan whether it begins from the plan in hand
 * @param noNative whether it does without native code
 */
record SolveSettings(String time, boolean fromPlan, boolean noNative) {
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(Duration.ofDays(7).toSeconds());

  SolveRequest read(Visit visit) {
    BigDecimal seconds =
        new Entries(Work.loaded(visit.work().problem(), "s", ""), visit.decimalMark())
            .figure(time, Entries.Kind.TIME)
            .filter(given -> given.signum() > 0 && given.compareTo(MOST_SECONDS) <= 0)
            .orElseThrow(
                () -> Refusals.of("the time of a solve must be above 0, and at most a week"));
    return lasting(
        Duration.ofMillis(seconds.movePointRight(3).setScale(0, RoundingMode.CEILING).longValue()));
  }

  /** Returns the request with this limit in place of the one that was typed. */
  SolveRequest lasting(Duration limit) {
    return new SolveRequest(
        limit, fromPlan, noNative ? List.of("--no-native") : List.of(), Optional.empty());
  }
}
