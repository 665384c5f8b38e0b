package dev.reline.internal.solver.solve;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Progress;
import dev.reline.result.Reason;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first periods of a start plan, taken as done. The rest is a problem of its own. Its bounds
 * hold only for plans that keep those periods, so a result carries the whole problem's bound
 * instead.
 */
public final class FrozenPeriods {
  private final Problem whole;
  private final CompiledProblem compiled;
  private final int count;
  private final Plan start;
  private final BigDecimal bound;
  private final BigDecimal cost;
  private final Problem rest;
  private final PlantRules rules;

  /** Whether the lines of the past restrict those that may follow. */
  private final boolean pastBinds;

  private final boolean wholeRefuted;

  FrozenPeriods(Problem whole, SolveOptions options) {
    this.whole = whole;
    count = options.frozenPeriods();
    start =
        options
            .start()
            .orElseThrow(
                () -> new InvalidInputException("", "", "freezing periods needs a start plan"));
    int most = Math.min(whole.periods().size(), start.periods().size());
    if (count > most) {
      throw new InvalidInputException(
          "", "", "cannot freeze " + count + " periods: only " + most + " are planned");
    }
    rest = restOf(whole);
    Plan past = Horizon.slice(start, 0, count);
    rules = new PlantRules(options.rules(), whole, past.periods());
    // Rules about whole plans are judged with the rest, if there is one.
    Evaluation done =
        new Checker(whole, leavesNothing() ? rules.all() : rules.ofStations()).check(past);
    for (Violation violation : done.violations()) {
      if (violation.rule() == Violation.Rule.PLANT_RULE) {
        throw new InvalidInputException(
            "",
            "",
            "cannot freeze a period that breaks a rule: " + Phrases.violation(whole, violation));
      }
    }
    cost = done.cost().total();
    compiled = new CompiledProblem(whole);
    StationBounds bounds = StationBounds.of(compiled);
    bound = compiled.money.decimal(CostFloor.of(compiled, bounds));
    pastBinds =
        (!leavesNothing()
                && (compiled.changeLimit[count] != CompiledProblem.UNLIMITED
                    || whole.stock().isPresent()))
            || !rules.ofPlans().isEmpty();
    wholeRefuted = pastBinds && Refutations.find(compiled, bounds).isPresent();
  }

  /**
   * Tells whether a solve proved that no plan keeps its frozen periods, though another may exist.
   */
  public static boolean leadNowhere(Result result) {
    return result.typedReason().filter(why -> why.kind() == Reason.Kind.FROZEN_PERIODS).isPresent();
  }

  /**
   * Returns the rest of the whole problem, or of a variant of it. With all periods frozen, the last
   * serves as the rest, and is never searched.
   */
  Problem restOf(Problem problem) {
    int periods = problem.periods().size();
    return Horizon.advance(
        problem,
        start,
        count,
        IntStream.range(Math.min(count, periods - 1), periods)
            // Messages about the rest then give each period its own number and name.
            .mapToObj(t -> problem.periods().get(t).withName(Phrases.label(problem, t)))
            .toList());
  }

  CompiledProblem whole() {
    return compiled;
  }

  boolean leavesNothing() {
    return count == whole.periods().size();
  }

  PlantRules rules() {
    return rules;
  }

  Problem rest() {
    return rest;
  }

  /**
   * Returns the options for the rest: what is left of the start plan, and progress in whole costs.
   */
  SolveOptions forRest(SolveOptions options) {
    return options
        .withStart(Horizon.slice(start, count, start.periods().size()))
        .withListener(
            progress ->
                options
                    .listener()
                    .accept(
                        new Progress(
                            progress.elapsed(),
                            progress.cost().map(cost::add),
                            Optional.of(bound),
                            progress.source())));
  }

  /** Puts the frozen periods back in front of a result for the rest. */
  Result join(Result result) {
    String frozen =
        count == 1
            ? Phrases.period(whole, 0)
            : "periods " + Phrases.label(whole, 0) + " to " + Phrases.label(whole, count - 1);
    if (result.plan().isEmpty() && !leavesNothing()) {
      // A status speaks of the whole problem, in which the first periods are free.
      boolean deadEnd = result.status() == Status.INFEASIBLE && pastBinds && !wholeRefuted;
      String lead =
          deadEnd
              ? "It is proven that no plan keeps "
                  + frozen
                  + " frozen; with fewer periods frozen there may be one.\n"
              : "with " + frozen + " frozen: ";
      Optional<Reason> reason =
          result
              .typedReason()
              .map(
                  why ->
                      new Reason(
                          deadEnd ? Reason.Kind.FROZEN_PERIODS : why.kind(),
                          why.period().stream().map(period -> period + count).findAny(),
                          lead + why.cause(),
                          why.remedies(),
                          lead + why.text()));
      return new Result(
          whole,
          deadEnd ? Status.UNKNOWN : result.status(),
          Optional.empty(),
          result.lowerBound().map(ignored -> bound),
          result.run(),
          reason,
          result.typedWarnings());
    }
    List<Plan.Layout> layouts = new ArrayList<>(start.periods().subList(0, count));
    result.plan().ifPresent(plan -> layouts.addAll(plan.periods()));
    Evaluation joined = new Checker(whole, rules.all()).check(new Plan(layouts));
    if (!joined.valid()) {
      throw new IllegalStateException("the joined plan is invalid: " + joined.violations().get(0));
    }
    boolean optimal = joined.cost().total().compareTo(bound) == 0;
    List<Warning> warnings = new ArrayList<>(result.typedWarnings());
    if (!optimal && result.status() == Status.OPTIMAL) {
      warnings.add(
          new Warning(
              Warning.Kind.FROZEN_PERIODS,
              "no plan that keeps "
                  + frozen
                  + " is cheaper; the bound shown is for plans that need not"));
    }
    return new Result(
        whole,
        optimal ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(joined),
        Optional.of(bound),
        result.run(),
        Optional.empty(),
        warnings);
  }
}
