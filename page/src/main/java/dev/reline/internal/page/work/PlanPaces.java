package dev.reline.internal.page.work;

import dev.reline.Reline;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.workflows.paces.BestPaces;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Changes the paces of a plan, and leaves its lines as they are. */
public final class PlanPaces {
  private PlanPaces() {}

  /**
   * Returns the plan with one period, from 1, at another pace. The checker judges it afterwards.
   */
  public static Plan edited(Work work, int period, UnaryOperator<Pace> change) {
    work.requireEditable(period);
    List<Plan.Layout> lines = new ArrayList<>(work.plan().periods());
    Plan.Layout line = lines.get(period - 1);
    lines.set(period - 1, line.withPace(change.apply(line.pace())));
    return new Plan(lines);
  }

  /**
   * Returns the work at the cheapest paces that keep every rule, or says why there are none. Frozen
   * periods keep theirs.
   */
  public static Work best(Work work, PlanCheck checker) {
    Plan plan = work.plan();
    int frozen = work.frozen();
    int periods = plan.periods().size();
    if (frozen == periods) {
      throw Refusals.of("every period is frozen");
    }
    Problem rest =
        frozen == 0 ? work.problem() : Horizon.advance(named(work.problem()), plan, frozen);
    BestPaces found =
        BestPaces.of(rest, Reline.check(rest, Horizon.slice(plan, frozen, periods)), List.of());
    List<Plan.Layout> lines = new ArrayList<>(plan.periods().subList(0, frozen));
    lines.addAll(
        found
            .paced()
            .orElseThrow(() -> Refusals.of(String.join("\n", found.advice())))
            .plan()
            .periods());
    Work paced = work.withPlan(new Plan(lines), checker);
    for (Violation broken : paced.result().evaluation().orElseThrow().violations()) {
      throw Refusals.of(
          "at their cheapest paces these lines break a rule: "
              + Phrases.violation(work.problem(), broken));
    }
    BigDecimal cost = paced.validCost().orElseThrow();
    return work.validCost().filter(own -> own.compareTo(cost) <= 0).isPresent() ? work : paced;
  }

  /** Returns the plan with the present names of patterns, given by their earlier ones. */
  public static Plan renamed(Plan plan, Map<String, String> patterns) {
    return new Plan(
        plan.periods().stream()
            .map(
                line ->
                    line.withPace(
                        line.pace()
                            .shift()
                            .map(patterns::get)
                            .map(line.pace()::withShift)
                            .orElse(line.pace())))
            .toList());
  }

  /**
   * Drops what a changed problem no longer has. A period without a pattern works today's, if it
   * may.
   */
  static Plan fitted(Plan plan, Problem problem) {
    List<Plan.Layout> lines = new ArrayList<>();
    for (Plan.Layout line : plan.periods()) {
      Pace pace = line.pace();
      List<Shift> allowed = problem.shiftsOf(problem.periods().get(lines.size()));
      Optional<String> pattern =
          problem.shifts().stream()
              .filter(shift -> pace.shift().equals(Optional.of(shift.name())))
              .findFirst()
              .or(() -> problem.shiftToday().filter(allowed::contains))
              .or(() -> allowed.stream().findFirst())
              .map(Shift::name);
      lines.add(
          line.withPace(
              new Pace(
                  pattern,
                  problem.stock().isPresent() ? pace.stock() : BigDecimal.ZERO,
                  problem.stock().flatMap(Stock::shortage).isPresent()
                      ? pace.shortage()
                      : BigDecimal.ZERO)));
    }
    return new Plan(lines);
  }

  /** A message about the later periods must not number them anew. */
  private static Problem named(Problem problem) {
    return problem.withPeriods(
        IntStream.range(0, problem.periods().size())
            .mapToObj(i -> problem.periods().get(i).withName(PlanFacts.periodName(problem, i + 1)))
            .toList());
  }
}
