package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.List;

/** Replaces a draft's forecast by the one that the options give. */
final class Forecasts {
  private Forecasts() {}

  static void apply(ReadOptions options, ProblemBuilder draft) {
    if (!options.cycleTimes().isEmpty() && options.demand().isPresent()) {
      throw new InvalidInputException("", "", "give --cycle-time or --demand, not both");
    }
    if (!options.cycleTimes().isEmpty()) {
      replace(
          draft,
          options.cycleTimes().stream().map(time -> Period.of(CycleTime.of(time))).toList(),
          "--cycle-time");
    } else if (options.demand().isPresent()) {
      ProblemBuilder forecast = read(options.demand().get(), options, draft);
      forecast.notes.forEach(note -> draft.notes.add(options.demand().get() + ": " + note));
      replace(draft, forecast.periods, "--demand");
    } else {
      setAvailableTime(options, draft);
    }
    if (options.availableTime().isPresent()
        && draft.periods.stream().allMatch(period -> period.cycleTime().demand().isEmpty())) {
      draft.warnings.add("--available-time has no effect, since no period has a demand");
    }
  }

  /** Returns a draft with the checked periods of a file, in the unit of another draft's tasks. */
  static ProblemBuilder read(Path path, ReadOptions options, ProblemBuilder tasks) {
    InputFile file = InputFile.read(path);
    boolean json = FileKind.of(file, options) == FileKind.JSON;
    ProblemBuilder forecast = json ? ProblemJsonReader.read(file) : new ProblemBuilder(file.name());
    forecast.unit = tasks.unit.or(options::timeUnit);
    if (json) {
      setAvailableTime(options, forecast);
    } else {
      TableReader.readForecast(file, options, forecast);
    }
    if (forecast.periods.isEmpty()) {
      forecast.faults.throwIfAny();
    }
    if (forecast.tasks.isEmpty()) {
      forecast.tasks.add(Task.of("any", 0));
    }
    forecast.build();
    return forecast;
  }

  private static void setAvailableTime(ReadOptions options, ProblemBuilder draft) {
    options
        .availableTime()
        .ifPresent(
            series -> {
              for (int i = 0; i < draft.periods.size(); i++) {
                Period period = draft.periods.get(i);
                if (period.cycleTime().demand().isPresent()) {
                  draft.periods.set(
                      i,
                      period.withCycleTime(
                          new CycleTime(
                              Units.available(draft, options, i + 1),
                              period.cycleTime().demand())));
                  draft.origin("periods[" + i + "].availableTime", "--available-time");
                }
              }
            });
  }

  /** As many periods as before are the same periods, and keep their names and limits on moves. */
  private static void replace(ProblemBuilder draft, List<Period> periods, String option) {
    List<Period> old = List.copyOf(draft.periods);
    boolean same = old.size() == periods.size();
    draft.periods.clear();
    for (int i = 0; i < periods.size(); i++) {
      Period period = periods.get(i);
      draft.periods.add(
          same
              ? new Period(
                  period.name().isEmpty() ? old.get(i).name() : period.name(),
                  period.cycleTime(),
                  period.maxMoves().isPresent() ? period.maxMoves() : old.get(i).maxMoves())
              : period);
    }
    draft.origin("periods", option);
    if (!same && !old.isEmpty()) {
      draft.notes.add(
          option
              + " replaces the file's "
              + old.size()
              + (old.size() == 1 ? " period" : " periods")
              + " by "
              + periods.size());
    } else if (option.equals("--cycle-time") && periods.size() > 1) {
      draft.notes.add(option + " gives " + periods.size() + " periods");
    }
    if (!same && old.stream().anyMatch(period -> period.maxMoves().isPresent())) {
      draft.warnings.add("the limits on moves went with the file's periods");
    }
  }
}
