package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit code. */
final class Failures {
  private static final int CAUSES_FOLLOWED = 20;

  private Failures() {}

  static int usage(ParameterException fault, PrintWriter err) {
    err.println("error: " + fault.getMessage());
    if (fault instanceof UnmatchedArgumentException unmatched
        && unmatched.getUnmatched().stream().anyMatch(word -> word.startsWith(RulesOption.NAME))) {
      err.println(
          "This command cannot keep to a plant's own rules; solve, check, report, compare, batch and ui can.");
    } else {
      UnmatchedArgumentException.printSuggestions(fault, err);
    }
    err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (isOutOfMemory(failure)) {
      err.println("error: " + memoryAdvice());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InvalidInputException
        || failure instanceof UncheckedIOException
        || failure instanceof IOException
        || failure instanceof OutputException) {
      String.valueOf(failure.getMessage()).lines().forEach(line -> err.println("error: " + line));
      return ExitCode.BAD_INPUT;
    }
    err.println("internal error: please report it, with the command, its input and these lines");
    failure.printStackTrace(err);
    return ExitCode.INTERNAL_ERROR;
  }

  /** Looks through the wrappers that a failure gains on its way between threads. */
  static boolean isOutOfMemory(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(CAUSES_FOLLOWED)
        .anyMatch(OutOfMemoryError.class::isInstance);
  }

  static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory with a heap of "
        + megabytes
        + " MB; give Java more, such as RELINE_OPTS=-Xmx"
        + (megabytes / 512 + 2)
        + "g";
  }
}
