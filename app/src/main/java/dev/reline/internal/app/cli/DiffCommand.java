package dev.reline.internal.app.cli;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.listing.ChangeListing;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.report.ChangeTables;
import dev.reline.internal.formats.report.PlanChanges;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline diff}. */
@Command(
    name = "diff",
    description = {
      "Say what changed from one plan to another: tasks, people, pace, equipment and cost.",
      "Both are matched to the problem's periods by name, and priced under it."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline diff next.json agreed.json new-plan.json",
      "  reline diff line.xlsx plan.json edited.xlsx --out changes.html"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;

  @Parameters(
      index = "1",
      paramLabel = "OLD",
      description = "The earlier plan: JSON, xlsx, CSV or a report.")
  private Path older;

  @Parameters(index = "2", paramLabel = "NEW", description = "The later plan.")
  private Path newer;

  @Mixin
  private final OutOption outs =
      OutOption.optional("the changes", ChangeListing.FORMATS.extensions());

  @Override
  public Integer call() {
    outs.check();
    Problem problem = source.read();
    PlanMatch before = PlanFiles.read(older).matchedTo(problem);
    PlanMatch now = PlanFiles.read(newer).matchedTo(problem);
    Consumer<String> warn = OutOption.warnings(spec);
    before.periodWarnings().forEach(warning -> warn.accept(older + ": " + warning));
    now.warnings().forEach(warning -> warn.accept(newer + ": " + warning));
    Evaluation checked = new Checker(problem).check(now.plan());
    if (!checked.valid()) {
      warn.accept(
          newer
              + " has "
              + Phrases.count(checked.violations().size(), "broken rule")
              + "; reline check lists them");
    }
    ChangeTables tables = new ChangeTables(problem, PlanChanges.since(before, problem, checked));
    outs.write(file -> ChangeListing.FORMATS.toBytes(tables, file), false);
    PrintWriter out = spec.commandLine().getOut();
    out.print(ChangeListing.toText(tables));
    out.flush();
    return ExitCode.OK;
  }
}
