package dev.reline.internal.formats.problem;

import dev.reline.model.Problem;
import java.util.List;

/**
 * A problem as it was read.
 *
 * @param notes how the file was understood
 * @param warnings what was left out or looks wrong
 */
public record Loaded(Problem problem, List<String> notes, List<String> warnings) {
  public Loaded {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
