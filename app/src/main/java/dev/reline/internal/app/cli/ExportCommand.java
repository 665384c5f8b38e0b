package dev.reline.internal.app.cli;

import dev.reline.internal.exact.export.ModelExport;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Reduction;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline export}. */
@Command(
    name = "export",
    description = {
      "Write the problem as a mixed-integer program for another solver.",
      "Its optimum is the cost of the best plan."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline export line.json --out model.mps",
      "  reline export line.xlsx --out model.lp --no-reduction station-ranges"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "JSON, xlsx, a text table, .alb or .IN2.")
  private Path problemFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Free MPS (.mps) or CPLEX LP (.lp). May repeat.")
  private List<Path> outs;

  @Option(
      names = "--no-reduction",
      paramLabel = "NAME",
      split = ",",
      description = "Switch off a reduction: ${COMPLETION-CANDIDATES}.")
  private List<Reduction> switchedOff = new ArrayList<>();

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    Outputs.check(
        outs,
        Stream.concat(Stream.of(problemFile), input.inputs().stream()).toList(),
        ModelExport.EXTENSIONS);
    Problem problem = input.read(problemFile, spec.commandLine().getErr());
    Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
    switchedOff.forEach(reductions::remove);
    ModelExport export;
    try {
      export = new ModelExport(problem, reductions);
    } catch (InvalidInputException e) {
      throw e.in(problemFile.toString());
    }
    PrintWriter out = spec.commandLine().getOut();
    for (Path file : outs) {
      AtomicFile.write(file, export.toBytes(file));
      out.println(
          file
              + ": "
              + export.variables()
              + " variables, "
              + export.constraints()
              + " constraints");
    }
    out.flush();
    return ExitCode.OK;
  }
}
