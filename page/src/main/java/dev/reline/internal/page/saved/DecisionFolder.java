package dev.reline.internal.page.saved;

import dev.reline.Reline;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.page.work.Folders;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.workflows.hedge.HedgeFiles;
import dev.reline.model.Plan;
import dev.reline.result.HedgeResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The last hedge of a line: its answer, report, workbook and plans. The answer is removed first and
 * written last, so a crash leaves all of it or none.
 */
public record DecisionFolder(Path folder) {
  /** Those of the files that can be downloaded. */
  public static final List<String> EXTENSIONS = List.of("html", "xlsx");

  public static DecisionFolder of(LineFolder line) {
    return new DecisionFolder(line.path().resolve("decision"));
  }

  /** Returns the answer, if there is one that can be read. */
  public Optional<Decision> read() {
    try {
      return Optional.ofNullable(LineIndex.JSON.readValue(answer().toFile(), Decision.class));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** Returns the hedged plan of a case, from 0. */
  public Plan plan(int position) {
    return Reline.readPlan(planFile(position));
  }

  /** Returns the report or the workbook. */
  public byte[] download(String extension) {
    return bytes(report(extension));
  }

  public void write(HedgeResult result) {
    Folders.ensure(folder);
    for (String extension : EXTENSIONS) {
      AtomicFile.write(report(extension), HedgeFiles.toBytes(result, report(extension)));
    }
    for (int c = 0; c < result.cases().size() && result.cost().isPresent(); c++) {
      PlanFiles.write(result.cases().get(c).hedged(), planFile(c));
    }
    save(Decision.of(result));
  }

  /** Puts an answer in place of all that the folder holds, with copies of these files. */
  public void replace(Decision decision, List<Path> files) {
    Folders.discard(answer());
    Folders.discard(folder);
    Folders.ensure(folder);
    for (Path file : files) {
      Path copy = folder.resolve(file.getFileName());
      if (!copy.equals(answer())) {
        AtomicFile.write(copy, bytes(file));
      }
    }
    save(decision);
  }

  private void save(Decision decision) {
    AtomicFile.write(answer(), out -> LineIndex.JSON.writeValue(out, decision));
  }

  private Path answer() {
    return folder.resolve("answer.json");
  }

  private Path report(String extension) {
    return folder.resolve("decision." + extension);
  }

  private Path planFile(int position) {
    return folder.resolve("plan-" + (position + 1) + ".json");
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Refusals.of(file + " cannot be read; decide again");
    }
  }
}
