package dev.reline.rules;

import dev.reline.model.Task;
import java.util.List;

/**
 * One open station in one period, as a {@link StationRule} sees it. A verdict reached without
 * asking for the period or the number is reused for all of them, so ask only for what matters.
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

  /** Returns a station, such as one to test a rule on. */
  static Workstation of(int period, int number, int workers, List<Task> tasks) {
    return new FixedStation(period, number, workers, List.copyOf(tasks));
  }
}
