package dev.reline.internal.common.testing;

import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Adds what format 2 can say to a tiny problem. */
record RandomAdditions(SplittableRandom random, int stations) {
  Problem addTo(Problem plain) {
    Problem problem = plain.withStations(plain.stations().withMax(stations));
    int kinds = random.nextInt(1, 8);
    problem = (kinds & 1) != 0 || chance(0.2) ? withWorkers(problem) : problem;
    problem = (kinds & 2) != 0 ? withModels(problem) : problem;
    problem = (kinds & 4) != 0 ? withLimits(problem) : problem;
    return chance((kinds & 2) != 0 ? 0.7 : 0.1)
        ? problem.withLoad(
            problem.load().withMaxModel(BigDecimal.valueOf(random.nextInt(85, 140), 2)))
        : problem;
  }

  private Problem withWorkers(Problem problem) {
    Stations severalWorkers =
        problem
            .stations()
            .withMaxWorkers(chance(0.5) ? Series.of(2) : series(chance(0.7) ? stations : 1, 1, 3))
            .withWorkers(chance(0.5) ? Series.ONE : series(stations, 1, 3));
    List<Period> periods =
        problem.periods().stream().map(period -> chance(0.5) ? period : faster(period)).toList();
    return problem.toBuilder()
        .stations(severalWorkers)
        .periods(periods)
        .costs(
            problem
                .costs()
                .withParallel(chance(0.4) ? Series.ZERO : series(chance(0.5) ? 1 : stations, 0, 9)))
        .build();
  }

  private Period faster(Period period) {
    CycleTime cycle = period.cycleTime();
    return period.withCycleTime(
        new CycleTime(
            cycle.time().multiply(BigDecimal.valueOf(random.nextInt(45, 90), 2)), cycle.demand()));
  }

  private Problem withModels(Problem problem) {
    List<String> models = List.of("Base", "Lux", "Mini").subList(0, random.nextInt(2, 4));
    List<Task> tasks = new ArrayList<>();
    for (Task task : problem.tasks()) {
      Map<String, Series> times = new LinkedHashMap<>();
      for (String model : models) {
        if (chance(0.85)) {
          times.put(model, chance(0.5) ? task.time() : series(chance(0.2) ? 2 : 1, 1, 9));
        }
      }
      tasks.add(chance(0.25) ? task : task.withModelTimes(times));
    }
    List<Period> periods = new ArrayList<>();
    for (Period period : problem.periods()) {
      Map<String, BigDecimal> mix = new LinkedHashMap<>();
      String sure = models.get(random.nextInt(models.size()));
      for (String model : models) {
        if (model.equals(sure) || chance(0.8)) {
          mix.put(
              model,
              BigDecimal.valueOf(
                  random.nextInt(model.equals(sure) ? 1 : 0, 8), chance(0.1) ? 1 : 0));
        }
      }
      periods.add(period.withMix(!periods.isEmpty() && chance(0.3) ? periods.get(0).mix() : mix));
    }
    return problem.toBuilder().models(models).tasks(tasks).periods(periods).build();
  }

  private Problem withLimits(Problem problem) {
    Map<String, Series> limits = new LinkedHashMap<>();
    for (String name : List.of("strain", "floor").subList(0, random.nextInt(1, 3))) {
      limits.put(name, series(chance(0.5) ? 1 : stations, 3, 9));
    }
    List<Task> tasks = new ArrayList<>();
    for (Task task : problem.tasks()) {
      Map<String, BigDecimal> uses = new LinkedHashMap<>();
      limits.keySet().stream()
          .filter(name -> chance(0.7))
          .forEach(name -> uses.put(name, BigDecimal.valueOf(5L * random.nextInt(9), 1)));
      tasks.add(
          task.withUses(uses).withAttributes(chance(0.3) ? Map.of("machine", "press") : Map.of()));
    }
    return problem.toBuilder().limits(limits).tasks(tasks).build();
  }

  private Series series(int entries, int least, int most) {
    return Series.of(random.ints(entries, least, most + 1).asDoubleStream().toArray());
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
