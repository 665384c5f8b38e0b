package dev.reline.internal.app.cli;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.workflows.assess.Assessment;
import dev.reline.model.Problem;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline bounds}. */
@Command(
    name = "bounds",
    description = {
      "Show the least and most stations of each period, and a cost that no plan undercuts.",
      "Exits 3 if the bounds prove that there is no plan."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  reline bounds line.json", "  reline bounds line.alb --time 10s"},
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class BoundsCommand implements Callable<Integer> {
  /** Kept back from the time, for printing and leaving. */
  private static final Duration RESERVE = Duration.ofMillis(150);

  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      defaultValue = "3s",
      description =
          "Most time for the whole command, such as 500ms or 30s (default: ${DEFAULT-VALUE}).")
  private Duration time;

  @Option(names = "--no-native", description = "Changes nothing: the bounds load no native code.")
  @SuppressWarnings("unused")
  private boolean noNative;

  @Override
  public Integer call() {
    Problem problem = source.read();
    Assessment assessment =
        Assessment.of(problem, Budget.ofTime(time.minus(Main.elapsed(spec)).minus(RESERVE)));
    PrintWriter out = spec.commandLine().getOut();
    out.print(assessment.render());
    out.flush();
    return assessment.refutation().isPresent() ? ExitCode.INFEASIBLE : ExitCode.OK;
  }
}
