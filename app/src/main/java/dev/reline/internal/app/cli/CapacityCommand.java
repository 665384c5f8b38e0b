package dev.reline.internal.app.cli;

import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.workflows.capacity.Capacity;
import dev.reline.internal.workflows.capacity.CapacityFiles;
import dev.reline.internal.workflows.capacity.CapacityTable;
import dev.reline.internal.workflows.capacity.Question;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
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
      "  reline capacity graph.alb --stations 9 --available-time 8h --out line.json"
    },
    mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public final class CapacityCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-)(\\d{1,9}))?");

  @Spec private CommandSpec spec;

  @Mixin private ProblemArgument source;

  @Option(
      names = "--stations",
      paramLabel = "N[..M]",
      required = true,
      description =
          "The numbers of stations, such as 6..15. A station with two workers counts twice.")
  private String stations;

  @Option(
      names = "--period",
      paramLabel = "N",
      description = "Whose task times and available time count. Default: 1.")
  private int period = 1;

  @Mixin
  private final OutOption outs =
      OutOption.optional("the table (in JSON, with the lines)", CapacityFiles.EXTENSIONS);

  @Mixin private SearchInput search;

  @Override
  public Integer call() {
    SolveOptions options = search.options();
    Question question = question();
    outs.check();
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = read(err);
    try (Interruption interruption = new Interruption()) {
      Capacity capacity =
          new Capacity(
              problem,
              question,
              SeriesTime.limit(
                  options, Capacity.defaultTime(problem), spec, problem, outs.files()));
      SeriesTime.cancelOnSignal(interruption, capacity::cancel, err);
      Duration begin = Main.elapsed(spec);
      CapacityTable table = capacity.run();
      Duration searched = Main.elapsed(spec).minus(begin);
      boolean found = table.rates().stream().anyMatch(rate -> rate.line().isPresent());
      if (found || !interruption.signal().isDone()) {
        outs.write(out -> CapacityFiles.toBytes(table, out), !found);
      }
      interruption.saved();
      spec.commandLine().getOut().append(CapacityFiles.text(table)).flush();
      SeriesTime.accountFor(table.status(), searched, options, interruption, spec);
      return ExitCode.of(table.status());
    } catch (InvalidInputException fault) {
      throw source.locate(fault);
    }
  }

  private Question question() {
    Matcher range = RANGE.matcher(stations.strip());
    Usage.require(
        spec,
        range.matches(),
        "--stations takes a number or a range such as 6..15, not '" + stations + "'");
    int fewest = Integer.parseInt(range.group(1));
    int most = range.group(2) == null ? fewest : Integer.parseInt(range.group(2));
    ReadOptions given = source.options();
    ChronoUnit unit = given.timeUnit().orElse(ChronoUnit.SECONDS);
    return new Question(
        fewest,
        most,
        period,
        given
            .availableTime()
            .map(
                time ->
                    time.at(Math.max(1, period))
                        .multiply(millis(given.availableUnit().orElse(unit)))
                        .divide(millis(unit), MathContext.DECIMAL64)));
  }

  /** The cycle time is the answer here, so a file that lacks only that is good enough. */
  private Problem read(PrintWriter err) {
    try {
      return source.read();
    } catch (InvalidInputException fault) {
      if (source.options().demand().isPresent() || !source.options().cycleTimes().isEmpty()) {
        throw fault;
      }
      Loaded loaded =
          ProblemFiles.read(
              source.file(), source.options().withCycleTimes(List.of(BigDecimal.ONE)));
      Stream.concat(loaded.notes().stream(), Stream.of("no usable forecast; none is needed"))
          .forEach(note -> err.println(source.file() + ": " + note));
      return loaded.problem();
    }
  }

  private static BigDecimal millis(ChronoUnit unit) {
    return BigDecimal.valueOf(unit.getDuration().toMillis());
  }
}
