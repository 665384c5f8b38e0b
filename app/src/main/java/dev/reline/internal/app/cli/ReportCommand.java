package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.workflows.paces.BestPaces;
import dev.reline.result.Result;
import dev.reline.rules.PlantRule;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Mixin private ProblemArgument source;
  @Mixin private PlanArgument plan;

  @Mixin private RulesOption rules;

  @Mixin private final OutOption outs = OutOption.required("the plan", PlanFiles.EXTENSIONS);

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description =
          "A name for this plan, shown on the report, its station sheets and the workbook.")
  private String scenario = "";

  @Option(
      names = "--best-paces",
      description =
          "Give the plan's lines their cheapest shift patterns, stock and shortage, if any suit them.")
  private boolean bestPaces;

  @Option(
      names = "--agreed",
      paramLabel = "PLAN",
      description = "Also show what changed since this plan.")
  private @Nullable Path agreed;

  @Override
  public Integer call() {

    outs.check();
    Loaded loaded = source.load();
    StoredPlan stored = PlanFiles.read(plan.file());
    List<PlantRule> own = rules.load();
    if (bestPaces) {
      PlanMatch match = stored.matchedTo(loaded.problem());
      BestPaces best = BestPaces.of(loaded.problem(), stored.check(loaded.problem(), own), own);
      CheckCommand.print(best, spec.commandLine().getErr());
      if (best.paced().isPresent()) {
        match.warnings().forEach(OutOption.warnings(spec));
        stored = StoredPlan.of(best.paced().get().plan());
      }
    }
    Result result = stored.toResult(loaded.problem(), own);
    ReportContext context =
        stored.claimsIn(ReportContext.of(loaded).withScenario(scenario), loaded.problem(), own);
    if (agreed != null) {
      context = context.withAgreed(PlanFiles.read(agreed).matchedTo(loaded.problem()));
    }
    result.warnings().forEach(OutOption.warnings(spec));
    List<String> faults = outs.write(result, context);
    PrintWriter out = spec.commandLine().getOut();
    out.print(PlanTable.render(result));
    out.flush();
    faults.forEach(fault -> spec.commandLine().getErr().println("error: " + fault));
    if (!faults.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    return result.evaluation().orElseThrow().valid() ? ExitCode.OK : ExitCode.FAILED;
  }
}
