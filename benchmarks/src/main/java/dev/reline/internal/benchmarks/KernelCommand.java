package dev.reline.internal.benchmarks;

import dev.reline.internal.formats.io.CsvTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "kernel",
    description = "Moves that the kernel evaluates in a second on one core, by JMH.")
final class KernelCommand implements Callable<Integer> {
  private static final int ITERATIONS = 4;

  @Mixin private final Bench bench = new Bench(2);

  @Parameters(paramLabel = "PROBLEM", description = "Problems (default: one of 1,000 tasks).")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws RunnerException {
    CsvTable rows = new CsvTable("problem", "iteration", "moves_per_s");
    MarkdownTable table = new MarkdownTable("Problem", "Mean", "Least", "Greatest");
    for (Path file : Bench.filesOr(files, "large/line-1000x12-os20-f3")) {
      String name = Bench.read(file).name();
      DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
      for (IterationResult iteration :
          new Runner(options(file)).runSingle().getAggregatedResult().getIterationResults()) {
        double rate =
            Objects.requireNonNull(iteration.getSecondaryResults().get("moves")).getScore();
        rates.accept(rate / 1e6);
        rows.row(name, rates.getCount(), Math.round(rate));
      }
      table.row(
          name,
          MarkdownTable.figure(rates.getAverage(), 2),
          MarkdownTable.figure(rates.getMin(), 2),
          MarkdownTable.figure(rates.getMax(), 2));
    }
    bench.save("kernel", rows);
    bench.print(
        table,
        "Millions of moves a second on one core, over "
            + ITERATIONS
            + " iterations of whole coolings, after one to warm up.");
    return 0;
  }

  private Options options(Path file) {
    TimeValue time = TimeValue.milliseconds(bench.time().toMillis());
    return new OptionsBuilder()
        .include(KernelBenchmark.class.getName())
        .param("file", file.toString())
        .param("seed", Long.toString(bench.options().seed()))
        .forks(1)
        .warmupIterations(1)
        .warmupTime(time)
        .measurementIterations(ITERATIONS)
        .measurementTime(time)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
