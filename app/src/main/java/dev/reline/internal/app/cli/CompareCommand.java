package dev.reline.internal.app.cli;

import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.workflows.compare.Contender;
import dev.reline.internal.workflows.compare.ContenderRun;
import dev.reline.internal.workflows.compare.EngineComparison;
import dev.reline.internal.workflows.compare.EngineComparisonFiles;
import dev.reline.internal.workflows.compare.Subject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline compare}. */
@Command(
    name = "compare",
    description = {
      "Run engines and seeds one at a time, and measure them against the optimum.",
      "--time, --work and --threads are for each run."
    },
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline compare line.xlsx --time 10s --out compare.html",
      "  reline compare instances --engines timefold,genetic,exact --seeds 1,2,3 --out runs.csv",
      "  reline compare instances --engines exact,mip-cold --time 30s --out table.md"
    })
@SuppressWarnings({"NullAway.Init", "FutureReturnValueIgnored"})
public final class CompareCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROBLEM",
      arity = "1..*",
      description = "Problem files, or folders of them.")
  private List<Path> problems;

  @Option(
      names = {"--engines", "--engine"},
      paramLabel = "NAME",
      split = ",",
      defaultValue = "construct,timefold,genetic,exact",
      description =
          "Any of ${COMPLETION-CANDIDATES}; cold means with no start plan. Default: ${DEFAULT-VALUE}.")
  private List<Contender> contenders;

  @Option(
      names = {"--seeds", "--seed"},
      paramLabel = "N",
      split = ",",
      defaultValue = "1",
      description = "The seeds that each engine runs with. Default: 1.")
  private List<Long> seeds;

  @Mixin
  private final OutOption outs = OutOption.optional("the runs", EngineComparisonFiles.EXTENSIONS);

  @Mixin private SearchResources resources;

  @Mixin private RulesOption rules;

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    EngineComparison comparison =
        new EngineComparison(
            contenders,
            seeds,
            resources.options().withRules(rules.load()),
            line -> err.println(TextTable.printable(line)));
    List<Subject> subjects =
        Subject.read(
            problems,
            file -> input.read(file, err),
            line -> err.println("warning: " + TextTable.printable(line)));
    outs.check(subjects.stream().map(Subject::file).toList());
    try (Interruption interruption = new Interruption()) {
      interruption.signal().thenRun(comparison::cancel);
      try {
        subjects.forEach(subject -> comparison.run(subject.label(), subject.problem()));
      } finally {
        report(comparison.trials(), interruption);
      }
    }
    return ExitCode.OK;
  }

  /** Keeps the problems that are complete, even where a signal or a failure ended the rest. */
  private void report(List<ContenderRun> trials, Interruption interruption) {
    if (!trials.isEmpty()) {
      try {
        outs.files().forEach(file -> EngineComparisonFiles.write(trials, file));
      } finally {
        interruption.saved();
        spec.commandLine().getOut().print(EngineComparisonFiles.toText(trials));
        spec.commandLine().getOut().flush();
      }
    }
  }
}
