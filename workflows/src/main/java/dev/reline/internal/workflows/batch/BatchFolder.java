package dev.reline.internal.workflows.batch;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.workflows.folder.FileNames;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A batch's output folder. {@code NAME.plan.EXT} is a current plan, and {@code NAME.plan.stale.EXT}
 * the last one of a problem that has none now. Whoever changes the files of a name holds its {@link
 * FolderLock}.
 */
final class BatchFolder {
  static final String SUMMARY = "summary.csv";
  static final String INDEX = "index.html";

  private static final String HIDDEN = ".reline";

  private final Path out;
  private final Path hidden;
  private final Path states;
  private final Path scratch;

  BatchFolder(Path out) {
    this.out = out.toAbsolutePath();
    hidden = this.out.resolve(HIDDEN);
    states = hidden.resolve("problems");
    scratch = hidden.resolve("scratch");
  }

  static Path crashLog(Path out) {
    return out.toAbsolutePath().resolve(HIDDEN).resolve("last-crash.log");
  }

  static String planName(String name, String format) {
    return name + ".plan." + format;
  }

  static String staleName(String name, String format) {
    return name + ".plan.stale." + format;
  }

  /** Tells whether a batch writes files of this name. */
  static boolean isOutput(String fileName) {
    String stem = FileNames.stem(fileName);
    return fileName.equals(SUMMARY)
        || fileName.equals(INDEX)
        || stem.endsWith(".plan")
        || stem.endsWith(".plan.stale");
  }

  boolean exists() {
    return Files.isDirectory(hidden);
  }

  Path file(String name) {
    return FileNames.in(out, name);
  }

  /** Makes the folder if need be, and returns its lock, not yet acquired. */
  FolderLock open() throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new OutputException(out, "it is not a folder");
    }
    Files.createDirectories(out);
    Files.createDirectories(states);
    Files.createDirectories(scratch);
    return new FolderLock(hidden);
  }

  /** Returns the settings of the batch or shard that began last. */
  Optional<BatchSettings> settings() {
    return StateFiles.readSettings(hidden.resolve("batch.json"));
  }

  /** Returns the shared files of that batch or shard, if it named them. */
  SharedFiles sharedFiles() {
    return StateFiles.readSharedFiles(hidden.resolve("batch.json"));
  }

  void begin(BatchSettings settings, SharedFiles shared) {
    StateFiles.write(hidden.resolve("batch.json"), settings, shared);
  }

  /** Returns each problem's cost in the last complete summary that had one. */
  Map<String, BigDecimal> reportedCosts() {
    return StateFiles.readCosts(hidden.resolve("costs.json"));
  }

  void report(Map<String, BigDecimal> costs) {
    StateFiles.writeCosts(hidden.resolve("costs.json"), costs);
  }

  Optional<BatchEntry> entry(String name) {
    return StateFiles.readEntry(state(name));
  }

  /** Tells whether the outputs are still those that the entry vouches for. */
  boolean intact(String name, BatchEntry entry) {
    return entry.outputs().entrySet().stream()
        .allMatch(
            output -> Digests.of(file(planName(name, output.getKey()))).equals(output.getValue()));
  }

  /** Returns the names of a problem's files of one kind that exist, JSON first. */
  List<String> files(String name, BinaryOperator<String> naming) {
    return Stream.concat(Stream.of("json"), PlanFiles.EXTENSIONS.stream().sorted())
        .distinct()
        .map(format -> naming.apply(name, format))
        .filter(file -> Files.isRegularFile(file(file)))
        .toList();
  }

  Optional<Path> lastPlan(String name) {
    return Stream.of(planName(name, "json"), staleName(name, "json"))
        .map(this::file)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * Returns an empty folder for a worker. It is new each time, in case an earlier worker still
   * writes.
   */
  Path newScratch(String name) throws IOException {
    return Files.createDirectory(
        FileNames.in(scratch, name + "." + Long.toHexString(System.nanoTime())));
  }

  /**
   * Moves a worker's outputs into view, and then records them. A kill in between leaves the problem
   * to be redone.
   */
  void publish(String name, BatchEntry entry, WorkOrder assignment) throws IOException {
    for (String format : PlanFiles.EXTENSIONS) {
      if (entry.outputs().containsKey(format)) {
        Files.move(
            assignment.output(format),
            file(planName(name, format)),
            StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(file(staleName(name, format)));
      } else {
        setAside(name, format);
      }
    }
    StateFiles.write(state(name), entry);
  }

  /** Records that a problem has no plan now. */
  void withdraw(String name, BatchEntry entry) {
    setAside(name);
    StateFiles.write(state(name), entry);
  }

  void setAside(String name) {
    for (String format : PlanFiles.EXTENSIONS) {
      setAside(name, format);
    }
  }

  /**
   * Clears what a killed run left of a shard, and sets aside the plans of inputs that are gone;
   * returns their names.
   */
  List<String> tidy(Shard shard, Set<String> names) throws IOException {
    for (Path left : list(scratch)) {
      if (shard.holds(FileNames.stem(FileNames.of(left)))) {
        discard(left);
      }
    }
    List<String> gone =
        list(states).stream()
            .map(FileNames::of)
            .filter(file -> file.endsWith(".json") && !file.startsWith("."))
            .map(FileNames::stem)
            .filter(name -> shard.holds(name) && !names.contains(name))
            .toList();
    for (String name : gone) {
      setAside(name);
      Files.delete(state(name));
    }
    return gone;
  }

  static void discard(Path scratch) throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void setAside(String name, String format) {
    Path plan = file(planName(name, format));
    if (Files.isRegularFile(plan)) {
      Path stale = file(staleName(name, format));
      try {
        Files.move(plan, stale, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new OutputException(stale, e);
      }
    }
  }

  private Path state(String name) {
    return FileNames.in(states, name + ".json");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
