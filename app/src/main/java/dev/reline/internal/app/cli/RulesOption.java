package dev.reline.internal.app.cli;

import dev.reline.internal.solver.plugin.RuleFiles;
import dev.reline.rules.PlantRule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The only option that loads a user's code. A command without it refuses the option. */
final class RulesOption {
  static final String NAME = "--rules";

  @Option(
      names = NAME,
      paramLabel = "FILE",
      description = "A rule of the plant, as a .java or .jar file, whose code is run. May repeat.")
  private List<Path> files = new ArrayList<>();

  List<Path> files() {
    return List.copyOf(files);
  }

  /** Compiles and loads the rules anew. */
  List<PlantRule> load() {
    return files.isEmpty() ? List.of() : RuleFiles.load(files);
  }
}
