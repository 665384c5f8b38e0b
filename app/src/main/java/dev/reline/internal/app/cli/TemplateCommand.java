package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.problem.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline template}: a filled-in workbook to start from. */
@Command(
    name = "template",
    mixinStandardHelpOptions = true,
    description = "Write a filled-in workbook that explains itself and solves as it is.",
    footerHeading = "%nExamples:%n",
    footer = {"  reline template --out line.xlsx", "  reline solve line.xlsx --out plan.html"})
@SuppressWarnings("NullAway.Init")
public final class TemplateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The .xlsx or .json file to write.")
  private Path out;

  @Option(names = "--force", description = "Replace the file even if it holds something else.")
  private boolean force;

  @Override
  public Integer call() {
    Outputs.check(List.of(out), List.of(), ProblemFiles.EXTENSIONS);
    Template.write(out, force);
    spec.commandLine()
        .getOut()
        .println(
            "Wrote "
                + out
                + ". Put your own line in it, or solve it as it is: reline solve "
                + out
                + " --out plan.html");
    return ExitCode.OK;
  }
}
