package dev.reline.internal.benchmarks;

import dev.reline.internal.app.cli.DurationConverter;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that all benchmarks take, and their input and output. */
final class Bench {
  /** The checkout. */
  static final Path ROOT = Path.of(System.getProperty("reline.root", ""));

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Time for each run.")
  private Duration time;

  @Option(names = "--seed", paramLabel = "N", description = "The search's seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for each run that can use several (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--results",
      paramLabel = "FOLDER",
      description = "Where the raw rows go (default: benchmarks/results).")
  private Path results = ROOT.resolve("benchmarks/results");

  Bench(int defaultSeconds) {
    time = Duration.ofSeconds(defaultSeconds);
  }

  Duration time() {
    return time;
  }

  SolveOptions options() {
    return SolveOptions.defaults().withTime(time).withSeed(seed).withThreads(threads);
  }

  /** Returns the files given, or else these problems of {@code instances/}. */
  static List<Path> filesOr(List<Path> given, String... instances) {
    return given.isEmpty()
        ? Arrays.stream(instances).map(name -> ROOT.resolve("instances/" + name + ".json")).toList()
        : given;
  }

  /** Reads a problem, and names it after its file. */
  static Problem read(Path file) {
    return ProblemFiles.read(file, ReadOptions.defaults())
        .problem()
        .withName(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
  }

  /** Tells the user of a finished trial, and returns it. */
  Measurement log(Measurement trial) {
    spec.commandLine().getErr().println(trial);
    return trial;
  }

  /** Writes the raw rows of a benchmark. */
  void save(String name, CsvTable rows) {
    write(results.resolve(name + ".csv"), rows.toBytes());
  }

  static void write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFile.write(file, bytes);
  }

  /** Prints a table, with what it shows and how it was measured. */
  void print(MarkdownTable table, String caption) {
    spec.commandLine()
        .getOut()
        .println(
            String.format(
                Locale.ROOT,
                "%s%n%s Time %s s, seed %d, %d cores, Java %d.",
                table,
                caption,
                Measurement.seconds(time).stripTrailingZeros().toPlainString(),
                seed,
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature()));
  }
}
