package dev.reline.internal.app.cli;

import dev.reline.internal.app.workflow.compare.Contender;
import dev.reline.internal.app.workflow.compare.ContenderRun;
import dev.reline.internal.app.workflow.compare.EngineComparison;
import dev.reline.internal.app.workflow.compare.EngineComparisonFiles;
import dev.reline.internal.app.workflow.compare.Subject;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.model.Reduction;
import dev.reline.options.Backend;
import dev.reline.options.SolveOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline compare}. */
@Command(
    name = "compare",
    description = "Run engines and seeds one at a time, and measure them against the optimum.",
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline compare line.xlsx --time 10s --out compare.html",
      "  reline compare instances --engines timefold,genetic,exact --seeds 1,2,3 --out runs.csv",
      "  reline compare instances --engines exact,mip-cold --time 30s --out table.md"
    })
@SuppressWarnings({"NullAway.Init", "FutureReturnValueIgnored"})
public final class CompareCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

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

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "The limit of each run. Default: by the problem's size.")
  private @Nullable Duration time;

  @Option(
      names = "--work",
      paramLabel = "MOVES",
      description = "A limit of each run by moves evaluated, for repeatable costs.")
  private @Nullable Long work;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads of each run. Default: all cores.")
  private int threads = SolveOptions.defaults().threads();

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The model that exact and auto use: ${COMPLETION-CANDIDATES}. Default: auto.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--no-reduction",
      paramLabel = "NAME",
      split = ",",
      description = "Switch off a reduction of the exact models: ${COMPLETION-CANDIDATES}.")
  private List<Reduction> switchedOff = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write a .csv, .json, .md or .html file. May repeat.")
  private List<Path> outs = new ArrayList<>();

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    EngineComparison comparison =
        new EngineComparison(
            contenders, seeds, options(), line -> err.println(TextTable.printable(line)));
    List<Subject> subjects =
        Subject.read(
            problems,
            file -> input.read(file, err),
            line -> err.println("warning: " + TextTable.printable(line)));
    Outputs.check(
        outs,
        Stream.concat(subjects.stream().map(Subject::file), input.inputs().stream()).toList(),
        EngineComparisonFiles.EXTENSIONS);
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
        outs.forEach(file -> EngineComparisonFiles.write(trials, file));
      } finally {
        interruption.saved();
        spec.commandLine().getOut().print(EngineComparisonFiles.toText(trials));
        spec.commandLine().getOut().flush();
      }
    }
  }

  private SolveOptions options() {
    if (threads < 1 || threads > MOST_THREADS || (work != null && work < 1)) {
      throw new ParameterException(
          spec.commandLine(), "--work must be above 0, and --threads from 1 to " + MOST_THREADS);
    }
    Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
    switchedOff.forEach(reductions::remove);
    SolveOptions options =
        SolveOptions.defaults()
            .withBackend(backend)
            .withThreads(threads)
            .withReductions(reductions);
    options = time == null ? options : options.withTime(time);
    return work == null ? options : options.withWork(work);
  }
}
