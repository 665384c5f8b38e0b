package dev.reline.internal.app.cli;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Splits a command's time between the search and what follows it. */
final class TimeShare {
  /** Stopping the engines, printing the table and ending the JVM. */
  private static final long ENDING_MILLIS = 60;

  /** However little is left, the search gets this long to find a first plan. */
  private static final Duration LEAST_SEARCH = Duration.ofMillis(250);

  private TimeShare() {}

  /** Returns what the search may take of the time that is left. */
  static Duration search(Duration left, Problem problem, List<Path> outs) {
    Duration ending = Duration.ofMillis(ENDING_MILLIS).plus(checking(problem));
    for (Path out : outs) {
      ending = ending.plus(writing(out, taskPeriods(problem)));
    }
    // The estimate errs on the long side, so it never takes more than half.
    return Collections.max(List.of(left.minus(ending), left.dividedBy(2), LEAST_SEARCH));
  }

  /**
   * Returns how long past its limit a search may take to hand in its last, and often best, plan.
   */
  static Duration grace(Problem problem) {
    return Duration.ofMillis(250).plus(checking(problem).multipliedBy(2));
  }

  /** Returns what to tell the user of a command that found nothing, and searched for so long. */
  static String account(Duration whole, Duration searched, SolveOptions options) {
    return "Of "
        + Phrases.seconds(whole)
        + " in all, "
        + Phrases.seconds(searched)
        + " went to searching, and the rest to starting, reading and writing. "
        + (options.work().isPresent() ? "More --work" : "A longer --time")
        + " may find a plan, or prove that there is none.";
  }

  private static Duration checking(Problem problem) {
    return Duration.ofNanos(1_500 * taskPeriods(problem));
  }

  private static long taskPeriods(Problem problem) {
    return (long) problem.tasks().size() * problem.periods().size();
  }

  /** Estimates a writer's time in a JVM that has not run it yet. */
  private static Duration writing(Path out, long taskPeriods) {
    return switch (Outputs.extension(out)) {
      case "xlsx" -> Duration.ofMillis(250).plusNanos(9_000 * taskPeriods);
      case "html" -> Duration.ofMillis(200).plusNanos(2_000 * taskPeriods);
      case "csv" -> Duration.ofMillis(60).plusNanos(4_000 * taskPeriods);
      default -> Duration.ofMillis(40).plusNanos(1_500 * taskPeriods);
    };
  }
}
