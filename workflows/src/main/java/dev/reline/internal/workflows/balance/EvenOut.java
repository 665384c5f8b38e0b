package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.result.Evaluation;
import dev.reline.result.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A line balanced within its period's load window, on the workplaces that it has.
 *
 * @param line empty if none was found that keeps the rules
 */
public record EvenOut(Optional<Plan.Layout> line, Proof proof) {
  /**
   * Evens out one period of a plan, counted from 1. Its pace stays, and moves count from the period
   * before. The line breaks no rule in that period, and adds no broken rule to the others. It
   * returns on proof or at the limit in the options.
   */
  public static EvenOut inPlan(Problem problem, Plan plan, int period, SolveOptions options) {
    Checker checker = new Checker(problem, options.rules());
    Evaluation given = checker.check(plan);
    Plan.Layout start = plan.periods().get(period - 1);
    Problem alone =
        Pacing.fixed(Salbp.period(problem, period), given.periods().get(period - 1).production());
    if (period > 1) {
      alone = alone.withTasks(standingAt(alone.tasks(), plan.periods().get(period - 2)));
    }
    long brokenElsewhere =
        given.violations().stream().filter(each -> each.period() != period).count();
    Predicate<Plan.Layout> valid =
        line -> {
          List<Plan.Layout> lines = new ArrayList<>(plan.periods());
          lines.set(period - 1, line);
          List<Violation> broken = checker.check(new Plan(lines)).violations();
          return broken.size() <= brokenElsewhere
              && broken.stream().noneMatch(each -> each.period() == period);
        };
    SolveSeries solves =
        new SolveSeries(options.withRules(List.of()), Balance.defaultTime(problem));
    PlantRules rules =
        new PlantRules(options.rules(), problem, plan.periods().subList(0, period - 1));
    return search(new CompiledProblem(alone, rules), start, valid, solves, solves.budget());
  }

  /** Evens out a line of a problem of one period and one pace, as one of a series of solves. */
  public static EvenOut of(Problem period, Plan.Layout line, SolveSeries solves, Budget budget) {
    Checker checker = new Checker(period);
    return search(
        new CompiledProblem(period),
        line,
        other -> checker.check(new Plan(List.of(other))).valid(),
        solves,
        budget);
  }

  private static EvenOut search(
      CompiledProblem period,
      Plan.Layout start,
      Predicate<Plan.Layout> valid,
      SolveSeries solves,
      Budget budget) {
    if (period.totalTime[0] == 0) {
      return new EvenOut(Optional.of(start).filter(valid), Proof.SQUARES);
    }
    BalanceSearch search =
        new BalanceSearch(
            period,
            Math.max(1, start.stations().stream().mapToInt(Plan.Station::workers).sum()),
            Optional.of(period.source.periods().get(0).cycleTime()),
            (line, cycle) -> valid.test(line.withPace(start.pace())),
            solves);
    search.run(Optional.of(start), budget);
    return new EvenOut(
        search.best.get().map(best -> search.best.layout(best.line()).withPace(start.pace())),
        search.proof());
  }

  private static List<Task> standingAt(List<Task> tasks, Plan.Layout line) {
    Map<String, Integer> stationOf = new HashMap<>();
    line.stations()
        .forEach(station -> station.tasks().forEach(id -> stationOf.put(id, station.number())));
    return tasks.stream()
        .map(
            task ->
                stationOf.containsKey(task.id())
                    ? task.withStation(stationOf.get(task.id()))
                    : task.withoutStation())
        .toList();
  }
}
