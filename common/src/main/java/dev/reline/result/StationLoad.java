package dev.reline.result;

import dev.reline.internal.common.loads.ModelLoads;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An open station in one period.
 *
 * @param number its place in the line
 * @param tasks the ids of its tasks
 * @param load the sum of their times; with models, the mean over the period's mix, to 16 digits
 * @param workers its parallel workplaces, which multiply its load window
 * @param modelLoads the load that each model brings
 * @param uses what its tasks take of each limit
 */
public record StationLoad(
    int number,
    List<String> tasks,
    BigDecimal load,
    int workers,
    Map<String, BigDecimal> modelLoads,
    Map<String, BigDecimal> uses) {
  /** Copies the list. */
  public StationLoad {
    tasks = List.copyOf(tasks);
    modelLoads = modelLoads instanceof ModelLoads ? modelLoads : ordered(modelLoads);
    uses = ordered(uses);
  }

  /** Makes a station of one worker and one product. */
  public StationLoad(int number, List<String> tasks, BigDecimal load) {
    this(number, tasks, load, 1, Map.of(), Map.of());
  }

  private static Map<String, BigDecimal> ordered(Map<String, BigDecimal> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
