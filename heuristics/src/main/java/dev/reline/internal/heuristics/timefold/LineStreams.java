package dev.reline.internal.heuristics.timefold;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.internal.common.compiled.MoveCosts;
import java.util.List;

/** The streams that several constraints begin with. */
final class LineStreams {
  /** A job whose tasks, or some of them, change station going into a period. */
  record Relocation(PlanningPeriod when, int tasks, long cost) {}

  /** A station's workers in a period and in the one before. */
  record WorkerChange(StationOpening station, int before, int now) {
    PlanningPeriod when() {
      return station.when();
    }

    int added() {
      return Math.max(0, now - before);
    }

    int removed() {
      return Math.max(0, before - now);
    }

    long recoverable() {
      return when().prices().recoverableAt(station.number());
    }
  }

  private LineStreams() {}

  /** The stations that the plan, rather than today's line, has open. */
  static UniConstraintStream<StationOpening> withWorkers(ConstraintFactory factory) {
    return factory.forEach(StationOpening.class).filter(station -> !station.isToday());
  }

  static UniConstraintStream<StationWork> work(ConstraintFactory factory) {
    UniConstraintStream<StationWork> idle =
        withWorkers(factory)
            .ifNotExists(Assignment.class, equal(StationOpening::key, Assignment::stationKey))
            .map(station -> StationWork.of(station, List.of()));
    return factory
        .forEach(Assignment.class)
        .groupBy(Assignment::stationKey, toList())
        .join(withWorkers(factory), equal((key, jobs) -> key, StationOpening::key))
        .map((key, jobs, station) -> StationWork.of(station, jobs))
        .concat(idle);
  }

  /** Every station of every period, closed ones too. */
  static UniConstraintStream<WorkerChange> workerChanges(ConstraintFactory factory) {
    UniConstraintStream<StationOpening> all =
        factory.forEachIncludingUnassigned(StationOpening.class);
    return all.join(all, equal(StationOpening::key, StationOpening::keyBefore))
        .filter((before, now) -> !now.isToday())
        .map((before, now) -> new WorkerChange(now, before.workers(), now.workers()));
  }

  /** The moves, each priced for one worker. */
  static UniConstraintStream<Relocation> relocations(ConstraintFactory factory) {
    UniConstraintStream<Relocation> fromToday =
        factory
            .forEach(Assignment.class)
            .filter(now -> now.when().index() == 0)
            .map(LineStreams::fromToday)
            .filter(relocation -> relocation.tasks() > 0);
    return factory
        .forEach(Assignment.class)
        .join(Assignment.class, equal(Assignment::key, Assignment::keyBefore))
        .filter((before, now) -> before.station() != now.station())
        .map((before, now) -> fromPeriodBefore(now))
        .concat(fromToday);
  }

  private static Relocation fromToday(Assignment now) {
    MoveCosts costs = now.when().problem().moveCosts;
    return new Relocation(
        now.when(),
        costs.firstCount(now.job(), now.station()),
        costs.first(now.job(), now.station()));
  }

  private static Relocation fromPeriodBefore(Assignment now) {
    MoveCosts costs = now.when().problem().moveCosts;
    return new Relocation(now.when(), costs.size(now.job()), costs.to(now.job(), now.station()));
  }
}
