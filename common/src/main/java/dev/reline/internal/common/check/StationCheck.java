package dev.reline.internal.common.check;

import dev.reline.internal.common.loads.ModelLoads;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;

/** Measures one station of one period, and holds it to its workers, its window and its limits. */
final class StationCheck {
  private final Problem problem;
  private final TaskIndex index;
  private final ModelSums sums;
  private final int number;
  private final Period period;

  /** By model. */
  private final List<BigDecimal> mix;

  private final BigDecimal weights;
  private final List<Violation> violations;

  /** Takes the period with its real cycle time. */
  StationCheck(
      Problem problem,
      TaskIndex index,
      ModelSums sums,
      int number,
      Period period,
      List<Violation> violations) {
    this.problem = problem;
    this.index = index;
    this.sums = sums;
    this.number = number;
    mix =
        problem.models().stream()
            .map(model -> period.mix().getOrDefault(model, BigDecimal.ZERO))
            .toList();
    this.violations = violations;
    this.period = period;
    weights =
        period.mix().isEmpty()
            ? BigDecimal.ONE
            : period.mix().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Takes the station's known tasks. Fractions are multiplied out, so that no verdict is rounded.
   */
  StationLoad check(Plan.Station station, List<Task> tasks) {
    List<BigDecimal> byModel = mix.isEmpty() ? List.of() : sums.of(station.tasks(), number);
    BigDecimal weighted =
        problem.models().isEmpty() ? sum(tasks, task -> task.time().at(number)) : BigDecimal.ZERO;
    for (int model = 0; model < mix.size(); model++) {
      weighted = weighted.add(byModel.get(model).multiply(mix.get(model)));
    }
    Map<String, BigDecimal> modelLoads =
        mix.isEmpty() ? Map.of() : new ModelLoads(index.models, tasks, number);
    Map<String, BigDecimal> uses = new LinkedHashMap<>();
    problem
        .limits()
        .keySet()
        .forEach(
            name ->
                uses.put(
                    name, sum(tasks, task -> task.uses().getOrDefault(name, BigDecimal.ZERO))));
    BigDecimal mean =
        modelLoads.isEmpty() ? weighted : weighted.divide(weights, MathContext.DECIMAL64);
    StationLoad measured =
        new StationLoad(
            station.number(), station.tasks(), mean, station.workers(), modelLoads, uses);
    checkWindow(measured, weighted);
    problem.load().maxModel().ifPresent(share -> checkModels(measured, byModel, share));
    if (station.number() > 0) {
      checkWorkers(measured);
      checkLimits(measured);
    }
    return measured;
  }

  private void checkWindow(StationLoad station, BigDecimal weighted) {
    LoadWindow window = problem.load();
    if (compare(weighted, window.low().multiply(weights), station) < 0) {
      report(Violation.Rule.LOAD, station, station.load(), "", "below the least of ", window.low());
    } else if (compare(weighted, window.high().multiply(weights), station) > 0) {
      report(
          Violation.Rule.LOAD,
          station,
          station.load(),
          "",
          "above the greatest of ",
          window.high());
    }
  }

  private void checkModels(StationLoad station, List<BigDecimal> byModel, BigDecimal share) {
    String relation = "above the greatest for one model of ";
    if (problem.models().isEmpty() && compare(station.load(), share, station) > 0) {
      report(Violation.Rule.MODEL_LOAD, station, station.load(), "", relation, share);
    }
    if (byModel.isEmpty() || compare(Collections.max(byModel), share, station) <= 0) {
      return;
    }
    for (int model = 0; model < mix.size(); model++) {
      if (mix.get(model).signum() > 0 && compare(byModel.get(model), share, station) > 0) {
        String of = " of model " + problem.models().get(model);
        report(Violation.Rule.MODEL_LOAD, station, byModel.get(model), of, relation, share);
      }
    }
  }

  private void checkWorkers(StationLoad station) {
    int most = problem.stations().maxWorkers().at(station.number()).intValue();
    if (station.workers() < 1 || station.workers() > most) {
      report(
          Violation.Rule.WORKERS,
          station,
          "has "
              + Phrases.count(station.workers(), "worker")
              + (station.workers() < 1 ? ", but is open" : ", over its limit of " + most));
    }
  }

  private void checkLimits(StationLoad station) {
    station
        .uses()
        .forEach(
            (name, use) -> {
              BigDecimal limit =
                  Objects.requireNonNull(problem.limits().get(name)).at(station.number());
              if (use.compareTo(limit) > 0) {
                report(
                    Violation.Rule.LIMIT,
                    station,
                    "has "
                        + name
                        + " "
                        + Phrases.figure(use, limit)
                        + ", over its limit of "
                        + Phrases.figure(limit, use));
              }
            });
  }

  /** Compares a load with a share of the cycle time for each of the station's workers. */
  private int compare(BigDecimal load, BigDecimal share, StationLoad station) {
    CycleTime cycle = period.cycleTime();
    return load.multiply(cycle.divisor())
        .compareTo(forWorkers(share, station).multiply(cycle.time()));
  }

  private void report(
      Violation.Rule rule,
      StationLoad station,
      BigDecimal load,
      String of,
      String relation,
      BigDecimal share) {
    BigDecimal end = period.cycleTime().share(forWorkers(share, station));
    report(
        rule,
        station,
        "has load "
            + Phrases.figure(load, end)
            + of
            + ", "
            + relation
            + Phrases.figure(end, load)
            + (station.workers() == 1 ? "" : " for " + Phrases.count(station.workers(), "worker")));
  }

  private void report(Violation.Rule rule, StationLoad station, String fault) {
    violations.add(
        new Violation(
            rule,
            number,
            station.number() == 0 ? OptionalInt.empty() : OptionalInt.of(station.number()),
            List.of(),
            "station " + station.number() + " " + fault));
  }

  private static BigDecimal forWorkers(BigDecimal share, StationLoad station) {
    return share.multiply(BigDecimal.valueOf(station.workers()));
  }

  private static BigDecimal sum(List<Task> tasks, Function<Task, BigDecimal> figure) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Task task : tasks) {
      sum = sum.add(figure.apply(task));
    }
    return sum;
  }
}
