package dev.reline.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reline.internal.workflows.batch.Worker;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/**
 * The process that a batch starts for each job, with the batch's own reading and search options.
 */
@SuppressWarnings("NullAway.Init")
public final class BatchWorker {
  private static final long HAND_IN_SECONDS = 3;

  @Mixin private ProblemInput input;
  @Mixin private SearchInput search;

  @Mixin private RulesOption rules;
  @Mixin private RoutineOptions routine;

  private BatchWorker() {}

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    BatchWorker given = new BatchWorker();
    new CommandLine(given)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .parseArgs(args);
    Worker worker =
        new Worker(
            given.input.options(),
            given.search.options(),
            given.routine.routine(),
            given.rules::load,
            new PrintWriter(System.out, false, UTF_8));
    // What a rule prints must not be taken for an answer.
    System.setOut(System.err);
    // Ctrl-C and a scheduler's SIGTERM reach the workers as well as the batch.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    worker
                        .stopAndHandIn()
                        .completeOnTimeout(null, HAND_IN_SECONDS, TimeUnit.SECONDS)
                        .join()));
    if (worker.serve(new BufferedReader(new InputStreamReader(System.in, UTF_8)))) {
      System.exit(ExitCode.OK);
    }
    Runtime.getRuntime().halt(ExitCode.FAILED);
  }
}
