package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** Where one job stands in one period. Tasks that must share a station are one job. */
@PlanningEntity
public final class Assignment {
  static final String STATION = "station";

  private final PlanningPeriod period;
  private final int job;

  @PlanningVariable private Integer station;

  Assignment(PlanningPeriod period, int job, Integer station) {
    this.period = period;
    this.job = job;
    this.station = station;
  }

  PlanningPeriod period() {
    return period;
  }

  int job() {
    return job;
  }

  Integer station() {
    return station;
  }

  void moveTo(int station) {
    this.station = station;
  }

  long time() {
    return period.problem().time[period.index()][job];
  }

  boolean allowed() {
    return period.problem().placement.allows(job, station);
  }

  long key() {
    return period.key(job);
  }

  long keyBefore() {
    return period.keyBefore(job);
  }

  long stationKey() {
    return period.key(station);
  }

  @Override
  public String toString() {
    return "job " + job + " in period " + period.index();
  }
}
