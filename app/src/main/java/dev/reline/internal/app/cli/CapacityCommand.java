package dev.reline.internal.app.cli;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.workflows.balance.Balance;
import dev.reline.internal.workflows.capacity.Capacity;
import dev.reline.internal.workflows.capacity.CapacityFiles;
import dev.reline.internal.workflows.capacity.CapacityTable;
import dev.reline.internal.workflows.capacity.Question;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline capacity}. */
@Command(
    name = "capacity",
    description = {
      "Find the shortest cycle time, and the output, for each number of stations (SALBP-2).",
      "Placement rules, limits and the greatest loads hold; the least load, today's line and costs play no part.",
      "--time bounds the whole command. It ends sooner on proof; Ctrl-C writes the best so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline capacity line.xlsx --stations 6..15 --out capacity.csv",
      "  reline capacity graph.alb --stations 9 --available-time 8h --out line.json",
      "  reline capacity line.xlsx --stations 6..15 --plan 11=eleven.html"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class CapacityCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-)(\\d{1,9}))?");

  @Spec private CommandSpec spec;

  @Mixin private LineArgument source;

  @Option(
      names = "--stations",
      paramLabel = "N[..M]",
      required = true,
      description =
          "The numbers of stations, such as 6..15. A station with two workers counts twice.")
  private String stations;

  @Option(
      names = "--plan",
      paramLabel = "N=FILE",
      description = "Write the row of N stations as a plan, evened out as by balance. May repeat.")
  private Map<Integer, Path> plans = new LinkedHashMap<>();

  @Mixin
  private final OutOption outs =
      OutOption.optional("the table (in JSON, with the lines)", CapacityFiles.EXTENSIONS);

  @Mixin private SearchInput search;

  @Override
  public Integer call() {
    SolveOptions options = search.options();
    Matcher range = RANGE.matcher(stations.strip());
    Usage.require(
        spec,
        range.matches(),
        "--stations takes a number or a range such as 6..15, not '" + stations + "'");
    int fewest = Integer.parseInt(range.group(1));
    int most = range.group(2) == null ? fewest : Integer.parseInt(range.group(2));
    Usage.require(
        spec,
        plans.keySet().stream().allMatch(size -> size >= fewest && size <= most),
        "--plan takes a number of stations within --stations");
    List<Path> planFiles = List.copyOf(plans.values());
    outs.check(planFiles);
    Outputs.check(planFiles, source.inputs(), PlanFiles.EXTENSIONS);
    PrintWriter err = spec.commandLine().getErr();
    Loaded loaded = source.load(err);
    Problem problem = loaded.problem();
    try (Interruption interruption = new Interruption()) {
      Capacity capacity =
          new Capacity(
              problem,
              new Question(fewest, most, source.period(problem), source.availableTime(loaded, err)),
              SeriesTime.limit(
                  options,
                  Capacity.defaultTime(problem),
                  spec,
                  problem,
                  Stream.concat(outs.files().stream(), planFiles.stream()).toList()));
      SeriesTime.cancelOnSignal(interruption, capacity::cancel, err);
      Duration begin = Main.elapsed(spec);
      CapacityTable table = capacity.run(plans.size());
      Duration searched = Main.elapsed(spec).minus(begin);
      boolean found = table.rates().stream().anyMatch(rate -> rate.line().isPresent());
      if (found || !interruption.signal().isDone()) {
        outs.write(out -> CapacityFiles.toBytes(table, out), !found);
      }
      plans.forEach((size, file) -> writePlan(capacity.plan(size), file, loaded, err));
      interruption.saved();
      spec.commandLine().getOut().append(CapacityFiles.text(table)).flush();
      SeriesTime.accountFor(table.status(), searched, options, interruption, spec);
      return ExitCode.of(table.status());
    } catch (InvalidInputException fault) {
      throw source.locate(fault);
    }
  }

  private static void writePlan(Balance.Balanced row, Path file, Loaded loaded, PrintWriter err) {
    if (row.result().plan().isEmpty()) {
      err.println("warning: " + file + " holds no plan, since its row has no line");
    }
    PlanFiles.write(row.result(), file, ReportContext.of(loaded).withBalance(row.summary()))
        .forEach(warning -> err.println("warning: " + warning));
  }
}
