package dev.reline.internal.cli;

import dev.reline.internal.files.Outputs;
import dev.reline.model.Problem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Splits a command's time between the search and what follows it. */
final class TimeShare {
  /** Printing the table and ending the JVM. */
  private static final long ENDING_MILLIS = 90;

  /** However little is left, the search gets this long to find a first plan. */
  private static final Duration LEAST_SEARCH = Duration.ofMillis(150);

  private TimeShare() {}

  /** Returns what the search may take of the time that is left. */
  static Duration search(Duration left, Problem problem, List<Path> outs) {
    long taskPeriods = (long) problem.tasks().size() * problem.periods().size();
    Duration ending = Watchdog.GRACE.plusMillis(ENDING_MILLIS).plusNanos(500 * taskPeriods);
    for (Path out : outs) {
      ending = ending.plus(writing(out, taskPeriods));
    }
    // The estimate errs on the long side, so it never takes more than half.
    return Collections.max(List.of(left.minus(ending), left.dividedBy(2), LEAST_SEARCH));
  }

  /** Estimates a writer's time in a JVM that has not run it yet. */
  private static Duration writing(Path out, long taskPeriods) {
    return switch (Outputs.extension(out)) {
      case "xlsx" -> Duration.ofMillis(150).plusNanos(15_000 * taskPeriods);
      case "html" -> Duration.ofMillis(100).plusNanos(4_000 * taskPeriods);
      default -> Duration.ofMillis(40).plusNanos(2_500 * taskPeriods);
    };
  }
}
