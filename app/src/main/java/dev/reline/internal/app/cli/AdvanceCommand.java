package dev.reline.internal.app.cli;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.Figures;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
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
      "Stations, workers, equipment, the shift pattern, the stock and all figures by period carry over."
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
    Loaded loaded = source.load();
    Problem problem = loaded.problem();
    int all = problem.periods().size();
    Plan planned = planned(problem);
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
            .map(path -> withMixes(readForecast(path, loaded), path, problem))
            .orElse(problem.periods().subList(periods, all));
    Problem next;
    try {
      next =
          Horizon.advance(
              problem, planned, periods, Horizon.keepMoveLimits(problem, periods, forecast));
    } catch (InvalidInputException fault) {
      throw fault.in(plan.file().toString());
    }
    outs.write(loaded.withProblem(next));
    int workers = next.ownedToday() - next.stations().standby();
    spec.commandLine()
        .getOut()
        .println(
            "Today is the line of "
                + Phrases.period(problem, periods - 1)
                + ": "
                + Figures.count(next.openToday().size(), "station")
                + (workers > next.openToday().size()
                    ? " open with " + workers + " workers, "
                    : " open, ")
                + next.stations().standby()
                + " on standby, "
                + Figures.count(next.periods().size(), "period")
                + " to plan."
                + pace(next));
    return ExitCode.OK;
  }

  /** Returns the plan in the problem's periods. It must have those that have passed. */
  private Plan planned(Problem problem) {
    PlanMatch match = PlanFiles.read(plan.file()).matchedTo(problem);
    int own = match.plan().periods().size();
    int all = problem.periods().size();
    if (match.isUnshifted() && own != all) {
      throw new InvalidInputException(
          plan.file().toString(),
          "periods",
          "the plan has " + own + ", but " + source.file() + " has " + all);
    }
    if (match.unplanned().stream().anyMatch(period -> period <= periods)) {
      throw new InvalidInputException(plan.file().toString(), "periods", match.gaps());
    }
    match.warnings().forEach(OutOption.warnings(spec));
    return match.plan();
  }

  private static String pace(Problem next) {
    return next.shiftToday()
            .map(shift -> " It works " + TextTable.printable(shift.name()) + ".")
            .orElse("")
        + next.stock()
            .map(stock -> " The stock is " + Figures.plain(stock.today()) + " units.")
            .orElse("");
  }

  /** A forecast of demand alone takes the available time from the problem, where that has it. */
  private List<Period> readForecast(Path demand, Loaded line) {
    Problem problem = line.problem();
    ReadOptions options =
        source.taskUnit(line).map(source.options()::withTimeUnit).orElse(source.options());
    try {
      return read(demand, options, problem);
    } catch (InvalidInputException fault) {
      if (options.availableTime().isPresent()
          || problem.periods().stream().anyMatch(old -> old.cycleTime().demand().isEmpty())) {
        throw fault;
      }
      List<Period> forecast = new ArrayList<>();
      Series any = Series.of(problem.periods().get(0).cycleTime().time());
      for (Period period : read(demand, options.withAvailableTime(any), problem)) {
        BigDecimal time = availableTime(problem, period, forecast.size()).orElseThrow(() -> fault);
        forecast.add(period.withCycleTime(new CycleTime(time, period.cycleTime().demand())));
      }
      spec.commandLine()
          .getErr()
          .println(demand + ": it gives no available time, so that of the problem's periods stays");
      return forecast;
    }
  }

  /**
   * Returns that of the period replaced, or else that of its namesakes, or of all, if they agree.
   */
  private Optional<BigDecimal> availableTime(Problem problem, Period period, int position) {
    List<Period> old = problem.periods();
    List<Period> namesakes =
        old.stream()
            .filter(each -> !each.name().isBlank() && each.name().equalsIgnoreCase(period.name()))
            .toList();
    if (periods + position < old.size()
        && (namesakes.isEmpty() || namesakes.contains(old.get(periods + position)))) {
      return Optional.of(old.get(periods + position).cycleTime().time());
    }
    List<BigDecimal> times =
        (namesakes.isEmpty() ? old : namesakes)
            .stream().map(each -> each.cycleTime().time()).distinct().toList();
    return times.size() == 1 ? Optional.of(times.get(0)) : Optional.empty();
  }

  private List<Period> read(Path demand, ReadOptions options, Problem problem) {
    Loaded loaded = ProblemFiles.readForecast(demand, options, problem.models());
    PrintWriter err = spec.commandLine().getErr();
    loaded.notes().forEach(note -> err.println(demand + ": " + note));
    loaded.warnings().forEach(warning -> err.println("warning: " + demand + ": " + warning));
    return loaded.problem().periods();
  }

  /** A period with no mix takes that of the one it replaces, or of the last. */
  private List<Period> withMixes(List<Period> forecast, Path demand, Problem problem) {
    if (problem.models().isEmpty()
        || forecast.stream().noneMatch(period -> period.mix().isEmpty())) {
      return forecast;
    }
    spec.commandLine()
        .getErr()
        .println(demand + ": it gives no mix of models, so the problem's mix stays");
    List<Period> old = problem.periods();
    List<Period> mixed = new ArrayList<>();
    for (Period period : forecast) {
      Period replaced = old.get(Math.min(periods + mixed.size(), old.size() - 1));
      mixed.add(period.mix().isEmpty() ? period.withMix(replaced.mix()) : period);
    }
    return mixed;
  }
}
