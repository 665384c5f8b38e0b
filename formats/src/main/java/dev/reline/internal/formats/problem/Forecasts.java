package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Replaces a draft's forecast by the one that the options give. */
final class Forecasts {
  private Forecasts() {}

  static void apply(ReadOptions options, ProblemBuilder builder, FileKind kind) {

    if (!options.cycleTimes().isEmpty()) {
      replace(
          builder,
          options.cycleTimes().stream().map(time -> Period.of(CycleTime.of(time))).toList(),
          "--cycle-time");
    } else if (options.demand().isEmpty() && kind == FileKind.JSON) {
      setAvailableTime(options, builder);
    }
    if (options.availableTime().isPresent()
        && builder.periods.stream().allMatch(period -> period.cycleTime().demand().isEmpty())) {
      builder.warn(
          Warning.Kind.UNUSED_DATA, "--available-time has no effect, since no period has a demand");
    }
  }

  /** Gives the mix that a file states once to the periods that have none. */
  static void spreadMix(ProblemBuilder builder) {
    builder.periods.replaceAll(
        period -> period.mix().isEmpty() ? period.withMix(builder.mix) : period);
  }

  /** Times that are listed by period lose the entries of the periods that were left out. */
  static void skipShutdowns(ProblemBuilder builder, List<Integer> shutdowns) {
    if (shutdowns.isEmpty()) {
      return;
    }
    UnaryOperator<Series> rest =
        series ->
            new Series(
                IntStream.range(0, series.values().size() + shutdowns.size())
                    .filter(period -> !shutdowns.contains(period))
                    .mapToObj(period -> series.at(period + 1))
                    .toList());
    builder.allowances.replaceByPeriod(rest);
    builder.costs = builder.costs.withDeviation(rest.apply(builder.costs.deviation()));
    builder.tasks.replaceAll(
        task ->
            task.withAgreed(
                IntStream.range(0, task.agreed().size())
                    .filter(period -> !shutdowns.contains(period))
                    .mapToObj(task.agreed()::get)
                    .toList()));
    builder.tasks.replaceAll(
        task -> {
          Map<String, Series> times = new LinkedHashMap<>(task.modelTimes());
          times.replaceAll((model, time) -> rest.apply(time));
          return times.isEmpty()
              ? task.withTime(rest.apply(task.time()))
              : task.withModelTimes(times);
        });
  }

  /** A line with models needs a mix in every period. */
  static void requireMix(ProblemBuilder builder) {
    if (!builder.models.isEmpty()
        && !builder.periods.isEmpty()
        && builder.periods.stream().allMatch(period -> period.mix().isEmpty())) {
      builder.faults.add(
          "periods",
          "with models, a period needs a mix or a demand for each model",
          List.of(Offer.equalMix(builder.models)));
      builder.periods.replaceAll(
          period -> period.withMix(Map.of(builder.models.get(0), BigDecimal.ONE)));
    }
  }

  static void setAvailableTime(ReadOptions options, ProblemBuilder builder) {
    options
        .availableTime()
        .ifPresent(
            series -> {
              for (int i = 0; i < builder.periods.size(); i++) {
                Period period = builder.periods.get(i);
                if (period.cycleTime().demand().isPresent()) {
                  builder.periods.set(
                      i,
                      period.withCycleTime(
                          new CycleTime(
                              Units.available(builder, options, i + 1),
                              period.cycleTime().demand())));
                  builder.origin("periods[" + i + "].availableTime", "--available-time");
                }
              }
            });
  }

  /**
   * As many periods as before are the same periods, and keep their names, mixes and limits on
   * moves. A mix that all periods shared is kept in any case.
   */
  static void replace(ProblemBuilder builder, List<Period> periods, String option) {
    List<Period> old = List.copyOf(builder.periods);
    boolean same = old.size() == periods.size();
    boolean oneMix = old.stream().map(Period::mix).distinct().count() == 1;
    builder.periods.clear();
    for (int i = 0; i < periods.size(); i++) {
      Period period = periods.get(i);
      if (same && period.name().isEmpty()) {
        period = period.withName(old.get(i).name());
      }
      if (same && period.maxMoves().isEmpty() && old.get(i).maxMoves().isPresent()) {
        period = period.withMaxMoves(old.get(i).maxMoves().getAsInt());
      }
      if (builder.models.isEmpty()) {
        period = period.withMix(Map.of());
      } else if (period.mix().isEmpty() && (same || oneMix)) {
        period = period.withMix(old.get(same ? i : 0).mix());
      }
      List<String> patterns =
          period.shifts().stream()
              .filter(name -> builder.shifts.stream().anyMatch(shift -> shift.name().equals(name)))
              .toList();
      builder.periods.add(
          period.withShifts(patterns.isEmpty() && same ? old.get(i).shifts() : patterns));
    }
    builder.origin("periods", option);
    if (!same && !old.isEmpty()) {
      builder.notes.add(
          option
              + " replaces the file's "
              + old.size()
              + (old.size() == 1 ? " period" : " periods")
              + " by "
              + periods.size());
    } else if (option.equals("--cycle-time") && periods.size() > 1) {
      builder.notes.add(option + " gives " + periods.size() + " periods");
    }
    if (!same && old.stream().anyMatch(period -> period.maxMoves().isPresent())) {
      builder.warn(Warning.Kind.UNUSED_DATA, "the limits on moves went with the file's periods");
    }
  }
}
