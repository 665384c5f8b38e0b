package dev.reline.internal.app.cli;

import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Problem;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin private ProblemArgument source;

  @Mixin private final OutOption outs = OutOption.required("the problem", ProblemFiles.EXTENSIONS);

  @Override
  public Integer call() {
    outs.check();
    Loaded loaded = source.load();
    Problem problem = loaded.problem();
    outs.write(loaded);
    for (Path out : outs.files()) {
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
