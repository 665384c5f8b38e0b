package dev.reline.internal.workflows.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files that every problem of a batch depends on. They count by their content.
 *
 * @param demand the forecast
 * @param rules the plant's own rules
 */
public record SharedFiles(Optional<Path> demand, List<Path> rules) {
  public static final SharedFiles NONE = new SharedFiles(Optional.empty(), List.of());

  public List<Path> all() {
    return Stream.concat(demand.stream(), rules.stream()).toList();
  }

  /** Takes from the others each kind of file that these lack. */
  SharedFiles or(SharedFiles others) {
    return new SharedFiles(demand.or(others::demand), rules.isEmpty() ? others.rules : rules);
  }
}
