package dev.reline.internal.heuristics.timefold;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static dev.reline.internal.heuristics.timefold.LineStreams.relocations;
import static dev.reline.internal.heuristics.timefold.LineStreams.withWorkers;
import static dev.reline.internal.heuristics.timefold.LineStreams.work;
import static dev.reline.internal.heuristics.timefold.LineStreams.workerChanges;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.timefold.LinePlan.Arc;
import dev.reline.internal.heuristics.timefold.LineStreams.Relocation;
import dev.reline.internal.heuristics.timefold.LineStreams.WorkerChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The shapes as hard constraints, and the costs as soft ones. */
public final class LineConstraints implements ConstraintProvider {
  private record Workplaces(PlanningPeriod when, int count) {}

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    List<Constraint> all = apartFromLoads(factory, EnumSet.allOf(Shape.class));
    all.add(greatestLoad(factory));
    all.add(leastLoad(factory));
    return all.toArray(Constraint[]::new);
  }

  /** Returns the constraints that a problem of these shapes needs besides its load window. */
  List<Constraint> apartFromLoads(ConstraintFactory factory, Set<Shape> shapes) {
    List<Constraint> all =
        new ArrayList<>(
            List.of(
                precedence(factory),
                workAtOpenStations(factory),
                highestStation(factory),
                closingAtTheEnd(factory),
                opening(factory),
                closingRefund(factory),
                purchase(factory),
                recoverablePaid(factory),
                recoverableReturned(factory),
                wages(factory),
                moves(factory)));
    for (Shape shape : shapes) {
      all.addAll(
          switch (shape) {
            case LOAD, ORDER, GAPS, PLAN_CONSTRAINTS -> List.of();
            case PACE -> List.of(paces(factory));
            case SET_UP -> SetUpConstraints.all(factory);
            case PLACEMENT_COST -> List.of(placements(factory));
            case CAPACITY -> List.of(furtherCapacities(factory));
            case DOMAIN -> List.of(domains(factory));
            case CHANGE_LIMIT -> List.of(changeLimit(factory));
            case WORKERS ->
                List.of(mostWorkers(factory), firstTraining(factory), training(factory));
            case STATION_FUNCTION -> List.of(stationBreaches(factory), stationCharges(factory));
          });
    }
    return all;
  }

  Constraint precedence(ConstraintFactory factory) {
    return factory
        .forEach(Arc.class)
        .join(Assignment.class, equal(Arc::before, Assignment::job))
        .join(
            Assignment.class,
            equal((arc, before) -> before.when().key(arc.after()), Assignment::key))
        .filter((arc, before, after) -> after.station() < before.station())
        .penalize(ONE_HARD, (arc, before, after) -> before.station() - after.station())
        .asConstraint("No job before its predecessor");
  }

  Constraint greatestLoad(ConstraintFactory factory) {
    return work(factory)
        .penalizeLong(ONE_HARD, StationWork::excess)
        .asConstraint("No load above the window");
  }

  Constraint leastLoad(ConstraintFactory factory) {
    return work(factory)
        .penalizeLong(ONE_HARD, StationWork::shortfall)
        .asConstraint("No load below the window");
  }

  Constraint furtherCapacities(ConstraintFactory factory) {
    return work(factory)
        .penalizeLong(ONE_HARD, StationWork::overuse)
        .asConstraint("No further capacity passed");
  }

  Constraint stationBreaches(ConstraintFactory factory) {
    return work(factory)
        .penalizeLong(ONE_HARD, StationWork::breach)
        .asConstraint("No station that the plant forbids");
  }

  Constraint workAtOpenStations(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .ifNotExists(withWorkers(factory), equal(Assignment::stationKey, StationOpening::key))
        .penalizeLong(ONE_HARD, assignment -> 1 + assignment.time())
        .asConstraint("No job at a closed station");
  }

  Constraint highestStation(ConstraintFactory factory) {
    return withWorkers(factory)
        .filter(station -> station.number() > station.when().problem().highest)
        .penalize(ONE_HARD)
        .asConstraint("No station past the highest");
  }

  Constraint mostWorkers(ConstraintFactory factory) {
    return withWorkers(factory)
        .filter(
            station ->
                station.workers() > station.when().problem().workerLimits.most(station.number()))
        .penalize(ONE_HARD)
        .asConstraint("No more workers than a station may have");
  }

  Constraint closingAtTheEnd(ConstraintFactory factory) {
    return withWorkers(factory)
        .filter(station -> station.number() > 1 && !station.when().problem().workerLimits.gaps)
        .ifNotExists(
            withWorkers(factory),
            equal(station -> station.when().key(station.number() - 1), StationOpening::key))
        .penalize(ONE_HARD)
        .asConstraint("No gap where stations close at the end");
  }

  Constraint domains(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .filter(assignment -> !assignment.allowed())
        .penalize(ONE_HARD)
        .asConstraint("No job outside its domain");
  }

  Constraint changeLimit(ConstraintFactory factory) {
    return relocations(factory)
        .groupBy(Relocation::when, sum(Relocation::tasks))
        .filter((period, tasks) -> tasks > period.changeLimit())
        .penalize(ONE_HARD, (period, tasks) -> tasks - period.changeLimit())
        .asConstraint("No more moves than the period allows");
  }

  Constraint opening(ConstraintFactory factory) {
    return workerChanges(factory)
        .groupBy(WorkerChange::when, sum(WorkerChange::added))
        .penalizeLong(
            ONE_SOFT,
            (period, count) ->
                period.prices().opening(Math.min(count, period.prices().mostWorkplaces)))
        .asConstraint("Opening");
  }

  Constraint closingRefund(ConstraintFactory factory) {
    return workerChanges(factory)
        .groupBy(WorkerChange::when, sum(WorkerChange::removed))
        .rewardLong(
            ONE_SOFT,
            (period, count) ->
                period.prices().refund(Math.min(count, period.prices().mostWorkplaces)))
        .asConstraint("Closing refund");
  }

  Constraint purchase(ConstraintFactory factory) {
    return withWorkers(factory)
        .groupBy(StationOpening::when, sum(StationOpening::workers))
        .map(Workplaces::new)
        .groupBy(toList())
        .penalizeLong(ONE_SOFT, LineConstraints::priceOfGrowth)
        .asConstraint("Purchase");
  }

  Constraint recoverablePaid(ConstraintFactory factory) {
    return workerChanges(factory)
        .penalizeLong(ONE_SOFT, change -> change.added() * change.recoverable())
        .asConstraint("Recoverable cost paid");
  }

  Constraint recoverableReturned(ConstraintFactory factory) {
    return workerChanges(factory)
        .rewardLong(ONE_SOFT, change -> change.removed() * change.recoverable())
        .asConstraint("Recoverable cost returned");
  }

  Constraint wages(ConstraintFactory factory) {
    return withWorkers(factory)
        .penalizeLong(
            ONE_SOFT, station -> station.when().payroll(station.number(), station.workers()))
        .asConstraint("Wages");
  }

  /** Paces are fixed within a run, so each period pays once, at its first station, open or not. */
  Constraint paces(ConstraintFactory factory) {
    return factory
        .forEachIncludingUnassigned(StationOpening.class)
        .filter(station -> station.number() == 1 && !station.isToday())
        .penalizeLong(ONE_SOFT, station -> station.when().paceCost())
        .asConstraint("Shift patterns, stock and shortage");
  }

  Constraint placements(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .penalizeLong(
            ONE_SOFT,
            job ->
                job.when()
                    .problem()
                    .placementCosts
                    .cost(job.job(), job.when().index(), job.station()))
        .asConstraint("Placements");
  }

  Constraint moves(ConstraintFactory factory) {
    return relocations(factory).penalizeLong(ONE_SOFT, Relocation::cost).asConstraint("Moves");
  }

  /** What workers beyond a station's first must learn in the first period. */
  Constraint firstTraining(ConstraintFactory factory) {
    return jobsOfSeveralWorkers(factory)
        .filter((change, now) -> now.when().index() == 0)
        .penalizeLong(
            ONE_SOFT,
            (change, now) -> {
              MoveCosts costs = now.when().problem().moveCosts;
              return costs.first(now.job(), now.station(), change.now())
                  - costs.first(now.job(), now.station());
            })
        .asConstraint("First training");
  }

  /** The same in later periods. */
  Constraint training(ConstraintFactory factory) {
    return jobsOfSeveralWorkers(factory)
        .join(Assignment.class, equal((change, now) -> now.keyBefore(), Assignment::key))
        .penalizeLong(
            ONE_SOFT,
            (change, now, before) ->
                now.when().problem().moveCosts.to(now.job(), now.station())
                    * (before.station() == now.station() ? change.added() : change.now() - 1))
        .asConstraint("Training");
  }

  Constraint stationCharges(ConstraintFactory factory) {
    return work(factory)
        .penalizeLong(ONE_SOFT, StationWork::charge)
        .asConstraint("What the plant charges for a station");
  }

  private static BiConstraintStream<WorkerChange, Assignment> jobsOfSeveralWorkers(
      ConstraintFactory factory) {
    return workerChanges(factory)
        .filter(change -> change.now() > 1)
        .join(Assignment.class, equal(change -> change.station().key(), Assignment::stationKey));
  }

  /** A workplace is bought when more are open than ever before. */
  private static long priceOfGrowth(List<Workplaces> counts) {
    List<Workplaces> inOrder = new ArrayList<>(counts);
    inOrder.sort(Comparator.comparingInt(open -> open.when().index()));
    long price = 0;
    int most = 0;
    for (Workplaces open : inOrder) {
      StationCosts prices = open.when().prices();
      price +=
          prices.purchase(
              Math.min(open.count(), prices.mostWorkplaces) - Math.max(most, prices.ownedToday));
      most = Math.max(most, open.count());
    }
    return price;
  }
}
