package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.UnitSlip;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.salbp.AlbReader;
import dev.reline.internal.formats.problem.salbp.In2Reader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one file under any number of options. Each file is opened once, so that a pipe serves. */
final class ProblemReader {
  private final Path path;

  /** Present where only the periods are wanted: the models of the line that they are for. */
  private final Optional<List<String>> forecastFor;

  private final Map<Path, InputFile> files = new HashMap<>();
  private final TableReader tables = new TableReader();

  private ProblemReader(Path path, Optional<List<String>> forecastFor) {
    this.path = path;
    this.forecastFor = forecastFor;
  }

  static ProblemReader ofProblem(Path path) {
    return new ProblemReader(path, Optional.empty());
  }

  /** Returns a reader whose problem holds the file's periods, and a task that stands for none. */
  static ProblemReader ofForecast(Path path, List<String> models) {
    return new ProblemReader(path, Optional.of(models));
  }

  /** Returns the size of the files opened so far. */
  long bytes() {
    return files.values().stream().mapToLong(file -> file.bytes().length).sum();
  }

  ReadAttempt read(ReadOptions options) {
    List<ProblemBuilder> drafts = new ArrayList<>();
    try {
      Problem problem =
          forecastFor.isPresent()
              ? forecast(path, options, forecastFor.get(), options.timeUnit(), drafts)
              : problem(options, drafts);
      return new ReadAttempt(options, drafts, Optional.of(problem), Optional.empty());
    } catch (InvalidInputException e) {
      return new ReadAttempt(options, drafts, Optional.empty(), Optional.of(e));
    }
  }

  private Problem problem(ReadOptions options, List<ProblemBuilder> drafts) {
    if (!options.cycleTimes().isEmpty() && options.demand().isPresent()) {
      throw new InvalidInputException("", "", "give --cycle-time or --demand, not both");
    }
    InputFile file = open(path);
    FileKind kind = FileKind.of(file, options);
    ProblemBuilder builder =
        kind == FileKind.JSON ? ProblemJsonReader.read(file) : new ProblemBuilder(file.name());
    drafts.add(builder);
    switch (kind) {
      case JSON -> {}
      case ALB -> AlbReader.read(file, FileKind.charset(file, options), options, builder);
      case IN2 -> In2Reader.read(file, FileKind.charset(file, options), options, builder);
      case TABLE -> tables.read(file, options, builder, names -> modelsInForecast(options, names));
    }
    builder.unit = builder.unit.or(options::timeUnit);
    if (options.demand().isPresent()) {
      Path demand = options.demand().get();
      List<Period> periods =
          forecast(demand, options, builder.models, builder.unit, drafts).periods();
      ProblemBuilder forecast = drafts.get(1);
      forecast.notes.forEach(note -> builder.notes.add(demand + ": " + note));
      forecast.warnings.forEach(
          text ->
              builder.warn(demand + ": " + text, forecast.offers.getOrDefault(text, List.of())));
      builder.unit = forecast.unit;
      Forecasts.replace(builder, periods, "--demand");
      Forecasts.skipShutdowns(builder, forecast.shutdowns);
    } else if (kind != FileKind.JSON
        && builder.periods.isEmpty()
        && options.cycleTimes().isEmpty()) {
      builder.faults.add(
          "",
          "the file has no cycle time; give --cycle-time, or --demand with a table of periods",
          List.of(Offer.ofFigure("--cycle-time")));
      builder.periods.add(Period.of(1));
    }
    Forecasts.skipShutdowns(builder, builder.shutdowns);
    Forecasts.apply(options, builder, kind);
    Forecasts.spreadMix(builder);
    Overrides.apply(options, builder);
    warnOfWorkers(builder);
    Forecasts.requireMix(builder);
    if (!builder.costsStated) {
      builder.costs = Costs.STATION_COUNT;
      builder.notes.add("no costs are given, so the number of stations is minimised (wage 1)");
    } else if (builder.costs.equals(Costs.NONE)) {
      builder.notes.add("stations cost nothing here; to minimise their number, give --wage 1");
    }
    Problem problem = builder.build();
    UnitSlip.find(problem).ifPresent(slip -> builder.warnings.add(0, slip.warning()));
    return problem;
  }

  /** Checks the periods of a file, which are read in the unit of the tasks. */
  private Problem forecast(
      Path source,
      ReadOptions options,
      List<String> models,
      Optional<ChronoUnit> unit,
      List<ProblemBuilder> drafts) {
    InputFile file = open(source);
    boolean json = FileKind.of(file, options) == FileKind.JSON;
    ProblemBuilder forecast = json ? ProblemJsonReader.read(file) : new ProblemBuilder(file.name());
    drafts.add(forecast);
    forecast.unit = unit;
    if (json) {
      Forecasts.setAvailableTime(options, forecast);
    } else {
      forecast.models.addAll(models);
      tables.readForecast(file, options, forecast);
      Forecasts.spreadMix(forecast);
      if (forecast.periods.stream().allMatch(period -> period.mix().isEmpty())) {
        forecast.models.clear();
      }
    }
    if (forecast.periods.isEmpty()) {
      forecast.faults.throwIfAny();
    }
    if (forecast.tasks.isEmpty()) {
      forecast.tasks.add(Task.of("any", 0));
    }
    return forecast.build();
  }

  /** Returns those of these names that the file of {@code --demand} has figures for. */
  private List<String> modelsInForecast(ReadOptions options, List<String> names) {
    if (options.demand().isEmpty()) {
      return List.of();
    }
    InputFile file = open(options.demand().get());
    return FileKind.of(file, options) == FileKind.JSON
        ? names.stream().filter(ProblemJsonReader.read(file).models::contains).toList()
        : tables.modelsNamed(file, options, names);
  }

  private static void warnOfWorkers(ProblemBuilder builder) {
    BigDecimal today = Collections.max(builder.stations.workers().values());
    if (builder.stations.maxWorkers().equals(Series.ONE) && today.compareTo(BigDecimal.ONE) > 0) {
      String count = today.toPlainString();
      builder.warn(
          "a station has " + count + " workers today, but a plan may give it only one",
          List.of(Offer.of("Allow " + count + " workers at a station", "--max-workers", count)));
    }
  }

  private InputFile open(Path file) {
    return files.computeIfAbsent(file, InputFile::read);
  }
}
