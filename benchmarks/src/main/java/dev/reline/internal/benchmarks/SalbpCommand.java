package dev.reline.internal.benchmarks;

import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "salbp",
    description = "Solving time and proofs for a folder of .alb files, in one JVM.")
final class SalbpCommand implements Runnable {
  @Mixin private final Bench bench = new Bench(10);

  @Parameters(paramLabel = "FOLDER", description = "A folder of .alb files.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    List<Problem> problems = files().stream().map(Bench::read).toList();
    Competitor auto = Competitor.of(EngineKind.AUTO);
    Duration before = cpuTime();
    List<Measurement> trials =
        problems.stream().map(problem -> bench.log(auto.run(problem, bench.options()))).toList();
    Duration cpu = cpuTime().minus(before);
    List<Duration> times = trials.stream().map(Measurement::elapsed).sorted().toList();
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    MarkdownTable table =
        new MarkdownTable(
            "Folder", "Problems", "Proven", "Solving (s)", "CPU (s)", "Median (s)", "Longest (s)");
    table.row(
        name,
        trials.size(),
        trials.stream().filter(trial -> trial.status() == Status.OPTIMAL).count(),
        Measurement.seconds(times.stream().reduce(Duration.ZERO, Duration::plus)),
        Measurement.seconds(cpu),
        Measurement.seconds(times.get(times.size() / 2)),
        Measurement.seconds(times.get(times.size() - 1)));
    bench.save("salbp-" + name, Measurement.rows(trials));
    bench.print(
        table,
        "Reading is not timed; CPU time is the whole JVM's. Threads: "
            + bench.options().threads()
            + ".");
  }

  private List<Path> files() {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files = entries.filter(file -> file.toString().endsWith(".alb")).sorted().toList();
      if (files.isEmpty()) {
        throw new InvalidInputException(folder.toString(), "", "the folder has no .alb file");
      }
      return files;
    } catch (IOException e) {
      throw new InvalidInputException(folder.toString(), "", "not a folder that can be read");
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
