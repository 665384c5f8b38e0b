package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.CostKind;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.internal.page.work.Work;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Violation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan over all its periods.
 *
 * @param saving against planning each period by itself, where that is known
 * @param broken how many rules it breaks; {@code faults} holds the first of them
 * @param stations the fewest and the most that are open, as text
 * @param workers likewise
 */
public record PlanView(
    String status,
    String verdict,
    Amount cost,
    @Nullable Amount saving,
    List<KindView> kinds,
    String stations,
    String workers,
    int moves,
    List<PeriodView> periods,
    int broken,
    List<BrokenRule> faults) {
  private static final int FAULTS_SHOWN = 200;

  /** What one kind of cost adds up to. */
  public record KindView(String key, String label, Amount cost) {}

  /** One period in brief. */
  public record PeriodView(
      String name, int stations, int workers, int moves, Amount cost, int broken) {}

  /** A violation; period and station are 0 where it has none. */
  public record BrokenRule(int period, int station, List<String> tasks, String message) {
    static BrokenRule of(Violation broken) {
      return new BrokenRule(
          broken.period(), broken.station().orElse(0), broken.tasks(), broken.message());
    }
  }

  /** Returns the view of a work's plan, if it has one. */
  public static @Nullable PlanView of(Work work) {
    Result result = work.published();
    Evaluation plan = result.evaluation().orElse(null);
    if (plan == null) {
      return null;
    }
    Map<Integer, Long> broken =
        plan.violations().stream()
            .collect(Collectors.groupingBy(Violation::period, Collectors.counting()));
    List<PeriodView> periods =
        plan.periods().stream()
            .map(
                period ->
                    new PeriodView(
                        PlanFacts.periodName(work.problem(), period.number()),
                        period.stations().size(),
                        period.workers(),
                        period.moves().size(),
                        Amount.money(period.cost().total()),
                        broken.getOrDefault(period.number(), 0L).intValue()))
            .toList();
    CostBreakdown cost = plan.cost();
    return new PlanView(
        plan.valid() ? StatusText.status(result) : "broken",
        StatusText.of(result),
        Amount.money(cost.total()),
        work.context()
            .myopic()
            .filter(myopic -> plan.valid())
            .map(myopic -> Amount.money(myopic.cost().subtract(cost.total())))
            .orElse(null),
        Stream.of(CostKind.values())
            .map(kind -> new KindView(kind.key(), kind.label(), Amount.money(kind.of(cost))))
            .toList(),
        range(periods.stream().map(PeriodView::stations).toList()),
        range(periods.stream().map(PeriodView::workers).toList()),
        periods.stream().mapToInt(PeriodView::moves).sum(),
        periods,
        plan.violations().size(),
        plan.violations().stream().limit(FAULTS_SHOWN).map(BrokenRule::of).toList());
  }

  private static String range(List<Integer> counts) {
    int least = Collections.min(counts);
    int most = Collections.max(counts);
    return least == most ? String.valueOf(most) : least + "\u2013" + most;
  }
}
