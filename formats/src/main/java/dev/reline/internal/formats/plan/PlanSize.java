package dev.reline.internal.formats.plan;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import java.util.function.Supplier;

/** Holds a plan that is being read to the stated limits. */
final class PlanSize {
  private final Faults faults;
  private long placings;

  PlanSize(Faults faults) {
    this.faults = faults;
  }

  void period(int number, Supplier<String> place) {
    if (number > Limits.PERIODS) {
      throw faults.fatal(
          place.get(), "the plan is over the limit of " + Limits.PERIODS + " periods");
    }
  }

  void workers(int workers, Supplier<String> place) {
    if (workers < 0) {
      faults.add(place.get(), "the number of workers is negative");
    } else if (workers > Limits.WORKERS) {
      faults.add(place.get(), workers + " workers are over the limit of " + Limits.WORKERS);
    }
  }

  /** Counts tasks placed at a station. A number that is merely wrong is the checker's to report. */
  void station(int number, int tasks, Supplier<String> place) {
    if (number > Limits.STATION_NUMBER) {
      faults.add(
          place.get(), "station " + number + " is over the limit of " + Limits.STATION_NUMBER);
    }
    placings += tasks;
    if (placings > Limits.TASK_PERIODS) {
      throw faults.fatal(
          place.get(), "the plan is over the limit of " + Limits.TASK_PERIODS + " task-periods");
    }
  }
}
