package dev.reline.internal.app.cli;

import dev.reline.internal.common.text.UnitSlip;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.workflows.series.Salbp;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A problem of which one period's line is studied, so that it needs no forecast. */
@SuppressWarnings("NullAway.Init")
final class LineArgument {
  @Mixin private ProblemArgument source;

  @Option(
      names = "--period",
      paramLabel = "P",
      description = "Whose task times and available time count, by number or name. Default: 1.")
  private String period = "1";

  /** The cycle time is the answer here, so a file that lacks only that is good enough. */
  Loaded load(PrintWriter err) {
    try {
      return source.load();
    } catch (InvalidInputException fault) {
      if (source.options().demand().isPresent() || !source.options().cycleTimes().isEmpty()) {
        throw fault;
      }
      Loaded loaded =
          ProblemFiles.read(
              source.file(), source.options().withCycleTimes(List.of(BigDecimal.ONE)));
      Stream.concat(loaded.notes().stream(), Stream.of("no usable forecast; none is needed"))
          .forEach(note -> err.println(source.file() + ": " + note));
      // What the stand-in for a cycle time seems to say about the units is no news.
      List<String> warnings = new ArrayList<>(loaded.warnings());
      UnitSlip.find(loaded.problem()).ifPresent(slip -> warnings.remove(slip.warning()));
      warnings.forEach(warning -> err.println("warning: " + source.file() + ": " + warning));
      return loaded.withProblem(loaded.problem());
    }
  }

  /** Returns the files that are read, which no output may overwrite. */
  List<Path> inputs() {
    return Stream.concat(Stream.of(source.file()), source.options().demand().stream()).toList();
  }

  InvalidInputException locate(InvalidInputException fault) {
    return source.locate(fault);
  }

  /** Returns the period asked for, from 1. */
  int period(Problem problem) {
    if (period.matches("-?\\d{1,9}")) {
      return Integer.parseInt(period);
    }
    return IntStream.range(0, problem.periods().size())
            .filter(t -> problem.periods().get(t).name().equalsIgnoreCase(period.strip()))
            .findFirst()
            .orElseThrow(
                () -> new InvalidInputException("", "period", "none is named '" + period + "'"))
        + 1;
  }

  /**
   * Returns the time to count output in, in the unit of the task times: {@code --available-time},
   * or an hour where the period has none.
   */
  Optional<BigDecimal> availableTime(Loaded loaded, PrintWriter err) {
    ReadOptions given = source.options();
    Optional<BigDecimal> time =
        given.availableTime().map(series -> series.at(Math.max(1, period(loaded.problem()))));
    if (time.isEmpty()) {
      Period asked = Salbp.period(loaded.problem(), period(loaded.problem())).periods().get(0);
      return asked.cycleTime().demand().isPresent()
          ? time
          : Optional.of(inTaskUnit(BigDecimal.ONE, ChronoUnit.HOURS, loaded));
    }
    if (given.availableUnit().isEmpty()) {
      return time;
    }
    if (source.taskUnit(loaded).isEmpty()) {
      err.println(source.file() + ": the task times are taken to be seconds (see --time-unit)");
    }
    return Optional.of(inTaskUnit(time.get(), given.availableUnit().get(), loaded));
  }

  private BigDecimal inTaskUnit(BigDecimal time, ChronoUnit unit, Loaded loaded) {
    return time.multiply(Units.seconds(unit))
        .divide(
            Units.seconds(source.taskUnit(loaded).orElse(ChronoUnit.SECONDS)),
            MathContext.DECIMAL64);
  }
}
