package dev.reline.internal.workflows.batch;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.Evaluation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems for batches, and what the tests read back from an output folder. */
final class Lines {
  private Lines() {}

  /** Writes a feasible problem of six periods. From some 60 tasks on, no heuristic proves it. */
  static Path write(Path folder, String name, int tasks, long seed) throws IOException {
    Random random = new Random(seed);
    String list =
        IntStream.range(0, tasks)
            .mapToObj(
                task ->
                    "{\"id\":\"t"
                        + task
                        + "\",\"time\":"
                        + (3 + random.nextInt(20))
                        + ",\"station\":"
                        + (1 + task / 4)
                        + ",\"moveCost\":"
                        + (5 + random.nextInt(30))
                        + ",\"after\":["
                        + (task < 3 ? "" : "\"t" + (task - 1 - random.nextInt(3)) + "\"")
                        + "]}")
            .collect(Collectors.joining(","));
    String periods =
        IntStream.of(50, 70, 45, 90, 60, 40)
            .mapToObj(cycle -> "{\"cycleTime\":" + cycle + "}")
            .collect(Collectors.joining(","));
    return Files.writeString(
        FileNames.in(Files.createDirectories(folder), name),
        "{\"costs\":{\"wage\":40,\"opening\":100,\"closingRefund\":60},\"periods\":["
            + periods
            + "],\"tasks\":["
            + list
            + "]}");
  }

  /** Returns the cost of a stored plan, which must be valid. */
  static BigDecimal checkedCost(Path problem, Path plan) {
    Evaluation checked =
        PlanFiles.read(plan).check(ProblemFiles.read(problem, ReadOptions.defaults()).problem());
    assertThat(checked.violations()).as("%s", plan).isEmpty();
    return checked.cost().total();
  }

  /** Returns the summary's rows by file, in its order. */
  static Map<String, NamedCsvRecord> summary(Path out) throws IOException {
    Map<String, NamedCsvRecord> rows = new LinkedHashMap<>();
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(out.resolve("summary.csv"))) {
      csv.forEach(row -> rows.put(row.getField("file"), row));
    }
    return rows;
  }

  static List<String> visibleFiles(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.map(FileNames::of).filter(name -> !name.startsWith(".")).sorted().toList();
    }
  }

  /** Returns the command that starts a class of the product, tuned for a quick start. */
  static List<String> java(String cliClass, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.library.path=" + System.getProperty("java.library.path")));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "dev.reline.internal.app.cli." + cliClass));
    return command;
  }

  static BatchOptions options(
      SolveOptions solve, Optional<Duration> deadline, List<String> worker) {
    return new BatchOptions(
        solve,
        true,
        List.of(),
        SharedFiles.NONE,
        Set.of(),
        false,
        Routine.PLAIN,
        1,
        1,
        deadline,
        Duration.ofSeconds(solve.work().isPresent() ? 120 : 0),
        Shard.ALL,
        worker);
  }
}
