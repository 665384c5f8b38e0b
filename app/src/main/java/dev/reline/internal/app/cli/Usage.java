package dev.reline.internal.app.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refuses a command line that picocli accepts, but that makes no sense. */
final class Usage {
  private Usage() {}

  static void require(CommandSpec command, boolean condition, String fault) {
    if (!condition) {
      throw new ParameterException(command.commandLine(), fault);
    }
  }
}
