package dev.reline.internal.benchmarks;

import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.workflows.generate.Additions;
import dev.reline.internal.workflows.generate.Generator;
import dev.reline.internal.workflows.generate.GeneratorParameters;
import dev.reline.model.Closing;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Each size is solved in a JVM of its own, since a process's peak memory never falls. */
@Command(
    name = "scaling",
    description = "Time to the first plan, cost and peak memory as the line grows.")
final class ScalingCommand implements Callable<Integer> {
  private static final int PERIODS = 12;

  @Mixin private final Bench bench = new Bench(10);

  @Parameters(paramLabel = "TASKS", description = "Sizes to generate (default: 100 1000 10000).")
  private List<Integer> sizes = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    CsvTable rows =
        new CsvTable(
            "tasks", "first_plan_s", "first_cost", "cost", "gap_percent", "elapsed_s", "peak_mb");
    MarkdownTable table =
        new MarkdownTable(
            "Tasks",
            "First plan (s)",
            "First cost",
            "Cost",
            "Gap (%)",
            "Solve (s)",
            "Peak memory (MB)");
    for (int tasks : sizes.isEmpty() ? List.of(100, 1_000, 10_000) : sizes) {
      List<Object> row = new ArrayList<>(List.of(tasks));
      measure(generate(tasks))
          .forEach(figure -> row.add(figure.isEmpty() ? "" : new BigDecimal(figure)));
      rows.row(row);
      table.row(row);
    }
    bench.save("scaling", rows);
    bench.print(
        table,
        "Generated lines of "
            + PERIODS
            + " periods, each in a fresh JVM; the first plan's time includes starting Java and reading the file, and memory is resident.");
    return 0;
  }

  private static Problem generate(int tasks) {
    return Generator.generate(
            new GeneratorParameters(
                "line-" + tasks,
                1,
                GeneratorParameters.Style.REALISTIC,
                tasks,
                0.5,
                PERIODS,
                OptionalInt.empty(),
                0.25,
                PERIODS,
                GeneratorParameters.Formulation.F3,
                LoadWindow.of(0.85, 0.15, 0.25),
                Closing.END,
                0,
                OptionalInt.empty(),
                Additions.NONE,
                true))
        .problem();
  }

  private List<String> measure(Problem problem) throws IOException, InterruptedException {
    Path file = Files.createTempFile("reline-scaling", ".json");
    try {
      Files.write(file, ProblemFiles.toBytes(problem, file));
      SolveOptions options = bench.options();
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(
          List.of(
              "-cp",
              System.getProperty("java.class.path"),
              LoneSolve.class.getName(),
              file.toString(),
              bench.time().toString(),
              Long.toString(options.seed()),
              Integer.toString(options.threads()),
              Long.toString(System.currentTimeMillis())));
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("the solve of " + problem.name() + " failed");
      }
      return output.lines().toList();
    } finally {
      Files.delete(file);
    }
  }
}
