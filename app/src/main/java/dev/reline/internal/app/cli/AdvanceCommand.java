package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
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

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem that was planned.")
  private Path file;

  @Parameters(index = "1", paramLabel = "PLAN", description = "Its plan.")
  private Path planFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "Write the next problem as .json or .xlsx. May repeat.")
  private List<Path> outs = new ArrayList<>();

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "How many periods have passed. Default: 1.")
  private int periods = 1;

  @Mixin private ProblemInput input;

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
    if (periods < 1) {
      throw new ParameterException(spec.commandLine(), "--periods must be at least 1");
    }
    Optional<Path> demand = Optional.ofNullable(spec.findOption("--demand").<Path>getValue());
    Outputs.check(
        outs,
        Stream.of(Stream.of(file, planFile), demand.stream(), input.inputs().stream())
            .flatMap(paths -> paths)
            .toList(),
        Set.of("json", "xlsx"));
    Problem problem = input.read(file, spec.commandLine().getErr());
    Plan plan = PlanFiles.read(planFile).plan();
    int all = problem.periods().size();
    if (plan.periods().size() != all) {
      throw new InvalidInputException(
          planFile.toString(),
          "periods",
          "the plan has " + plan.periods().size() + ", but " + file + " has " + all);
    }
    if (periods > all || (periods == all && demand.isEmpty())) {
      throw new InvalidInputException(
          file.toString(),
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
              problem, plan, periods, Horizon.keepMoveLimits(problem, periods, forecast));
    } catch (InvalidInputException fault) {
      throw fault.in(planFile.toString());
    }
    outs.forEach(out -> AtomicFile.write(out, ProblemFiles.toBytes(next, out)));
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
    ReadOptions options = input.options();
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
