package dev.reline.internal.page.work;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.Reline;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps a {@link Work} in a folder: an ordinary problem file, an ordinary plan file, and a small
 * file for what neither has a place for.
 */
public final class WorkFiles {
  static final String PROBLEM = "problem.json";
  private static final String PLAN = "plan.json";
  private static final String NOTES = "page.json";
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private final PlanCheck checker;
  private final String rulesDigest;

  /**
   * The content of {@code page.json}.
   *
   * @param origin the digest of the problem as it was first opened
   * @param proven the digest of the problem and rules for which the plan file's bound was proven
   */
  record Notes(
      String name,
      String origin,
      String proven,
      String timeUnit,
      String currency,
      int frozen,
      Map<String, List<Integer>> beforePins) {
    Notes {
      Stream.of(name, origin, proven, timeUnit, currency, beforePins)
          .forEach(Objects::requireNonNull);
    }
  }

  /** Takes the checker, and a text that changes whenever the plant's rules do. */
  public WorkFiles(PlanCheck checker, String rulesDigest) {
    this.checker = checker;
    this.rulesDigest = rulesDigest;
  }

  static String digest(Problem problem) {
    return digest(ProblemJsonWriter.toBytes(problem));
  }

  /** Returns a folder's notes, unless it is not one of ours. */
  static Optional<Notes> notes(Path folder) {
    try {
      return Optional.ofNullable(
          JSON.readValue(Files.readAllBytes(folder.resolve(NOTES)), Notes.class));
    } catch (IOException absentOrForeign) {
      return Optional.empty();
    }
  }

  /** Returns when the folder was last saved. */
  static Instant savedAt(Path folder) {
    return Instant.ofEpochMilli(folder.resolve(NOTES).toFile().lastModified());
  }

  /**
   * Writes what differs from the state saved before. The notes go last, so that after a crash
   * between two files no bound is taken for another problem's.
   */
  void write(Path folder, String name, String origin, Work work, Optional<Work> saved) {
    byte[] problem = ProblemJsonWriter.toBytes(work.problem());
    if (saved.filter(old -> old.problem().equals(work.problem())).isEmpty()) {
      AtomicFile.write(folder.resolve(PROBLEM), problem);
    }
    try {
      if (work.result().plan().isPresent()) {
        work.writePlan(folder.resolve(PLAN));
      } else {
        Files.deleteIfExists(folder.resolve(PLAN));
      }
      Notes notes =
          new Notes(
              name,
              origin,
              digest(problem) + rulesDigest,
              work.context().timeUnit(),
              work.context().currency(),
              work.frozen(),
              work.beforePins());
      AtomicFile.write(folder.resolve(NOTES), JSON.writeValueAsBytes(notes));
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  Work read(Path folder, Notes notes) {
    Problem problem = Reline.read(folder.resolve(PROBLEM));
    ReportContext units = new ReportContext(notes.timeUnit(), notes.currency(), Optional.empty());
    Work work = Work.of(problem, units);
    if (Files.exists(folder.resolve(PLAN))) {
      work =
          readPlan(
              folder.resolve(PLAN), work, notes.proven().equals(digest(problem) + rulesDigest));
    }
    int periods = work.result().plan().map(plan -> plan.periods().size()).orElse(0);
    return new Work(
        work.result(), work.context(), notes.beforePins(), Math.min(notes.frozen(), periods));
  }

  /**
   * Returns a work with the checked plan of a file, and the higher of their bounds.
   *
   * @param trusted whether the file's bound and myopic cost are known to be this problem's
   */
  public Work readPlan(Path file, Work work, boolean trusted) {
    StoredPlan stored = PlanFiles.read(file);
    if (stored.plan().periods().isEmpty()) {
      return work;
    }
    Problem problem = work.problem();
    Evaluation checked =
        checker.check(problem, Work.fitted(stored.plan(), problem.periods().size()));
    Optional<BigDecimal> bound =
        Stream.concat(
                stored.lowerBound().filter(stated -> trusted).stream(),
                work.result().lowerBound().stream())
            .max(Comparator.naturalOrder());
    return work.withResult(
        Work.bounded(problem, checked, bound), stored.statedMyopic().filter(cost -> trusted));
  }

  /** Removes our files, and the folder unless the user has put others in it. */
  static void delete(Path folder) {
    try {
      for (String name : List.of(NOTES, PLAN, PROBLEM)) {
        Files.deleteIfExists(folder.resolve(name));
      }
      if (Folders.list(folder).isEmpty()) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  private static String digest(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }
}
