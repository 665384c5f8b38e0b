package dev.reline.internal.page.work;

import dev.reline.internal.common.horizon.AgreedPlan;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Violation;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The step from one month to the next. */
public final class Advance {
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("(\\d{4})([-/.])(0[1-9]|1[0-2])");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(\\p{L}{3,})(?:([ -])(\\d{2}|\\d{4}))?");
  private static final Pattern COUNTED = Pattern.compile("([^\\dQ]*)([1-9]\\d{0,3})");
  private static final int ABBREVIATION = 3;
  private static final int MONTHS = 12;

  private Advance() {}

  /**
   * Makes the first period today's line, and the others the agreed plan. A period is added at the
   * end, as a copy of the last.
   */
  public static Work of(Work work, PlanCheck checker) {
    Plan plan = work.plan();
    Problem problem = work.problem();
    for (Violation broken : work.result().evaluation().orElseThrow().violations()) {
      if (broken.period() <= 1) {
        throw Refusals.of(
            "only a period that keeps every rule can become today's line; "
                + Phrases.violation(problem, broken));
      }
    }
    int periods = problem.periods().size();
    List<Period> forecast = new ArrayList<>(problem.periods().subList(1, periods));
    Period last = problem.periods().get(periods - 1);
    forecast.add(Period.of(last.cycleTime()).withName(nameAfter(last.name())).withMix(last.mix()));
    Problem next = Horizon.advance(problem, plan, 1, Horizon.keepMoveLimits(problem, 1, forecast));
    if (periods > 1) {
      Problem rest = Horizon.slice(next, 0, periods - 1);
      PlanMatch agreed = PlanMatch.of(rest, Horizon.slice(plan, 1, periods), rest);
      List<Task> placed = AgreedPlan.of(rest, agreed).problem().tasks();
      List<Task> tasks = next.tasks();
      next =
          next.withTasks(
              IntStream.range(0, tasks.size())
                  .mapToObj(i -> tasks.get(i).withAgreed(placed.get(i).agreed()))
                  .toList());
    }
    List<Integer> origins =
        IntStream.rangeClosed(1, periods).mapToObj(i -> i < periods ? i : Lineage.NEW).toList();
    return work.withProblem(next, new Lineage(origins, Map.of()), checker);
  }

  /**
   * Guesses the name that follows "Jun", "December 2027", "2027-06" or "Week 9"; else gives none.
   */
  static String nameAfter(String name) {
    Matcher iso = YEAR_AND_MONTH.matcher(name);
    if (iso.matches()) {
      int month = Integer.parseInt(iso.group(3));
      return String.format(
          Locale.ROOT,
          "%d%s%02d",
          Integer.parseInt(iso.group(1)) + month / MONTHS,
          iso.group(2),
          month % MONTHS + 1);
    }
    Matcher worded = MONTH_AND_YEAR.matcher(name);
    for (Month month : Month.values()) {
      if (worded.matches() && month.name().startsWith(worded.group(1).toUpperCase(Locale.ROOT))) {
        String next = month.plus(1).name();
        int letters = worded.group(1).length() == ABBREVIATION ? ABBREVIATION : next.length();
        String year =
            worded.group(3) == null
                ? ""
                : worded.group(2) + (Integer.parseInt(worded.group(3)) + month.getValue() / MONTHS);
        return next.charAt(0) + next.substring(1, letters).toLowerCase(Locale.ROOT) + year;
      }
    }
    Matcher counted = COUNTED.matcher(name);
    return counted.matches() ? counted.group(1) + (Integer.parseInt(counted.group(2)) + 1) : "";
  }
}
