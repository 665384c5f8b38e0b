package dev.reline.internal.workflows.generate;

import dev.reline.internal.common.limits.Limits;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What a generated problem gets of format 2.
 *
 * @param maxWorkers the most workers at any station
 * @param models how many product models to draw; 1 is a line with one product
 * @param limits how many station limits to draw
 */
public record Additions(int maxWorkers, int models, int limits) {
  public static final Additions NONE = new Additions(1, 1, 0);

  private static final List<String> LIMIT_NAMES = List.of("strain", "floor", "parts");

  public Additions {
    GeneratorParameters.require(
        maxWorkers >= 1 && maxWorkers <= Limits.WORKERS,
        "max workers",
        "must be from 1 to " + Limits.WORKERS);
    GeneratorParameters.require(
        models >= 1 && models <= Limits.MODELS, "models", "must be from 1 to " + Limits.MODELS);
    GeneratorParameters.require(
        limits >= 0 && limits <= Limits.STATION_LIMITS,
        "limits",
        "must be from 0 to " + Limits.STATION_LIMITS);
  }

  List<String> modelNames() {
    return models == 1
        ? List.of()
        : IntStream.rangeClosed(1, models).mapToObj(n -> "M" + n).toList();
  }

  List<String> limitNames() {
    return IntStream.range(0, limits)
        .mapToObj(i -> i < LIMIT_NAMES.size() ? LIMIT_NAMES.get(i) : "limit" + (i + 1))
        .toList();
  }

  /** Lets two tasks in five differ by model. The first model keeps the task's own time. */
  Task drawModelTimes(Task task, Random random) {
    if (models == 1 || random.nextInt(5) >= 2) {
      return task;
    }
    BigDecimal own = task.time().at(1);
    Map<String, Series> times = new LinkedHashMap<>();
    for (String model : modelNames()) {
      // Any other model skips it, or takes 70 to 160 % as long.
      int percent = times.isEmpty() ? 100 : random.nextInt(5) == 0 ? 0 : 70 + random.nextInt(91);
      BigDecimal time = own.multiply(BigDecimal.valueOf(percent, 2));
      times.put(model, Series.of(time.setScale(Math.max(1, own.scale()), RoundingMode.HALF_UP)));
    }
    return task.withModelTimes(times);
  }

  /** Every task takes 1 to 9 of the first limit, and two in five as much of each other. */
  Task drawUses(Task task, Random random) {
    Map<String, BigDecimal> uses = new LinkedHashMap<>(task.uses());
    for (String limit : limitNames()) {
      if (uses.isEmpty() || random.nextInt(5) < 2) {
        uses.put(limit, BigDecimal.valueOf(1L + random.nextInt(9)));
      }
    }
    return task.withUses(uses);
  }
}
