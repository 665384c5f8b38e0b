package dev.reline.internal.heuristics.timefold;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import dev.reline.internal.common.compiled.SetUps;
import java.util.ArrayList;
import java.util.List;

/** Set-ups as constraints: what their units cost, and the limits on kinds and on units. */
final class SetUpConstraints {
  /** The units of one kind at a station, or with station 0 in the whole line. */
  private record Units(PlanningPeriod when, int station, int kind, int count) {
    SetUps prices() {
      return when.problem().setUps;
    }
  }

  private SetUpConstraints() {}

  static List<Constraint> all(ConstraintFactory factory) {
    UniConstraintStream<StationWork> work = LineStreams.work(factory);
    UniConstraintStream<Units> units = work.flattenLast(SetUpConstraints::units);
    UniConstraintStream<Units> inUse =
        units
            .groupBy(Units::when, Units::kind, sum(Units::count))
            .map((when, kind, count) -> new Units(when, 0, kind, count));
    return List.of(
        work.penalize(ONE_HARD, SetUpConstraints::kindsTooMany)
            .asConstraint("No more kinds than a station may have"),
        inUse
            .penalize(ONE_HARD, all -> Math.max(0, all.count - all.prices().mostUnits[all.kind]))
            .asConstraint("No more units than a kind may have"),
        units
            .penalizeLong(ONE_SOFT, SetUpConstraints::runningAndInstalling)
            .asConstraint("Units run and installed"),
        units
            .join(
                units,
                equal(
                    before -> before.when.key(before.station),
                    now -> now.when.keyBefore(now.station)),
                equal(Units::kind))
            .rewardLong(
                ONE_SOFT,
                (before, now) -> Math.min(before.count, now.count) * now.prices().install[now.kind])
            .asConstraint("Units that stay installed"),
        inUse
            .groupBy(
                Units::prices, Units::kind, ConstraintCollectors.<Units, Integer>max(Units::count))
            .penalizeLong(
                ONE_SOFT,
                (prices, kind, peak) ->
                    prices.purchase[kind] * Math.max(0, peak - prices.ownedToday[kind]))
            .asConstraint("Units bought"));
  }

  /** After the first period, what stays installed is given back by a constraint of its own. */
  private static long runningAndInstalling(Units units) {
    SetUps prices = units.prices();
    int had = units.when.index() == 0 ? prices.unitsToday(units.kind, units.station) : 0;
    return units.count * prices.running[units.kind]
        + Math.max(0, units.count - had) * prices.install[units.kind];
  }

  private static int kindsTooMany(StationWork station) {
    return Math.max(
        0,
        Long.bitCount(station.kinds())
            - station.when().problem().setUps.mostKinds(station.number()));
  }

  private static List<Units> units(StationWork station) {
    List<Units> units = new ArrayList<>();
    for (long left = station.kinds(); left != 0; left &= left - 1) {
      units.add(
          new Units(
              station.when(),
              station.number(),
              Long.numberOfTrailingZeros(left),
              station.workers()));
    }
    return units;
  }
}
