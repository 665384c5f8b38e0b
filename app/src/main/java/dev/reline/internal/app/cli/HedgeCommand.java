package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ForecastCases;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.internal.workflows.hedge.Cases;
import dev.reline.internal.workflows.hedge.HedgeFiles;
import dev.reline.internal.workflows.hedge.HedgeSearch;
import dev.reline.model.ForecastCase;
import dev.reline.options.SolveOptions;
import dev.reline.result.HedgeResult;
import dev.reline.result.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reline hedge}. */
@Command(
    name = "hedge",
    description = {
      "Choose the line to build now, when any of several forecasts may come true.",
      "--time bounds the whole command. It ends sooner on proof; Ctrl-C writes the best so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline hedge line.xlsx --spread 20%% --out decision.html",
      "  reline hedge low.json likely.json high.json --weights 1,2,1 --plans plans",
      "  reline hedge tasks.csv --demand low-and-high.csv --commit 2"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class HedgeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description =
          "A problem for each case; or one, with --spread or with forecast columns such as Low and High.")
  private List<Path> files;

  @Option(
      names = "--spread",
      paramLabel = "SHARE",
      description =
          "Make three cases: every demand less this share, as it is, and plus this share.")
  private @Nullable String spread;

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description = "How likely each case is, like 1,2,1. Default: all alike.")
  private List<BigDecimal> weights = new ArrayList<>();

  @Option(
      names = "--commit",
      paramLabel = "N",
      description = "Periods whose lines must be decided now. Default: 1.")
  private int commit = 1;

  @Mixin private final OutOption outs = OutOption.optional("the decision", HedgeFiles.EXTENSIONS);

  @Option(
      names = "--plans",
      paramLabel = "FOLDER",
      description = "Also write each case as NAME.problem.json, NAME.plan.json and NAME.plan.html.")
  private @Nullable Path plans;

  @Mixin private ProblemInput input;

  @Mixin private RulesOption rules;

  @Mixin private SearchInput search;

  /** The cases, and a file that says in which units they are. */
  private record Given(List<ForecastCase> cases, Loaded units) {}

  @Override
  public Integer call() {
    SolveOptions options = search.options();
    outs.check();
    PrintWriter err = spec.commandLine().getErr();
    Given given = files.size() == 1 ? fromOne(files.get(0), err) : fromSeveral(err);
    List<ForecastCase> cases =
        weights.isEmpty() ? given.cases : Cases.weighted(given.cases, weights);
    Cases.check(cases, commit);
    List<Path> caseFiles = caseFiles(cases);
    // Each output holds a plan for every case.
    List<Path> written =
        Stream.concat(
                caseFiles.stream(),
                outs.files().stream()
                    .flatMap(out -> Collections.nCopies(cases.size(), out).stream()))
            .toList();
    options = options.withRules(rules.load());
    HedgeSearch hedge =
        new HedgeSearch(
            cases,
            commit,
            SeriesTime.limit(
                options, HedgeSearch.defaultTime(cases), spec, cases.get(0).problem(), written));
    try (Interruption interruption = new Interruption()) {
      SeriesTime.cancelOnSignal(interruption, hedge::cancel, err);
      Duration begin = Main.elapsed(spec);
      HedgeResult result = hedge.run();
      Duration searched = Main.elapsed(spec).minus(begin);
      if (!interruption.signal().isDone() || result.status() != Status.UNKNOWN) {
        outs.write(out -> HedgeFiles.toBytes(result, out), result.cost().isEmpty());
      }
      for (int c = 0; c < cases.size() && !caseFiles.isEmpty() && result.cost().isPresent(); c++) {
        List<Path> own =
            caseFiles.subList(c * Cases.ENDINGS.size(), (c + 1) * Cases.ENDINGS.size());
        Loaded problem = given.units.withProblem(cases.get(c).problem());
        OutOption.write(problem, own.subList(0, 1), spec);
        for (Path file : own.subList(1, own.size())) {
          PlanFiles.write(result.cases().get(c).hedged(), file, ReportContext.of(problem))
              .forEach(warning -> err.println("warning: " + warning));
        }
      }
      interruption.saved();
      result.warnings().forEach(warning -> err.println("warning: " + warning));
      spec.commandLine().getOut().append(HedgeFiles.text(result)).flush();
      SeriesTime.accountFor(result.status(), searched, options, interruption, spec);
      return ExitCode.of(result.status());
    }
  }

  private Given fromOne(Path file, PrintWriter err) {
    if (spread != null) {
      Loaded loaded = input.load(file, err);
      return new Given(Cases.spread(loaded.problem(), Cases.share(spread)), loaded);
    }
    ForecastCases table = ForecastCases.read(file, input.options());
    ProblemInput.shown(table.middle(), file, err);
    Usage.require(
        spec,
        !table.cases().isEmpty(),
        "one problem is one case; give a problem for each, --spread 20%, or a forecast with columns such as Low and High");
    return new Given(Cases.of(table), table.middle());
  }

  private Given fromSeveral(PrintWriter err) {
    Usage.require(
        spec, spread == null, "--spread makes the cases from one problem, but several are given");
    List<Loaded> loaded = files.stream().map(file -> input.load(file, err)).toList();
    List<String> names = files.stream().map(file -> FileNames.stem(FileNames.of(file))).toList();
    boolean distinct = Set.copyOf(names).size() == names.size();
    return new Given(
        IntStream.range(0, files.size())
            .mapToObj(
                i ->
                    ForecastCase.of(
                        distinct ? names.get(i) : names.get(i) + " " + (i + 1),
                        loaded.get(i).problem()))
            .toList(),
        loaded.get(0));
  }

  /**
   * Returns the files of {@code --plans}, case by case, once it is sure that they can be written.
   */
  private List<Path> caseFiles(List<ForecastCase> cases) {
    Path folder = plans;
    if (folder == null) {
      return List.of();
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
    List<Path> all =
        Cases.fileNames(cases).stream()
            .flatMap(
                name -> Cases.ENDINGS.stream().map(ending -> FileNames.in(folder, name + ending)))
            .toList();
    Outputs.check(
        all,
        Stream.of(files, input.inputs(), outs.files()).flatMap(List::stream).toList(),
        PlanFiles.EXTENSIONS);
    return all;
  }
}
