package dev.reline.internal.workflows.strategies;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.report.Proof;
import dev.reline.internal.workflows.balance.EvenOut;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.internal.workflows.series.SolveSeries;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The strategies that decide period by period, each from the line that they left before. */
final class Stepwise {
  private static final String DEAD_END = "no line keeps the rules, from where this strategy stands";

  private final SolveSeries solves;

  /** The fewest stations found, shared by periods and strategies that ask the same question. */
  private final Map<Problem, Attempt> fewest = new HashMap<>();

  /** Plans the first periods of what is left, within a share of the budget. */
  private interface Step {
    Attempt plan(Problem rest, Budget budget, double share, Optional<Plan> lastStep);
  }

  Stepwise(SolveSeries solves) {
    this.solves = solves;
  }

  Attempt rolling(Problem problem, int window, Budget budget) {
    return walk(
        problem,
        window,
        budget,
        (rest, all, share, lastStep) -> {
          Problem seen = Horizon.slice(rest, 0, Math.min(window, rest.periods().size()));
          return Attempt.of(
              persist(seen, all, share, lastStep.filter(plan -> window > 1).map(Stepwise::shifted)),
              DEAD_END);
        });
  }

  Attempt fewestStations(Problem problem, boolean smooth, Budget budget) {
    return walk(
        problem,
        1,
        budget,
        (rest, all, share, lastStep) -> {
          Problem period = Pacing.fixed(Horizon.slice(rest, 0, 1));
          Attempt line = fewestLine(period, all, smooth ? share / 2 : share);
          if (smooth && line.plan().isPresent()) {
            line = evened(period, line, all.part(share / (2 - share)));
          }
          Optional<Plan> paced =
              line.plan()
                  .map(
                      plan ->
                          new Plan(List.of(plan.periods().get(0).withPace(Pacing.usual(rest)))));
          return new Attempt(paced, line.parts(), line.reason());
        });
  }

  private Attempt evened(Problem period, Attempt fewest, Budget budget) {
    Plan.Layout line = fewest.plan().orElseThrow().periods().get(0);
    EvenOut even = EvenOut.of(period, line, solves, budget);
    return Attempt.found(
            new Plan(List.of(even.line().orElse(line))),
            Parts.one(even.proof().covers(Proof.SQUARES)))
        .after(fewest.parts());
  }

  private static Attempt walk(Problem problem, int window, Budget budget, Step step) {
    List<Plan.Layout> lines = new ArrayList<>();
    Parts parts = Parts.NONE;
    Optional<Plan> lastStep = Optional.empty();
    for (Problem rest = problem; ; rest = Horizon.advance(rest, lastStep.orElseThrow(), 1)) {
      int stepsLeft = Math.max(1, rest.periods().size() - window + 1);
      Attempt attempt =
          budget.exhausted()
              ? Attempt.failed(Attempt.OUT_OF_TIME, Parts.one(false))
              : step.plan(rest, budget, 1.0 / stepsLeft, lastStep);
      parts = parts.plus(attempt.parts());
      lastStep = attempt.plan();
      if (lastStep.isEmpty()) {
        return Attempt.failed(
            "planning " + Phrases.period(problem, lines.size()) + ": " + attempt.reason(), parts);
      }
      if (stepsLeft == 1) {
        // This window reaches the end, so later ones would see nothing new.
        lines.addAll(lastStep.get().periods());
        return Attempt.found(new Plan(lines), parts);
      }
      lines.add(lastStep.get().periods().get(0));
    }
  }

  /** Finds the fewest workplaces, and then the cheapest change to a line of no more. */
  private Attempt fewestLine(Problem period, Budget budget, double share) {
    Period only = period.periods().get(0);
    // A move limit is a rule like any other, and only today's line gives it a meaning.
    Problem counted =
        only.maxMoves().isPresent()
            ? Salbp.fromToday(period)
            : Salbp.of(period, period.highestStation());
    Attempt count = fewest.get(counted);
    double tieShare = share * 0.9;
    if (count == null || count.plan().isEmpty()) {
      count = Attempt.of(persist(counted, budget, share / 2, Optional.empty()), DEAD_END);
      fewest.put(counted, count);
      tieShare = 0.9 * share / (2 - share);
    }
    if (count.plan().isEmpty()) {
      return count;
    }
    Plan line = count.plan().get();
    Result cheapest =
        solves.solve(
            noMoreThan(
                period,
                line.periods().get(0).stations().stream().mapToInt(Plan.Station::workers).sum()),
            budget.part(tieShare),
            Optional.of(line));
    return Attempt.found(cheapest.plan().orElse(line), count.parts().plus(Parts.of(cheapest)));
  }

  private static Problem noMoreThan(Problem period, int workplaces) {
    BigDecimal mostWorkers = Collections.max(period.stations().maxWorkers().values());
    if (period.stations().closing() == Closing.END && mostWorkers.compareTo(BigDecimal.ONE) == 0) {
      return period.withStations(period.stations().withMax(workplaces));
    }
    // Numbers say nothing of the count here, so one more workplace gets a wage above any saving.
    Costs costs = period.costs();
    BigDecimal unitPrices =
        period.equipment().values().stream()
            .map(kind -> kind.purchase().add(kind.install()).add(kind.running()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal prohibitive =
        greatestSum(
                Stream.of(
                    costs.opening(),
                    costs.closingRefund(),
                    costs.purchase(),
                    costs.recoverable(),
                    costs.wage(),
                    costs.parallel()))
            .multiply(BigDecimal.valueOf(workplaces + period.ownedToday()))
            .add(greatestSum(period.tasks().stream().map(Task::moveCost)).multiply(mostWorkers))
            .add(costs.deviation().at(1).multiply(BigDecimal.valueOf(period.tasks().size())))
            .add(unitPrices.multiply(BigDecimal.valueOf(workplaces)))
            .add(BigDecimal.ONE);
    return period.withCosts(
        costs.withWage(new Series(costs.wage().values().stream().map(prohibitive::add).toList())));
  }

  private static BigDecimal greatestSum(Stream<Series> family) {
    return family
        .map(series -> Collections.max(series.values()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** One step without a plan loses the whole strategy, so it may borrow from those to come. */
  private Result persist(Problem problem, Budget budget, double share, Optional<Plan> start) {
    Result result = solves.solve(problem, budget.part(share), start);
    for (double more = share;
        result.status() == Status.UNKNOWN && more < 1 && !budget.exhausted(); ) {
      more = Math.min(1, 3 * more);
      result = solves.solve(problem, budget.part(more), start);
    }
    return result;
  }

  /** Drops a window's first period, and holds its last line for one more. */
  private static Plan shifted(Plan window) {
    List<Plan.Layout> lines = new ArrayList<>(window.periods());
    lines.add(lines.get(lines.size() - 1));
    return new Plan(lines.subList(1, lines.size()));
  }
}
