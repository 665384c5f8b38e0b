package dev.reline.rules;

import dev.reline.model.Period;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One open station in one period, as a {@link StationRule} sees it. A verdict reached without
 * asking for the period, the number, the cycle time or the load is reused in all periods and at all
 * stations, so ask only for what matters.
 */
public interface Workstation {
  /** Returns the period, from 1. */
  int period();

  /** Returns the station's place in the line, from 1. */
  int number();

  /** Returns its parallel workplaces. */
  int workers();

  /** Returns its tasks, in the order in which the problem lists them. */
  List<Task> tasks();

  /**
   * Returns the cycle time at the period's pace: its shift pattern and the units that it builds.
   */
  default BigDecimal cycleTime() {
    throw new UnsupportedOperationException("this station has no cycle time");
  }

  /**
   * Returns the sum of its tasks' times; with models, the mean over the period's mix. Each worker
   * has {@code workers() * cycleTime()} for it.
   */
  default BigDecimal load() {
    return tasks().stream()
        .map(task -> task.time().at(period()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns a station, such as one to test a rule on. */
  static Workstation of(int period, int number, int workers, List<Task> tasks) {
    return new FixedStation(period, number, workers, tasks, Optional.empty());
  }

  /** Returns such a station with the cycle time and the mix of a period. */
  static Workstation of(int period, int number, int workers, List<Task> tasks, Period worked) {
    return new FixedStation(period, number, workers, tasks, Optional.of(worked));
  }
}
