package dev.reline.internal.common.check;

import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.CostBreakdown;
import dev.reline.result.Deviation;
import dev.reline.result.EquipmentUse;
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
  private final Costs costs;
  private final EquipmentCheck equipment;
  private int[] was;

  /** The workers of each open station. */
  private Map<Integer, Integer> workersBefore = new TreeMap<>();

  private int owned;

  Pricing(Problem problem) {
    this.problem = problem;
    costs = problem.costs();
    was = problem.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
    problem
        .openToday()
        .forEach(
            number ->
                workersBefore.put(number, problem.stations().workers().at(number).intValue()));
    owned = problem.ownedToday();
    equipment = new EquipmentCheck(problem, was, workersBefore);
  }

  /** Prices the change to this line, and one period of it. A task that stands nowhere is at 0. */
  PeriodReport next(
      int number,
      PaceCheck.Worked worked,
      List<StationLoad> stations,
      int[] now,
      BigDecimal charged) {
    Map<Integer, Integer> workersAt = new TreeMap<>();
    stations.stream()
        .filter(station -> station.number() > 0)
        .forEach(
            station ->
                workersAt.put(
                    station.number(), Math.max(1, Math.min(MOST_PRICED, station.workers()))));
    List<StaffChange> changes = changes(workersAt);
    List<Move> moves = new ArrayList<>();
    List<Training> training = new ArrayList<>();
    follow(now, workersAt, moves, training);
    int bought = Math.max(0, workersAt.values().stream().mapToInt(Integer::intValue).sum() - owned);
    BigDecimal learning =
        sum(Stream.concat(moves.stream().map(Move::cost), training.stream().map(Training::cost)));
    CycleTime cycle = worked.cycle();
    List<EquipmentUse> uses = equipment.next(now, workersAt);
    List<Deviation> deviations = deviations(number, now);
    BigDecimal wages =
        sum(
            workersAt.entrySet().stream()
                .map(open -> times(costs.wage(), open.getKey(), open.getValue())));
    CostBreakdown cost =
        new CostBreakdown(
            costs.opening().sumOfFirst(added(changes, 1)),
            costs.closingRefund().sumOfFirst(added(changes, -1)).negate(),
            costs.purchase().sumOfFirst(bought),
            sum(
                changes.stream()
                    .map(
                        change ->
                            times(
                                costs.recoverable(),
                                change.station(),
                                change.to() - change.from()))),
            wages,
            learning,
            sum(
                workersAt.entrySet().stream()
                    .filter(open -> open.getValue() > 1)
                    .map(open -> times(costs.parallel(), open.getKey(), open.getValue() - 1))),
            charged,
            problem.shifts().isEmpty()
                ? BigDecimal.ZERO
                : wages
                    .multiply(worked.wageFactor().subtract(BigDecimal.ONE))
                    .add(worked.shiftCost()),
            worked.holding(),
            worked.shortage(),
            sum(uses.stream().map(EquipmentUse::cost)),
            times(costs.deviation(), number, deviations.size()));
    was = now;
    workersBefore = workersAt;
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
        cost,
        changes,
        training,
        worked.production(),
        uses,
        deviations);
  }

  /** Lists the tasks that workers must newly learn. One worker knows a task at a closed station. */
  private void follow(
      int[] now, Map<Integer, Integer> workersAt, List<Move> moves, List<Training> training) {
    boolean several = workersAt.values().stream().anyMatch(workers -> workers > 1);
    for (int i = 0; i < was.length; i++) {
      if (was[i] <= 0 || now[i] <= 0 || (was[i] == now[i] && !several)) {
        continue;
      }
      Task task = problem.tasks().get(i);
      int learners =
          workersAt.getOrDefault(now[i], 1)
              - (was[i] == now[i] ? workersBefore.getOrDefault(now[i], 1) : 0);
      BigDecimal cost = times(task.moveCost(), now[i], learners);
      if (was[i] != now[i]) {
        moves.add(new Move(task.id(), was[i], now[i], cost));
      } else if (learners > 0) {
        training.add(new Training(task.id(), now[i], learners, cost));
      }
    }
  }

  private List<StaffChange> changes(Map<Integer, Integer> workersAt) {
    return Stream.concat(workersBefore.keySet().stream(), workersAt.keySet().stream())
        .distinct()
        .sorted()
        .map(
            station ->
                new StaffChange(
                    station,
                    workersBefore.getOrDefault(station, 0),
                    workersAt.getOrDefault(station, 0)))
        .filter(change -> change.from() != change.to())
        .toList();
  }

  private List<Deviation> deviations(int number, int[] now) {
    List<Deviation> found = new ArrayList<>();
    for (int i = 0; i < now.length; i++) {
      Task task = problem.tasks().get(i);
      int agreed = task.agreedIn(number).orElse(now[i]);
      if (now[i] > 0 && agreed != now[i]) {
        found.add(new Deviation(task.id(), agreed, now[i]));
      }
    }
    return found;
  }

  /** Returns the workplaces opened, or with a sign of -1 those closed. */
  private static int added(List<StaffChange> changes, int sign) {
    return changes.stream()
        .mapToInt(change -> Math.max(0, sign * (change.to() - change.from())))
        .sum();
  }

  private static BigDecimal times(Series byStation, int station, int count) {
    return byStation.at(station).multiply(BigDecimal.valueOf(count));
  }

  private static BigDecimal sum(Stream<BigDecimal> figures) {
    return figures.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
