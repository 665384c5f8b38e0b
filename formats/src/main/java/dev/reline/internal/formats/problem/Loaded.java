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
}
