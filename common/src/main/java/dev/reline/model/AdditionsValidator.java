package dev.reline.model;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the faults in what format 2 adds: workers, models and limits. */
final class AdditionsValidator {
  private final ProblemValidator faults;
  private final List<Task> tasks;
  private final List<Period> periods;

  AdditionsValidator(ProblemValidator faults, List<Task> tasks, List<Period> periods) {
    this.faults = faults;
    this.tasks = tasks;
    this.periods = periods;
  }

  void check(LoadWindow load, Stations stations, List<String> models, Map<String, Series> limits) {
    checkWorkers("stations.maxWorkers", stations.maxWorkers());
    checkWorkers("stations.workers", stations.workers());
    load.maxModel().ifPresent(share -> faults.checkFigure("load.maxModel", "the share", share));
    Set<String> known = faults.checkNames("models", "model", models);
    faults.checkNames("limits", "limit", limits.keySet());
    limits.forEach((name, series) -> faults.checkSeries("limits." + name, "the limit", series));
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      if (!task.modelTimes().isEmpty() || !task.uses().isEmpty()) {
        checkTask("tasks[" + i + "].", task, known, limits.keySet());
      }
    }
    for (int i = 0; i < periods.size(); i++) {
      checkMix("periods[" + i + "].mix", periods.get(i).mix(), known);
    }
  }

  private void checkWorkers(String place, Series workers) {
    for (BigDecimal count : workers.values()) {
      if (count.scale() > 0 || count.signum() <= 0) {
        faults.fault(place, "workers are whole numbers from 1, but this is " + count);
      } else if (count.compareTo(BigDecimal.valueOf(Limits.WORKERS)) > 0) {
        faults.fault(place, count + " workers are over the limit of " + Limits.WORKERS);
      }
    }
  }

  private void checkTask(String place, Task task, Set<String> models, Set<String> limits) {
    String name = "task " + ProblemValidator.quote(task.id());
    if (!task.modelTimes().isEmpty() && !task.time().isZero()) {
      faults.fault(place + "time", name + " has both one time for all models and times by model");
    }
    task.modelTimes()
        .forEach(
            (model, time) -> {
              faults.checkKnown(place + "time", "model", model, models);
              faults.checkSeries(place + "time", "the time of " + name, time);
            });
    task.uses()
        .forEach(
            (limit, use) -> {
              faults.checkKnown(place + "uses", "limit", limit, limits);
              faults.checkFigure(place + "uses", "the " + limit + " of " + name, use);
            });
  }

  private void checkMix(String place, Map<String, BigDecimal> mix, Set<String> models) {
    mix.forEach(
        (model, weight) -> {
          faults.checkKnown(place, "model", model, models);
          faults.checkFigure(place, "the weight of " + ProblemValidator.quote(model), weight);
        });
    if (!models.isEmpty() && mix.values().stream().allMatch(weight -> weight.signum() == 0)) {
      faults.fault(
          place,
          mix.isEmpty()
              ? "with models, a period needs a mix or a demand for each model"
              : "no model has a weight above 0");
    }
  }
}
