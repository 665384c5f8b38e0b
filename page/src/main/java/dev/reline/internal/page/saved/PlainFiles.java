package dev.reline.internal.page.saved;

import dev.reline.Reline;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The files of a line that people use: {@code problem.json} and {@code plan.json} of each scenario
 * in a folder of its own, and those of the scenario in view at the top. They are copies of the
 * archive's.
 */
final class PlainFiles {
  static final String PROBLEM = "problem.json";
  static final String PLAN = "plan.json";
  static final String SCENARIOS = "scenarios";

  private final Path folder;
  private final Archive archive;

  /** The digest that each file is known to have. */
  private final Map<Path, String> written = new HashMap<>();

  PlainFiles(Path folder, Archive archive) {
    this.folder = folder;
    this.archive = archive;
  }

  /** Makes the files agree with a state, and removes those of scenarios that it lacks. */
  void write(LineIndex.State state) {
    Map<Path, String> wanted = new HashMap<>();
    written.keySet().forEach(file -> wanted.put(file, ""));
    for (LineIndex.Named scenario : state.scenarios()) {
      for (Path place : places(state, scenario)) {
        wanted.put(place.resolve(PROBLEM), scenario.work().problem());
        wanted.put(place.resolve(PLAN), scenario.work().plan());
      }
    }
    wanted.forEach(this::write);
  }

  /**
   * Returns a state with any file that was changed by hand, or whose original is gone from the
   * archive, in place of that original. A file that cannot be read is set aside, with a warning.
   */
  LineIndex.State takeUp(LineIndex.State state, Consumer<String> warn) {
    List<LineIndex.Named> scenarios = new ArrayList<>();
    for (LineIndex.Named each : state.scenarios()) {
      List<Path> places = places(state, each);
      LineIndex.Kept kept = each.work();
      String problem = changed(places, PROBLEM, Reline::read, warn).orElse(kept.problem());
      String plan =
          changed(places, PLAN, PlanFiles::read, warn)
              .orElse(archive.holds(kept.plan()) ? kept.plan() : "");
      if (archive.holds(problem)) {
        scenarios.add(new LineIndex.Named(each.id(), each.name(), kept.withFiles(problem, plan)));
      } else {
        warn.accept(
            "The scenario " + each.name() + " is left out, since its problem cannot be read.");
      }
    }
    if (scenarios.isEmpty()) {
      throw Refusals.of("no problem in " + folder + " can be read");
    }
    boolean shown = scenarios.stream().anyMatch(each -> each.id().equals(state.inView()));
    return new LineIndex.State(shown ? state.inView() : scenarios.get(0).id(), scenarios);
  }

  private Optional<String> changed(
      List<Path> places, String name, Consumer<Path> reader, Consumer<String> warn) {
    for (Path file :
        places.stream().map(place -> place.resolve(name)).filter(Files::exists).toList()) {
      try {
        byte[] content = InputFile.read(file).bytes();
        if (!archive.holds(Archive.digest(content))) {
          reader.accept(file);
          return Optional.of(archive.put(content));
        }
      } catch (InvalidInputException damaged) {
        Path aside = file.resolveSibling(name + ".damaged");
        AtomicFile.write(aside, out -> Files.copy(file, out));
        warn.accept(file + " cannot be read, and is kept as " + aside.getFileName() + ".");
      }
    }
    return Optional.empty();
  }

  private List<Path> places(LineIndex.State state, LineIndex.Named scenario) {
    if (!scenario.id().matches("[a-z0-9-]+")) {
      throw Refusals.of(folder.resolve(LineIndex.FILE) + " is damaged");
    }
    Path own = folder.resolve(SCENARIOS).resolve(scenario.id());
    return scenario.id().equals(state.inView()) ? List.of(folder, own) : List.of(own);
  }

  private void write(Path file, String digest) {
    if (digest.equals(written.get(file))) {
      return;
    }
    Path place = Objects.requireNonNull(file.getParent());
    try {
      if (digest.isEmpty()) {
        Files.deleteIfExists(file);
        if (Folders.list(place).isEmpty()) {
          Files.deleteIfExists(place);
        }
      } else {
        Folders.ensure(place);
        AtomicFile.write(file, out -> Files.copy(archive.file(digest), out));
      }
    } catch (IOException e) {
      throw new OutputException(file, e);
    }
    written.put(file, digest);
  }
}
