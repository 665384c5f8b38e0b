package dev.reline.internal.app.cli;

import dev.reline.internal.exact.export.ModelExport;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin private ProblemArgument source;

  @Mixin
  private final OutOption outs = OutOption.required("free MPS or CPLEX LP", ModelExport.EXTENSIONS);

  @Mixin private ReductionOption reductions;

  @Override
  public Integer call() {
    outs.check();
    Problem problem = source.read();

    ModelExport export;
    try {
      export = new ModelExport(problem, reductions.inUse());
    } catch (InvalidInputException e) {
      throw source.locate(e);
    }
    PrintWriter out = spec.commandLine().getOut();
    for (Path file : outs.files()) {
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
