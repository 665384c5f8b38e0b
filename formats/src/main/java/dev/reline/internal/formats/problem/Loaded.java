package dev.reline.internal.formats.problem;

import dev.reline.model.Problem;
import java.util.List;
import java.util.Optional;

/**
 * A problem as it was read.
 *
 * @param notes how the file was understood
 * @param warnings what was left out or looks wrong
 * @param timeUnit ms, s, min or h, where the file or an option gave it
 * @param currency the sign or code that the file's costs carry
 */
public record Loaded(
    Problem problem,
    List<String> notes,
    List<String> warnings,
    Optional<String> timeUnit,
    Optional<String> currency) {
  public Loaded {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Returns a problem that came from no file. */
  public static Loaded of(Problem problem) {
    return new Loaded(problem, List.of(), List.of(), Optional.empty(), Optional.empty());
  }

  /** Returns another problem in the same unit and currency. */
  public Loaded withProblem(Problem other) {
    return new Loaded(other, List.of(), List.of(), timeUnit, currency);
  }
}
