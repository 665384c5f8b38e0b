package dev.reline.internal.benchmarks;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    description = "Measures Reline. Tables go to standard output, raw rows to benchmarks/results.",
    subcommands = {
      KernelCommand.class,
      PeersCommand.class,
      PairedCommand.class,
      AblationCommand.class,
      ScalingCommand.class,
      SalbpCommand.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    CommandLine commands = new CommandLine(new Benchmarks());
    commands.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (!(failure instanceof InvalidInputException || failure instanceof OutputException)) {
            throw failure;
          }
          command.getErr().println("error: " + failure.getMessage());
          return CommandLine.ExitCode.USAGE;
        });
    System.exit(commands.execute(args));
  }
}
