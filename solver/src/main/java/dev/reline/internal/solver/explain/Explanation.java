package dev.reline.internal.solver.explain;

import dev.reline.result.Remedy;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * Why a problem has no plan, and the changes that were found to give it one.
 *
 * @param period the period at fault, from 1, if one is singled out
 */
public record Explanation(OptionalInt period, String cause, List<Remedy> remedies) {
  public Explanation {
    remedies = List.copyOf(remedies);
  }

  /** Returns the cause, and the changes in the lines below it. */
  @Override
  public String toString() {
    if (remedies.isEmpty()) {
      return cause
          + "\nNo change that gives a plan was found in the time; allow more time to look for one.";
    }
    return cause
        + (remedies.size() == 1 ? "\nThis change gives" : "\nEach of these changes gives")
        + " a plan, as verified by solving:"
        + remedies.stream().map(remedy -> "\n  - " + remedy.advice()).collect(Collectors.joining());
  }
}
