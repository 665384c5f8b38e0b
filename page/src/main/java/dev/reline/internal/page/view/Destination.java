package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlanEdit;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Plan;
import dev.reline.result.Evaluation;
import dev.reline.result.Violation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * What the checker says of moving a held task to one station.
 *
 * @param change what it would add to the plan's cost
 * @param reason the first rule that it would newly break, or the empty string
 */
public record Destination(int station, Mark mark, Amount change, String reason) {
  /** On a vast line the far stations stay unmarked, rather than keep the user waiting. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final Set<Violation.Rule> CAPACITIES =
      Set.of(Violation.Rule.LOAD, Violation.Rule.MODEL_LOAD, Violation.Rule.LIMIT);

  /** How a station is marked. */
  public enum Mark {
    /** The move breaks no further rule. */
    FREE,
    /** It leaves only a load or a limit out of bounds, which moving other tasks can mend. */
    TIGHT,
    /** It breaks another rule. */
    BARRED
  }

  /** A task held over these stations, given in the order in which their answers matter. */
  public record Hold(String task, int period, boolean onward, List<Integer> stations) {}

  /** Checks the move to each station. */
  public static List<Destination> of(Work work, Hold hold, PlanCheck checker) {
    long begin = System.nanoTime();
    List<Destination> destinations = new ArrayList<>();
    for (int station : hold.stations()) {
      Plan moved =
          new PlanEdit(PlanEdit.Kind.MOVE, hold.period(), hold.onward(), station, hold.task(), 0)
              .applyTo(work);
      Evaluation after = checker.check(work.problem(), moved);
      destinations.add(judge(work, station, hold.period(), after));
      if (System.nanoTime() - begin > PATIENCE.toNanos()) {
        break;
      }
    }
    return destinations;
  }

  private static Destination judge(Work work, int station, int period, Evaluation after) {
    Evaluation before = work.result().evaluation().orElseThrow();
    Set<Violation> old = Set.copyOf(before.violations());
    Amount change = Amount.change(after.cost().total().subtract(before.cost().total()));
    return after.violations().stream()
        .filter(broken -> !old.contains(broken))
        .min(
            Comparator.comparing((Violation broken) -> CAPACITIES.contains(broken.rule()))
                .thenComparing(broken -> broken.station().orElse(0) != station))
        .map(
            broken ->
                new Destination(
                    station,
                    CAPACITIES.contains(broken.rule()) ? Mark.TIGHT : Mark.BARRED,
                    change,
                    broken.period() == period || broken.period() == 0
                        ? broken.message()
                        : PlanFacts.periodName(work.problem(), broken.period())
                            + ": "
                            + broken.message()))
        .orElse(new Destination(station, Mark.FREE, change, ""));
  }
}
