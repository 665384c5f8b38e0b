package dev.reline.internal.workflows.series;

import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.horizon.Pacing;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The classical balancing problem that lies within a problem of one period. */
public final class Salbp {
  private static final BigDecimal HOUR = BigDecimal.valueOf(3600);

  private Salbp() {}

  /** Returns one period, counted from 1, as a problem that begins from today's line. */
  public static Problem period(Problem whole, int number) {
    if (number < 1 || number > whole.periods().size()) {
      throw new InvalidInputException("", "period", "must be from 1 to " + whole.periods().size());
    }
    return Horizon.slice(whole, number - 1, number);
  }

  /**
   * Returns the problem of the fewest workplaces. The cycle time, the load window, the mix and the
   * rules on single lines stay; today's line, the move limit, the costs and the choice of pace go.
   */
  public static Problem of(Problem period, int highestStation) {
    Problem counted = fromToday(period);
    Period only = counted.periods().get(0);
    Stations stations =
        Stations.DEFAULT
            .withMax(highestStation)
            .withMaxWorkers(period.stations().maxWorkers())
            .withClosing(gapsMatter(period) ? Closing.ANYWHERE : Closing.END);
    return counted.toBuilder()
        .tasks(counted.tasks().stream().map(Task::withoutStation).toList())
        .periods(List.of(Period.of(only.cycleTime()).withMix(only.mix())))
        .stations(period.stations().maxKinds().map(stations::withMaxKinds).orElse(stations))
        .build();
  }

  /** Returns that problem with today's line and the move limit kept. */
  public static Problem fromToday(Problem period) {
    Map<String, Equipment> limits = new LinkedHashMap<>(period.equipment());
    limits.replaceAll(
        (name, kind) ->
            kind.max().isPresent()
                ? Equipment.FREE.withMax(kind.max().getAsInt())
                : Equipment.FREE);
    boolean limited =
        period.stations().maxKinds().isPresent()
            || limits.values().stream().anyMatch(kind -> kind.max().isPresent());
    return Pacing.fixed(period).toBuilder()
        .tasks(
            period.tasks().stream()
                .map(task -> task.withMoveCost(Series.ZERO).withAgreed(List.of()))
                .map(task -> limited ? task : task.withNeeds(List.of()))
                .toList())
        .equipment(limited ? limits : Map.of())
        .costs(Costs.STATION_COUNT)
        .build();
  }

  /** Returns the period at another cycle time, with no least load. */
  public static Problem atCycle(Problem period, CycleTime cycle) {
    BigDecimal high = period.load().high();
    return period.toBuilder()
        .periods(List.of(period.periods().get(0).withCycleTime(cycle)))
        .load(period.load().withShares(high, BigDecimal.ZERO, high))
        .build();
  }

  /**
   * Returns the period's available time under today's shift pattern, or 3600 if it states only a
   * cycle time.
   */
  public static BigDecimal availableTime(Problem period) {
    CycleTime cycle = Pacing.fixed(period).periods().get(0).cycleTime();
    return cycle.demand().isPresent() ? cycle.time() : HOUR;
  }

  /** Returns the whole units that a line makes in some time. */
  public static BigDecimal output(BigDecimal availableTime, CycleTime cycle) {
    return availableTime.multiply(cycle.divisor()).divide(cycle.time(), 0, RoundingMode.FLOOR);
  }

  /** Tells whether a line may skip station numbers, and some rule tells the numbers apart. */
  public static boolean gapsMatter(Problem problem) {
    return problem.stations().closing() == Closing.ANYWHERE
        && (problem.tasks().stream().anyMatch(task -> !task.allowedStations().isEmpty())
            || Stream.concat(
                    Stream.concat(
                        Stream.of(problem.stations().maxWorkers()),
                        problem.stations().maxKinds().stream()),
                    problem.limits().values().stream())
                .anyMatch(byStation -> byStation.values().stream().distinct().count() > 1));
  }
}
