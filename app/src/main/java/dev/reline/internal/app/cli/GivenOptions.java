package dev.reline.internal.app.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Spells out the options that a command was given, for a process that it starts. */
final class GivenOptions {
  private GivenOptions() {}

  /** Returns those of the mixin in the field of that name, in order of name. */
  static List<String> of(CommandSpec command, String mixin) {
    return Objects.requireNonNull(command.mixins().get(mixin)).options().stream()
        .map(option -> command.findOption(option.longestName()))
        .sorted(Comparator.comparing(OptionSpec::longestName))
        .filter(command.commandLine().getParseResult()::hasMatchedOption)
        .flatMap(
            option ->
                option.arity().max() == 0
                    ? Stream.of(option.longestName())
                    : option.originalStringValues().stream()
                        .map(value -> option.longestName() + "=" + value))
        .toList();
  }
}
