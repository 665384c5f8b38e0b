package dev.reline.internal.app.cli;

import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** When a command of many solves stops. */
final class SeriesTime {
  /** The last solve is awaited, not abandoned, so it needs time to stop. */
  private static final Duration WINDING_DOWN = Duration.ofMillis(500);

  private SeriesTime() {}

  /** Returns the options with the time that start-up has left, less that for writing. */
  static SolveOptions limit(
      SolveOptions options, Duration usual, CommandSpec command, Problem problem, List<Path> outs) {
    if (options.work().isPresent() && options.time().isEmpty()) {
      return options;
    }
    Duration share =
        TimeShare.search(options.time().orElse(usual).minus(Main.elapsed(command)), problem, outs);
    return options.withTime(
        share.minus(Collections.min(List.of(WINDING_DOWN, share.dividedBy(5)))));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Neither step can fail.
  static void cancelOnSignal(Interruption interruption, Runnable cancel, PrintWriter err) {
    interruption
        .signal()
        .thenRun(
            () -> {
              cancel.run();
              err.println("interrupted; this is the best so far");
            });
  }

  /** Says where the time went, if it ran out with no answer. */
  static void accountFor(
      Status status,
      Duration searched,
      SolveOptions options,
      Interruption interruption,
      CommandSpec command) {
    if (status == Status.UNKNOWN && !interruption.signal().isDone()) {
      command
          .commandLine()
          .getErr()
          .println(TimeShare.account(Main.elapsed(command), searched, options));
    }
  }
}
