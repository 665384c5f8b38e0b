package dev.reline.internal.app.cli;

import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The first argument of a command that takes one problem, with the options that read it. */
@SuppressWarnings("NullAway.Init")
final class ProblemArgument {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "JSON, a spreadsheet, a text table, .alb or .IN2.")
  private Path file;

  @Mixin private ProblemInput input;

  Path file() {
    return file;
  }

  ReadOptions options() {
    return input.options();
  }

  /** Reads the problem, and prints how it was understood. */
  Problem read() {
    return input.read(file, spec.commandLine().getErr());
  }

  /** Returns a fault that was found after reading, with the name of the file. */
  InvalidInputException locate(InvalidInputException fault) {
    return fault.in(file.toString());
  }

  /** Returns the unit of the task times, if the file or an option gave it. */
  Optional<ChronoUnit> taskUnit(Loaded loaded) {
    return Stream.of(ChronoUnit.MILLIS, ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS)
        .filter(unit -> loaded.timeUnit().equals(Optional.of(Units.symbol(unit))))
        .findFirst()
        .or(() -> options().timeUnit());
  }

  /** Reads likewise, and keeps the file's units. */
  Loaded load() {
    return input.load(file, spec.commandLine().getErr());
  }
}
