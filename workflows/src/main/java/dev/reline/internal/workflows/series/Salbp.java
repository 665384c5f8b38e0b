package dev.reline.internal.workflows.series;

import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import java.util.List;
import java.util.stream.Stream;

/** The classical balancing problem that lies within a problem of one period. */
public final class Salbp {
  private Salbp() {}

  /**
   * Returns the problem of the fewest workplaces for a cycle time and a load window. The mix and
   * the rules on single lines stay; today's line, the move limit and the costs go.
   */
  public static Problem of(Problem period, CycleTime cycle, LoadWindow load, int highestStation) {
    Stations stations =
        Stations.DEFAULT
            .withMax(highestStation)
            .withMaxWorkers(period.stations().maxWorkers())
            .withClosing(gapsMatter(period) ? Closing.ANYWHERE : Closing.END);
    return period.toBuilder()
        .tasks(
            period.tasks().stream()
                .map(task -> task.withoutStation().withMoveCost(Series.ZERO))
                .toList())
        .periods(List.of(Period.of(cycle).withMix(period.periods().get(0).mix())))
        .load(load)
        .costs(Costs.STATION_COUNT)
        .stations(stations)
        .build();
  }

  /** Tells whether a line may skip station numbers, and some rule tells the numbers apart. */
  public static boolean gapsMatter(Problem problem) {
    return problem.stations().closing() == Closing.ANYWHERE
        && (problem.tasks().stream().anyMatch(task -> !task.allowedStations().isEmpty())
            || Stream.concat(
                    Stream.of(problem.stations().maxWorkers()), problem.limits().values().stream())
                .anyMatch(byStation -> byStation.values().stream().distinct().count() > 1));
  }
}
