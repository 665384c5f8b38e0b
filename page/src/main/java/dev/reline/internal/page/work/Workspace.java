package dev.reline.internal.page.work;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The folder that the page names. It holds one folder for each line that was opened. */
public final class Workspace {
  private final Path root;
  private final WorkFiles files;

  /**
   * A line that can be taken up again.
   *
   * @param id the name of its folder
   * @param savedAt milliseconds since 1970
   */
  public record SavedLine(String id, String name, long savedAt) {}

  /** Makes the folder if it is missing. */
  public Workspace(Path root, WorkFiles files) {
    this.root = root.toAbsolutePath().normalize();
    this.files = files;
    try {
      Files.createDirectories(this.root);
    } catch (IOException e) {
      throw new OutputException(root, e);
    }
  }

  public Path root() {
    return root;
  }

  /** Returns the saved lines, the latest first. */
  public List<SavedLine> lines() {
    List<SavedLine> lines = new ArrayList<>();
    for (Path folder : Folders.list(root)) {
      String id = String.valueOf(folder.getFileName());
      long savedAt = WorkFiles.savedAt(folder).toEpochMilli();
      WorkFiles.notes(folder)
          .ifPresent(notes -> lines.add(new SavedLine(id, notes.name(), savedAt)));
    }
    lines.sort(Comparator.comparingLong(SavedLine::savedAt).reversed());
    return lines;
  }

  /** Returns the latest line that began as this very problem. */
  public Optional<SavedLine> begunAs(Problem problem) {
    String digest = WorkFiles.digest(problem);
    return lines().stream().filter(line -> notes(line.id()).origin().equals(digest)).findFirst();
  }

  public LineFolder create(Work work) {
    return LineFolder.create(root, work, files);
  }

  /** Takes up one of {@link #lines}. The id is looked up among them, and never used as a path. */
  public LineFolder resume(String id) {
    SavedLine line =
        lines().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(() -> Refusals.of("there is no such saved line"));
    return LineFolder.resume(root.resolve(line.id()), notes(line.id()), files);
  }

  private WorkFiles.Notes notes(String id) {
    return WorkFiles.notes(root.resolve(id))
        .orElseThrow(() -> Refusals.of("the saved line " + id + " is gone"));
  }
}
