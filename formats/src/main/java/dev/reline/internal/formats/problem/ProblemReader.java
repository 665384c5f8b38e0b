package dev.reline.internal.formats.problem;

import dev.reline.internal.common.text.UnitSlip;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.salbp.AlbReader;
import dev.reline.internal.formats.problem.salbp.In2Reader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.model.Costs;
import dev.reline.model.Equipment;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one file under any number of options. Each file is opened once, so that a pipe serves. */
final class ProblemReader {

  /** Reads under one set of options, and adds each draft to the list as it begins it. */
  private interface Job {
    Problem run(ProblemReader reader, ReadOptions options, List<ProblemBuilder> drafts);
  }

  /** What a pasted block holds. */
  enum Paste {
    FORECAST,
    TASKS,
    MORE_TASKS
  }

  private final Job job;
  private final Map<Path, InputFile> files = new HashMap<>();
  private final TableReader tables = new TableReader();

  private ProblemReader(Job job) {
    this.job = job;
  }

  static ProblemReader ofProblem(Path path) {
    return new ProblemReader((reader, options, drafts) -> reader.problem(path, options, drafts));
  }

  /** Returns a reader whose problem holds the file's periods, and a task that stands for none. */
  static ProblemReader ofForecast(Path path, List<String> models) {
    return new ProblemReader(
        (reader, options, drafts) ->
            reader.forecast(reader.open(path), options, models, options.timeUnit(), drafts));
  }

  /** Returns a reader of a line whose tasks, or else whose periods, a pasted block replaces. */
  static ProblemReader ofPaste(Loaded line, InputFile block, Paste paste) {
    InputFile json =
        new InputFile(Path.of(block.name()), ProblemJsonWriter.toBytes(line.problem()));
    return new ProblemReader(
        (reader, options, drafts) -> {
          ProblemBuilder builder = ProblemJsonReader.read(json);
          drafts.add(builder);
          builder.unit = line.timeUnit().map(Units::of);
          builder.currency = line.currency();
          builder.locator = place -> place;
          if (paste != Paste.FORECAST) {
            PastedTasks.read(reader.tables, block, options, builder, paste == Paste.MORE_TASKS);
          } else {
            reader.replaceForecast(block, "the paste", options, drafts);
          }
          Overrides.apply(options, builder);
          new ShiftPatterns(options, builder).apply();
          StockRules.apply(builder);
          new MachineNeeds(options, builder).apply(true);
          return built(builder);
        });
  }

  /** Returns the size of the files opened so far. */
  long bytes() {
    return files.values().stream().mapToLong(file -> file.bytes().length).sum();
  }

  ReadAttempt read(ReadOptions options) {
    List<ProblemBuilder> drafts = new ArrayList<>();
    try {
      Problem problem = job.run(this, options, drafts);
      return new ReadAttempt(options, drafts, Optional.of(problem), Optional.empty());
    } catch (InvalidInputException e) {
      return new ReadAttempt(options, drafts, Optional.empty(), Optional.of(e));
    }
  }

  private Problem problem(Path path, ReadOptions options, List<ProblemBuilder> drafts) {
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
      replaceForecast(open(options.demand().get()), "--demand", options, drafts);
    } else if (kind != FileKind.JSON
        && builder.periods.isEmpty()
        && options.cycleTimes().isEmpty()) {
      builder.faults.add(
          "",
          "the file has no cycle time",
          List.of(Offer.ofFigure("--cycle-time", ", or --demand with a table of periods")));
      builder.periods.add(Period.of(1));
    }
    Forecasts.skipShutdowns(builder, builder.shutdowns);
    Forecasts.apply(options, builder, kind);
    Forecasts.spreadMix(builder);
    Overrides.apply(options, builder);
    warnOfWorkers(builder);
    Forecasts.requireMix(builder);
    new ShiftPatterns(options, builder).apply();
    StockRules.apply(builder);
    new MachineNeeds(options, builder).apply(kind != FileKind.JSON);
    if (!builder.costsStated) {
      builder.costs = builder.costs.withWage(Series.ONE);
      builder.notes.add("no costs are given, so the number of stations is minimised (wage 1)");
      if (builder.stock.isPresent()
          || builder.equipment.values().stream()
              .anyMatch(machine -> !machine.equals(Equipment.FREE))) {
        builder.warn(
            Warning.Kind.DOUBTFUL_READING,
            "stock or equipment has a price, but no wage is given, so a station costs only 1 a period",
            Offer.ofFigure("--wage", ""));
      }
    } else if (builder.costs.equals(Costs.NONE)) {
      builder.notes.add("stations cost nothing here; to minimise their number, give --wage 1");
    }
    return built(builder);
  }

  private void replaceForecast(
      InputFile file, String origin, ReadOptions options, List<ProblemBuilder> drafts) {
    ProblemBuilder builder = drafts.get(0);
    List<Period> periods = forecast(file, options, builder.models, builder.unit, drafts).periods();
    ProblemBuilder forecast = drafts.get(1);
    String lead = options.demand().map(path -> path + ": ").orElse("");
    forecast.notes.forEach(note -> builder.notes.add(lead + note));
    forecast.warnings.forEach(
        (warning, offers) ->
            builder.warnings.put(new Warning(warning.kind(), lead + warning.text()), offers));
    builder.unit = forecast.unit;
    builder.allowances.addAll(forecast.allowances);
    builder.cases.addAll(forecast.cases);
    if (FileKind.of(file, options) != FileKind.JSON) {
      builder.shifts.clear();
      builder.shifts.addAll(forecast.shifts);
    }
    Forecasts.replace(builder, periods, origin);
    Forecasts.skipShutdowns(builder, forecast.shutdowns);
  }

  private static Problem built(ProblemBuilder builder) {
    Problem problem = builder.build();
    Map<Warning, List<Offer>> others = new LinkedHashMap<>(builder.warnings);
    builder.warnings.clear();
    UnitSlip.find(problem)
        .ifPresent(slip -> builder.warn(Warning.Kind.DOUBTFUL_READING, slip.warning()));
    builder.warnings.putAll(others);
    return problem;
  }

  /** Checks the periods of a file, which are read in the unit of the tasks. */
  private Problem forecast(
      InputFile file,
      ReadOptions options,
      List<String> models,
      Optional<ChronoUnit> unit,
      List<ProblemBuilder> drafts) {

    boolean json = FileKind.of(file, options) == FileKind.JSON;
    ProblemBuilder forecast = json ? ProblemJsonReader.read(file) : new ProblemBuilder(file.name());
    drafts.add(forecast);
    forecast.unit = unit;
    if (json) {
      Forecasts.setAvailableTime(options, forecast);
    } else {
      forecast.models.addAll(models);
      forecast.shifts.addAll(drafts.size() > 1 ? drafts.get(0).shifts : List.of());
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
          Warning.Kind.DOUBTFUL_READING,
          "a station has " + count + " workers today, but a plan may give it only one",
          Offer.of("Allow " + count + " workers at a station", "--max-workers", count));
    }
  }

  private InputFile open(Path file) {
    return files.computeIfAbsent(file, InputFile::read);
  }
}
