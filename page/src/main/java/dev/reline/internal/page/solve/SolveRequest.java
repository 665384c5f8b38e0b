package dev.reline.internal.page.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings of a solve on the page.
 *
 * @param fromPlan whether it begins from the plan in hand; with frozen periods it always does
 * @param options further options of the solving process
 */
public record SolveRequest(
    Duration time, boolean fromPlan, List<String> options, Optional<SolveJob> job) {
  /** Returns this request for another job than the plan of least cost. */
  public SolveRequest doing(SolveJob other) {
    return new SolveRequest(
        time,
        fromPlan,
        Stream.concat(options.stream(), other.options().stream()).toList(),
        Optional.of(other));
  }
}
