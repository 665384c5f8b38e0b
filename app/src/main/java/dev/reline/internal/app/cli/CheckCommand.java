package dev.reline.internal.app.cli;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.internal.formats.plan.StoredPlan;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.StatusText;
import dev.reline.internal.workflows.paces.BestPaces;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.rules.PlantRule;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline check}. */
@Command(
    name = "check",
    description = {
      "Price a plan, and list every rule that it breaks.",
      "Exits 0 if the plan is valid, and 1 if not."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline check line.json plan.json",
      "  reline check line.xlsx edited-plan.xlsx",
      "  reline check higher-demand.xlsx plan.json --best-paces"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;
  @Mixin private PlanArgument plan;

  @Mixin private RulesOption rules;

  @Option(
      names = "--best-paces",
      description =
          "Keep the plan's lines, and show them at their cheapest shift patterns, stock and shortage, or say what demand they fall short of.")
  private boolean bestPaces;

  @Override
  public Integer call() {
    Problem problem = source.read();
    StoredPlan stored = PlanFiles.read(plan.file());
    List<PlantRule> own = rules.load();
    Evaluation evaluation = stored.check(problem, own);
    stored.warnings(problem, evaluation).forEach(OutOption.warnings(spec));
    PrintWriter out = spec.commandLine().getOut();
    if (bestPaces) {
      BestPaces best = BestPaces.of(problem, evaluation, own);
      best.paced().ifPresent(paced -> out.print(PlanTable.figures(problem, paced)));
      out.println("As it stands: " + StatusText.of(Result.of(problem, evaluation)));
      print(best, out);
    } else {
      out.print(PlanTable.render(Result.of(problem, evaluation)));
      adviseUnasked(problem, evaluation, own, out);
    }
    out.flush();
    return evaluation.valid() ? ExitCode.OK : ExitCode.FAILED;
  }

  private static void adviseUnasked(
      Problem problem, Evaluation evaluation, List<PlantRule> own, PrintWriter out) {
    try {
      if (BestPaces.mayMend(evaluation)) {
        BestPaces best = BestPaces.of(problem, evaluation, own);
        out.println();
        print(best, out);
        best.paced()
            .ifPresent(paced -> out.println("reline report --best-paces writes that plan."));
      }
    } catch (InvalidInputException beyondTheEngines) {
      // The checker takes figures that are too fine or too large to compile, and its verdict
      // stands.
    }
  }

  static void print(BestPaces best, PrintWriter out) {
    best.advice().forEach(line -> out.println(TextTable.printable(line)));
  }
}
