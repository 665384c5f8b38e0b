package dev.reline.internal.page.saved;

import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.PlannedLine;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The folder that the page names. It holds one folder for each line that was opened. */
public final class Workspace {
  private final Path root;
  private final Archive.Judge judge;

  /**
   * A line that can be taken up again.
   *
   * @param id the name of its folder
   * @param savedAt milliseconds since 1970
   */
  public record SavedLine(String id, String name, long savedAt) {}

  /** Makes the folder if it is missing. */
  public Workspace(Path root, Archive.Judge judge) {
    this.root = root.toAbsolutePath().normalize();
    this.judge = judge;
    Folders.ensure(this.root);
  }

  public Path root() {
    return root;
  }

  /** Returns the saved lines, the latest first. */
  public List<SavedLine> lines() {
    List<SavedLine> lines = new ArrayList<>();
    for (Path folder : Folders.list(root)) {
      String id = String.valueOf(folder.getFileName());
      LineIndex.head(folder)
          .ifPresent(head -> lines.add(new SavedLine(id, head.name(), LineIndex.savedAt(folder))));
    }
    lines.sort(Comparator.comparingLong(SavedLine::savedAt).reversed());
    return lines;
  }

  /** Returns the latest line that began as this very problem. */
  public Optional<SavedLine> begunAs(Problem problem) {
    Optional<String> digest = Optional.of(Archive.digest(ProblemJsonWriter.toBytes(problem)));
    return lines().stream()
        .filter(
            line ->
                LineIndex.head(root.resolve(line.id())).map(LineIndex.Head::origin).equals(digest))
        .findFirst();
  }

  public LineFolder create(PlannedLine line) {
    return new LineFolder(root, line, judge);
  }

  /** Takes up one of {@link #lines}. The id is looked up among them, and never used as a path. */
  public LineFolder resume(String id) {
    SavedLine line =
        lines().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(() -> Refusals.of("there is no such saved line"));
    return new LineFolder(root.resolve(line.id()), judge);
  }
}
