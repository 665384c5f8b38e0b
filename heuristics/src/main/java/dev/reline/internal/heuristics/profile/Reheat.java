package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.Optional;

/** Anneals a plan as it stands, so that time always helps: at length, or briefly as a polish. */
record Reheat(Scope scope) implements Operator {
  @Override
  public Optional<Schedule> apply(Input input) {
    return Optional.of(input.parent());
  }

  @Override
  public double weight() {
    return scope == Scope.DEEP ? 0 : 2;
  }

  @Override
  public String name() {
    return scope == Scope.DEEP ? "reheat" : "polish";
  }
}
