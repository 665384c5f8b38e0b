package dev.reline.internal.page.view;

import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Production;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How each period of a plan is worked.
 *
 * @param lot of stock and shortage; 0 if the problem has no stock
 * @param shortage whether demand may be lost
 */
public record PaceView(int lot, boolean shortage, List<PeriodPaceView> periods) {
  /**
   * One period. Figures are text, and empty where the period has only a cycle time.
   *
   * @param patterns those that it may work
   * @param stock as it would be typed; {@code shortage} likewise
   */
  public record PeriodPaceView(
      String pattern,
      List<String> patterns,
      String demand,
      String built,
      String stock,
      String shortage,
      Amount cycle) {}

  /** Returns the view, if the work has a plan with paces to choose. */
  static @Nullable PaceView of(Work work, char decimalMark) {
    Problem problem = work.problem();
    Evaluation plan = work.result().evaluation().orElse(null);
    if (plan == null || !Pacing.isChosen(problem)) {
      return null;
    }
    Entries reader = new Entries(work.loaded(), decimalMark);
    List<PeriodPaceView> periods = new ArrayList<>();
    for (PeriodReport period : plan.periods()) {
      Production worked = period.production();
      periods.add(
          new PeriodPaceView(
              worked.pace().shift().orElse(""),
              problem.shiftsOf(problem.periods().get(period.number() - 1)).stream()
                  .map(Shift::name)
                  .toList(),
              worked.demand().map(reader::shown).orElse(""),
              worked.built().map(reader::shown).orElse(""),
              reader.shown(worked.pace().stock()),
              reader.shown(worked.pace().shortage()),
              Amount.time(period.cycleTime())));
    }
    return new PaceView(
        problem.stock().map(Stock::lot).orElse(0),
        problem.stock().flatMap(Stock::shortage).isPresent(),
        periods);
  }
}
