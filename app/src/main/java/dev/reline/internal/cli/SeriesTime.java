package dev.reline.internal.cli;

import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** When a command of many solves stops. */
final class SeriesTime {
  private SeriesTime() {}

  /** Returns the options with the time that start-up has left, less that for writing. */
  static SolveOptions limit(
      SolveOptions options, Duration usual, CommandSpec command, Problem problem, List<Path> outs) {
    if (options.work().isPresent() && options.time().isEmpty()) {
      return options;
    }
    return options.withTime(
        TimeShare.search(options.time().orElse(usual).minus(Main.elapsed(command)), problem, outs));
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
}
