package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlanEdit;
import dev.reline.internal.page.work.Work;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Violation;
import java.math.BigDecimal;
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
 * @param gets the equipment that the station would have to get, or the empty string
 */
public record Destination(int station, Mark mark, Amount change, String reason, String gets) {
  /** On a vast line the far stations stay unmarked, rather than keep the user waiting. */
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final Set<Violation.Rule> CAPACITIES =
      Set.of(
          Violation.Rule.LOAD,
          Violation.Rule.MODEL_LOAD,
          Violation.Rule.LIMIT,
          Violation.Rule.EQUIPMENT_KINDS);

  /** How a station is marked. */
  public enum Mark {
    /** The move breaks no further rule. */
    FREE,
    /** It leaves only a load or a limit out of bounds, which moving other tasks can mend. */
    TIGHT,
    /** It breaks another rule. */
    BARRED
  }

  /** Checks each move of one task, as far as time allows. */
  public static List<Destination> of(Work work, List<PlanEdit> moves, PlanCheck checker) {
    long begin = System.nanoTime();
    List<Destination> destinations = new ArrayList<>();
    for (PlanEdit move : moves) {
      destinations.add(judge(work, move, checker.check(work.problem(), move.applyTo(work))));
      if (System.nanoTime() - begin > PATIENCE.toNanos()) {
        break;
      }
    }
    return destinations;
  }

  private static Destination judge(Work work, PlanEdit move, Evaluation after) {
    Evaluation before = work.result().evaluation().orElseThrow();
    Set<Violation> old = Set.copyOf(before.violations());
    int station = move.station();
    Amount change = Amount.change(after.cost().total().subtract(before.cost().total()));
    String gets =
        ChangeoverView.gained(
            station,
            before.periods().get(move.period() - 1),
            after.periods().get(move.period() - 1));
    return after.violations().stream()
        .filter(broken -> !old.contains(broken) && !isEased(broken, station, before, after))
        .min(
            Comparator.comparing((Violation broken) -> CAPACITIES.contains(broken.rule()))
                .thenComparing(broken -> broken.station().orElse(0) != station))
        .map(
            broken ->
                new Destination(
                    station,
                    CAPACITIES.contains(broken.rule()) ? Mark.TIGHT : Mark.BARRED,
                    change,
                    broken.period() == move.period() || broken.period() == 0
                        ? broken.message()
                        : PlanFacts.periodName(work.problem(), broken.period())
                            + ": "
                            + broken.message(),
                    gets))
        .orElse(new Destination(station, Mark.FREE, change, "", gets));
  }

  /** Tells whether a rule was broken before, and only reads differently since the move eases it. */
  private static boolean isEased(
      Violation broken, int target, Evaluation before, Evaluation after) {
    if (broken.period() == 0) {
      return false;
    }
    PeriodReport was = before.periods().get(broken.period() - 1);
    PeriodReport now = after.periods().get(broken.period() - 1);
    int at = broken.station().orElse(0);
    // Only the target gains work, so any other station is nearer to each upper end than it was.
    return switch (broken.rule()) {
      case LOAD -> isUnderloaded(now, at) == (at == target);
      case MAX_MOVES -> now.moves().size() <= was.moves().size();
      default -> CAPACITIES.contains(broken.rule()) && at != target;
    };
  }

  private static boolean isUnderloaded(PeriodReport period, int number) {
    return period.stations().stream()
        .filter(station -> station.number() == number)
        .anyMatch(
            station ->
                station
                        .load()
                        .compareTo(
                            period.lowLimit().multiply(BigDecimal.valueOf(station.workers())))
                    < 0);
  }
}
