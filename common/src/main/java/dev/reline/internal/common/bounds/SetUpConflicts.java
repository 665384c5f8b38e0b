package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Placement;
import dev.reline.internal.common.compiled.SetUps;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.text.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the limits on kinds at a station, and on units of a kind, plainly rule out. */
final class SetUpConflicts {
  private final CompiledProblem problem;
  private final StationBounds bounds;
  private final SetUps setUps;
  private final Wording words;

  SetUpConflicts(CompiledProblem problem, StationBounds bounds) {
    this.problem = problem;
    this.bounds = bounds;
    setUps = problem.setUps;
    words = new Wording(problem);
  }

  Optional<Refutation> find() {
    if (!problem.has(Shape.SET_UP)) {
      return Optional.empty();
    }
    Optional<Refutation> found = jobOfTooManyKinds().map(Refutation::overall);
    for (int t = 0; t < problem.periods && found.isEmpty(); t++) {
      int period = t;
      found =
          tooFewUnits(t)
              .or(() -> tooFewStations(period))
              .map(cause -> Refutation.inPeriod(period, cause));
    }
    return found;
  }

  private Optional<String> jobOfTooManyKinds() {
    Placement placement = problem.placement;
    for (int job = 0; job < problem.jobs; job++) {
      long needs = setUps.needs[job];
      int most = -1;
      for (int k = placement.earliest[job];
          k <= placement.latest[job] && most < Long.bitCount(needs);
          k++) {
        if (placement.allows(job, k)) {
          most = Math.max(most, setUps.mostKinds(k));
          k = k < setUps.alikeFrom() ? k : placement.latest[job];
        }
      }
      if (most >= 0 && most < Long.bitCount(needs)) {
        List<String> names =
            IntStream.range(0, setUps.kinds)
                .filter(kind -> SetUps.holds(needs, kind))
                .mapToObj(setUps.names::get)
                .toList();
        return Optional.of(
            words.job(job)
                + " needs "
                + Phrases.list(names)
                + ", but a station that may do it has at most "
                + Phrases.count(most, "kind")
                + " of equipment");
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewUnits(int period) {
    UnitBounds needed = UnitBounds.of(problem);
    for (int kind = 0; kind < setUps.kinds; kind++) {
      int units = needed.units(period, kind);
      if (units > setUps.mostUnits[kind]) {
        return Optional.of(
            "the tasks that need "
                + setUps.names.get(kind)
                + " call for at least "
                + Phrases.count(units, "unit")
                + (units > 1 ? ", as " + words.holds(problem.capacities.load(period)) : "")
                + "; but at most "
                + setUps.mostUnits[kind]
                + " may be in use");
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewStations(int period) {
    UnitBounds needed = UnitBounds.of(problem);
    int places = IntStream.range(0, setUps.kinds).map(kind -> needed.stations(period, kind)).sum();
    int most =
        IntStream.rangeClosed(1, setUps.alikeFrom()).map(setUps::mostKinds).max().orElseThrow();
    if (places <= (long) most * bounds.most(period)) {
      return Optional.empty();
    }
    return Optional.of(
        "a station has at most "
            + Phrases.count(most, "kind")
            + " of equipment, so the tasks call for at least "
            + Phrases.count(Packing.ceil(places, Math.max(1, most)), "station")
            + "; but no more than "
            + bounds.most(period)
            + " can be open");
  }
}
