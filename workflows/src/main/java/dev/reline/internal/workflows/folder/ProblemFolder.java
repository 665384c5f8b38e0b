package dev.reline.internal.workflows.folder;

import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a folder holds, each list in order of name. Hidden files and Office lock files are in none.
 *
 * @param problems files with the extension of a problem, but for earlier versions kept as stale
 * @param folders its subfolders
 * @param others all other files
 */
public record ProblemFolder(List<Path> problems, List<Path> folders, List<Path> others) {
  /**
   * Workbooks that cannot be read count too, so that they earn a message and are not passed over.
   */
  private static final Set<String> EXTENSIONS =
      Set.of("json", "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "alb", "in2");

  public static ProblemFolder list(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(
          folder.toString(), "", Files.exists(folder) ? "is not a folder" : "no such folder");
    }
    ProblemFolder found =
        new ProblemFolder(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (Stream<Path> files = Files.list(folder)) {
      files.sorted().forEachOrdered(found::add);
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(folder.toString(), "", "the folder cannot be read");
    }
    return found;
  }

  private void add(Path file) {
    String name = FileNames.of(file);
    if (name.startsWith(".") || name.startsWith("~$")) {
      return;
    }
    if (Files.isDirectory(file)) {
      folders.add(file);
    } else {
      boolean stale = FileNames.stem(name).endsWith(".stale");
      (EXTENSIONS.contains(FileNames.extension(name)) && !stale ? problems : others).add(file);
    }
  }
}
