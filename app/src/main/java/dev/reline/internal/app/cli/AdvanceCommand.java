package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.Figures;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code reline advance}. */
@Command(
    name = "advance",
    description = {
      "Write next period's problem: the plan's first line becomes today's, and that period is dropped.",
      "Open and owned stations, rules and times by period carry over."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  reline advance line.json plan.json --out next.json",
      "  reline advance line.xlsx plan.json --periods 3 --demand forecast.csv --out next.xlsx"
    },
    modelTransformer = AdvanceCommand.NewDemand.class,
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class AdvanceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;
  @Mixin private PlanArgument plan;

  @Mixin
  private final OutOption outs = OutOption.required("the next problem", ProblemFiles.EXTENSIONS);

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "How many periods have passed. Default: 1.")
  private int periods = 1;

  /**
   * Here {@code --demand} is the new forecast, so the reading option of that name takes another.
   */
  static final class NewDemand implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec reading = command.findOption("--demand");
      return command
          .remove(reading)
          .addOption(
              OptionSpec.builder("--demand")
                  .paramLabel("FILE")
                  .type(Path.class)
                  .description("A new forecast for the periods that follow.")
                  .build())
          .addOption(
              reading.toBuilder()
                  .names("--old-demand")
                  .description("The forecast that was planned, where PROBLEM has none.")
                  .build());
    }
  }

  @Override
  public Integer call() {
    Usage.require(spec, periods >= 1, "--periods must be at least 1");
    Optional<Path> demand = Optional.ofNullable(spec.findOption("--demand").<Path>getValue());
    outs.check();
    Problem problem = source.read();
    Plan planned = PlanFiles.read(plan.file()).plan();
    int all = problem.periods().size();
    if (planned.periods().size() != all) {
      throw new InvalidInputException(
          plan.file().toString(),
          "periods",
          "the plan has " + planned.periods().size() + ", but " + source.file() + " has " + all);
    }
    if (periods > all || (periods == all && demand.isEmpty())) {
      throw new InvalidInputException(
          source.file().toString(),
          "periods",
          "there "
              + (all == 1 ? "is only 1" : "are only " + all)
              + (periods > all
                  ? ", so " + periods + " cannot have passed"
                  : ", so none would be left; give a new forecast with --demand"));
    }
    List<Period> forecast =
        demand
            .map(path -> readForecast(path, problem))
            .orElse(problem.periods().subList(periods, all));
    Problem next;
    try {
      next =
          Horizon.advance(
              problem, planned, periods, Horizon.keepMoveLimits(problem, periods, forecast));
    } catch (InvalidInputException fault) {
      throw fault.in(plan.file().toString());
    }
    outs.files().forEach(out -> AtomicFile.write(out, ProblemFiles.toBytes(next, out)));
    spec.commandLine()
        .getOut()
        .println(
            "Today is the line of period "
                + periods
                + ": "
                + Figures.count(next.openToday().size(), "station")
                + " open, "
                + next.stations().standby()
                + " on standby, "
                + Figures.count(next.periods().size(), "period")
                + " to plan.");
    return ExitCode.OK;
  }

  /** A forecast of demand alone takes the available time from the problem, if that is constant. */
  private List<Period> readForecast(Path demand, Problem problem) {
    ReadOptions options = source.options();
    try {
      return ProblemFiles.readForecast(demand, options);
    } catch (InvalidInputException fault) {
      List<CycleTime> cycles = problem.periods().stream().map(Period::cycleTime).toList();
      BigDecimal available = cycles.get(0).time();
      if (options.availableTime().isPresent()
          || !cycles.stream()
              .allMatch(
                  cycle -> cycle.demand().isPresent() && cycle.time().compareTo(available) == 0)) {
        throw fault;
      }
      List<Period> forecast =
          ProblemFiles.readForecast(demand, options.withAvailableTime(Series.of(available)));
      spec.commandLine()
          .getErr()
          .println(demand + ": the available time stays " + Figures.plain(available));
      return forecast;
    }
  }
}
