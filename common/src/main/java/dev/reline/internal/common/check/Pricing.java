package dev.reline.internal.common.check;

import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.StaffChange;
import dev.reline.result.StationLoad;
import dev.reline.result.Training;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Prices the periods of one plan in turn, starting from today's line. */
final class Pricing {
  /** Far more workers than any station may have; it keeps the sums of a wild plan in range. */
  private static final int MOST_PRICED = 10_000;

  private final Problem problem;
  private int[] was;

  /** The workers of each open station. */
  private Map<Integer, Integer> wasStaff = new TreeMap<>();

  private int owned;

  Pricing(Problem problem) {
    this.problem = problem;
    was = problem.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
    problem
        .openToday()
        .forEach(
            number -> wasStaff.put(number, problem.stations().workers().at(number).intValue()));
    owned = problem.ownedToday();
  }

  /** Prices the change to this line, and one period of it. A task that stands nowhere is at 0. */
  PeriodReport next(int number, List<StationLoad> stations, int[] now, BigDecimal charged) {
    Map<Integer, Integer> staff = new TreeMap<>();
    stations.stream()
        .filter(station -> station.number() > 0)
        .forEach(
            station ->
                staff.put(station.number(), Math.max(1, Math.min(MOST_PRICED, station.workers()))));
    List<StaffChange> changes =
        Stream.concat(wasStaff.keySet().stream(), staff.keySet().stream())
            .distinct()
            .sorted()
            .map(
                station ->
                    new StaffChange(
                        station, wasStaff.getOrDefault(station, 0), staff.getOrDefault(station, 0)))
            .filter(change -> change.from() != change.to())
            .toList();
    List<Move> moves = new ArrayList<>();
    List<Training> training = new ArrayList<>();
    follow(now, staff, moves, training);
    int bought = Math.max(0, staff.values().stream().mapToInt(Integer::intValue).sum() - owned);
    BigDecimal learning =
        sum(Stream.concat(moves.stream().map(Move::cost), training.stream().map(Training::cost)));
    CycleTime cycle = problem.periods().get(number - 1).cycleTime();
    was = now;
    wasStaff = staff;
    owned += bought;
    return new PeriodReport(
        number,
        cycle.value(),
        cycle.share(problem.load().low()),
        cycle.share(problem.load().high()),
        stations,
        changes.stream().filter(change -> change.from() == 0).map(StaffChange::station).toList(),
        changes.stream().filter(change -> change.to() == 0).map(StaffChange::station).toList(),
        bought,
        moves,
        cost(changes, staff, bought, learning, charged),
        changes,
        training);
  }

  /** Lists the tasks that workers must newly learn. One worker knows a task at a closed station. */
  private void follow(
      int[] now, Map<Integer, Integer> staff, List<Move> moves, List<Training> training) {
    boolean several = staff.values().stream().anyMatch(workers -> workers > 1);
    for (int i = 0; i < was.length; i++) {
      if (was[i] <= 0 || now[i] <= 0 || (was[i] == now[i] && !several)) {
        continue;
      }
      Task task = problem.tasks().get(i);
      int learners =
          staff.getOrDefault(now[i], 1) - (was[i] == now[i] ? wasStaff.getOrDefault(now[i], 1) : 0);
      BigDecimal cost = times(task.moveCost(), now[i], learners);
      if (was[i] != now[i]) {
        moves.add(new Move(task.id(), was[i], now[i], cost));
      } else if (learners > 0) {
        training.add(new Training(task.id(), now[i], learners, cost));
      }
    }
  }

  private CostBreakdown cost(
      List<StaffChange> changes,
      Map<Integer, Integer> staff,
      int bought,
      BigDecimal learning,
      BigDecimal charged) {
    Costs costs = problem.costs();
    return new CostBreakdown(
        costs
            .opening()
            .sumOfFirst(
                changes.stream()
                    .mapToInt(change -> Math.max(0, change.to() - change.from()))
                    .sum()),
        costs
            .closingRefund()
            .sumOfFirst(
                changes.stream().mapToInt(change -> Math.max(0, change.from() - change.to())).sum())
            .negate(),
        costs.purchase().sumOfFirst(bought),
        sum(
            changes.stream()
                .map(
                    change ->
                        times(costs.recoverable(), change.station(), change.to() - change.from()))),
        sum(
            staff.entrySet().stream()
                .map(open -> times(costs.wage(), open.getKey(), open.getValue()))),
        learning,
        sum(
            staff.entrySet().stream()
                .filter(open -> open.getValue() > 1)
                .map(open -> times(costs.parallel(), open.getKey(), open.getValue() - 1))),
        charged);
  }

  private static BigDecimal times(Series byStation, int station, int count) {
    return byStation.at(station).multiply(BigDecimal.valueOf(count));
  }

  private static BigDecimal sum(Stream<BigDecimal> figures) {
    return figures.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
