package dev.reline.internal.heuristics.timefold;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.count;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countBi;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumLong;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.internal.common.compiled.MoveCosts;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.heuristics.timefold.LinePlan.ApartMember;
import dev.reline.internal.heuristics.timefold.LinePlan.Arc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The rules and the costs. {@code together} needs no constraint: such tasks are one job. */
public final class LineConstraints implements ConstraintProvider {
  /** A job whose tasks, or some of them, change station going into a period. */
  private record Relocation(PlanningPeriod period, int tasks, long cost) {}

  private record StationCount(PlanningPeriod period, int open) {}

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      // Hard: the rules.
      precedence(factory),
      greatestLoad(factory),
      leastLoad(factory),
      workAtOpenStations(factory),
      highestStation(factory),
      closingAtTheEnd(factory),
      allowedStations(factory),
      apart(factory),
      maxMoves(factory),
      // Soft: the costs.
      opening(factory),
      closingRefund(factory),
      purchase(factory),
      recoverablePaid(factory),
      recoverableReturned(factory),
      wages(factory),
      moves(factory)
    };
  }

  Constraint precedence(ConstraintFactory factory) {
    return factory
        .forEach(Arc.class)
        .join(Assignment.class, equal(Arc::before, Assignment::job))
        .join(
            Assignment.class,
            equal((arc, before) -> before.period().key(arc.after()), Assignment::key))
        .filter((arc, before, after) -> after.station() < before.station())
        .penalize(ONE_HARD, (arc, before, after) -> before.station() - after.station())
        .asConstraint("No job before its predecessor");
  }

  Constraint greatestLoad(ConstraintFactory factory) {
    return loads(factory)
        .filter((place, load) -> load > place.period().high())
        .penalizeLong(ONE_HARD, (place, load) -> load - place.period().high())
        .asConstraint("No load above the window");
  }

  Constraint leastLoad(ConstraintFactory factory) {
    BiConstraintStream<StationOpening, Long> empty =
        staffed(factory)
            .ifNotExists(Assignment.class, equal(StationOpening::key, Assignment::stationKey))
            .expand(place -> 0L);
    return loads(factory)
        .concat(empty)
        .filter((place, load) -> load < place.period().low())
        .penalizeLong(ONE_HARD, (place, load) -> place.period().low() - load)
        .asConstraint("No load below the window");
  }

  Constraint workAtOpenStations(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .ifNotExists(staffed(factory), equal(Assignment::stationKey, StationOpening::key))
        .penalizeLong(ONE_HARD, assignment -> 1 + assignment.time())
        .asConstraint("No job at a closed station");
  }

  Constraint highestStation(ConstraintFactory factory) {
    return staffed(factory)
        .filter(place -> place.number() > place.period().problem().highest)
        .penalize(ONE_HARD)
        .asConstraint("No station past the highest");
  }

  Constraint closingAtTheEnd(ConstraintFactory factory) {
    return staffed(factory)
        .filter(place -> place.number() > 1 && !place.period().problem().staffing.gaps)
        .ifNotExists(
            staffed(factory),
            equal(place -> place.period().key(place.number() - 1), StationOpening::key))
        .penalize(ONE_HARD)
        .asConstraint("No gap where stations close at the end");
  }

  Constraint allowedStations(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .filter(assignment -> !assignment.allowed())
        .penalize(ONE_HARD)
        .asConstraint("Only allowed stations");
  }

  Constraint apart(ConstraintFactory factory) {
    return factory
        .forEach(ApartMember.class)
        .join(Assignment.class, equal(ApartMember::job, Assignment::job))
        .groupBy((member, at) -> member.group(), (member, at) -> at.stationKey(), countBi())
        .filter((group, station, jobs) -> jobs > 1)
        .penalize(ONE_HARD, (group, station, jobs) -> jobs - 1)
        .asConstraint("Groups keep apart");
  }

  Constraint maxMoves(ConstraintFactory factory) {
    return relocations(factory)
        .groupBy(Relocation::period, sum(Relocation::tasks))
        .filter((period, tasks) -> tasks > period.maxMoves())
        .penalize(ONE_HARD, (period, tasks) -> tasks - period.maxMoves())
        .asConstraint("No more moves than the period allows");
  }

  Constraint opening(ConstraintFactory factory) {
    return opened(factory)
        .groupBy(StationOpening::period, count())
        .penalizeLong(ONE_SOFT, (period, count) -> period.prices().opening(count))
        .asConstraint("Opening");
  }

  Constraint closingRefund(ConstraintFactory factory) {
    return closed(factory)
        .groupBy(StationOpening::period, count())
        .rewardLong(ONE_SOFT, (period, count) -> period.prices().refund(count))
        .asConstraint("Closing refund");
  }

  Constraint purchase(ConstraintFactory factory) {
    return staffed(factory)
        .groupBy(StationOpening::period, count())
        .map(StationCount::new)
        .groupBy(toList())
        .penalizeLong(ONE_SOFT, LineConstraints::priceOfGrowth)
        .asConstraint("Purchase");
  }

  Constraint recoverablePaid(ConstraintFactory factory) {
    return opened(factory)
        .penalizeLong(ONE_SOFT, place -> place.period().prices().recoverableAt(place.number()))
        .asConstraint("Recoverable cost paid");
  }

  Constraint recoverableReturned(ConstraintFactory factory) {
    return closed(factory)
        .rewardLong(ONE_SOFT, place -> place.period().prices().recoverableAt(place.number()))
        .asConstraint("Recoverable cost returned");
  }

  Constraint wages(ConstraintFactory factory) {
    return staffed(factory)
        .penalizeLong(ONE_SOFT, place -> place.period().prices().wageAt(place.number()))
        .asConstraint("Wages");
  }

  Constraint moves(ConstraintFactory factory) {
    return relocations(factory).penalizeLong(ONE_SOFT, Relocation::cost).asConstraint("Moves");
  }

  private static UniConstraintStream<StationOpening> staffed(ConstraintFactory factory) {
    return factory.forEach(StationOpening.class).filter(StationOpening::staffed);
  }

  /** The open stations that have a job, with their loads. */
  private static BiConstraintStream<StationOpening, Long> loads(ConstraintFactory factory) {
    return factory
        .forEach(Assignment.class)
        .groupBy(Assignment::stationKey, sumLong(Assignment::time))
        .join(staffed(factory), equal((station, load) -> station, StationOpening::key))
        .map((station, load, place) -> place, (station, load, place) -> load);
  }

  private static UniConstraintStream<StationOpening> open(ConstraintFactory factory) {
    return factory.forEach(StationOpening.class).filter(StationOpening::open);
  }

  private static UniConstraintStream<StationOpening> opened(ConstraintFactory factory) {
    return staffed(factory)
        .ifNotExists(open(factory), equal(StationOpening::keyBefore, StationOpening::key));
  }

  private static UniConstraintStream<StationOpening> closed(ConstraintFactory factory) {
    return factory
        .forEach(StationOpening.class)
        .filter(place -> !place.open() && !place.isToday())
        .ifExists(open(factory), equal(StationOpening::keyBefore, StationOpening::key));
  }

  private static UniConstraintStream<Relocation> relocations(ConstraintFactory factory) {
    UniConstraintStream<Relocation> fromToday =
        factory
            .forEach(Assignment.class)
            .filter(now -> now.period().index() == 0)
            .map(LineConstraints::fromToday)
            .filter(relocation -> relocation.tasks() > 0);
    return factory
        .forEach(Assignment.class)
        .join(Assignment.class, equal(Assignment::key, Assignment::keyBefore))
        .filter((before, now) -> !before.station().equals(now.station()))
        .map((before, now) -> fromPeriodBefore(now))
        .concat(fromToday);
  }

  private static Relocation fromToday(Assignment now) {
    MoveCosts costs = now.period().problem().moveCosts;
    return new Relocation(
        now.period(),
        costs.firstCount(now.job(), now.station()),
        costs.first(now.job(), now.station()));
  }

  private static Relocation fromPeriodBefore(Assignment now) {
    MoveCosts costs = now.period().problem().moveCosts;
    return new Relocation(now.period(), costs.size(now.job()), costs.to(now.job(), now.station()));
  }

  /** A station is bought when more are open than ever before. */
  private static long priceOfGrowth(List<StationCount> counts) {
    List<StationCount> inOrder = new ArrayList<>(counts);
    inOrder.sort(Comparator.comparingInt(count -> count.period().index()));
    long price = 0;
    int most = 0;
    for (StationCount count : inOrder) {
      StationCosts prices = count.period().prices();
      price += prices.purchase(count.open() - Math.max(most, prices.ownedToday));
      most = Math.max(most, count.open());
    }
    return price;
  }
}
