package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import java.util.Arrays;

/**
 * A plan with its fitness: the cost, plus an estimate of mending it if it is invalid. Less is
 * fitter.
 */
record Individual(Schedule schedule, double fitness) {
  /**
   * Returns the share of job-periods that stand differently, or 1 if any workers or paces differ.
   */
  double distance(Individual other) {
    if (!schedule.paces().equals(other.schedule.paces())) {
      return 1;
    }
    long different = 0;
    long all = 0;
    for (int t = 0; t < schedule.lines().size(); t++) {
      Line mine = schedule.line(t);
      Line theirs = other.schedule.line(t);
      if (!Arrays.equals(mine.workersAt, theirs.workersAt)) {
        return 1;
      }
      all += mine.station.length;
      for (int job = 0; job < mine.station.length; job++) {
        different += mine.station[job] == theirs.station[job] ? 0 : 1;
      }
    }
    return (double) different / all;
  }
}
