package dev.reline.internal.common.testing;

import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Adds what format 3 can say to a tiny problem. */
record RandomDecisions(SplittableRandom random) {
  Problem addTo(Problem plain) {
    int kinds = random.nextInt(1, 16);
    Problem problem = (kinds & 1) != 0 ? withShifts(plain) : plain;
    problem = (kinds & 2) != 0 ? withStock(problem) : problem;
    problem = (kinds & 4) != 0 ? withEquipment(problem) : problem;
    return (kinds & 8) != 0 ? withAgreed(problem) : problem;
  }

  private Problem withShifts(Problem problem) {
    int count = chance(0.1) ? 1 : random.nextInt(2, 4);
    int today = random.nextInt(-1, count);
    List<Shift> shifts = new ArrayList<>();
    for (String name : List.of("Day", "Long", "Odd").subList(0, count)) {
      int time = shifts.isEmpty() && chance(0.8) ? 20 : random.nextInt(13, 36);
      int wage = Math.max(0, time + random.nextInt(-4, 9));
      shifts.add(
          Shift.of(name, time / 20.0, wage / 20.0)
              .withCost(cost(6))
              .withStartCost(cost(12))
              .withToday(shifts.size() == today));
    }
    List<Period> periods = new ArrayList<>();
    for (Period period : problem.periods()) {
      List<String> some = shifts.stream().map(Shift::name).filter(name -> chance(0.6)).toList();
      periods.add(chance(0.25) ? period.withShifts(some) : period);
    }
    return problem.toBuilder().shifts(shifts).periods(periods).build();
  }

  private Problem withStock(Problem problem) {
    int lot = random.nextInt(2, 5);
    List<Period> periods = new ArrayList<>();
    for (Period period : problem.periods()) {
      BigDecimal demand = BigDecimal.valueOf(random.nextInt(2 * lot, 5 * lot));
      BigDecimal time =
          period
              .cycleTime()
              .value()
              .multiply(demand)
              .multiply(BigDecimal.valueOf(random.nextInt(75, 115), 2));
      periods.add(
          period.withCycleTime(CycleTime.ofDemand(time.setScale(0, RoundingMode.CEILING), demand)));
    }
    Stock stock =
        Stock.ofLot(lot)
            .withToday(
                BigDecimal.valueOf(
                    chance(0.6) ? 0 : random.nextInt(chance(0.1) ? 9 * lot : 2 * lot)))
            .withMax(series(chance(0.7) ? 1 : periods.size(), chance(0.2) ? 0 : lot, 3 * lot - 1))
            .withHolding(cost(1));
    return problem.toBuilder()
        .periods(periods)
        .stock(chance(0.6) ? stock.withShortage(cost(7)) : stock)
        .build();
  }

  private Problem withEquipment(Problem problem) {
    Map<String, Equipment> equipment = new LinkedHashMap<>();
    for (String name : List.of("press", "tester", "driver").subList(0, random.nextInt(1, 4))) {
      equipment.put(
          name,
          new Equipment(
              cost(30),
              cost(15),
              cost(5),
              chance(0.25) ? 1 : 0,
              chance(0.25) ? OptionalInt.of(random.nextInt(1, 4)) : OptionalInt.empty()));
    }
    List<Task> tasks =
        problem.tasks().stream()
            .map(
                task ->
                    task.withNeeds(
                        equipment.keySet().stream().filter(name -> chance(0.35)).toList()))
            .toList();
    return problem.toBuilder()
        .equipment(equipment)
        .tasks(tasks)
        .stations(
            chance(0.3)
                ? problem.stations().withMaxKinds(series(chance(0.5) ? 1 : 3, 1, 2))
                : problem.stations())
        .build();
  }

  private Problem withAgreed(Problem problem) {
    int periods = problem.periods().size();
    List<Task> tasks = new ArrayList<>();
    for (Task task : problem.tasks()) {
      tasks.add(
          task.withAgreed(
              IntStream.range(0, chance(0.7) ? periods : random.nextInt(periods + 2))
                  .mapToObj(
                      t ->
                          chance(0.15)
                              ? OptionalInt.empty()
                              : OptionalInt.of(
                                  random.nextInt(
                                      1, problem.highestStation() + (chance(0.1) ? 2 : 1))))
                  .toList()));
    }
    Series deviation = chance(0.15) ? Series.ZERO : series(chance(0.5) ? 1 : periods, 0, 14);
    return problem.toBuilder().tasks(tasks).costs(problem.costs().withDeviation(deviation)).build();
  }

  private BigDecimal cost(int most) {
    return chance(0.3) ? BigDecimal.ZERO : BigDecimal.valueOf(random.nextInt(1, 10 * most + 1), 1);
  }

  private Series series(int entries, int least, int most) {
    return Series.of(random.ints(entries, least, most + 1).asDoubleStream().toArray());
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
