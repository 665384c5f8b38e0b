package dev.reline.internal.app.cli;

import dev.reline.internal.workflows.strategies.Strategy;
import dev.reline.internal.workflows.strategies.StrategyComparison;
import dev.reline.internal.workflows.strategies.StrategyComparisonFiles;
import dev.reline.internal.workflows.strategies.Study;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline strategies}. */
@Command(
    name = "strategies",
    description = {
      "Show what looking ahead is worth: plan by several strategies, and price them all at the true costs.",
      "--time bounds the whole command. It ends sooner on proof; Ctrl-C writes the plans so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline strategies line.xlsx --out study.html",
      "  reline strategies line.json --window 4 --time 10m --out study.json"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class StrategiesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;

  @Mixin
  private final OutOption outs =
      OutOption.optional("the study", StrategyComparisonFiles.EXTENSIONS);

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Periods that the rolling strategy sees. Default: 3.")
  private int window = 3;

  @Mixin private SearchInput search;

  @Override
  public Integer call() {
    SolveOptions options = search.options();
    outs.check();
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = source.read();
    // Each output holds a plan for every strategy.
    List<Path> plans =
        outs.files().stream()
            .flatMap(out -> Collections.nCopies(Strategy.values().length, out).stream())
            .toList();
    Study study =
        new Study(
            problem,
            window,
            SeriesTime.limit(options, Study.defaultTime(problem), spec, problem, plans));
    try (Interruption interruption = new Interruption()) {
      SeriesTime.cancelOnSignal(interruption, study::cancel, err);
      Duration begin = Main.elapsed(spec);
      StrategyComparison comparison = study.run();
      Duration searched = Main.elapsed(spec).minus(begin);
      if (!interruption.signal().isDone() || comparison.status() != Status.UNKNOWN) {
        outs.write(
            out -> StrategyComparisonFiles.toBytes(comparison, out),
            ExitCode.of(comparison.status()) != ExitCode.OK);
      }
      interruption.saved();
      comparison.warnings().forEach(warning -> err.println("warning: " + warning));
      spec.commandLine().getOut().append(StrategyComparisonFiles.text(comparison)).flush();
      SeriesTime.accountFor(comparison.status(), searched, options, interruption, spec);
      return ExitCode.of(comparison.status());
    } catch (InvalidInputException fault) {
      throw source.locate(fault);
    }
  }
}
