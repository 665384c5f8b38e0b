package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The {@code --out} option, which may repeat. The extension of each file picks its format. */
@SuppressWarnings("NullAway.Init")
@Command
final class OutOption {
  private final OptionSpec option;
  private final Set<String> extensions;
  private CommandSpec command;

  private OutOption(String content, Set<String> extensions, boolean required) {
    this.extensions = extensions;
    option =
        OptionSpec.builder("-o", "--out")
            .paramLabel("FILE")
            .type(List.class)
            .auxiliaryTypes(Path.class)
            .required(required)
            .description(
                "Write "
                    + content
                    + " as ."
                    + String.join(", .", new TreeSet<>(extensions))
                    + ". May repeat.")
            .build();
  }

  static OutOption optional(String content, Set<String> extensions) {
    return new OutOption(content, extensions, false);
  }

  static OutOption required(String content, Set<String> extensions) {
    return new OutOption(content, extensions, true);
  }

  /** An annotation could not name each command's own formats. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec mixee) {
    command = mixee.addOption(option);
  }

  List<Path> files() {
    return paths(option).toList();
  }

  /** Refuses a file that cannot be written, or that any other argument of the command names. */
  void check() {
    check(List.of());
  }

  /** Does the same, and also protects these inputs. */
  void check(List<Path> inputs) {
    Stream<Path> named =
        command.args().stream()
            .filter(arg -> !arg.equals(option) && arg.auxiliaryTypes()[0] == Path.class)
            .flatMap(OutOption::paths);
    Outputs.check(files(), Stream.concat(named, inputs.stream()).toList(), extensions);
  }

  private static Stream<Path> paths(ArgSpec arg) {
    return arg.stringValues().stream().map(Path::of);
  }
}
