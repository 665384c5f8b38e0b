package dev.reline.internal.workflows.compare;

import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.internal.workflows.folder.ProblemFolder;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A problem of a comparison.
 *
 * @param label its file's stem, or its path where two share a stem
 * @param file where it was read
 * @param problem what was read
 */
public record Subject(String label, Path file, Problem problem) {
  private static final int DEEPEST_FOLDER = 8;

  /**
   * Reads files, and the problems in folders and their subfolders. A folder may hold other tables,
   * so a file in it that cannot be read only earns a warning.
   */
  public static List<Subject> read(
      List<Path> paths, Function<Path, Problem> reader, Consumer<String> warn) {
    Map<Path, Problem> found = new LinkedHashMap<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        for (Path file : files(path, DEEPEST_FOLDER)) {
          try {
            found.computeIfAbsent(file.normalize(), unused -> reader.apply(file));
          } catch (InvalidInputException e) {
            warn.accept(
                "left out " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
          }
        }
      } else {
        found.computeIfAbsent(path.normalize(), unused -> reader.apply(path));
      }
    }
    if (found.isEmpty()) {
      throw new InvalidInputException(
          paths.stream().map(Path::toString).collect(Collectors.joining(", ")),
          "",
          "no problem found");
    }
    Map<String, Long> uses =
        found.keySet().stream()
            .collect(Collectors.groupingBy(Subject::stem, Collectors.counting()));
    List<Subject> subjects = new ArrayList<>();
    found.forEach(
        (file, problem) ->
            subjects.add(
                new Subject(
                    uses.getOrDefault(stem(file), 0L) > 1 ? file.toString() : stem(file),
                    file,
                    problem)));
    return subjects;
  }

  private static List<Path> files(Path folder, int depth) {
    ProblemFolder listing = ProblemFolder.list(folder);
    List<Path> files = new ArrayList<>(listing.problems());
    if (depth > 0) {
      listing.folders().forEach(inner -> files.addAll(files(inner, depth - 1)));
    }
    return files;
  }

  private static String stem(Path file) {
    return FileNames.stem(FileNames.of(file));
  }
}
