package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline convert}: any problem file to JSON or to a workbook. */
@Command(
    name = "convert",
    mixinStandardHelpOptions = true,
    description =
        "Write a problem as JSON or as a workbook, keeping the order and unit of its tasks.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline convert tasks.csv --cycle-time 60 --out line.json",
      "  reline convert tasks.xlsx --demand months.csv --available-time 160h --out line.xlsx",
      "  reline convert line.json --out line.xlsx"
    })
@SuppressWarnings("NullAway.Init")
public final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "xlsx, CSV, TSV, a text table, JSON, .alb or .IN2.")
  private Path file;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "A .json or .xlsx file to write. May repeat.")
  private List<Path> outs;

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    Outputs.check(
        outs,
        Stream.concat(Stream.of(file), input.inputs().stream()).toList(),
        ProblemFiles.EXTENSIONS);
    Problem problem = input.read(file, spec.commandLine().getErr());
    for (Path out : outs) {
      ProblemFiles.write(problem, out);
      spec.commandLine()
          .getOut()
          .println(
              "Wrote "
                  + out
                  + " (tasks: "
                  + problem.tasks().size()
                  + ", periods: "
                  + problem.periods().size()
                  + ")");
    }
    return ExitCode.OK;
  }
}
