package dev.reline.result;

import java.math.BigDecimal;
import java.util.List;

/**
 * An open station in one period.
 *
 * @param number its place in the line
 * @param tasks the ids of its tasks
 * @param load the sum of their times
 */
public record StationLoad(int number, List<String> tasks, BigDecimal load) {
  /** Copies the list. */
  public StationLoad {
    tasks = List.copyOf(tasks);
  }
}
