package dev.reline.internal.app.cli;

import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.workflows.batch.Batch;
import dev.reline.internal.workflows.batch.BatchOptions;
import dev.reline.internal.workflows.batch.Shard;
import dev.reline.internal.workflows.batch.SharedFiles;
import dev.reline.internal.workflows.batch.Summary;
import dev.reline.internal.workflows.batch.SummaryFiles;
import dev.reline.internal.workflows.batch.WorkerCommand;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline batch}. */
@Command(
    name = "batch",
    description = {
      "Solve every problem in a folder; a second run redoes only what changed.",
      "--time is for each problem, and is 30s unless --deadline or --work is given. --threads is for each job; by default the jobs share the cores."
    },
    mixinStandardHelpOptions = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline batch lines --out-dir plans --time 30s --format html,xlsx",
      "  reline batch lines --out-dir plans --deadline 4h --jobs 4",
      "  reline batch lines --out-dir plans --agreed --deviation-cost 200",
      "  reline batch lines --out-dir decisions --spread 20%% --format html",
      "  reline batch lines --out-dir plans --shard 2/3",
      "  reline batch lines --out-dir plans --merge"
    })
@SuppressWarnings({"NullAway.Init", "FutureReturnValueIgnored"})
public final class BatchCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 1024;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FOLDER", description = "The folder of problems.")
  private Path folder;

  @Option(
      names = "--out-dir",
      paramLabel = "OUT",
      required = true,
      description = "The folder for the plans, summary.csv and index.html.")
  private Path out;

  @Option(
      names = {"--format", "--formats"},
      paramLabel = "EXT",
      split = ",",
      description = "Write each plan as html, xlsx or csv, besides json.")
  private List<String> formats = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Problems solved at once. Default: one for each core.")
  private int jobs = Cores.available();

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "A time for the whole batch, shared among the problems.")
  private @Nullable Duration deadline;

  @Option(
      names = "--grace",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      defaultValue = "20s",
      description = "How long a problem may overrun before it counts as hung. Default: 20s.")
  private Duration grace;

  @Option(
      names = "--compare",
      description = "Add the heuristic's gap to the optimum, by a second solve of each problem.")
  private boolean compare;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve part I of N, from 1, and leave the summary to --merge.")
  private @Nullable String shard;

  @Option(
      names = "--merge",
      description = "Solve nothing, and write the summary of what the shards did.")
  private boolean merge;

  @Mixin private RoutineOptions routine;
  @Mixin private SearchInput search;
  @Mixin private RulesOption rules;

  @Mixin private ProblemInput input;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Batch batch =
        new Batch(
            folder,
            out,
            options(),
            () -> Main.elapsed(spec),
            line -> err.println(TextTable.printable(line)));
    try (Interruption interruption = new Interruption()) {
      interruption.signal().thenRun(batch::cancel);
      Summary summary = merge ? batch.merge() : batch.run();
      interruption.saved();
      spec.commandLine().getOut().print(SummaryFiles.text(summary));
      spec.commandLine().getOut().flush();
      return summary.failures().isEmpty() ? ExitCode.OK : ExitCode.FAILED;
    }
  }

  private BatchOptions options() {
    Usage.require(spec, jobs >= 1 && jobs <= MOST_JOBS, "--jobs must be from 1 to " + MOST_JOBS);
    Usage.require(
        spec, !merge || shard == null, "--merge sums up all shards, and takes no --shard");
    Usage.require(
        spec,
        !compare || routine.routine().hedge().isEmpty(),
        "--compare measures a solve, not a hedge");
    Set<String> extensions =
        formats.stream().map(format -> format.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    Usage.require(
        spec,
        PlanFiles.EXTENSIONS.containsAll(extensions),
        "--format takes " + String.join(", ", new TreeSet<>(PlanFiles.EXTENSIONS)));
    SharedFiles shared = new SharedFiles(input.options().demand(), rules.files());
    shared
        .all()
        .forEach(file -> Usage.require(spec, Files.isRegularFile(file), file + " is not a file"));
    if (!merge) {
      // A rule that does not compile is the batch's fault, not that of each problem.
      rules.load();
    }
    List<String> arguments =
        Stream.of("input", "search", "rules", "routine")
            .flatMap(mixin -> GivenOptions.of(spec, mixin).stream())
            .toList();
    // The forecast counts by its content, wherever it lies.
    List<String> reading =
        GivenOptions.of(spec, "input").stream()
            .filter(argument -> !argument.startsWith("--demand="))
            .toList();
    boolean shareThreads = !spec.commandLine().getParseResult().hasMatchedOption("--threads");
    return new BatchOptions(
        search.options(),
        shareThreads,
        reading,
        shared,
        extensions,
        compare,
        routine.routine(),
        jobs,
        Cores.available(),
        Optional.ofNullable(deadline),
        grace,
        shard(),
        WorkerCommand.of(BatchWorker.class, arguments, jobs, Batch.crashLog(out)));
  }

  private Shard shard() {
    if (shard == null) {
      return Shard.ALL;
    }
    int[] parts =
        shard.matches("\\d{1,6}/\\d{1,6}")
            ? Stream.of(shard.split("/", -1)).mapToInt(Integer::parseInt).toArray()
            : new int[2];
    Usage.require(
        spec,
        parts[0] >= 1 && parts[0] <= parts[1],
        "--shard takes I/N with I from 1 to N, such as 2/3");
    return new Shard(parts[0], parts[1]);
  }
}
