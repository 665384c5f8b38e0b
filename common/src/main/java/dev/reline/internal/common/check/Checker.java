package dev.reline.internal.common.check;

import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Checks and prices plans of one problem. It holds no state between plans. */
public final class Checker {
  private final Problem problem;
  private final TaskIndex index;

  public Checker(Problem problem) {
    this.problem = problem;
    this.index = new TaskIndex(problem);
  }

  public Evaluation check(Plan plan) {
    List<Violation> violations = new ArrayList<>();
    int periods = problem.periods().size();
    if (plan.periods().size() != periods) {
      String message = "the plan has " + plan.periods().size() + " periods, the problem " + periods;
      violations.add(
          new Violation(Violation.Rule.PERIODS, 0, OptionalInt.empty(), List.of(), message));
    }
    int[] was = problem.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
    List<Integer> wasOpen = problem.openToday();
    int owned = wasOpen.size() + problem.stations().standby();
    List<PeriodReport> reports = new ArrayList<>();
    for (int number = 1; number <= Math.min(periods, plan.periods().size()); number++) {
      PeriodCheck check = new PeriodCheck(problem, index, number, violations);
      List<StationLoad> stations = check.checkLayout(plan.periods().get(number - 1));
      List<Move> moves = moves(was, check.stationOfTask());
      check.checkMoves(moves);
      reports.add(report(number, stations, wasOpen, owned, moves));
      was = check.stationOfTask();
      wasOpen = numbers(stations);
      owned = Math.max(owned, wasOpen.size());
    }
    return new Evaluation(plan, reports, violations);
  }

  private List<Move> moves(int[] was, int[] now) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < was.length; i++) {
      if (was[i] != now[i] && was[i] > 0 && now[i] > 0) {
        Task task = problem.tasks().get(i);
        moves.add(new Move(task.id(), was[i], now[i], task.moveCost().at(now[i])));
      }
    }
    return moves;
  }

  private PeriodReport report(
      int number, List<StationLoad> stations, List<Integer> wasOpen, int owned, List<Move> moves) {
    Costs costs = problem.costs();
    List<Integer> open = numbers(stations);
    List<Integer> opened = without(open, wasOpen);
    List<Integer> closed = without(wasOpen, open);
    int bought = Math.max(0, open.size() - owned);
    CostBreakdown cost =
        new CostBreakdown(
            costs.opening().sumOfFirst(opened.size()),
            costs.closingRefund().sumOfFirst(closed.size()).negate(),
            costs.purchase().sumOfFirst(bought),
            sum(costs.recoverable(), opened).subtract(sum(costs.recoverable(), closed)),
            sum(costs.wage(), open),
            moves.stream().map(Move::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    CycleTime cycle = problem.periods().get(number - 1).cycleTime();
    return new PeriodReport(
        number,
        cycle.value(),
        cycle.share(problem.load().low()),
        cycle.share(problem.load().high()),
        stations,
        opened,
        closed,
        bought,
        moves,
        cost);
  }

  private static List<Integer> numbers(List<StationLoad> stations) {
    return stations.stream()
        .map(StationLoad::number)
        .filter(number -> number > 0)
        .distinct()
        .toList();
  }

  private static List<Integer> without(List<Integer> numbers, List<Integer> excluded) {
    Set<Integer> set = new HashSet<>(excluded);
    return numbers.stream().filter(number -> !set.contains(number)).toList();
  }

  private static BigDecimal sum(Series byStation, List<Integer> numbers) {
    return numbers.stream().map(byStation::at).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
