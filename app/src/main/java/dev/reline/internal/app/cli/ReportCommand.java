package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.model.Problem;
import dev.reline.result.Result;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline report}. */
@Command(
    name = "report",
    description = {
      "Render a stored or hand-made plan, with any broken rules marked.",
      "Exits 1 if the plan breaks a rule; the files are written all the same."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline report line.json plan.json --out plan.html",
      "  reline report line.xlsx edited.csv --out edited.html --out edited.xlsx"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "JSON, xlsx, a text table, .alb or .IN2.")
  private Path problemFile;

  @Parameters(index = "1", paramLabel = "PLAN", description = "JSON, xlsx or CSV.")
  private Path planFile;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "Write .html, .xlsx, .csv or .json. May repeat.")
  private List<Path> outs;

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    List<Path> inputs = new ArrayList<>(List.of(problemFile, planFile));
    inputs.addAll(input.inputs());
    Outputs.check(outs, inputs, PlanFiles.EXTENSIONS);
    Problem problem = input.read(problemFile, spec.commandLine().getErr());
    Result result = PlanFiles.read(planFile).toResult(problem);
    result
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    outs.forEach(file -> PlanFiles.write(result, file));
    PrintWriter out = spec.commandLine().getOut();
    out.print(PlanTable.render(result));
    out.flush();
    return result.evaluation().orElseThrow().valid() ? ExitCode.OK : ExitCode.FAILED;
  }
}
