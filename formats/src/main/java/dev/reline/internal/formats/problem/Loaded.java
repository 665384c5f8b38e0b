package dev.reline.internal.formats.problem;

import dev.reline.model.Problem;
import dev.reline.result.Warning;
import java.util.List;
import java.util.Optional;

/**
 * A problem as it was read.
 *
 * @param notes how the file was understood
 * @param warnings what was left out or looks wrong, with the options that would change it
 * @param timeUnit ms, s, min or h, where the file or an option gave it
 * @param currency the sign or code that the file's costs carry
 * @param typedWarnings the same warnings with their kinds, and with no advice on options
 */
public record Loaded(
    Problem problem,
    List<String> notes,
    List<String> warnings,
    Optional<String> timeUnit,
    Optional<String> currency,
    List<Warning> typedWarnings) {
  public Loaded {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    typedWarnings = List.copyOf(typedWarnings);
  }

  /** Takes warnings whose kinds are not known. */
  public Loaded(
      Problem problem,
      List<String> notes,
      List<String> warnings,
      Optional<String> timeUnit,
      Optional<String> currency) {
    this(
        problem,
        notes,
        warnings,
        timeUnit,
        currency,
        warnings.stream().map(text -> new Warning(Warning.Kind.OTHER, text)).toList());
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
