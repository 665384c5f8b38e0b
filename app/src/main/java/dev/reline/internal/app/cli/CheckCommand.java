package dev.reline.internal.app.cli;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code reline check}. */
@Command(
    name = "check",
    description = {
      "Price a plan, and list every rule that it breaks.",
      "Exits 0 if the plan is valid, and 1 if not."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  reline check line.json plan.json", "  reline check line.xlsx edited-plan.xlsx"},
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;
  @Mixin private PlanArgument plan;

  @Mixin private RulesOption rules;

  @Override
  public Integer call() {
    Problem problem = source.read();
    StoredPlan stored = PlanFiles.read(plan.file());
    Evaluation evaluation = stored.check(problem, rules.load());
    stored.warnings(problem, evaluation).forEach(OutOption.warnings(spec));
    PrintWriter out = spec.commandLine().getOut();
    out.print(PlanTable.render(Result.of(problem, evaluation)));
    out.flush();
    return evaluation.valid() ? ExitCode.OK : ExitCode.FAILED;
  }
}
