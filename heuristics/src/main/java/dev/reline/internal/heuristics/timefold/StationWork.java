package dev.reline.internal.heuristics.timefold;

import dev.reline.internal.common.compiled.StationFunction;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.List;

/** An open station with its jobs, which may be none. */
record StationWork(PlanningPeriod when, int number, int workers, List<Assignment> jobs) {
  static StationWork of(StationOpening station, List<Assignment> jobs) {
    return new StationWork(station.when(), station.number(), station.workers(), jobs);
  }

  /** Returns how far its load lies above the window. */
  long excess() {
    return Math.max(0, load() - when.problem().capacities.load(when.index()).high(number, workers));
  }

  /** Returns how far its load lies below the window. */
  long shortfall() {
    return Math.max(0, when.problem().capacities.load(when.index()).low(workers) - load());
  }

  /** Returns the sum by which it passes its further capacities. */
  long overuse() {
    long overuse = 0;
    for (StationCapacity capacity : when.problem().capacities.further(when.index())) {
      long sum = 0;
      for (Assignment job : jobs) {
        sum += capacity.weights.of(job.job());
      }
      overuse += Math.max(0, sum - capacity.high(number, workers));
    }
    return overuse;
  }

  /** Returns the set of kinds that its jobs need. */
  long kinds() {
    long kinds = 0;
    for (Assignment job : jobs) {
      kinds |= when.problem().setUps.needs[job.job()];
    }
    return kinds;
  }

  long breach() {
    return when.problem().has(Shape.STATION_FUNCTION) ? judged().breach() : 0;
  }

  long charge() {
    return when.problem().has(Shape.STATION_FUNCTION) ? judged().cost() : 0;
  }

  private long load() {
    long load = 0;
    for (Assignment job : jobs) {
      load += job.time();
    }
    return load;
  }

  private StationFunction.Evaluator judged() {
    StationFunction function = when.problem().stationFunction;
    int[] listed = new int[jobs.size()];
    long hash = 0;
    for (int i = 0; i < listed.length; i++) {
      listed[i] = jobs.get(i).job();
      hash += function.hash(listed[i]);
    }
    StationFunction.Evaluator evaluator = function.evaluator();
    evaluator.judge(when.index(), when.index() + 1, number, workers, hash, listed, listed.length);
    return evaluator;
  }
}
