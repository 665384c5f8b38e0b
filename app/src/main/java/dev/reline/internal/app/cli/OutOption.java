package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.io.StaleFiles;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.result.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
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

  void write(Loaded problem) {
    write(problem, files(), command);
  }

  /**
   * Writes a problem to each file. A workbook may hold a user's own work, so one that differs is
   * kept.
   */
  static void write(Loaded problem, List<Path> files, CommandSpec command) {
    for (Path file : files) {
      write(
          file,
          ProblemFiles.toBytes(problem, file),
          Outputs.extension(file).equals("xlsx"),
          command);
    }
  }

  /**
   * Writes a command's answer to each file. One that found nothing does not cost an earlier one.
   */
  void write(Function<Path, byte[]> content, boolean foundNothing) {
    files().forEach(file -> write(file, content.apply(file), foundNothing, command));
  }

  /** Writes a plan to every file that can be written, and returns the faults of the others. */
  List<String> write(Result result, ReportContext context) {
    Consumer<String> warn = warnings(command);
    List<String> faults = new ArrayList<>();
    for (Path file : files()) {
      try {
        Outputs.writeOrBeside(
            file, target -> PlanFiles.write(result, target, context).forEach(warn), warn);
      } catch (OutputException failure) {
        faults.add(String.valueOf(failure.getMessage()));
      }
    }
    return faults;
  }

  private static void write(Path file, byte[] content, boolean keepEarlier, CommandSpec command) {
    Consumer<String> warn = warnings(command);
    Outputs.writeOrBeside(
        file,
        target -> {
          if (!keepEarlier) {
            AtomicFile.write(target, content);
          } else if (StaleFiles.replace(target, content).isPresent()) {
            warn.accept(StaleFiles.note(target));
          }
        },
        warn);
  }

  /** Returns where a command's warnings go. */
  static Consumer<String> warnings(CommandSpec command) {
    return warning -> command.commandLine().getErr().println("warning: " + warning);
  }

  private static Stream<Path> paths(ArgSpec arg) {
    return arg.stringValues().stream().map(Path::of);
  }
}
