package dev.reline.internal.benchmarks;

import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One solve in a process of its own, for {@link ScalingCommand}. */
public final class LoneSolve {
  private LoneSolve() {}

  /**
   * Takes file, time, seed, threads, and when the process was started, in epoch milliseconds.
   * Prints a figure on each line, or nothing where it has none.
   */
  public static void main(String[] args) throws IOException {
    SolveOptions options =
        SolveOptions.defaults()
            .withTime(Duration.parse(args[1]))
            .withSeed(Long.parseLong(args[2]))
            .withThreads(Integer.parseInt(args[3]));
    Problem problem = Bench.read(Path.of(args[0]));
    Duration startUp = Duration.ofMillis(System.currentTimeMillis() - Long.parseLong(args[4]));
    Measurement trial = Competitor.of(EngineKind.AUTO).run(problem, options);
    Optional<Measurement.Point> first = trial.trace().stream().findFirst();
    Stream.of(
            first.map(point -> Measurement.seconds(startUp.plus(point.time()))),
            first.map(Measurement.Point::cost),
            trial.cost(),
            percentGap(trial),
            Optional.of(Measurement.seconds(trial.elapsed())),
            peakMegabytes())
        .forEach(figure -> System.out.println(figure.map(BigDecimal::toPlainString).orElse("")));
  }

  private static Optional<BigDecimal> percentGap(Measurement trial) {
    return new Progress(trial.elapsed(), trial.cost(), trial.bound(), "")
        .gap().stream()
            .mapToObj(gap -> BigDecimal.valueOf(100 * gap).setScale(1, RoundingMode.HALF_UP))
            .findFirst();
  }

  /** Only Linux tells. */
  private static Optional<BigDecimal> peakMegabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    List<String> lines = Files.exists(status) ? Files.readAllLines(status) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("VmHWM:"))
        .findFirst()
        .map(line -> BigDecimal.valueOf(Long.parseLong(line.replaceAll("\\D", "")) / 1024));
  }
}
