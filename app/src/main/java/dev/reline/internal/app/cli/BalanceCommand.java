package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.PlanTable;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.report.BalanceSummary;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.workflows.balance.Balance;
import dev.reline.internal.workflows.balance.BalanceRequest;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline balance}. */
@Command(
    name = "balance",
    description = {
      "Even out today's line: the least greatest load, then the most even loads, then the fewest moves.",
      "Every rule holds but the load window. Costs play no part, and no forecast is needed.",
      "--time bounds the whole command. It ends sooner on proof; Ctrl-C writes the best so far."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline balance line.xlsx --out even.html",
      "  reline balance line.xlsx --stations 11 --max-moves 5 --out even.xlsx"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class BalanceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--stations",
      paramLabel = "N",
      description = "The number of stations; one with two workers counts twice. Default: today's.")
  private @Nullable Integer stations;

  @Option(
      names = "--max-moves",
      paramLabel = "M",
      description = "The most tasks that may leave today's station. Default: the period's limit.")
  private @Nullable Integer maxMoves;

  @Mixin private LineArgument source;
  @Mixin private final OutOption outs = OutOption.optional("the plan", PlanFiles.EXTENSIONS);
  @Mixin private RulesOption rules;
  @Mixin private SearchInput search;

  @Override
  public Integer call() {
    SolveOptions options = search.options();
    outs.check();
    PrintWriter err = spec.commandLine().getErr();
    Loaded loaded = source.load(err);
    Problem problem = loaded.problem();
    try (Interruption interruption = new Interruption()) {
      options = options.withRules(rules.load());
      Balance balance =
          new Balance(
              problem,
              new BalanceRequest(
                  given(stations),
                  given(maxMoves),
                  source.period(problem),
                  source.availableTime(loaded, err)),
              SeriesTime.limit(
                  options,
                  Balance.defaultTime(problem),
                  spec,
                  Horizon.slice(problem, 0, 1),
                  outs.files()));
      SeriesTime.cancelOnSignal(interruption, balance::cancel, err);
      Duration begin = Main.elapsed(spec);
      Balance.Balanced balanced = balance.run();
      Duration searched = Main.elapsed(spec).minus(begin);
      Result result = balanced.result();
      List<String> faults =
          result.plan().isPresent() || !interruption.signal().isDone()
              ? outs.write(result, ReportContext.of(loaded).withBalance(balanced.summary()))
              : List.of();
      interruption.saved();
      spec.commandLine().getOut().append(text(balanced)).flush();
      faults.forEach(fault -> err.println("error: " + fault));
      SeriesTime.accountFor(result.status(), searched, options, interruption, spec);
      return faults.isEmpty() ? ExitCode.of(result.status()) : ExitCode.BAD_INPUT;
    } catch (InvalidInputException fault) {
      throw source.locate(fault);
    }
  }

  private static OptionalInt given(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  private static String text(Balance.Balanced balanced) {
    if (balanced.summary().isEmpty()) {
      return PlanTable.render(balanced.result());
    }
    PeriodReport line = balanced.result().evaluation().orElseThrow().periods().get(0);
    Map<String, Integer> cameFrom =
        line.moves().stream().collect(Collectors.toMap(Move::task, Move::from));
    TextTable stations = new TextTable("Station", "Workers", "Load", "Tasks").text(3);
    for (StationLoad station : line.stations()) {
      stations.row(
          station.number(),
          station.workers(),
          Figures.time(station.load()),
          station.tasks().stream()
              .map(id -> cameFrom.containsKey(id) ? id + " (from " + cameFrom.get(id) + ")" : id)
              .collect(Collectors.joining(", ")));
    }
    BalanceSummary summary = balanced.summary().get();
    TextTable figures = new TextTable(summary.rows().get(0));
    summary.rows().stream().skip(1).forEach(figures::row);
    return stations.render() + "\n" + figures.render() + "\n" + summary.verdict() + "\n";
  }
}
