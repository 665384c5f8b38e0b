package dev.reline.internal.workflows.batch;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.internal.workflows.folder.ProblemFolder;
import dev.reline.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the problems of a batch, and refuses a place where its outputs could replace an input. */
final class BatchInputs {
  private BatchInputs() {}

  /**
   * Returns the problems in a folder, and tells the log what it passes over.
   *
   * @param used whether a batch has run in the output folder
   */
  static List<BatchInput> list(
      Path in, Path out, boolean used, SharedFiles shared, Consumer<String> log)
      throws IOException {
    ProblemFolder listing = ProblemFolder.list(in);
    boolean inPlace = sameFile(in, out);
    List<Path> files = new ArrayList<>();
    for (Path file : listing.problems()) {
      if (inPlace && BatchFolder.isOutput(FileNames.of(file))) {
        if (!used) {
          throw new OutputException(
              out, "the batch could overwrite " + file + "; choose another --out-dir");
        }
      } else if (shared.all().stream().noneMatch(other -> sameFile(other, file))) {
        files.add(file);
      }
    }
    for (Path file :
        Stream.concat(files.stream(), shared.all().stream()).filter(Files::exists).toList()) {
      Path real = file.toRealPath();
      if (BatchFolder.isOutput(FileNames.of(real)) && sameFile(real.resolveSibling("."), out)) {
        throw new OutputException(
            out, "the batch could overwrite its input " + file + "; choose another --out-dir");
      }
    }
    if (files.isEmpty()) {
      throw new InvalidInputException(
          in.toString(), "", "holds no problem file; a batch does not look into subfolders");
    }
    Stream.concat(listing.others().stream(), listing.folders().stream())
        .filter(
            file ->
                shared.all().stream().noneMatch(other -> sameFile(other, file))
                    && !sameFile(file, out)
                    && !(inPlace && BatchFolder.isOutput(FileNames.of(file))))
        .forEach(file -> log.accept("skipped " + FileNames.of(file) + ": not a problem file"));
    return BatchInput.named(files);
  }

  private static boolean sameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException missing) {
      return false;
    }
  }
}
